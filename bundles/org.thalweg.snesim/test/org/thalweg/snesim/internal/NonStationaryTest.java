package org.thalweg.snesim.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.constraints.Transform;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;

class NonStationaryTest extends SnesimFixture {

  /** Straight bands along x, six cells wide, whose direction and width can be read off exactly. */
  private static final Grid BANDS =
      image(new GridSize(150, 150, 1), (x, y, z) -> (y + y / 37 * 3) % 19 < 6 ? 1 : 0);

  /** The share of pairs that differ at a lag along an azimuth, among those from some columns. */
  private static double differing(double[] cells, double azimuth, int lag, int fromX, int toX) {
    int dx = (int) Math.round(lag * Math.sin(Math.toRadians(azimuth)));
    int dy = (int) Math.round(lag * Math.cos(Math.toRadians(azimuth)));
    return IntStream.range(0, cells.length)
        .filter(
            cell ->
                cell % SIDE >= fromX
                    && cell % SIDE < toX
                    && SQUARE.contains(cell % SIDE + dx, cell / SIDE + dy, 0))
        .mapToDouble(cell -> Math.abs(cells[cell] - cells[cell + dx + SIDE * dy]))
        .average()
        .orElseThrow();
  }

  /** The azimuth along which cells are most alike. */
  private static int grain(double[] cells, int fromX, int toX) {
    return IntStream.range(0, 180)
        .boxed()
        .min(Comparator.comparingDouble(azimuth -> differing(cells, azimuth, 14, fromX, toX)))
        .orElseThrow();
  }

  private static Arguments onBands() {
    return on(BANDS).with(CommonParameters.GRID, SQUARE);
  }

  @ParameterizedTest
  @ValueSource(ints = {-52, 13, 37, 90, 200})
  void bodiesTurnClockwiseByAnyAngle(int angle) {
    double[] cells = draw(prepare(onBands().with(TrendParameters.ROTATION, number("" + angle))), 1);
    assertEquals(0, Math.IEEEremainder(grain(cells, 0, SIDE) - 90 - angle, 180), 7);
  }

  @Test
  void aCoarseAzimuthMapTurnsEachPartItsOwnWay() {
    double[] cells =
        draw(
            prepare(
                onBands()
                    .with(
                        TrendParameters.AZIMUTH,
                        map(new GridSize(6, 1, 1), (x, y, z) -> x < 3 ? 50 : 120))),
            1);
    assertEquals(50, grain(cells, 0, 35), 7);
    assertEquals(120, grain(cells, 75, SIDE), 7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.7, 1.4, 2})
  void affinityScalesTheWidth(double factor) {
    double[] cells =
        draw(
            prepare(
                onBands()
                    .with(TrendParameters.AFFINITY, number("" + factor))
                    .with(CommonParameters.PROPORTION_SPREAD, 0.0)),
            1);
    double width =
        2 * DoubleStream.of(cells).average().orElseThrow() / differing(cells, 0, 1, 0, SIDE);
    double[] own = values(BANDS.properties().get(0));
    double ownWidth =
        2
            * DoubleStream.of(own).sum()
            / IntStream.range(150, own.length).filter(cell -> own[cell] != own[cell - 150]).count();
    assertEquals(1, width / ownWidth / factor, 0.2);
  }

  @Test
  void aPositiveDipLiftsTheFarEnd() {
    GridSize size = new GridSize(80, 8, 40);
    Grid beds = image(new GridSize(40, 20, 60), (x, y, z) -> z % 11 < 4 ? 1 : 0);
    double[] cells =
        draw(
            prepare(
                on(beds)
                    .with(CommonParameters.GRID, size)
                    .with(TrendParameters.IMAGE_AZIMUTH, 90.0)
                    .with(TrendParameters.ROTATION, number("0,30,0"))),
            1);
    IntToDoubleFunction differing =
        rise ->
            IntStream.range(0, cells.length)
                .filter(
                    cell ->
                        size.contains(
                            size.coordinate(cell, 0) + 7, 0, size.coordinate(cell, 2) + rise))
                .mapToDouble(cell -> Math.abs(cells[cell] - cells[cell + size.index(7, 0, rise)]))
                .average()
                .orElseThrow();
    // 7 tan 30 is 4.04.
    assertEquals(
        4,
        IntStream.rangeClosed(-5, 6)
            .boxed()
            .min(Comparator.comparingDouble(differing::applyAsDouble))
            .orElseThrow(),
        1.0);
  }

  @Test
  void eachRegionHasItsOwnImage() {
    Grid upright = image(new GridSize(150, 150, 1), (x, y, z) -> x % 17 < 5 ? 1 : 0);
    double[] cells =
        draw(
            prepare(
                onBands()
                    .with(TrendParameters.REGIONS, map(new GridSize(2, 1, 1), (x, y, z) -> 3 + x))
                    .with(
                        TrendParameters.REGION_IMAGES,
                        List.of(new Input("bands", BANDS), new Input("upright", upright)))),
            1);
    assertEquals(90, grain(cells, 0, 40), 7);
    assertEquals(0, Math.IEEEremainder(grain(cells, 70, SIDE), 180), 7);
  }

  @Test
  void finerGridsTakeTheirDetailFromTheirOwnImage() {
    // Most of its bands run north, so that only the training image can make them run east.
    Grid frayed =
        image(BANDS.size(), (x, y, z) -> (x < 60 ? y + x % 2 * 2 : x + y % 2 * 2) % 19 < 6 ? 1 : 0);
    double[] plain = draw(prepare(onBands()), 1);
    double[] cells =
        draw(
            prepare(
                onBands().with(TrendParameters.LEVEL_IMAGES, List.of(new Input("frayed", frayed)))),
            1);
    assertTrue(differing(plain, 90, 1, 0, SIDE) < 0.02);
    assertEquals(4.0 / 19, differing(cells, 90, 1, 0, SIDE), 0.06);
    assertEquals(90, grain(cells, 0, SIDE), 7);
  }

  @Test
  void aRegionIsSimulatedAgainWithNoSeamAndTheRestIsKept() {
    Arguments east =
        on(CHANNELS)
            .with(TrendParameters.REGIONS, map(new GridSize(2, 1, 1), (x, y, z) -> x))
            .with(TrendParameters.ACTIVE_REGIONS, List.of(1));
    double[] alone = draw(prepare(east), 1);
    double[] before = values(CHANNELS.properties().get(0));
    double[] after =
        draw(prepare(east.with(TrendParameters.PREVIOUS, new Input("before", CHANNELS))), 1);
    for (int cell = 0; cell < after.length; cell++) {
      assertEquals(cell % SIDE < SIDE / 2, Double.isNaN(alone[cell]));
      assertTrue(cell % SIDE >= SIDE / 2 || after[cell] == before[cell]);
    }
    assertFalse(Arrays.equals(before, after));
    // Unrelated halves would differ in four cells of ten.
    assertTrue(differing(after, 90, 1, SIDE / 2 - 1, SIDE / 2) < 0.1);
  }

  private static void assertRefused(Parameter<Input> key, Input value, String words) {
    String message =
        assertThrows(InputException.class, () -> prepare(on(CHANNELS).with(key, value)))
            .getMessage();
    assertTrue(message.contains("map.gslib") && message.contains(words), message);
  }

  @Test
  void badMapsAreRefusedByFileAndCell() {
    GridSize coarse = new GridSize(4, 4, 1);
    assertRefused(
        TrendParameters.AFFINITY, map(coarse, (x, y, z) -> x == 2 && y > 0 ? 0 : 1), "cell 2,1,0");
    assertRefused(
        TrendParameters.SOFT_DATA, map(coarse, (x, y, z) -> y == 3 ? 1.2 : 0.5), "cell 0,3,0");
    assertRefused(
        TrendParameters.ROTATION, map(coarse, (x, y, z) -> x == 1 ? Double.NaN : 5), "cell 1,0,0");
    assertRefused(
        TrendParameters.ROTATION,
        map(new GridSize(100, 130, 1), (x, y, z) -> 5),
        "lacks cell 100 along x");
    Input strange = map(SQUARE, (x, y, z) -> x == 7 ? 2 : 0);
    assertTrue(
        assertThrows(
                InputException.class,
                () -> prepare(on(CHANNELS).with(TrendParameters.LEVEL_IMAGES, List.of(strange))))
            .getMessage()
            .contains("map.gslib: cell 7,0,0"));
  }

  @Test
  void aMapOfClassesIsTheSameAsOneOfTheirFactors() {
    Arguments byClass =
        onBands()
            .with(TrendParameters.AFFINITY, map(SQUARE, (x, y, z) -> x < 60 ? 1 : 2))
            .with(
                TrendParameters.AFFINITY_CLASSES,
                TrendParameters.AFFINITY_CLASSES.type().parse("1:2; 2:0.5"));
    Arguments byFactor =
        onBands().with(TrendParameters.AFFINITY, map(SQUARE, (x, y, z) -> x < 60 ? 2 : 0.5));
    assertArrayEquals(draw(prepare(byFactor), 1), draw(prepare(byClass), 1));
  }

  @Test
  void aRakeTiltsBodiesAcrossTheirDirectionOnly() {
    Transform raked = Transform.of(0, new Vector3(0, 0, 30), Vector3.ONE, Vector3.ONE);
    assertEquals(1, raked.inImage(new Offset(0, 1, 0)).y(), 1e-12);
    assertEquals(0.5, Math.abs(raked.inImage(new Offset(1, 0, 0)).z()), 1e-12);
  }
}
