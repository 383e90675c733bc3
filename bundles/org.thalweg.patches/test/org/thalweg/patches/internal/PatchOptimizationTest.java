package org.thalweg.patches.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.InputException;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.core.threads.Cores;
import org.thalweg.mps.Places;
import org.thalweg.mps.Template;
import org.thalweg.mps.variable.VariableParameters;

/** Shapes, wells, variables and bad input. */
class PatchOptimizationTest extends PatchFixture {
  private static final GridSize SQUARE = new GridSize(100, 100, 1);
  private static final GridSize BLOCK = new GridSize(64, 48, 8);
  private static final Input STACK = map(new GridSize(128, 100, 24), SAND);
  private static final Pattern3d WAVES =
      (x, y, z) ->
          Math.sin(x / 5.0 + 2 * Math.sin(y / 13.0)) + Math.cos(y / 4.0 + 2 * Math.sin(x / 17.0));

  @Test
  void channelsIn3dRunRightThroughWithTheImagesWidthAndThickness() {
    double[] image = values(STACK.property());
    double[] cells = draw(on(STACK, BLOCK));
    assertEquals(1, throughgoing(cells, BLOCK), 0.25);
    assertEquals(mean(image, cell -> true), mean(cells, cell -> true), 0.04);
    // The image changes every fourth layer, which eight layers hold once or twice.
    for (int axis = 0; axis < 3; axis++) {
      assertEquals(
          1,
          roughness(cells, BLOCK, axis) / roughness(image, STACK.grid().size(), axis),
          axis < 2 ? 0.25 : 0.45);
    }
  }

  @Test
  void noRealizationIsOnePieceOfTheImage() {
    GridSize grid = new GridSize(80, 80, 1);
    RandomStream random = new RandomStream(3, 0);
    List<int[]> centres =
        Stream.generate(() -> new int[] {random.nextInt(160), random.nextInt(160)})
            .limit(90)
            .toList();
    Input discs =
        map(
            MAP,
            (x, y, z) ->
                centres.stream().anyMatch(at -> Math.hypot(x - at[0], y - at[1]) < 6) ? 1 : 0);
    double[] image = values(discs.property());
    Model model = prepare(on(discs, grid));
    double sum = 0;
    for (int number = 1; number <= 6; number++) {
      double[] cells = draw(model, number);
      sum +=
          IntStream.range(0, 81 * 81)
              .map(shift -> MAP.index(shift % 81, shift / 81, 0))
              .mapToDouble(
                  corner ->
                      IntStream.range(0, 640)
                              .filter(
                                  i ->
                                      cells[10 * i]
                                          != image[corner + MAP.index(10 * i % 80, i / 8, 0)])
                              .count()
                          / 640.0)
              .min()
              .orElseThrow();
    }
    assertEquals(0.28, sum / 6, 0.07, "the cells that differ from the most similar piece");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 30, 300})
  void patchesMeetVerticalWellsAndHorizontalOne(int count) {
    int[] columns = IntStream.range(0, BLOCK.nx() * BLOCK.ny()).toArray();
    new RandomStream(count, 0).shuffle(columns, 0, columns.length);
    int[] drilled =
        count == 0
            ? IntStream.range(0, BLOCK.ny()).map(y -> BLOCK.index(30, y, 4)).toArray()
            : IntStream.range(0, count * BLOCK.nz())
                .map(i -> columns[i % count] + i / count * columns.length)
                .toArray();
    Pattern3d truth = (x, y, z) -> SAND.at(140 - x, 130 - y, z + 4);
    Realization result =
        realize(prepare(on(STACK, BLOCK).with(HARD_DATA, wells(BLOCK, drilled, truth))), 1);
    Property all = column("truth", BLOCK, truth);
    IntStream.of(drilled)
        .forEach(cell -> assertEquals(all.value(cell), result.properties().get(0).value(cell)));
    assertEquals(0, forced(result), 0.005 * drilled.length);
  }

  private static double forced(Realization result) {
    return result.traces().get(1).series().get(1).y()[0];
  }

  @Test
  void wellsThatNoPatchFitsAreForcedAndCounted() {
    int[] drilled = IntStream.range(0, 40).map(i -> SQUARE.index(30 + i, 50, 0)).toArray();
    Realization result =
        realize(
            prepare(
                on(CHANNELS, SQUARE).with(HARD_DATA, wells(SQUARE, drilled, (x, y, z) -> x % 2))),
            1);
    IntStream.of(drilled)
        .forEach(cell -> assertEquals(cell % 2, result.properties().get(0).value(cell)));
    assertEquals(15, forced(result), 7);
    assertTrue(warnings.get(0).contains("forced"), warnings.toString());
  }

  @Test
  void cellsRoundLoneWellLookAsTheyDoRoundAnyCellOfItsFacies() {
    GridSize grid = new GridSize(48, 48, 1);
    int middle = grid.index(24, 24, 0);
    int[] ring =
        Template.box(new Offset(4, 4, 0)).stream()
            .filter(at -> Math.abs(at.y()) > 1)
            .mapToInt(at -> grid.index(at.x(), at.y(), 0))
            .toArray();
    Model free = prepare(on(CHANNELS, grid));
    List<double[]> truths =
        IntStream.rangeClosed(1, 40).mapToObj(number -> draw(free, number)).toList();
    for (int facies = 0; facies < 2; facies++) {
      int own = facies;
      double expected =
          truths.stream()
              .flatMapToDouble(
                  cells ->
                      IntStream.of(Places.inside(grid, new Offset(8, 8, 0), 2000))
                          .filter(cell -> cells[cell] == own)
                          .mapToDouble(
                              cell ->
                                  IntStream.of(ring)
                                      .mapToDouble(step -> cells[cell + step])
                                      .average()
                                      .orElseThrow()))
              .average()
              .orElseThrow();
      double[] sand =
          average(
              on(CHANNELS, grid).with(HARD_DATA, wells(grid, new int[] {middle}, (x, y, z) -> own)),
              100);
      assertEquals(
          expected,
          IntStream.of(ring).mapToDouble(step -> sand[middle + step]).average().orElseThrow(),
          0.055);
    }
  }

  @Test
  void threadsChangeNoCell() {
    Arguments plain = on(CHANNELS, new GridSize(200, 150, 1)).with(PatchParameters.SWEEPS, 4);
    for (Arguments arguments :
        List.of(plain, plain.with(TrendParameters.ROTATION, ValueType.map().parse("40")))) {
      List<double[]> results = new ArrayList<>();
      Cores.limitedTo(1, () -> results.add(draw(arguments)));
      Cores.limitedTo(5, () -> results.add(draw(arguments)));
      assertArrayEquals(results.get(0), results.get(1));
    }
  }

  @Test
  void continuousValuesKeepTheirHistogramAndMeetWellsSmoothly() {
    int[] drilled =
        IntStream.range(0, 20)
            .map(i -> SQUARE.index(10 + i % 5 * 20, 12 + i / 5 * 24, 0))
            .toArray();
    Pattern3d truth = (x, y, z) -> WAVES.at(300 + x, 200 + y, 0);
    double[] image = values(map(MAP, WAVES).property());
    double[] cells =
        draw(on(map(MAP, WAVES), SQUARE).with(HARD_DATA, wells(SQUARE, drilled, truth)));
    assertEquals(mean(image, cell -> true), mean(cells, cell -> true), 0.1);
    assertEquals(
        1, DoubleStream.of(cells).map(value -> value * value).average().orElseThrow(), 0.15);
    IntStream.of(drilled)
        .forEach(cell -> assertEquals(truth.at(cell % 100, cell / 100, 0), cells[cell]));
    double beside =
        IntStream.of(drilled)
            .mapToDouble(cell -> Math.abs(cells[cell] - cells[cell + 1]))
            .average()
            .orElseThrow();
    assertEquals(1, beside / roughness(image, MAP, 0), 0.45);
  }

  @Test
  void severalVariablesComeFromOneCellOfTheImage() {
    Input image =
        map(
            MAP,
            column("rock", MAP, (x, y, z) -> 7 * SAND.at(x, y, z) - 2),
            column("porosity", MAP, (x, y, z) -> 5 * SAND.at(x, y, z) + WAVES.at(x, y, z)));
    List<Property> result = realize(prepare(on(image, SQUARE)), 1).properties();
    assertEquals(List.of("rock", "porosity"), result.stream().map(Property::name).toList());
    IntStream.range(0, SQUARE.cells())
        .forEach(
            cell ->
                assertEquals(result.get(1).value(cell) > 2.5 ? 5 : -2, result.get(0).value(cell)));
    assertEquals(
        1,
        throughgoing(
            DoubleStream.of(values(result.get(0))).map(code -> code > 0 ? 1 : 0).toArray(), SQUARE),
        0.25);
  }

  @Test
  void holesAreNeitherCopiedNorFilledWithStreaks() {
    RandomStream random = new RandomStream(1, 1);
    Input holed =
        map(
            MAP,
            (x, y, z) ->
                Math.hypot(x - 60, y - 70) < 30 || random.nextDouble() < 0.1
                    ? Double.NaN
                    : SAND.at(x, y, z));
    double[] cells = draw(on(holed, SQUARE));
    assertEquals(0.3, mean(cells, cell -> true), 0.04);
    assertEquals(1, throughgoing(cells, SQUARE), 0.25);

    double[] filled = draw(on(holed, MAP).with(VariableParameters.FILL_GAPS, true));
    Property given = holed.property();
    IntStream.range(0, filled.length)
        .filter(cell -> !Double.isNaN(given.value(cell)))
        .forEach(cell -> assertEquals(given.value(cell), filled[cell]));
    assertEquals(0.3, mean(filled, cell -> Math.hypot(cell % 160 - 60, cell / 160 - 70) < 30), 0.1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void bedsAlongOneAxisKeepTheirThicknessAndOrder(int axis) {
    IntFunction<GridSize> line =
        length ->
            new GridSize(axis == 0 ? length : 1, axis == 1 ? length : 1, axis == 2 ? length : 1);
    double[] cells =
        draw(
            on(
                map(
                    line.apply(600),
                    (x, y, z) -> Math.floor((x + y + z) / 7.0 + Math.sin((x + y + z) / 19.0)) % 3),
                line.apply(400)));
    assertEquals(1, mean(cells, cell -> true), 0.1);
    assertEquals(
        400 / 7.0,
        IntStream.range(1, 400).filter(i -> cells[i] == (cells[i - 1] + 1) % 3).count(),
        8);
    assertEquals(
        0, IntStream.range(1, 400).filter(i -> cells[i] == (cells[i - 1] + 2) % 3).count(), 2);
  }

  @Test
  void patchTooLargeForTheImageShrinksWithNote() {
    Model model =
        prepare(on(map(new GridSize(60, 60, 3), SAND), BLOCK).with(PatchParameters.SWEEPS, 2));
    assertEquals(new GridSize(8, 8, 2), model.arguments().get(PatchParameters.PATCH_SIZE));
    assertTrue(warnings.get(0).contains("too small for patches of 8x8x5"), warnings.toString());
    assertEquals(0.3, mean(draw(model, 1), cell -> true), 0.1);
  }

  @Test
  void badInputNamesTheCure() {
    Map.of(
            "use an image that extends that way", on(CHANNELS, BLOCK),
            "must fall and end in 1",
                on(CHANNELS, SQUARE).with(PatchParameters.SPACINGS, List.of(2, 4)),
            "give at most 32 samples",
                on(CHANNELS, SQUARE).with(PatchParameters.PATCH_SIZE, new GridSize(300, 300, 1)),
            "fewer, larger cells", on(STACK, new GridSize(3000, 3000, 100)))
        .forEach(
            (cure, arguments) -> {
              String message =
                  assertThrows(InputException.class, () -> prepare(arguments)).getMessage();
              assertTrue(message.contains(cure), message);
            });
  }

  @net.jqwik.api.Property(tries = 60, seed = "4")
  void anyTinyImageAndGridGiveTheImagesCodes(@ForAll long seed) {
    RandomStream random = new RandomStream(seed, 0);
    GridSize size =
        new GridSize(2 + random.nextInt(20), 1 + random.nextInt(20), 1 + random.nextInt(6));
    Offset sides = Offset.of(axis -> size.along(axis) == 1 ? 1 : 1 + random.nextInt(14));
    GridSize grid = new GridSize(sides.x(), sides.y(), sides.z());
    Input image =
        map(
            size,
            (x, y, z) ->
                x < 2 ? 4 * x : random.nextInt(8) == 0 ? Double.NaN : 4 * random.nextInt(3));
    Arguments arguments =
        on(image, grid)
            .with(PatchParameters.SWEEPS, 2)
            .with(
                PatchParameters.PATCH_SIZE,
                new GridSize(1 + random.nextInt(12), 1 + random.nextInt(12), 1 + random.nextInt(6)))
            .with(PatchParameters.SPACINGS, List.of(2 + random.nextInt(9), 1))
            .with(HARD_DATA, wells(grid, new int[] {grid.cells() - 1}, (x, y, z) -> 4));
    if (random.nextInt(2) == 0) {
      arguments =
          arguments
              .with(
                  TrendParameters.ROTATION,
                  ValueType.map().parse(random.nextInt(360) + (grid.nz() > 1 ? ",50,20" : "")))
              .with(
                  TrendParameters.AFFINITY,
                  ValueType.map().parse(List.of("0.05", "1", "20,0.3,1").get(random.nextInt(3))));
    }
    double[] cells = draw(arguments);
    assertEquals(4, cells[cells.length - 1]);
    assertTrue(DoubleStream.of(cells).allMatch(code -> code == 0 || code == 4 || code == 8));
  }
}
