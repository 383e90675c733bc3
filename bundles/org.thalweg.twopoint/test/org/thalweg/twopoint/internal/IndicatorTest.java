package org.thalweg.twopoint.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.twopoint.internal.Runs.column;
import static org.thalweg.twopoint.internal.Runs.draw;
import static org.thalweg.twopoint.internal.Runs.grid;
import static org.thalweg.twopoint.internal.Runs.mean;
import static org.thalweg.twopoint.internal.Runs.on;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.InputException;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.kriging.ExperimentalVariogram;

class IndicatorTest {
  private static final GridSize MAP = new GridSize(120, 120, 1);
  private static final List<Algorithm> BOTH = List.of(new Sisim(), new IndicatorThreads());

  private static Arguments facies(GridSize size, String variograms, Double... shares) {
    return on(size, variograms)
        .with(CommonParameters.PROPORTIONS, List.of(shares))
        .with(CommonParameters.PROPORTION_SPREAD, 0.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|spherical(24,10; 90)|160x160",
        "0|0.2 nugget + 0.8 exponential(20)|120x120",
        "0|exponential(16,16,5)|40x40x15",
        "1|exponential(24,12; 90)|120x120",
        "1|0.2 nugget + 0.8 exponential(20)|120x120",
        "1|exponential(16,16,5)|40x40x15"
      })
  void reproducesProportionsAndModel(int algorithm, String model, String grid) {
    GridSize size = ValueType.gridSize().parse(grid);
    List<double[]> ensemble = draw(BOTH.get(algorithm), facies(size, model, 0.7, 0.3), 16);
    assertEquals(0.3, mean(ensemble, cell -> true, value -> value), 0.01);
    Runs.assertReproduces(model, 0.21, size, ensemble, value -> value);
  }

  @Test
  void clippingAloneAndThreadsWithoutCleanUpAreTooNoisy() {
    Arguments arguments = facies(MAP, "exponential(30)", 0.7, 0.3);
    double expected = 0.21 * (1 - Math.exp(-0.1));
    for (List<double[]> ensemble :
        List.of(
            draw(
                new Sisim(),
                arguments.with(Sisim.ORDER_RELATIONS, Sisim.OrderRelations.CLIPPED),
                4),
            draw(new IndicatorThreads(), arguments.with(IndicatorThreads.CLEAN_UP, 0), 4))) {
      assertTrue(
          ensemble.stream()
              .allMatch(
                  values ->
                      ExperimentalVariogram.ofImage(MAP, Vector3.ONE, values).lags().get(0).gamma()
                          > 1.3 * expected));
    }
  }

  @net.jqwik.api.Property(seed = "1", tries = 60)
  void wellsAreHonouredOnAnyGrid(@ForAll long seed, @ForAll @IntRange(max = 1) int algorithm) {
    Random random = new Random(seed);
    GridSize size =
        new GridSize(3 + random.nextInt(25), 1 + random.nextInt(25), 1 + random.nextInt(5));
    int[] codes = {-4, 3, 128};
    Property wells =
        column(
            "facies",
            size,
            cell ->
                cell < 3
                    ? codes[cell]
                    : random.nextInt(12) == 0 ? codes[random.nextInt(3)] : Double.NaN);
    String model =
        List.of("nugget", "spherical(500,3; 40)", "gaussian(9)", "exponential(inf,inf,3)")
            .get(random.nextInt(4));
    double[] result =
        draw(
                BOTH.get(algorithm),
                on(size, model).with(CommonParameters.HARD_DATA, grid(size, wells)),
                1)
            .get(0);
    for (int cell = 0; cell < result.length; cell++) {
      assertTrue(
          Double.isNaN(wells.value(cell))
              ? Arrays.binarySearch(codes, (int) result[cell]) >= 0
              : wells.value(cell) == result[cell]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void followsLocalProbabilitiesAndNeverDrawsTheImpossible(int algorithm) {
    IntToDoubleFunction sand = cell -> cell % 120 < 30 ? 0 : cell % 120 < 75 ? 0.2 : 0.7;
    List<double[]> ensemble =
        draw(
            BOTH.get(algorithm),
            on(MAP, "exponential(8)")
                .with(
                    Sisim.SOFT_DATA,
                    grid(
                        MAP,
                        column("p_1", MAP, sand),
                        column("p_0", MAP, cell -> 1 - sand.applyAsDouble(cell)))),
            10);
    for (double share : new double[] {0, 0.2, 0.7}) {
      assertEquals(
          share,
          mean(ensemble, cell -> sand.applyAsDouble(cell) == share, value -> value),
          share == 0 ? 0 : 0.04);
    }
  }

  @Test
  void probabilitiesThatDoNotAddUpNameTheCell() {
    Arguments arguments =
        on(MAP, "nugget")
            .with(
                Sisim.SOFT_DATA,
                grid(
                    MAP,
                    column("a", MAP, cell -> 0.5),
                    column("b", MAP, cell -> cell == 125 ? 0.9 : 0.5)));
    assertTrue(
        assertThrows(InputException.class, () -> draw(new Sisim(), arguments, 1))
            .getMessage()
            .contains("cell 5,1,0"));
  }

  @Test
  void thresholdsReproduceTheHistogramAndTheirVariogram() {
    Input image = grid(MAP, column("v", MAP, cell -> Math.pow(cell / 14400.0, 2)));
    List<double[]> ensemble =
        draw(
            new Sisim(),
            on(MAP, "exponential(12)")
                .with(TwoPointParameters.IMAGE, image)
                .with(CommonParameters.PROPORTION_SPREAD, 0.0)
                .with(Sisim.THRESHOLDS, List.of(0.04, 0.25, 0.64)),
            10);
    for (double value : new double[] {0.01, 0.25, 0.5, 0.9}) {
      assertEquals(
          Math.sqrt(value), mean(ensemble, cell -> true, drawn -> drawn <= value ? 1 : 0), 0.015);
    }
    Runs.assertReproduces("exponential(12)", 0.25, MAP, ensemble, value -> value <= 0.25 ? 1 : 0);
  }

  @Test
  void orderRelationsAreCorrectedBothWays() {
    double[] weights = new double[5];
    Classes.Intervals.of(List.of(1.0, 2.0, 3.0, 4.0), new Histogram(Distribution.of(0, 5), false))
        .correct(new double[] {-0.1, 0.5, 0.3, 1.2}, weights);
    assertArrayEquals(new double[] {0, 0.4, 0, 0.6, 0}, weights, 1e-12);
  }
}
