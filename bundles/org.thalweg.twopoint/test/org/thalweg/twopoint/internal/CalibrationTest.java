package org.thalweg.twopoint.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;
import static org.thalweg.core.parameter.CommonParameters.PROPORTIONS;
import static org.thalweg.core.parameter.CommonParameters.PROPORTION_SPREAD;
import static org.thalweg.twopoint.internal.Runs.column;
import static org.thalweg.twopoint.internal.Runs.draw;
import static org.thalweg.twopoint.internal.Runs.grid;
import static org.thalweg.twopoint.internal.Runs.mean;
import static org.thalweg.twopoint.internal.Runs.on;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.kriging.Variogram;
import org.thalweg.stats.proportion.Declustering;

/** Whether ensembles of the two-point methods are unbiased, and as wide as they should be. */
class CalibrationTest {
  private static final List<Algorithm> BOTH = List.of(new Sisim(), new IndicatorThreads());
  private static final String MODEL = "spherical(12,6,3; 90)";
  private static final GridSize SMALL = new GridSize(32, 32, 1);

  private static Arguments sand(GridSize size) {
    return on(size, MODEL).with(PROPORTIONS, List.of(0.7, 0.3));
  }

  private static double share(List<double[]> ensemble, IntPredicate cells) {
    return mean(ensemble, cells, value -> value);
  }

  private static double deviation(List<double[]> ensemble) {
    return Math.sqrt(StatUtils.variance(ensemble.stream().mapToDouble(StatUtils::mean).toArray()));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theSpreadAndTheEdgesAndTheCellsRoundAWellAreTheModels(int algorithm) {
    Variogram model = Variogram.parse(MODEL);
    List<double[]> free = draw(BOTH.get(algorithm), sand(SMALL), 200);
    double pairs =
        IntStream.range(0, 1 << 20)
            .mapToDouble(i -> model.covariance(i % 32 - i / 32 % 32, i / 1024 % 32 - i / 32768, 0))
            .average()
            .orElseThrow();
    assertEquals(1, deviation(free) / Math.sqrt(0.21 * pairs), 0.15);
    assertEquals(0.3, share(free, cell -> true), 0.015);
    assertEquals(
        share(free, cell -> true),
        share(free, cell -> cell % 32 % 31 == 0 || cell / 32 % 31 == 0),
        0.025);
    for (int facies = 0; facies < 2; facies++) {
      double logged = facies;
      List<double[]> drilled =
          draw(
              BOTH.get(algorithm),
              sand(SMALL)
                  .with(
                      HARD_DATA,
                      grid(
                          SMALL,
                          column("facies", SMALL, cell -> cell == 528 ? logged : Double.NaN))),
              200);
      for (int ring = 1; ring < 4; ring++) {
        int own = ring;
        IntPredicate near =
            cell -> Math.ceil(Math.hypot(cell % 32 - 16, cell / 32 - 16) / 2) == own;
        // For an indicator, simple kriging from one datum is exact.
        double correlation =
            IntStream.range(0, 1024)
                .filter(near)
                .mapToDouble(cell -> model.covariance(cell % 32 - 16, cell / 32 - 16, 0))
                .average()
                .orElseThrow();
        assertEquals(0.3 + correlation * (logged - 0.3), share(drilled, near), 0.06);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0,0", "1,0", "0,0.1", "1,0.1"})
  void aStatedSpreadIsMet(int algorithm, double spread) {
    List<double[]> ensemble =
        draw(BOTH.get(algorithm), sand(SMALL).with(PROPORTION_SPREAD, spread), 80);
    assertEquals(spread, deviation(ensemble), 0.02);
    assertEquals(0.3, share(ensemble, cell -> true), 0.01 + spread / 4);
  }

  @ParameterizedTest
  @CsvSource({"0,1", "1,1", "0,6", "1,6"})
  void probabilitiesThatChangeWithinARangeComeOutCalibrated(int algorithm, int layers) {
    GridSize size = new GridSize(layers == 1 ? 64 : 32, layers == 1 ? 64 : 32, layers);
    IntToDoubleFunction sand =
        cell ->
            1
                / (1
                    + Math.exp(
                        1.2
                            - 2.5
                                * Math.sin(size.coordinate(cell, 0) / 4.0)
                                * Math.sin(size.coordinate(cell, 1) / 3.0)));
    List<double[]> ensemble =
        draw(
            BOTH.get(algorithm),
            on(size, MODEL)
                .with(PROPORTION_SPREAD, 0.0)
                .with(Sisim.SOFT_DATA, grid(size, column("p_1", size, sand))),
            12);
    double[] edges = {0, 0.08, 0.25, 0.5, 1};
    for (int band = 0; band < 4; band++) {
      int own = band;
      IntPredicate cells =
          cell ->
              sand.applyAsDouble(cell) >= edges[own] && sand.applyAsDouble(cell) < edges[own + 1];
      assertEquals(
          IntStream.range(0, size.cells()).filter(cells).mapToDouble(sand).average().orElseThrow(),
          share(ensemble, cells),
          0.045);
    }
  }

  /**
   * Three rows in ten of a lattice of wells are sand, and 64 more wells crowd round one of them.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void clusteredWellsAreDeclusteredUnlessThatIsSwitchedOff(int method) {
    GridSize size = new GridSize(100, 100, 1);
    IntToDoubleFunction log =
        cell -> {
          boolean crowd =
              cell % 100 >= 41 && cell % 100 < 49 && cell / 100 >= 11 && cell / 100 < 19;
          return crowd || cell % 10 == 5 && cell / 100 % 10 == 5
              ? (cell < 3000 ? 1 : 0) + (method < 2 ? 0 : cell * 1e-6)
              : Double.NaN;
        };
    Algorithm algorithm = method == 3 ? new Sgsim() : BOTH.get(method % 2);
    Arguments wells =
        on(size, "spherical(3)")
            .with(HARD_DATA, grid(size, column(method < 2 ? "facies" : "v", size, log)));
    DoubleUnaryOperator high = value -> value > 0.5 ? 1 : 0;
    assertEquals(0.3, mean(draw(algorithm, wells, 2), cell -> true, high), 0.035);
    assertEquals(
        93 / 163.0,
        mean(draw(algorithm, wells.with(Declustering.CELL, 0.0), 2), cell -> true, high),
        0.035);
  }

  @Test
  void threadsKeepAnImagesAnisotropy() {
    GridSize size = new GridSize(120, 120, 1);
    double[] image =
        draw(new Sisim(), on(size, "spherical(20,7; 90)").with(PROPORTIONS, List.of(0.7, 0.3)), 1)
            .get(0);
    List<double[]> ensemble =
        draw(
            new IndicatorThreads(),
            Arguments.NONE
                .with(PROPORTION_SPREAD, 0.0)
                .with(
                    TwoPointParameters.IMAGE,
                    grid(size, column("facies", size, cell -> image[cell]))),
            4);
    for (int lag : new int[] {2, 5, 10, 120, 360, 720}) {
      ToDoubleFunction<double[]> differing =
          cells ->
              IntStream.range(lag, cells.length)
                      .filter(cell -> cells[cell] != cells[cell - lag])
                      .count()
                  / (0.42 * (cells.length - lag));
      assertEquals(
          differing.applyAsDouble(image),
          ensemble.stream().mapToDouble(differing).average().orElseThrow(),
          0.12);
    }
  }
}
