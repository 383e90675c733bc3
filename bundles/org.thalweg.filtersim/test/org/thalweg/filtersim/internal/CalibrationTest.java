package org.thalweg.filtersim.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.core.parameter.CommonParameters.GRID;
import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;
import static org.thalweg.core.parameter.CommonParameters.PROPORTIONS;
import static org.thalweg.core.parameter.CommonParameters.PROPORTION_SPREAD;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.parameter.Arguments;

/** Ensembles against the method's own unconditional ones, and against their targets. */
class CalibrationTest extends PatternFixture {
  private static final GridSize SMALL = new GridSize(32, 32, 1);
  private static final int WELL = SMALL.index(16, 16, 0);

  private static List<double[]> ensemble(Arguments arguments, int count) {
    Model model = prepare(new ModifiedFiltersim(), arguments.with(GRID, SMALL));
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> model.realize(number, new RandomStream(2, number), Monitor.SILENT))
        .map(realization -> realization.properties().get(0))
        .map(cells -> IntStream.range(0, cells.size()).mapToDouble(cells::value).toArray())
        .toList();
  }

  /** The sand within two cells, and whether the cell is on a bank. */
  private static double[] around(double[] cells, int centre) {
    double sand =
        IntStream.range(0, 25)
            .mapToDouble(i -> cells[centre + SMALL.index(i % 5 - 2, i / 5 - 2, 0)])
            .sum();
    boolean bank =
        IntStream.of(-32, -1, 1, 32).anyMatch(step -> cells[centre + step] != cells[centre]);
    return new double[] {sand / 25, bank ? 1 : 0};
  }

  private static double mean(List<double[]> rows, int column) {
    return rows.stream().mapToDouble(row -> row[column]).average().orElseThrow();
  }

  @Test
  void aLoneWellHasTheSurroundingsOfAnyCellOfItsFacies() {
    List<double[]> free = ensemble(on(BANDS), 30);
    for (int code = 0; code < 2; code++) {
      int facies = code;
      List<double[]> usual =
          free.stream()
              .flatMap(
                  cells ->
                      IntStream.range(0, 400)
                          .map(i -> SMALL.index(6 + i % 20, 6 + i / 20, 0))
                          .filter(cell -> cells[cell] == facies)
                          .mapToObj(cell -> around(cells, cell)))
              .toList();
      Input well = input(SMALL, cell -> cell == WELL ? facies : Double.NaN);
      List<double[]> found =
          ensemble(on(BANDS).with(HARD_DATA, well), 120).stream()
              .map(cells -> around(cells, WELL))
              .toList();
      assertEquals(mean(usual, 0), mean(found, 0), 0.045);
      assertEquals(mean(usual, 1), mean(found, 1), 0.12);
    }
  }

  @Test
  void proportionsSpreadAboutTheTargetAsStatedAndTheRecordRepeatsThem() {
    double[] gaps =
        ensemble(on(BANDS).with(PROPORTIONS, List.of(0.67, 0.33)).with(PROPORTION_SPREAD, 0.05), 60)
            .stream()
            .mapToDouble(cells -> DoubleStream.of(cells).average().orElseThrow() - 0.33)
            .toArray();
    assertEquals(0, DoubleStream.of(gaps).average().orElseThrow(), 0.02);
    assertEquals(0.05, Math.sqrt(DoubleStream.of(gaps).map(gap -> gap * gap).sum() / 60), 0.015);
    assertArrayEquals(
        ensemble(on(BANDS), 1).get(0),
        ensemble(prepare(new ModifiedFiltersim(), on(BANDS).with(GRID, SMALL)).arguments(), 1)
            .get(0));
  }
}
