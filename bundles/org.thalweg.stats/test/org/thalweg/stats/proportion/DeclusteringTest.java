package org.thalweg.stats.proportion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.parameter.Arguments;

class DeclusteringTest {
  private static final GridSize MAP = new GridSize(200, 200, 1);
  private static final GridGeometry GRID = GridGeometry.of(MAP);

  @Test
  void samplesInOnePlaceShareTheWeightOfALoneOneAndBothFiguresAreReported() {
    int[] cells = {0, 0, 0, 150};
    List<String> said = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void warn(String message) {
            said.add(message);
          }
        };
    Declustering weighted = new Declustering(cells, GRID, Optional.of(20.0));
    assertArrayEquals(
        new double[] {0.5, 0.5}, weighted.proportions("w", 2, datum -> datum / 3, monitor), 1e-12);
    assertArrayEquals(new double[] {1, 1, 5, 5}, weighted.resample(datum -> datum < 3 ? 5 : 1));
    assertArrayEquals(
        new double[] {0.75, 0.25},
        new Declustering(cells, GRID, Optional.of(0.0))
            .proportions("w", 2, datum -> datum / 3, monitor),
        1e-12);
    assertEquals(
        List.of(
            "w: the proportions are 0.5,0.5 declustered in squares of 20, and 0.75,0.25 naive; the"
                + " first is used, unless decluster-cell is 0"),
        said);
  }

  @Test
  void wellsOnALatticeGiveItsSpacing() {
    int[] cells =
        IntStream.range(0, 100).map(i -> MAP.index(i % 10 * 20, i / 10 * 20, 0)).toArray();
    Declustering found = new Declustering(cells, GRID, Optional.empty());
    assertEquals(20, found.recordIn(Arguments.NONE).get(Declustering.CELL), 0.7);
    IntStream.range(0, 100).forEach(datum -> assertEquals(1, found.weight(datum), 0.15));
  }

  /** Sand fills three strips in ten, and infill wells surround the first three that found some. */
  @ParameterizedTest
  @ValueSource(ints = {0, 20})
  void infillWellsHardlyMoveTheMeanAndNoneLeaveItUnbiased(int infill) {
    IntPredicate sand = cell -> cell / 200 % 100 >= 35 && cell / 200 % 100 < 65;
    Random random = new Random(1);
    double naive = 0;
    double declustered = 0;
    for (int field = 0; field < 100; field++) {
      int[] first = random.ints(50, 0, MAP.cells()).toArray();
      IntStream more =
          IntStream.of(first)
              .filter(sand)
              .limit(3)
              .flatMap(
                  cell ->
                      random.ints(infill, 0, 49).map(i -> cell + i % 7 - 3 + (i / 7 - 3) * 200));
      int[] cells = IntStream.concat(IntStream.of(first), more).toArray();
      naive += IntStream.of(cells).filter(sand).count() / (100.0 * cells.length);
      declustered +=
          new Declustering(cells, GRID, Optional.empty()).mean(i -> sand.test(cells[i]) ? 1 : 0)
              / 100;
    }
    assertEquals(infill == 0 ? 0.3 : 0.65, naive, 0.03);
    assertEquals(0.3, declustered, infill == 0 ? 0.015 : 0.045);
  }
}
