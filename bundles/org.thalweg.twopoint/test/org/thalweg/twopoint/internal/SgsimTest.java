package org.thalweg.twopoint.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.twopoint.internal.Runs.column;
import static org.thalweg.twopoint.internal.Runs.grid;
import static org.thalweg.twopoint.internal.Runs.mean;
import static org.thalweg.twopoint.internal.Runs.on;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.kriging.Variogram;

class SgsimTest {
  private static final GridSize MAP = new GridSize(100, 100, 1);

  private static List<double[]> draw(Arguments arguments, int count) {
    return Runs.draw(new Sgsim(), arguments, count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.4 nugget + 1.6 spherical(20,8; 60)|200x200|16",
        "gaussian(10)|100x100|20",
        "0.5 exponential(4) + 0.5 exponential(25,25,5)|70x70x20|6",
        "0.3 nugget + 0.3 exponential(10) + 0.4 hole-effect(6)|300|300"
      })
  void reproducesItsModel(String model, String grid, int count) {
    GridSize size = ValueType.gridSize().parse(grid);
    Runs.assertReproduces(
        model, Variogram.parse(model).sill(), size, draw(on(size, model), count), value -> value);
  }

  @Test
  void theTableOfDrawsIsTheNormalQuantile() {
    assertEquals(1.959964, NormalDraws.quantile(0.975), 2e-5);
    for (double probability = 1e-5; probability < 1; probability += 3.7e-5) {
      assertEquals(Histogram.normalQuantile(probability), NormalDraws.quantile(probability), 2e-5);
    }
  }

  /** Given one datum, a Gaussian field has the mean rho z and the variance 1 - rho^2. */
  @Test
  void aWellGivesTheConditionalDistribution() {
    GridSize size = new GridSize(21, 21, 1);
    int well = size.index(7, 9, 0);
    List<double[]> ensemble =
        draw(
            on(size, "exponential(15)")
                .with(Sgsim.MEAN, List.of(0.0))
                .with(
                    CommonParameters.HARD_DATA,
                    grid(size, column("v", size, cell -> cell == well ? 2.123456789 : Double.NaN))),
            1500);
    ensemble.forEach(values -> assertEquals(2.123456789, values[well]));
    for (int lag : new int[] {1, 3, 8}) {
      double rho = Math.exp(-3.0 * lag / 15);
      assertEquals(rho * 2.1235, mean(ensemble, cell -> cell == well + lag, value -> value), 0.08);
      assertEquals(
          1 - rho * rho,
          mean(ensemble, cell -> cell == well + lag, value -> Math.pow(value - rho * 2.1235, 2)),
          0.1);
    }
  }

  @Test
  void reproducesASkewedHistogramWithASpikeAtZero() {
    Input values =
        grid(MAP, column("v", MAP, cell -> Math.pow(Math.max(0, cell - 2000) / 8000.0, 3)));
    List<double[]> ensemble = draw(on(MAP, "7 spherical(6)").with(Sgsim.HISTOGRAM, values), 10);
    assertEquals(0.2, mean(ensemble, cell -> true, value -> value == 0 ? 1 : 0), 0.02);
    assertEquals(0.6, mean(ensemble, cell -> true, value -> value <= 0.125 ? 1 : 0), 0.02);
    assertEquals(1, mean(ensemble, cell -> true, value -> value >= 0 && value < 1.001 ? 1 : 0));
  }

  @Test
  void eachFaciesGetsItsOwnDistributionAndVariogram() {
    Input facies =
        grid(
            MAP,
            column("a", MAP, cell -> cell == 0 ? Double.NaN : cell < 5000 ? 3 : 8),
            column("b", MAP, cell -> 8));
    List<double[]> ensemble =
        draw(
            on(MAP, "nugget, spherical(8)")
                .with(Sgsim.FACIES, facies)
                .with(Sgsim.MEAN, List.of(10.0, 50.0))
                .with(Sgsim.DEVIATION, List.of(1.0, 4.0)),
            60);
    List<double[]> onFirst = IntStream.range(0, 30).mapToObj(i -> ensemble.get(2 * i)).toList();
    assertTrue(Double.isNaN(onFirst.get(0)[0]));
    assertEquals(
        1, mean(onFirst, cell -> cell > 0 && cell < 5000, value -> Math.pow(value - 10, 2)), 0.05);
    assertEquals(50, mean(onFirst, cell -> cell >= 5000, value -> value), 0.4);
    Runs.assertReproduces(
        "spherical(8)",
        16,
        MAP,
        IntStream.range(0, 30).mapToObj(i -> ensemble.get(2 * i + 1)).toList(),
        value -> value);
  }

  @Test
  void followsALocalMeanWithinBounds() {
    List<double[]> ensemble =
        draw(
            on(MAP, "spherical(5)")
                .with(Sgsim.LOCAL_MEAN, grid(MAP, column("m", MAP, cell -> cell % 100)))
                .with(Sgsim.BOUNDS, List.of(0.0, 90.0)),
            6);
    assertEquals(30, mean(ensemble, cell -> cell % 100 == 30, value -> value), 0.3);
    assertEquals(90, mean(ensemble, cell -> cell % 100 == 99, value -> value));
  }

  @Test
  void fitsTheVariogramOfAnImage() {
    GridSize size = new GridSize(250, 250, 1);
    double[] image = draw(on(size, "spherical(16,6; 90)"), 1).get(0);
    Runs.assertReproduces(
        "spherical(16,6; 90)",
        StatUtils.variance(image),
        MAP,
        draw(
            Arguments.NONE
                .with(CommonParameters.GRID, MAP)
                .with(TwoPointParameters.IMAGE, grid(size, Property.of("v", image))),
            20),
        value -> value);
  }

  @Test
  void theGridIsThatOfTheFaciesUnlessAnotherIsAskedFor() {
    GridGeometry placed =
        new GridGeometry(MAP, new Vector3(500_000, 6_200_000, 0), new Vector3(25, 25, 1));
    Arguments arguments =
        on(MAP, "spherical(300)")
            .with(
                Sgsim.FACIES,
                new Input("f", new Grid(placed, List.of(column("f", MAP, cell -> 1)))));
    assertEquals(placed, new Sgsim().prepare(arguments, Monitor.SILENT).geometry());
    assertTrue(
        assertThrows(
                InputException.class,
                () -> draw(arguments.with(CommonParameters.CELL_SIZE, Vector3.ONE), 1))
            .getMessage()
            .contains("cell-size 25,25,1"));
  }

  @Test
  void inputsThatContradictEachOtherAreReported() {
    List<String> warnings = new ArrayList<>();
    Input wells =
        grid(
            MAP,
            column("facies", MAP, cell -> cell < 2000 ? 2 : 1),
            column("v", MAP, cell -> cell % 1000 == 0 ? cell / 1e5 : Double.NaN));
    Arguments arguments = on(MAP, "spherical(9)").with(CommonParameters.HARD_DATA, wells);
    Model model =
        new Sgsim()
            .prepare(
                arguments
                    .with(Sgsim.TRANSFORM, Sgsim.Transform.NONE)
                    .with(
                        Sgsim.FACIES,
                        grid(MAP, column("f", MAP, cell -> cell == 9000 ? Double.NaN : 1))),
                new Monitor() {
                  @Override
                  public void warn(String message) {
                    warnings.add(message);
                  }
                });
    assertTrue(
        warnings
            .toString()
            .matches(
                ".*1 of 10 wells lie in cells with no facies.*not honour 2 of 10.*sill of 1"
                    + " sets.*"),
        warnings.toString());
    assertTrue(
        Double.isNaN(
            model
                .realize(1, new RandomStream(1, 1), Monitor.SILENT)
                .properties()
                .get(0)
                .value(9000)));
    assertTrue(
        assertThrows(
                InputException.class,
                () ->
                    draw(
                        arguments.with(Sgsim.LOCAL_MEAN, grid(MAP, column("m", MAP, cell -> 5))),
                        1))
            .getMessage()
            .contains("same units"));
  }

  @Test
  void tooFewWellsForAVariogramSaySo() {
    Arguments arguments =
        Arguments.NONE
            .with(CommonParameters.GRID, MAP)
            .with(
                CommonParameters.HARD_DATA,
                grid(MAP, column("v", MAP, cell -> cell % 999 == 0 ? cell / 7.0 : Double.NaN)));
    assertTrue(
        assertThrows(InputException.class, () -> draw(arguments, 1))
            .getMessage()
            .contains("it has 11 values"));
  }
}
