package org.thalweg.gridless.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.core.parameter.CommonParameters.CELL_SIZE;
import static org.thalweg.core.parameter.CommonParameters.GRID;
import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;
import static org.thalweg.core.parameter.CommonParameters.ORIGIN;
import static org.thalweg.core.parameter.CommonParameters.TRAINING_IMAGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.raster.ChannelRaster;
import org.thalweg.core.raster.LineRaster;
import org.thalweg.kriging.Shape;
import org.thalweg.kriging.Variogram;

class ChannelsTest extends GridlessFixture {
  private static final Channels CHANNELS = new Channels();

  /**
   * By dense sampling of the axis: the least distance to a place over the half width at its height.
   */
  private static double nearest(Realization realization, double[] place, boolean solid) {
    List<Realization> one = List.of(realization);
    List<double[]> xs = column(one, "x");
    List<double[]> ys = column(one, "y");
    List<double[]> widths = column(one, "width");
    List<double[]> tops = column(one, solid ? "z" : "x");
    List<double[]> thicknesses = column(one, solid ? "thickness" : "x");
    double least = Double.POSITIVE_INFINITY;
    for (int line = 0; line < xs.size(); line++) {
      double depth = solid ? (tops.get(line)[0] - place[2]) / thicknesses.get(line)[0] : 0;
      for (int i = 0; depth >= 0 && depth <= 1 && i < 20 * (xs.get(line).length - 1); i++) {
        int at = i;
        ToDoubleFunction<double[]> value =
            values -> values[at / 20] + at % 20 / 20.0 * (values[at / 20 + 1] - values[at / 20]);
        double dx = value.applyAsDouble(xs.get(line)) - place[0];
        double dy = value.applyAsDouble(ys.get(line)) - place[1];
        least =
            Math.min(
                least,
                Math.sqrt(dx * dx + dy * dy)
                    / (value.applyAsDouble(widths.get(line)) / 2 * Math.sqrt(1 - depth * 15 / 16)));
      }
    }
    return least;
  }

  @net.jqwik.api.Property(tries = 12, seed = "1")
  void theGeometryHonoursWellsAndLeavesTheGridWithoutKinks(
      @ForAll long seed, @ForAll boolean solid, @ForAll @IntRange(max = 359) int azimuth) {
    GridSize size = new GridSize(110, 90, solid ? 8 : 1);
    Arguments free =
        Arguments.NONE.with(GRID, size).with(ChannelParameters.AZIMUTH, number("" + azimuth));
    Property truth =
        CHANNELS
            .prepare(free, Monitor.SILENT)
            .realize(1, new RandomStream(seed, 1), Monitor.SILENT)
            .properties()
            .get(0);
    List<double[]> wells =
        new Random(seed)
            .ints(0, 110 * 90)
            .distinct()
            .limit(solid ? 8 : 30)
            .flatMap(column -> IntStream.range(0, size.nz()).map(z -> column + z * 110 * 90))
            .mapToObj(
                cell ->
                    new double[] {
                      size.coordinate(cell, 0),
                      size.coordinate(cell, 1),
                      size.coordinate(cell, 2),
                      5 * truth.value(cell)
                    })
            .toList();
    List<Realization> ensemble =
        draw(CHANNELS, free.with(HARD_DATA, points(solid ? 3 : 2, wells, "facies")), 2);
    for (Realization realization : ensemble) {
      for (double[] well : wells) {
        double away = nearest(realization, well, solid);
        assertTrue(well[3] == 0 ? away > 0.995 : away < 1.005, Arrays.toString(well) + away);
        assertEquals(
            well[3],
            realization
                .properties()
                .get(0)
                .value(size.index((int) well[0], (int) well[1], (int) well[2])));
      }
    }
    List<double[]> xs = column(ensemble, "x");
    List<double[]> ys = column(ensemble, "y");
    for (int line = 0; line < xs.size(); line++) {
      double[] x = xs.get(line);
      double[] y = ys.get(line);
      assertTrue(
          IntStream.of(0, x.length - 1)
              .allMatch(end -> x[end] < -1 || x[end] > 110 || y[end] < -1 || y[end] > 90));
      IntToDoubleFunction heading =
          i -> Math.toDegrees(Math.atan2(x[i + 1] - x[i], y[i + 1] - y[i]));
      // A kink is a sudden change of the turn from one vertex to the next.
      assertTrue(
          IntStream.range(1, x.length - 2)
              .allMatch(
                  i ->
                      Math.abs(
                              Math.IEEEremainder(
                                  heading.applyAsDouble(i + 1)
                                      - 2 * heading.applyAsDouble(i)
                                      + heading.applyAsDouble(i - 1),
                                  360))
                          < 7));
    }
  }

  private static double semivariance(List<double[]> lines, int lag) {
    return lines.stream()
        .flatMapToDouble(
            line ->
                IntStream.range(lag, line.length)
                    .mapToDouble(
                        i -> Math.pow(Math.IEEEremainder(line[i] - line[i - lag], 360), 2) / 2))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gaussian(30)", "0.7 hole-effect(40) + 0.3 spherical(30)"})
  void azimuthsAcrossNorthAndWidthsHaveTheirMeanAndVariogram(String text) {
    Variogram model = Variogram.parse(text);
    List<Realization> ensemble =
        draw(
            CHANNELS,
            Arguments.NONE
                .with(GRID, new GridSize(400, 500, 1))
                .with(ChannelParameters.AZIMUTH, number("355"))
                .with(ChannelParameters.COUNT, 30)
                .with(ChannelParameters.VARIOGRAM, model)
                .with(ChannelParameters.WIDTH_VARIOGRAM, model),
            12);
    List<double[]> azimuths = column(ensemble, "azimuth");
    assertEquals(360, azimuths.size());
    assertEquals(
        -5,
        DoubleStream.of(flat(azimuths))
            .map(azimuth -> Math.IEEEremainder(azimuth, 360))
            .average()
            .orElseThrow(),
        1);
    assertEquals(8, StatUtils.mean(flat(column(ensemble, "width"))), 0.05);
    double step = column(ensemble, "distance").get(0)[1];
    for (int lag : new int[] {2, 5, 10, 15, 22}) {
      assertEquals(model.gamma(0, lag * step, 0), semivariance(azimuths, lag) / 400, 0.13);
      assertEquals(
          model.gamma(0, lag * step, 0),
          semivariance(column(ensemble, "width"), lag) / (0.96 * 0.96),
          0.13);
    }
  }

  @Test
  void scatteredReadingsSetTheTrendAndHoldWhereTheyAre() {
    Input readings =
        points(
            2,
            IntStream.range(0, 121)
                .mapToObj(
                    i -> new double[] {i % 11 * 25, i / 11 * 25, 0, 60 + i % 11 * 6, 4 + i % 11})
                .toList(),
            "azimuth",
            "width");
    List<Realization> ensemble =
        draw(
            CHANNELS,
            Arguments.NONE
                .with(ChannelParameters.AZIMUTH, readings)
                .with(ChannelParameters.WIDTH, readings),
            10);
    double[] x = flat(column(ensemble, "x"));
    double[] y = flat(column(ensemble, "y"));
    double[] azimuths = flat(column(ensemble, "azimuth"));
    double[] widths = flat(column(ensemble, "width"));
    assertEquals(
        0,
        IntStream.range(0, x.length)
            .filter(i -> x[i] > 150 && x[i] < 250)
            .mapToDouble(i -> widths[i] - 4 - x[i] / 25)
            .average()
            .orElseThrow(),
        0.4);
    assertTrue(
        IntStream.range(0, x.length)
                .filter(
                    i ->
                        Math.hypot(Math.IEEEremainder(x[i], 25), Math.IEEEremainder(y[i], 25))
                            < 1.5)
                .mapToDouble(i -> Math.abs(azimuths[i] - 60 - x[i] * 6 / 25))
                .average()
                .orElseThrow()
            < 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {25, 60})
  void aTrainingImageGivesBackTheShapesThatItWasMadeWith(int range) {
    Model source =
        CHANNELS.prepare(
            Arguments.NONE
                .with(GRID, new GridSize(700, 700, 1))
                .with(ChannelParameters.AZIMUTH, number("40"))
                .with(ChannelParameters.NET_TO_GROSS, 0.12)
                .with(ChannelParameters.VARIOGRAM, Variogram.of(Shape.GAUSSIAN, range)),
            Monitor.SILENT);
    Input image =
        new Input(
            "image",
            new Grid(
                source.geometry(),
                source.realize(1, new RandomStream(2, 1), Monitor.SILENT).properties()));
    Arguments found =
        CHANNELS.prepare(Arguments.NONE.with(TRAINING_IMAGE, image), Monitor.SILENT).arguments();
    assertEquals(40, found.get(ChannelParameters.AZIMUTH).property().value(0), 4);
    // Channels that overlap count as one wider one.
    assertEquals(8.5, found.get(ChannelParameters.WIDTH).property().value(0), 1);
    assertEquals(20, found.get(ChannelParameters.AZIMUTH_SPREAD), 4);
    assertEquals(range, ChannelDefaults.range(found.get(ChannelParameters.VARIOGRAM)), 0.3 * range);
    Model local =
        CHANNELS.prepare(
            Arguments.NONE.with(TRAINING_IMAGE, image).with(ChannelParameters.IMAGE_TREND, true),
            Monitor.SILENT);
    assertEquals(40, Math.toDegrees(StatUtils.mean(((ChannelModel) local).trend.azimuths)), 5);
  }

  @Test
  void barsLieInsideBendsAndLeveesKeepOffShale() {
    List<double[]> shale =
        IntStream.range(0, 49)
            .mapToObj(i -> new double[] {20 + i % 7 * 35, 20 + i / 7 * 35, 0, 0})
            .toList();
    Realization realization =
        draw(
                CHANNELS,
                Arguments.NONE
                    .with(ChannelParameters.POINT_BARS, 0.5)
                    .with(CommonParameters.PROPORTION_SPREAD, 0.0)
                    .with(ChannelParameters.LEVEE_WIDTH, 6.0)
                    .with(ChannelParameters.AXIS_DISTANCE, "any")
                    .with(HARD_DATA, points(2, shale, "facies")),
                1)
            .get(0);
    GridGeometry grid = GridGeometry.of(new GridSize(250, 250, 1));
    byte[] parts =
        LineRaster.draw(realization.lines().orElseThrow(), line -> true, grid, Monitor.SILENT);
    assertTrue(shale.stream().allMatch(well -> parts[grid.cellAt(well[0], well[1], 0)] == 0));
    Property distances = Objects.requireNonNull(realization.extras().get("axis-distance")).get(0);
    assertTrue(
        IntStream.range(0, parts.length)
            .allMatch(cell -> distances.value(cell) <= 1 == (parts[cell] % 2 == 1)));
    assertEquals(
        0.28,
        IntStream.range(0, parts.length).filter(cell -> parts[cell] % 2 == 1).count() / 62_500.0,
        0.02);

    List<double[]> xs = column(List.of(realization), "x");
    int longest = xs.indexOf(Collections.max(xs, Comparator.comparingInt(x -> x.length)));
    List<double[]> line =
        Stream.of("x", "y", "curvature")
            .map(name -> column(List.of(realization), name).get(longest))
            .toList();
    byte[] alone =
        LineRaster.draw(
            realization.lines().orElseThrow(), each -> each == longest, grid, Monitor.SILENT);
    int[] barsInsideAndOutside = new int[2];
    for (int i = 1; i + 1 < line.get(0).length; i++) {
      // The second difference points to the centre of the bend.
      double dx = line.get(0)[i - 1] + line.get(0)[i + 1] - 2 * line.get(0)[i];
      double dy = line.get(1)[i - 1] + line.get(1)[i + 1] - 2 * line.get(1)[i];
      for (int side = 0; side < 2 && Math.abs(line.get(2)[i]) > 0.02; side++) {
        double scale = (1 - 2 * side) * 2.5 / Math.hypot(dx, dy);
        int cell = grid.cellAt(line.get(0)[i] + scale * dx, line.get(1)[i] + scale * dy, 0);
        barsInsideAndOutside[side] += cell >= 0 && alone[cell] == ChannelRaster.BAR ? 1 : 0;
      }
    }
    assertTrue(
        barsInsideAndOutside[0] > 5 && barsInsideAndOutside[1] == 0,
        Arrays.toString(barsInsideAndOutside));
  }

  @Test
  void whatCannotBeDoneEndsWithItsCause() {
    List<double[]> ring =
        new ArrayList<>(List.of(new double[] {100, 100, 0, 1}, new double[] {30, 30, 0, 1}));
    IntStream.range(0, 24)
        .forEach(
            i ->
                ring.add(
                    new double[] {
                      100 + 14 * Math.cos(i * Math.PI / 12),
                      100 + 14 * Math.sin(i * Math.PI / 12),
                      0,
                      0
                    }));
    assertRefused(
        CHANNELS,
        Arguments.NONE.with(HARD_DATA, points(2, ring, "facies")),
        "samples at (100,100,0);",
        "lower the width");
    assertRefused(CHANNELS, Arguments.NONE.with(ChannelParameters.WIDTH, number("0")), "above 0");
    assertRefused(
        CHANNELS,
        Arguments.NONE
            .with(CELL_SIZE, new Vector3(500, 500, 1))
            .with(ChannelParameters.WIDTH, number("8")),
        "too narrow");
    assertRefused(
        CHANNELS,
        Arguments.NONE.with(ChannelParameters.COUNT, 3).with(ChannelParameters.NET_TO_GROSS, 0.3),
        "give one of them");
  }

  @Test
  void storedGeometryIsDrawnAgainOnAnyGrid() {
    Realization realization =
        draw(CHANNELS, Arguments.NONE.with(GRID, new GridSize(60, 50, 1)), 1).get(0);
    Arguments finer =
        Arguments.NONE
            .with(Rasterize.LINES, new Input("lines", realization.lines().orElseThrow().vertices()))
            .with(GRID, new GridSize(120, 100, 1))
            .with(CELL_SIZE, new Vector3(0.5, 0.5, 1));
    Property fine = new Rasterize().run(finer, Monitor.SILENT).dataset().properties().get(0);
    assertTrue(
        IntStream.range(0, 3000)
            .allMatch(
                cell ->
                    fine.value(cell % 60 * 2 + cell / 60 * 240)
                        == realization.properties().get(0).value(cell)));
    assertTrue(
        assertThrows(
                InputException.class,
                () ->
                    new Rasterize().run(finer.with(ORIGIN, new Vector3(1e4, 0, 0)), Monitor.SILENT))
            .getMessage()
            .contains("no line touches"));
  }
}
