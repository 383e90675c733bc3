package org.thalweg.snesim.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;

/** Ensembles against the method's own unconditional ones, and against their targets. */
class CalibrationTest extends SnesimFixture {
  private static final GridSize GRID = new GridSize(48, 48, 1);
  private static final Arguments SMALL = on(CHANNELS).with(CommonParameters.GRID, GRID);

  private static List<double[]> ensemble(Arguments arguments, int count) {
    Model model = prepare(arguments);
    return IntStream.rangeClosed(1, count).mapToObj(number -> draw(model, number)).toList();
  }

  private static double around(double[] cells, int centre) {
    return IntStream.range(0, 49)
        .mapToDouble(i -> cells[centre + GRID.index(i % 7 - 3, i / 7 - 3, 0)])
        .average()
        .orElseThrow();
  }

  @Test
  void aLoneWellHasTheSurroundingsOfAnyCellOfItsFacies() {
    List<double[]> free = ensemble(SMALL, 100);
    for (int code = 0; code < 2; code++) {
      int facies = code;
      double usual =
          free.stream()
              .flatMapToDouble(
                  cells ->
                      IntStream.range(0, 400)
                          .map(i -> GRID.index(14 + i % 20, 14 + i / 20, 0))
                          .filter(cell -> cells[cell] == facies)
                          .mapToDouble(cell -> around(cells, cell)))
              .average()
              .orElseThrow();
      Input well = map(GRID, (x, y, z) -> x == 24 && y == 24 ? facies : Double.NaN);
      double found =
          ensemble(SMALL.with(CommonParameters.HARD_DATA, well), 200).stream()
              .mapToDouble(cells -> around(cells, GRID.index(24, 24, 0)))
              .average()
              .orElseThrow();
      assertEquals(usual, found, 0.045);
    }
  }

  @Test
  void proportionsSpreadAboutTheTargetAsStatedAndTheRecordRepeatsThem() {
    Arguments stated =
        SMALL
            .with(CommonParameters.PROPORTIONS, List.of(0.7, 0.3))
            .with(CommonParameters.PROPORTION_SPREAD, 0.04);
    double[] gaps =
        ensemble(stated, 100).stream()
            .mapToDouble(cells -> DoubleStream.of(cells).average().orElseThrow() - 0.3)
            .toArray();
    assertEquals(0, DoubleStream.of(gaps).average().orElseThrow(), 0.012);
    assertEquals(0.04, Math.sqrt(DoubleStream.of(gaps).map(gap -> gap * gap).sum() / 100), 0.01);
    Model derived = prepare(SMALL);
    assertArrayEquals(draw(derived, 1), draw(prepare(derived.arguments()), 1));
  }

  /** The probabilities blur the image's own channels, so they can be met. */
  @Test
  void softProbabilitiesComeOutAsTheyWentIn() {
    double[] truth = values(CHANNELS.properties().get(0));
    Pattern3d chance =
        (x, y, z) ->
            0.05
                + 0.8
                    * IntStream.range(0, 7)
                        .mapToDouble(i -> truth[SQUARE.index(x + 30, y + 27 + i, 0)])
                        .average()
                        .orElseThrow();
    List<double[]> drawn = ensemble(SMALL.with(TrendParameters.SOFT_DATA, map(GRID, chance)), 30);
    double[] gaps = new double[3];
    double[] cells = new double[3];
    for (int cell = 0; cell < GRID.cells(); cell++) {
      double wanted = chance.at(GRID.coordinate(cell, 0), GRID.coordinate(cell, 1), 0);
      int band = wanted < 0.2 ? 0 : wanted < 0.5 ? 1 : 2;
      for (double[] realization : drawn) {
        gaps[band] += realization[cell] - wanted;
        cells[band]++;
      }
    }
    Arrays.setAll(gaps, band -> gaps[band] / cells[band]);
    assertArrayEquals(new double[3], gaps, 0.06);
  }
}
