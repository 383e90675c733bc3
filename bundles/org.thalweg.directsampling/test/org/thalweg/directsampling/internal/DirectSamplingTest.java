package org.thalweg.directsampling.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.core.parameter.CommonParameters.GRID;
import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;
import static org.thalweg.core.parameter.CommonParameters.PROPORTIONS;
import static org.thalweg.core.parameter.CommonParameters.TRAINING_IMAGE;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.mps.variable.VariableParameters;

class DirectSamplingTest {
  private static final int SIDE = 60;
  private static final GridSize SQUARE = new GridSize(SIDE, SIDE, 1);
  private static final DoubleBinaryOperator WAVES =
      (x, y) -> Math.sin(y / 2.5 + 1.5 * Math.sin(x / 7.0 + y / 17.0));
  private static final DoubleBinaryOperator BANDS =
      (x, y) -> WAVES.applyAsDouble(x, y) > 0.5 ? 1 : 0;

  private static Property column(String name, DoubleBinaryOperator byPosition) {
    return Property.of(
        name,
        IntStream.range(0, SQUARE.cells())
            .mapToDouble(cell -> byPosition.applyAsDouble(cell % SIDE, cell / SIDE))
            .toArray());
  }

  private static Input grid(Property... columns) {
    return new Input("image", new Grid(GridGeometry.of(SQUARE), List.of(columns)));
  }

  private static Input field(DoubleBinaryOperator byPosition) {
    return grid(column("value", byPosition));
  }

  private static Arguments on(Input image) {
    return Arguments.NONE.with(TRAINING_IMAGE, image);
  }

  private static Model prepare(Arguments arguments) {
    Problems problems = new Problems();
    new DirectSampling().check(arguments, problems);
    problems.throwIfAny();
    return new DirectSampling().prepare(arguments, Monitor.SILENT);
  }

  private static Realization realize(Arguments arguments) {
    return prepare(arguments).realize(1, new RandomStream(5, 1), Monitor.SILENT);
  }

  private static double[] values(Property property) {
    return IntStream.range(0, property.size()).mapToDouble(property::value).toArray();
  }

  private static double[] draw(Arguments arguments) {
    return values(realize(arguments).properties().get(0));
  }

  private static double mean(double[] cells) {
    return Arrays.stream(cells).average().orElseThrow();
  }

  private static double deviation(double[] cells) {
    return Math.sqrt(mean(MathArrays.ebeMultiply(cells, cells)) - mean(cells) * mean(cells));
  }

  private static double roughness(double[] cells, int step) {
    return IntStream.range(step, cells.length)
        .filter(cell -> cell % SIDE > 0)
        .mapToDouble(cell -> Math.abs(cells[cell] - cells[cell - step]))
        .average()
        .orElseThrow();
  }

  @Test
  void eachSelectionKeepsTheMeanAndTheGrain() {
    for (DirectParameters.Selection selection : DirectParameters.Selection.values()) {
      for (Input image : List.of(field(BANDS), field(WAVES))) {
        double[] truth = values(image.property());
        double[] cells = draw(on(image).with(DirectParameters.SELECTION, selection));
        assertEquals(mean(truth), mean(cells), 0.1 * deviation(truth));
        assertEquals(1, roughness(cells, SIDE) / roughness(truth, SIDE), 0.15);
      }
    }
  }

  @Test
  void steeringCurbsTheDriftOfMeasurementsToTheMiddleOfTheImage() {
    Random noise = new Random(1);
    Input image =
        field(
            (x, y) ->
                WAVES.applyAsDouble(x, y)
                    + 0.5 * noise.nextGaussian()
                    + (Math.hypot(x - 30, y - 30) < 20 ? 1 : 0));
    double[] truth = values(image.property());
    Model model = prepare(on(image));
    double drawn =
        IntStream.rangeClosed(1, 10)
            .mapToObj(number -> model.realize(number, new RandomStream(5, number), Monitor.SILENT))
            .mapToDouble(result -> mean(values(result.properties().get(0))))
            .average()
            .orElseThrow();
    // It is 0.17 deviations, and 0.39 if the sparse first cells are not steered.
    assertEquals(mean(truth), drawn, 0.25 * deviation(truth));
  }

  @net.jqwik.api.Property(tries = 40, seed = "3")
  void everyCellIsFilledAndEveryWellHonoured(
      @ForAll long seed, @ForAll boolean continuous, @ForAll boolean guided) {
    Random random = new Random(seed);
    GridSize size =
        new GridSize(1 + random.nextInt(20), 1 + random.nextInt(12), 1 + random.nextInt(4));
    GridSize own =
        new GridSize(16 + random.nextInt(80), 2 + random.nextInt(8), 2 + random.nextInt(4));
    double[] image =
        IntStream.range(0, own.cells())
            .mapToDouble(
                cell ->
                    cell % 71 == 0
                        ? Double.NaN
                        : cell / 5 % 3 + (continuous ? random.nextDouble() : 0))
            .toArray();
    double[] wells =
        IntStream.range(0, size.cells())
            .mapToDouble(
                cell ->
                    cell == 0 || random.nextInt(9) == 0
                        ? random.nextInt(3) + (continuous ? 0.123456789 : 0)
                        : Double.NaN)
            .toArray();
    double[] cells =
        draw(
            on(new Input(
                    "image", new Grid(GridGeometry.of(own), List.of(Property.of("value", image)))))
                .with(GRID, size)
                .with(DirectParameters.GUIDED_SCAN, guided)
                .with(
                    HARD_DATA,
                    new Input(
                        "wells",
                        new Grid(GridGeometry.of(size), List.of(Property.of("value", wells))))));
    for (int cell = 0; cell < cells.length; cell++) {
      assertTrue(Double.isNaN(wells[cell]) ? cells[cell] >= 0 : cells[cell] == wells[cell]);
    }
  }

  @Test
  void variablesKeepTheirRelationAndSourcesSayWhereTheyCameFrom() {
    Input image = grid(column("sand", BANDS), column("wave", WAVES));
    Realization result = realize(on(image).with(DirectParameters.SOURCES, "sources.gslib"));
    Property sources = Objects.requireNonNull(result.extras().get("sources")).get(0);
    assertEquals(
        List.of("sand", "wave"), result.properties().stream().map(Property::name).toList());
    for (int cell = 0; cell < SQUARE.cells(); cell++) {
      assertEquals(
          result.properties().get(1).value(cell) > 0.5 ? 1 : 0,
          result.properties().get(0).value(cell));
      assertEquals(
          image.values().get(1).value((int) sources.value(cell)),
          result.properties().get(1).value(cell));
    }
  }

  @Test
  void aVariableThatIsKnownEverywhereGivesTheOther() {
    Realization result =
        realize(
            on(grid(column("sand", BANDS), column("wave", WAVES)))
                .with(
                    HARD_DATA, grid(column("wave", (x, y) -> WAVES.applyAsDouble(x + 70, y + 9)))));
    double[] truth = values(column("sand", (x, y) -> BANDS.applyAsDouble(x + 70, y + 9)));
    assertTrue(
        MathArrays.distance1(truth, values(result.properties().get(0))) < 0.04 * truth.length);
  }

  @Test
  void theAuxiliaryVariableMovesThePartsOfTheImage() {
    Input image =
        grid(
            column(
                "value",
                (x, y) -> y < 30 ? BANDS.applyAsDouble(x, y) : 2 * BANDS.applyAsDouble(y, x)),
            column("trend", (x, y) -> y));
    double[] cells =
        draw(
            on(image)
                .with(VariableParameters.AUXILIARY, grid(column("trend", (x, y) -> SIDE - 1 - y))));
    assertEquals(2, Arrays.stream(cells, 0, 24 * SIDE).max().orElseThrow());
    assertEquals(1, Arrays.stream(cells, 36 * SIDE, SIDE * SIDE).max().orElseThrow());
  }

  @Test
  void aGapInRegularStripesIsFilledWithThem() {
    DoubleBinaryOperator stripes = (x, y) -> (int) (x + 2 * y) / 6 % 3;
    Input holed =
        field((x, y) -> Math.hypot(x - 30, y - 25) < 12 ? Double.NaN : stripes.applyAsDouble(x, y));
    double[] truth = values(column("value", stripes));
    double[] cells = draw(on(holed).with(VariableParameters.FILL_GAPS, true));
    int[] wrong =
        IntStream.range(0, truth.length).filter(cell -> cells[cell] != truth[cell]).toArray();
    assertTrue(IntStream.of(wrong).allMatch(cell -> Double.isNaN(holed.property().value(cell))));
    // The threshold lets a stripe's edge stray. Chance would miss two thirds of the gap's 437
    // cells.
    assertTrue(wrong.length < 13, wrong.length + " wrong");
  }

  @Test
  void aLatticeDecidesANodeInsideABodyUnlessAWellLiesBetween() {
    Property at = Property.of("at", new double[] {21});
    Input well =
        new Input(
            "well", new PointSet(at, at, null, List.of(Property.of("value", new double[] {1}))));
    Arguments halves = on(field((x, y) -> y < 30 ? 0 : 1));
    for (boolean drilled : List.of(false, true)) {
      DirectModel model =
          (DirectModel) prepare(drilled ? halves.with(CommonParameters.HARD_DATA, well) : halves);
      Canvas canvas = new Canvas(model, 1, new RandomStream(1, 1), Monitor.SILENT);
      Interiors interiors = new Interiors(model.interiors.get(2).get(0), canvas, SQUARE);
      int cell = SQUARE.index(20, 20, 0);
      for (int step : new int[] {-4, 4, -4 * SIDE, 4 * SIDE}) {
        canvas.copy(cell + step, interiors.image, cell + step);
      }
      assertEquals(drilled ? -1 : cell, interiors.sourceFor(cell));
    }
  }

  @Test
  void rotationTargetsAndSoftDataAreFollowed() {
    double[] turned = draw(on(field(BANDS)).with(TrendParameters.ROTATION, field((x, y) -> 90)));
    assertTrue(roughness(turned, 1) > 2 * roughness(turned, SIDE));
    assertEquals(0.4, mean(draw(on(field(BANDS)).with(PROPORTIONS, List.of(0.6, 0.4)))), 0.03);
    DoubleBinaryOperator truth = (x, y) -> BANDS.applyAsDouble(x + 5, y + 7);
    double[] cells =
        draw(
            on(field(BANDS))
                .with(
                    TrendParameters.SOFT_DATA,
                    field((x, y) -> 0.02 + 0.96 * truth.applyAsDouble(x, y))));
    assertTrue(MathArrays.distance1(values(column("value", truth)), cells) < 0.15 * cells.length);
  }

  private static List<Realization> ensemble(Arguments arguments, int count) {
    Model model = prepare(arguments.with(GRID, new GridSize(40, 40, 1)));
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> model.realize(number, new RandomStream(5, number), Monitor.SILENT))
        .toList();
  }

  private static double[] means(List<Realization> ensemble, int variable) {
    return ensemble.stream()
        .mapToDouble(one -> mean(values(one.properties().get(variable))))
        .toArray();
  }

  @Test
  void proportionsSpreadAboutTheTargetAsStated() {
    double[] sand =
        means(
            ensemble(
                on(field(BANDS))
                    .with(PROPORTIONS, List.of(0.67, 0.33))
                    .with(CommonParameters.PROPORTION_SPREAD, 0.04),
                150),
            0);
    assertEquals(0.33, mean(sand), 0.02);
    assertEquals(0.04, deviation(sand), 0.012);
  }

  @Test
  void softProbabilitiesComeOutAsTheyWentIn() {
    DoubleBinaryOperator chance = (x, y) -> x < 30 ? 0.15 : 0.5;
    Input soft = new Input("soft", new Grid(GridGeometry.of(SQUARE), List.of(column("p", chance))));
    Model model = prepare(on(field(BANDS)).with(TrendParameters.SOFT_DATA, soft));
    double[] sand = new double[2];
    for (int number = 1; number <= 6; number++) {
      double[] cells =
          values(
              model
                  .realize(number, new RandomStream(5, number), Monitor.SILENT)
                  .properties()
                  .get(0));
      for (int cell = 0; cell < cells.length; cell++) {
        sand[cell % SIDE / 30] += cells[cell] / (3 * cells.length);
      }
    }
    assertArrayEquals(new double[] {0.15, 0.5}, sand, 0.06);
  }

  /** The image's middle has no sand. */
  @Test
  void aSmallImageWithScatteredHolesKeepsItsProportions() {
    Random holes = new Random(1);
    DoubleBinaryOperator sand =
        (x, y) -> Math.abs(Math.abs(y - 30 + 3 * Math.sin(x / 9)) - 21) < 5 ? 1 : 0;
    Input image = field((x, y) -> holes.nextDouble() < 0.3 ? Double.NaN : sand.applyAsDouble(x, y));
    assertEquals(
        1 / 3.0,
        mean(means(ensemble(on(image).with(CommonParameters.PROPORTION_SPREAD, 0.0), 60), 0)),
        0.035);
  }

  /** The second variable is highest where events fit best, and the first says nothing of that. */
  @Test
  void aSecondVariableKeepsItsMean() {
    Property dome = column("dome", (x, y) -> -Math.hypot(x - 30, y - 30));
    double[] truth = values(dome);
    Arguments both = on(grid(column("wave", WAVES), dome));
    assertEquals(mean(truth), mean(means(ensemble(both, 8), 1)), 0.25 * deviation(truth));
  }

  @Test
  void regionsHaveTheirOwnImages() {
    double[] cells =
        draw(
            on(field(WAVES))
                .with(TrendParameters.REGIONS, field((x, y) -> y < 30 ? 1 : 2))
                .with(
                    TrendParameters.REGION_IMAGES,
                    List.of(field(WAVES), field((x, y) -> 3 + WAVES.applyAsDouble(x, y)))));
    assertTrue(
        Arrays.stream(cells, 0, 30 * SIDE).max().orElseThrow() <= 1
            && Arrays.stream(cells, 30 * SIDE, SIDE * SIDE).min().orElseThrow() >= 2);
  }

  @Test
  void theRecordedArgumentsGiveTheSameResult() {
    Arguments given = on(grid(column("sand", BANDS), column("wave", WAVES)));
    assertArrayEquals(draw(given), draw(prepare(given).arguments()));
  }

  @Test
  void badInputNamesItsCure() {
    Input small =
        new Input(
            "small",
            new Grid(
                GridGeometry.of(new GridSize(2, 1, 1)),
                List.of(Property.of("value", new double[] {0.1, 0.2}))));
    Map.of(
            "make them the same size",
            on(field(BANDS))
                .with(VariableParameters.AUXILIARY, field(WAVES))
                .with(VariableParameters.AUXILIARY_IMAGE, small),
            "give that variable on the image's grid",
            on(field(BANDS)).with(VariableParameters.AUXILIARY, field(WAVES)),
            "give one for each",
            on(field(BANDS)).with(VariableParameters.WEIGHTS, List.of(1.0, 2.0)),
            "leave it out",
            on(field(BANDS))
                .with(VariableParameters.FILL_GAPS, true)
                .with(GRID, new GridSize(9, 9, 1)),
            "choose one",
            on(grid(column("facies_1", BANDS), column("facies_2", BANDS))))
        .forEach(
            (words, arguments) -> {
              String message =
                  assertThrows(InputException.class, () -> prepare(arguments)).getMessage();
              assertTrue(message.contains(words), message);
            });
  }
}
