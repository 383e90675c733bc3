package org.thalweg.gridless.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.core.parameter.CommonParameters.GRID;
import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.apache.commons.math3.distribution.RealDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.Monitor;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.geometry.Segment;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.raster.LineRaster;

class FracturesTest extends GridlessFixture {
  private static final Fractures FRACTURES = new Fractures();

  private static List<List<Line2D>> traces(Realization realization) {
    List<double[]> xs = column(List.of(realization), "x");
    List<double[]> ys = column(List.of(realization), "y");
    return IntStream.range(0, xs.size())
        .mapToObj(
            line ->
                IntStream.range(1, xs.get(line).length)
                    .<Line2D>mapToObj(
                        i ->
                            new Line2D.Double(
                                xs.get(line)[i - 1],
                                ys.get(line)[i - 1],
                                xs.get(line)[i],
                                ys.get(line)[i]))
                    .toList())
        .toList();
  }

  private static List<List<Line2D>> ofSet(Realization realization, int set) {
    List<List<Line2D>> all = traces(realization);
    List<double[]> sets = column(List.of(realization), "set");
    return IntStream.range(0, all.size())
        .filter(line -> sets.get(line)[0] == set)
        .mapToObj(all::get)
        .toList();
  }

  private static double length(List<Line2D> trace) {
    return trace.stream().mapToDouble(piece -> piece.getP1().distance(piece.getP2())).sum();
  }

  @ParameterizedTest
  @EnumSource(FractureSet.Lengths.class)
  void lengthsPassKolmogorovSmirnovAndSetsKeepTheirDirectionAndIntensity(
      FractureSet.Lengths shape) {
    RealDistribution target = shape.of(35, 0.5);
    assertEquals(35, target.getNumericalMean(), 1e-6);
    assertEquals(17.5 * 17.5, target.getNumericalVariance(), 1e-6);
    List<Realization> ensemble =
        draw(FRACTURES, Arguments.NONE.with(Fractures.LENGTH_SHAPE, shape), 4);
    for (int set = 1; set <= 2; set++) {
      int number = set;
      List<List<Line2D>> traces =
          ensemble.stream().flatMap(each -> ofSet(each, number).stream()).toList();
      assertKolmogorovSmirnov(
          shape.of(set == 1 ? 90 : 35, 0.5),
          traces.stream().mapToDouble(FracturesTest::length).sorted().toArray());
      List<Line2D> inside =
          traces.stream()
              .flatMap(List::stream)
              .filter(
                  piece ->
                      Math.max(Math.abs(piece.getX1() - 125), Math.abs(piece.getY1() - 125)) < 125)
              .toList();
      assertEquals(0.04, length(inside) / 4 / 62_500, 0.004);
      assertEquals(
          set == 1 ? 70 : 160,
          inside.stream()
              .mapToDouble(
                  piece ->
                      Math.toDegrees(
                          Math.atan2(piece.getX2() - piece.getX1(), piece.getY2() - piece.getY1())))
              .average()
              .orElseThrow(),
          3);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void youngerSetsStopAtOlderOnes(double abutting) {
    Realization network =
        draw(
                FRACTURES,
                Arguments.NONE
                    .with(GRID, new GridSize(120, 120, 1))
                    .with(Fractures.ABUTTING, List.of(abutting)),
                1)
            .get(0);
    List<Line2D> older = ofSet(network, 1).stream().flatMap(List::stream).toList();
    Map<Boolean, Long> meetings =
        ofSet(network, 2).stream()
            .flatMap(List::stream)
            .flatMap(
                piece ->
                    older.stream()
                        .filter(piece::intersectsLine)
                        .map(
                            other ->
                                Math.min(
                                        other.ptSegDist(piece.getP1()),
                                        other.ptSegDist(piece.getP2()))
                                    < 1e-4))
            .collect(Collectors.groupingBy(atTip -> atTip, Collectors.counting()));
    assertEquals(Set.of(abutting == 1), meetings.keySet());
  }

  @net.jqwik.api.Property(tries = 8, seed = "2")
  void wellsLieOnFracturesOrClearOfThemAndStampingCutsNone(
      @ForAll long seed, @ForAll boolean solid) {
    Random random = new Random(seed);
    GridSize size = new GridSize(60, 60, solid ? 6 : 1);
    List<double[]> wells =
        IntStream.range(0, 25)
            .mapToObj(
                i ->
                    new double[] {
                      i % 5 * 12 + 6 * random.nextDouble(),
                      i / 5 * 12 + 6 * random.nextDouble(),
                      random.nextInt(size.nz()),
                      i % 3 == 0 ? 1 : 0
                    })
            .toList();
    Realization network =
        draw(
                FRACTURES,
                Arguments.NONE
                    .with(GRID, size)
                    .with(Fractures.AZIMUTHS, List.of(0.0))
                    .with(Fractures.DIPS, List.of(45.0))
                    .with(Fractures.HEIGHTS, List.of(1e9))
                    .with(Fractures.INTENSITIES, List.of(0.1))
                    .with(HARD_DATA, points(solid ? 3 : 2, wells, "facies")),
                1)
            .get(0);
    for (double[] well : wells) {
      // At 45 degrees to the east, a plane's trace lies as far west as the well lies deep.
      double x = well[0] - (solid ? 5.5 - well[2] : 0);
      assertEquals(
          well[3] == 1,
          traces(network).stream()
              .flatMap(List::stream)
              .anyMatch(piece -> piece.ptSegDist(x, well[1]) < (well[3] == 1 ? 0.1 : 1e-3)));
    }
    byte[] drawn =
        LineRaster.draw(
            network.lines().orElseThrow(), line -> true, GridGeometry.of(size), Monitor.SILENT);
    assertTrue(
        IntStream.range(0, drawn.length)
            .allMatch(cell -> drawn[cell] <= network.properties().get(0).value(cell)));
  }

  @net.jqwik.api.Property(tries = 100, seed = "3")
  void aDrawnTraceIsTheCellsThatItTouches(@ForAll long seed) {
    double[] ends = new Random(seed).doubles(4, -10, 40).toArray();
    Polylines line =
        new Polylines(
            (PointSet)
                points(2, List.of(new double[] {ends[0], ends[1]}, new double[] {ends[2], ends[3]}))
                    .dataset());
    byte[] drawn =
        LineRaster.draw(
            line, any -> true, GridGeometry.of(new GridSize(30, 20, 1)), Monitor.SILENT);
    for (int cell = 0; cell < drawn.length; cell++) {
      assertEquals(
          new Line2D.Double(ends[0], ends[1], ends[2], ends[3])
              .intersects(cell % 30 - 0.5, cell / 30 - 0.5, 1, 1),
          drawn[cell] == 1);
    }
  }

  @Test
  void knownTracesAndMeasuredAzimuthsAreKept() {
    Input known =
        points(2, List.of(new double[] {20, 20, 0, 1}, new double[] {100, 50, 0, 1}), "line");
    Arguments arguments =
        Arguments.NONE
            .with(Fractures.TRACES, known)
            .with(
                HARD_DATA,
                points(2, List.of(new double[] {150, 150, 0, 1, 345}), "facies", "azimuth"));
    Realization network = draw(FRACTURES, arguments, 1).get(0);
    assertEquals(Math.hypot(80, 30), length(ofSet(network, 1).get(0)), 1e-9);
    Line2D piece =
        ofSet(network, 2).stream()
            .flatMap(List::stream)
            .filter(any -> any.ptSegDist(150, 150) < 1e-9)
            .findFirst()
            .orElseThrow();
    assertEquals(
        165,
        Math.toDegrees(Math.atan2(piece.getX2() - piece.getX1(), piece.getY2() - piece.getY1())),
        1e-6);
    assertEquals(
        List.of("Rose diagram", "Fracture lengths", "Fracture intensity", "Connected clusters"),
        network.traces().stream().map(Trace::title).toList());
    assertRefused(
        FRACTURES,
        arguments.with(HARD_DATA, points(2, List.of(new double[] {60, 35, 0, 0}), "facies")),
        "(60,35,0)",
        "known trace");
  }

  @Test
  void clustersAreTheFracturesThatMeet() {
    FractureModel model = new FractureModel(Arguments.NONE, Monitor.SILENT);
    List<Fracture> network =
        Stream.of(
                new Segment(0, 1, 6, 1),
                new Segment(0, 3, 6, 3),
                new Segment(50, 0, 50, 4),
                new Segment(2, 0, 2, 4))
            .map(piece -> new Fracture(model.sets.get(0), List.of(piece), new Extent(0, 0)))
            .toList();
    assertArrayEquals(
        new double[] {0.8, 0.2},
        new NetworkCharts(network, model).all().get(3).series().get(0).y(),
        1e-9);
  }

  @Test
  void whatCannotBeDoneEndsWithItsCause() {
    assertRefused(
        FRACTURES,
        Arguments.NONE.with(
            HARD_DATA,
            points(2, List.of(new double[] {9, 9, 0, 1}, new double[] {9.2, 9, 0, 0}), "facies")),
        "(9,9,0)",
        "smaller cells");
    assertRefused(
        FRACTURES,
        Arguments.NONE.with(Fractures.DIPS, List.of(80.0, 70.0, 60.0)),
        "3 values for 2 sets");
    assertRefused(
        FRACTURES, Arguments.NONE.with(Fractures.INTENSITIES, List.of(1e4)), "units of cell-size");
  }

  /** At the 1 % level, whose critical value is 1.628 over the root of the count. */
  private static void assertKolmogorovSmirnov(RealDistribution target, double[] sorted) {
    for (int i = 0; i < sorted.length; i++) {
      assertEquals(
          (i + 0.5) / sorted.length,
          target.cumulativeProbability(sorted[i]),
          1.628 / Math.sqrt(sorted.length) - 0.5 / sorted.length);
    }
  }
}
