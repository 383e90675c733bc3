package org.thalweg.patches.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.core.parameter.CommonParameters.PROPORTIONS;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.mps.variable.VariableParameters;

/** The trend keys and the auxiliary variable. */
class PatchTrendsTest extends PatchFixture {
  private static final GridSize SQUARE = new GridSize(120, 120, 1);
  private static final IntPredicate SOUTH = cell -> cell / 120 < 50;
  private static final IntPredicate NORTH = cell -> cell / 120 >= 70;
  private static final Input HALVES = map(SQUARE, (x, y, z) -> y < 60 ? 1 : 2);
  private static final Input UPRIGHT = map(MAP, (x, y, z) -> SAND.at(y, x, z));

  /** Clockwise from north, from the differences along the axes and the diagonals. */
  private static double azimuth(double[] cells, IntPredicate where) {
    IntToDoubleFunction rate =
        step ->
            Math.pow(
                IntStream.range(400, cells.length - 400)
                    .filter(cell -> where.test(cell) && cell % 120 > 2 && cell % 120 < 117)
                    .mapToDouble(cell -> Math.abs(cells[cell] - cells[cell + 2 * step]))
                    .average()
                    .orElseThrow(),
                2);
    return (Math.toDegrees(
                    Math.atan2(
                        (rate.applyAsDouble(-119) - rate.applyAsDouble(121)) / 2,
                        rate.applyAsDouble(1) - rate.applyAsDouble(120)))
                / 2
            + 180)
        % 180;
  }

  @Test
  void channelsFollowAnAzimuthMap() {
    double[] cells =
        draw(
            on(CHANNELS, SQUARE)
                .with(TrendParameters.AZIMUTH, map(SQUARE, (x, y, z) -> y < 60 ? 45 : 135)));
    assertEquals(45, azimuth(cells, SOUTH), 12);
    assertEquals(135, azimuth(cells, NORTH), 12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 1.7})
  void affinityScalesTheWidth(double factor) {
    double[] cells =
        draw(
            on(CHANNELS, SQUARE)
                .with(TrendParameters.AFFINITY, ValueType.map().parse(Double.toString(factor))));
    assertEquals(6 * factor, 2 * mean(cells, cell -> true) / roughness(cells, SQUARE, 1), factor);
    assertEquals(1, throughgoing(cells, SQUARE), 0.3);
  }

  @Test
  void proportionsAndTheirMapsAreMet() {
    Input varied =
        map(
            MAP,
            (x, y, z) ->
                SAND.at(x, (int) (y * (0.5 + y / 300.0)), 0)
                    * (y / 40 == 1 && y % 40 > 10 ? 0 : 1));
    assertEquals(
        0.17,
        mean(average(on(varied, SQUARE).with(PROPORTIONS, List.of(0.83, 0.17)), 6), cell -> true),
        0.025);
    double[] sand =
        average(
            on(varied, SQUARE)
                .with(
                    TrendParameters.AREAL_PROPORTIONS,
                    map(SQUARE, (x, y, z) -> y < 60 ? 0.12 : 0.3)),
            6);
    assertEquals(0.12, mean(sand, cell -> cell / 120 < 60), 0.04);
    assertEquals(0.3, mean(sand, cell -> cell / 120 >= 60), 0.04);
  }

  @Test
  void aTargetAboveTheImagesIsNotOvershot() {
    Input half =
        map(
            MAP,
            (x, y, z) ->
                Math.sin(x / 6.0 + 2 * Math.sin(y / 17.0))
                            + Math.sin(y / 4.3 + 2 * Math.sin(x / 23.0))
                            + Math.sin((x + y) / 29.0)
                        > 0
                    ? 1
                    : 0);
    assertEquals(
        0.62,
        mean(average(on(half, SQUARE).with(PROPORTIONS, List.of(0.38, 0.62)), 6), cell -> true),
        0.02);
  }

  @Test
  void layersFollowVerticalCurve() {
    GridSize grid = new GridSize(60, 60, 12);
    Input image =
        map(
            new GridSize(100, 100, 24),
            (x, y, z) ->
                Math.sin(x / 4.0 + z * z) + Math.sin(y / 5.0 + z / 2) + Math.sin((x + y) / 23.0 + z)
                        > 0.7
                    ? 1
                    : 0);
    double[] sand =
        average(
            on(image, grid)
                .with(PatchParameters.SWEEPS, 12)
                .with(
                    TrendParameters.VERTICAL_PROPORTIONS,
                    map(new GridSize(1, 1, 12), (x, y, z) -> 0.45 - 0.03 * z)),
            2);
    for (int layer = 0; layer < grid.nz(); layer++) {
      int own = layer;
      assertEquals(0.45 - 0.03 * layer, mean(sand, cell -> grid.coordinate(cell, 2) == own), 0.07);
    }
  }

  @Test
  void softProbabilitiesComeOutAsGiven() {
    Pattern3d truth = (x, y, z) -> SAND.at(170 - x, 140 - y, 0);
    double[] sand =
        average(
            on(CHANNELS, SQUARE)
                .with(
                    TrendParameters.SOFT_DATA,
                    map(SQUARE, (x, y, z) -> 0.12 + 0.6 * truth.at(x, y, z))),
            12);
    Property known = column("truth", SQUARE, truth);
    assertEquals(0.72, mean(sand, cell -> known.value(cell) == 1), 0.08);
    assertEquals(0.12, mean(sand, cell -> known.value(cell) == 0), 0.05);
  }

  @Test
  void uncertainWellsAreDrawnAndThenMet() {
    GridSize grid = new GridSize(40, 40, 1);
    int middle = grid.index(20, 20, 0);
    double[] sand =
        average(
            on(CHANNELS, grid)
                .with(
                    TrendParameters.SOFT_WELLS, wells(grid, new int[] {middle}, (x, y, z) -> 0.8)),
            60);
    assertEquals(0.8, sand[middle], 0.14);
    assertEquals(sand[middle], sand[middle + 1], 0.12);
  }

  @Test
  void eachRegionHasItsOwnImage() {
    double[] cells =
        draw(
            on(CHANNELS, SQUARE)
                .with(TrendParameters.REGIONS, HALVES)
                .with(TrendParameters.REGION_IMAGES, List.of(CHANNELS, UPRIGHT)));
    assertEquals(90, azimuth(cells, SOUTH), 15);
    assertEquals(90, Math.abs(azimuth(cells, NORTH) - 90), 15);
  }

  @Test
  void finerImageAddsItsDetailToTheCoarseShapes() {
    Input levees =
        map(
            MAP,
            (x, y, z) ->
                SAND.at(x, y, z) == 1
                    ? 1
                    : 2 * Math.max(SAND.at(x, y + 1, z), SAND.at(x, y - 1, z)));
    Input plain = map(MAP, (x, y, z) -> x + y == 0 ? 2 : SAND.at(x, y, z));
    double[] cells = draw(on(plain, SQUARE).with(TrendParameters.LEVEL_IMAGES, List.of(levees)));
    assertEquals(0.27, DoubleStream.of(cells).filter(code -> code == 1).count() / 14400.0, 0.04);
    assertEquals(0.1, DoubleStream.of(cells).filter(code -> code == 2).count() / 14400.0, 0.03);
  }

  @Test
  void inactiveCellsStayEmptyOrAreKeptAndJoined() {
    Input sides = map(SQUARE, (x, y, z) -> x < 60 ? 1 : 2);
    Arguments east =
        on(CHANNELS, SQUARE)
            .with(TrendParameters.REGIONS, sides)
            .with(TrendParameters.ACTIVE_REGIONS, List.of(2));
    double[] alone = draw(east);
    IntStream.range(0, alone.length)
        .forEach(cell -> assertEquals(cell % 120 < 60, Double.isNaN(alone[cell])));

    Input before = map(SQUARE, (x, y, z) -> SAND.at(150 - x, y + 11, z));
    double[] joined = draw(east.with(TrendParameters.PREVIOUS, before));
    IntStream.range(0, joined.length)
        .filter(cell -> cell % 120 < 60)
        .forEach(cell -> assertEquals(before.property().value(cell), joined[cell]));
    assertEquals(
        0.04,
        IntStream.range(0, 120).filter(y -> joined[120 * y + 59] != joined[120 * y + 60]).count()
            / 120.0,
        0.06);
    assertEquals(0.3, mean(joined, cell -> cell % 120 >= 60), 0.06);
  }

  @Test
  void auxiliaryVariablePlacesThePartsOfTheImage() {
    Input image =
        map(
            MAP,
            column("facies", MAP, (x, y, z) -> y < 80 ? SAND.at(x, y, z) : SAND.at(y, x, z)),
            column("trend", MAP, (x, y, z) -> y / 160.0));
    double[] cells =
        draw(
            on(image, SQUARE)
                .with(
                    VariableParameters.AUXILIARY,
                    map(SQUARE, column("trend", SQUARE, (x, y, z) -> 1 - y / 120.0))));
    assertEquals(90, azimuth(cells, NORTH), 15);
    assertEquals(90, Math.abs(azimuth(cells, SOUTH) - 90), 15);
  }
}
