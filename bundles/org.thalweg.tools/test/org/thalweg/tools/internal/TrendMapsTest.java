package org.thalweg.tools.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;

class TrendMapsTest {
  private static List<Property> compute(Operation operation, Arguments arguments) {
    return operation.run(arguments, Monitor.SILENT).dataset().properties();
  }

  private static Arguments on(int nx, int ny, int nz) {
    return Arguments.NONE.with(MapMaker.GRID, new GridSize(nx, ny, nz));
  }

  private static Input points(double[] xs, double[] values) {
    return new Input(
        "points.csv",
        new PointSet(
            Property.of("x", xs),
            Property.of("y", new double[xs.length]),
            null,
            List.of(Property.of("value", values))));
  }

  @Test
  void aFanPointsAwayFromItsApexInWorldUnits() {
    List<Property> fan =
        compute(
            new FanMap(),
            on(3, 3, 4)
                .with(CommonParameters.ORIGIN, new Vector3(100, 200, 0))
                .with(CommonParameters.CELL_SIZE, new Vector3(10, 5, 1))
                .with(FanMap.APEX, new Vector3(110, 210, 0)));
    assertEquals(9, fan.get(0).size());
    assertArrayEquals(
        new double[] {225, 180, 135, 270, 90},
        IntStream.of(0, 1, 2, 6, 8).mapToDouble(fan.get(0)::value).toArray(),
        1e-6);
    assertArrayEquals(
        new double[] {1.5, 1.5 - 0.75 / Math.sqrt(2), 0.75},
        IntStream.of(7, 1, 0).mapToDouble(fan.get(1)::value).toArray(),
        1e-6);
  }

  @Test
  void aRampRunsSouthOrUpwards() {
    Property south =
        compute(new RampMap(), on(2, 5, 1).with(RampMap.AZIMUTH, 180.0).with(RampMap.TO, 8.0))
            .get(0);
    assertArrayEquals(
        new double[] {8, 8, 6, 6, 4, 4, 2, 2, 0, 0},
        IntStream.range(0, 10).mapToDouble(south::value).toArray());
    assertEquals(0.25, compute(new RampMap(), on(1, 1, 5).with(RampMap.DIP, 90.0)).get(0).value(1));
    assertThrows(
        InputException.class, () -> compute(new RampMap(), on(5, 5, 1).with(RampMap.DIP, 90.0)));
  }

  @net.jqwik.api.Property(seed = "1", tries = 50)
  void midwayBetweenTwoAzimuthsLiesTheirBisector(
      @ForAll @IntRange(max = 359) int middle, @ForAll @IntRange(max = 80) int half) {
    double[] ends = {(middle + 360 - half) % 360, (middle + half) % 360};
    Property map =
        compute(
                new AzimuthMap(),
                on(11, 1, 1).with(AzimuthMap.SAMPLES, points(new double[] {0, 10}, ends)))
            .get(0);
    assertEquals(0, Math.IEEEremainder(map.value(0) - ends[0], 360), 1e-3);
    assertEquals(0, Math.IEEEremainder(map.value(5) - middle, 360), 1e-3);
  }

  @Test
  void axesAreTheSameFromEitherEndAndTheirMapNeverFlips() {
    Property map =
        compute(
                new AzimuthMap(),
                on(11, 1, 1)
                    .with(AzimuthMap.READINGS, AzimuthMap.Readings.AXES)
                    .with(AzimuthMap.SAMPLES, points(new double[] {0, 10}, new double[] {160, 20})))
            .get(0);
    assertArrayEquals(
        new double[] {160, 180, 200},
        IntStream.of(0, 5, 10).mapToDouble(map::value).toArray(),
        1e-3);
  }

  @Test
  void azimuthsInOtherCoordinatesAreRefused() {
    Arguments far =
        on(10, 10, 1).with(AzimuthMap.SAMPLES, points(new double[] {560_000}, new double[] {10}));
    assertTrue(
        assertThrows(InputException.class, () -> compute(new AzimuthMap(), far))
            .getMessage()
            .contains("far from the grid"));
  }

  /** Facies 3 has a standard normal attribute, and facies 8, three samples in ten, one shifted. */
  private static Arguments survey(double shift) {
    Random random = new Random(1);
    double[] codes = random.doubles(4000).map(chance -> chance < 0.3 ? 8 : 3).toArray();
    double[] attribute =
        DoubleStream.of(codes)
            .map(code -> random.nextGaussian() + (code == 8 ? shift : 0))
            .toArray();
    attribute[0] = Double.NaN;
    return Arguments.NONE
        .with(
            Calibrate.ATTRIBUTE,
            new Input(
                "seismic",
                new Grid(
                    GridGeometry.of(new GridSize(codes.length, 1, 1)),
                    List.of(Property.of("impedance", attribute)))))
        .with(
            Calibrate.WELLS,
            points(IntStream.range(0, codes.length).asDoubleStream().toArray(), codes));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.6})
  void calibrationFindsBayesPosterior(double prior) {
    Arguments arguments = survey(2).with(Calibrate.PROPORTIONS, List.of(1 - prior, prior));
    Property attribute = arguments.get(Calibrate.ATTRIBUTE).property();
    List<Property> found = compute(new Calibrate(), arguments);
    assertEquals("probability_of_8", found.get(1).name());
    assertTrue(Double.isNaN(found.get(1).value(0)));
    assertEquals(1, found.get(0).value(1) + found.get(1).value(1), 2e-6);
    assertEquals(
        0,
        IntStream.range(1, attribute.size())
            .mapToDouble(
                cell ->
                    Math.abs(
                        found.get(1).value(cell)
                            - 1
                                / (1
                                    + (1 - prior)
                                        / prior
                                        * Math.exp(2 - 2 * attribute.value(cell)))))
            .average()
            .orElseThrow(),
        0.025);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void onlyAnAttributeThatTellsNothingGetsAWarning(double shift) {
    List<String> warnings = new ArrayList<>();
    new Calibrate()
        .prepare(
            survey(shift),
            new Monitor() {
              @Override
              public void warn(String message) {
                warnings.add(message);
              }
            });
    assertEquals(shift == 0, warnings.toString().contains("hardly predicts"));
  }
}
