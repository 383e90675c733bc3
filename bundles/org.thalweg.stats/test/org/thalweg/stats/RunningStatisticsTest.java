package org.thalweg.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;

class RunningStatisticsTest {
  private static final GridSize MAP = new GridSize(100, 60, 1);

  private static Property values(GridSize size, IntToDoubleFunction byCell) {
    return Property.of("v_1", IntStream.range(0, size.cells()).mapToDouble(byCell).toArray());
  }

  private static Property map(IntBinaryOperator byPlace) {
    return values(MAP, cell -> byPlace.applyAsInt(cell % 100, cell / 100));
  }

  private static Optional<Input> input(GridSize size, Property values) {
    return Optional.of(new Input("given", new Grid(GridGeometry.of(size), List.of(values))));
  }

  private static EnsembleStatistics assess(
      GridSize size,
      Optional<Input> image,
      Optional<Input> wells,
      Optional<Input> truth,
      Property... realizations) {
    RunningStatistics assessment =
        new RunningStatistics(
            GridGeometry.of(size),
            realizations[0],
            "result",
            new Expectations(image, wells, truth, Optional.empty(), Optional.empty()),
            Monitor.SILENT);
    Stream.of(realizations).forEach(realization -> assessment.add(size, realization, "result"));
    return assessment.finish();
  }

  private static EnsembleStatistics against(
      GridSize size, Property image, Property... realizations) {
    return assess(size, input(size, image), Optional.empty(), Optional.empty(), realizations);
  }

  private static double figure(EnsembleStatistics found, Measure measure) {
    return found.band(measure).orElseThrow().figure();
  }

  /** Windows as lists of values, in the plane of two axes. */
  private static List<List<Double>> windows(
      GridSize size, Property values, int side, int apart, int first, int second) {
    int[] steps = {apart, apart * size.nx(), apart * size.nx() * size.ny()};
    return IntStream.range(0, size.cells())
        .filter(
            cell ->
                size.coordinate(cell, first) + (side - 1) * apart < size.along(first)
                    && size.coordinate(cell, second) + (side - 1) * apart < size.along(second))
        .mapToObj(
            cell ->
                IntStream.range(0, side * side)
                    .mapToObj(
                        i ->
                            values.value(cell + i % side * steps[first] + i / side * steps[second]))
                    .toList())
        .filter(window -> !window.contains(Double.NaN))
        .toList();
  }

  private static double mph(
      GridSize size, Property image, Property result, int apart, int first, int second) {
    Map<List<Double>, Double> difference = new HashMap<>();
    for (Property grid : List.of(image, result)) {
      List<List<Double>> all = windows(size, grid, 3, apart, first, second);
      all.forEach(
          window ->
              difference.merge(window, (grid == image ? 1.0 : -1.0) / all.size(), Double::sum));
    }
    return difference.values().stream().mapToDouble(Math::abs).sum();
  }

  @net.jqwik.api.Property(seed = "1", tries = 25)
  void patternsVariogramsAndBodiesMatchBruteForce(@ForAll long seed, @ForAll boolean solid) {
    Random random = new Random(seed);
    GridSize size = new GridSize(11 + random.nextInt(6), 11 + random.nextInt(6), solid ? 4 : 1);
    IntToDoubleFunction sparse =
        cell ->
            cell < 3
                ? cell
                : random.nextInt(60) == 0
                    ? Double.NaN
                    : random.nextInt(8) == 0 ? 1 + random.nextInt(2) : 0;
    Property image = values(size, sparse);
    Property result = values(size, sparse);
    EnsembleStatistics found = against(size, image, result);

    double mph = 0;
    for (int[] plane : solid ? new int[][] {{0, 1}, {0, 2}, {1, 2}} : new int[][] {{0, 1}}) {
      mph += mph(size, image, result, 1, plane[0], plane[1]) / (solid ? 3 : 1);
    }
    assertEquals(mph, figure(found, Statistic.MPH.whole()), 1e-9);
    assertEquals(
        mph(size, image, result, 4, 0, 1), figure(found, Statistic.MPH_COARSE.whole()), 1e-9);

    int[] body = IntStream.range(0, size.cells()).toArray();
    for (int pair = 0; pair < 40 * 3 * size.cells(); pair++) {
      int axis = pair % 3;
      int cell = pair / 3 % size.cells();
      int next = cell + size.index(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis / 2);
      if (size.coordinate(cell, axis) + 1 < size.along(axis)
          && result.value(cell) == result.value(next)) {
        body[cell] = Math.min(body[cell], body[next]);
        body[next] = body[cell];
      }
    }
    assertEquals(
        IntStream.range(0, body.length)
                .filter(cell -> result.value(cell) == 1 && body[cell] == cell)
                .count()
            * 1e5
            / body.length,
        figure(found, Statistic.BODIES.of(1)),
        1e-6);
    int step = 2 * size.nx();
    int[] tails =
        IntStream.range(0, body.length)
            .filter(
                cell ->
                    size.coordinate(cell, 1) + 2 < size.ny()
                        && !Double.isNaN(result.value(cell) + result.value(cell + step)))
            .toArray();
    assertEquals(
        IntStream.of(tails)
                .filter(cell -> result.value(cell) == 1 ^ result.value(cell + step) == 1)
                .count()
            / (2.0 * tails.length),
        found.band(Statistic.VARIOGRAM.of(1, 1)).orElseThrow().mean()[1],
        1e-12);
    assertEquals(
        IntStream.of(tails)
            .filter(cell -> result.value(cell) + result.value(cell + step) == 0)
            .map(cell -> body[cell] == body[cell + step] ? 1 : 0)
            .average()
            .orElseThrow(),
        found.band(Statistic.CONNECTIVITY.of(0, 1)).orElseThrow().mean()[1],
        1e-12);
  }

  @Test
  void countsTheEndsAndForksOfADrawing() {
    // One channel crosses the map, and a branch leaves it and ends. A bump on the bank is neither.
    Property drawing =
        map(
            (x, y) ->
                Math.abs(y - 20) < 3
                        || Math.abs(x - 50) < 3 && y > 20 && y < 45
                        || Math.abs(x - 75) < 2 && y == 23
                    ? 1
                    : 0);
    EnsembleStatistics found = against(MAP, drawing, drawing);
    assertEquals(62500 / 6000.0, figure(found, Statistic.DEAD_ENDS.of(1)), 1e-9);
    assertEquals(62500 / 6000.0, figure(found, Statistic.JUNCTIONS.of(1)), 1e-9);
  }

  @Test
  void endsInThreeDimensionsAreTheMeanOfEvenlySpacedLayers() {
    // Of 16 layers the even ones count. The channel stops in two of those, and in one other.
    GridSize size = new GridSize(60, 40, 16);
    Property channel =
        values(
            size,
            cell ->
                Math.abs(size.coordinate(cell, 1) - 20) < 3
                        && (size.coordinate(cell, 2) > 2 || size.coordinate(cell, 0) < 30)
                    ? 1
                    : 0);
    EnsembleStatistics found = against(size, channel, channel);
    assertEquals(2 / 8.0 * 62500 / 2400, figure(found, Statistic.DEAD_ENDS.of(1)), 1e-9);
    assertEquals(0, figure(found, Statistic.JUNCTIONS.of(1)));
  }

  @Test
  void onlyWindowsThatRecurBesideThemselvesCountAsCopiesByChance() {
    // Columns 0 to 29 recur at 60, which is 2 x 10 of the 80 places for a window. Layers are alike.
    GridSize size = new GridSize(100, 30, 3);
    int[] noise = new Random(1).ints(3000, 0, 2).toArray();
    Property image =
        values(size, cell -> noise[cell % 3000 - (cell % 100 >= 60 && cell % 100 < 90 ? 60 : 0)]);
    assertEquals(
        20 / 80.0,
        against(size, image, image).chance().mean(Statistic.COPIED.whole()).orElseThrow().y()[0],
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 90, 150})
  void chanceIsWhatOtherDrawsOfTheImageShow(int side) {
    Random random = new Random(side);
    GridSize whole = new GridSize(120, 120, 1);
    GridSize size = new GridSize(side, side, 1);
    IntToDoubleFunction noise = cell -> random.nextInt(6) == 0 ? 1 : 0;
    EnsembleStatistics found =
        assess(
            size,
            input(whole, values(whole, noise)),
            Optional.empty(),
            Optional.empty(),
            Stream.generate(() -> values(size, noise)).limit(30).toArray(Property[]::new));
    Measure mph = Statistic.MPH.whole();
    assertEquals(1, found.chance().mean(mph).orElseThrow().y()[0] / figure(found, mph), 0.25);
    Measure variogram = Statistic.VARIOGRAM.of(1, 0);
    double scatter =
        DoubleStream.of(found.band(variogram).orElseThrow().deviation()).average().orElseThrow();
    assertEquals(0, Math.log(found.chance().deviation(variogram) / scatter), Math.log(2));
  }

  @Test
  void findsCopiesAndUnseenWindows() {
    Random random = new Random(1);
    Property image = map((x, y) -> random.nextInt(2));
    EnsembleStatistics found =
        against(
            MAP,
            image,
            map((x, y) -> x < 60 ? (int) image.value(x + 7 + 100 * y) : random.nextInt(2)));
    assertEquals(40 / 80.0, figure(found, Statistic.COPIED.whole()), 1e-9);
    assertEquals(40 / 96.0, figure(found, Statistic.UNSEEN.whole()), 0.01);
  }

  @Test
  void mapsWellsDiversityAndErrorOfFacies() {
    Property wells = values(MAP, cell -> cell == 505 || cell == 595 ? 1 : Double.NaN);
    Property west = map((x, y) -> x < 50 ? 1 : 0);
    EnsembleStatistics found =
        assess(
            MAP,
            Optional.empty(),
            input(MAP, wells),
            input(MAP, west),
            west,
            west,
            west,
            map((x, y) -> x == 95 && y == 5 ? 1 : 0));
    assertEquals(0.5, figure(found, Statistic.WELLS_HONOURED.whole()));
    assertEquals(1 / 8.0, figure(found, Statistic.STRAY_WELLS.whole()));
    assertEquals(0.75, found.map(EnsembleStatistics.probabilityMap(1)).orElseThrow().value(0));
    assertEquals(0.811278, found.map(EnsembleStatistics.ENTROPY_MAP).orElseThrow().value(0), 1e-6);
    assertEquals(0.25 / (2 * 0.375 * 0.625), found.diversity(), 1e-3);
    assertEquals(new EnsembleStatistics.Accuracy(0, 0.5), found.accuracy().orElseThrow());
  }

  @Test
  void bandsMapsAndErrorOfContinuousValues() {
    Property[] shifted =
        IntStream.rangeClosed(0, 20)
            .mapToObj(shift -> values(MAP, cell -> 1e6 + cell % 100 / 4.0 + shift))
            .toArray(Property[]::new);
    EnsembleStatistics found =
        assess(MAP, input(MAP, shifted[0]), Optional.empty(), input(MAP, shifted[7]), shifted);
    Band mean = found.band(Statistic.MEAN.whole()).orElseThrow();
    assertArrayEquals(
        new double[] {1, 10, 19},
        DoubleStream.of(mean.p5()[0], mean.p50()[0], mean.p95()[0])
            .map(value -> value - 1e6 - 12.375)
            .toArray(),
        1e-6);
    assertEquals(
        (21 * 21 - 1) / 12.0,
        found.map(EnsembleStatistics.VARIANCE_MAP).orElseThrow().value(5),
        1e-6);
    assertEquals(10 / 25.0, figure(found, Statistic.HISTOGRAM_GAP.whole()), 1e-9);
    assertEquals(
        0.125, found.band(Statistic.VARIOGRAM.of(Measure.ALL, 0)).orElseThrow().mean()[1], 1e-9);
    assertEquals(3, found.accuracy().orElseThrow().error(), 1e-6);
  }

  @Test
  void valuesThatTheImageLacksAreRefused() {
    Property image = map((x, y) -> x % 2);
    assertTrue(
        assertThrows(InputException.class, () -> against(MAP, image, image, map((x, y) -> x % 3)))
            .getMessage()
            .contains("code 2"));
    assertTrue(
        assertThrows(
                InputException.class, () -> against(MAP, image, values(MAP, cell -> cell / 7.0)))
            .getMessage()
            .contains("continuous"));
  }
}
