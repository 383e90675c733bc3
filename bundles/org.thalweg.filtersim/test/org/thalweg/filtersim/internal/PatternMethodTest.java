package org.thalweg.filtersim.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.core.parameter.CommonParameters.GRID;
import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;
import static org.thalweg.core.parameter.CommonParameters.PROPORTIONS;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.InputException;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.drawing.Gallery;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.mps.MultipleGrids;

class PatternMethodTest extends PatternFixture {
  private static final List<Algorithm> METHODS =
      List.of(new Filtersim(), new Simpat(), new ModifiedFiltersim());

  private static double mean(double[] cells, int from, int to) {
    return DoubleStream.of(cells).limit(to).skip(from).average().orElseThrow();
  }

  private static double roughness(double[] cells) {
    return IntStream.range(72, cells.length)
        .mapToDouble(cell -> Math.abs(cells[cell] - cells[cell - 72]))
        .average()
        .orElseThrow();
  }

  @Test
  void eachMethodKeepsTheMeanAndTheGrainOfFaciesAndMeasurements() {
    for (Algorithm method : METHODS) {
      for (Input image : List.of(BANDS, WAVES)) {
        double[] truth = values(image.property());
        double[] cells = draw(method, on(image));
        assertEquals(
            StatUtils.mean(truth),
            StatUtils.mean(cells),
            0.1 * Math.sqrt(StatUtils.variance(truth)),
            method.id());
        assertEquals(1, roughness(cells) / roughness(truth), 0.15, method.id());
      }
    }
  }

  @net.jqwik.api.Property(tries = 30, seed = "3")
  void everyCellIsFilledAndEveryWellHonoured(
      @ForAll long seed, @ForAll boolean continuous, @ForAll @IntRange(max = 2) int method) {
    Random random = new Random(seed);
    GridSize size =
        new GridSize(1 + random.nextInt(20), 1 + random.nextInt(12), 1 + random.nextInt(4));
    Input image =
        input(
            new GridSize(18, 18, 7),
            cell ->
                cell % 701 == 0
                    ? Double.NaN
                    : cell / 5 % 3 + (continuous ? random.nextDouble() : 0));
    Input wells =
        input(
            size,
            cell ->
                cell == 0 || random.nextInt(9) == 0
                    ? random.nextInt(3) + (continuous ? 0.123456789 : 0)
                    : Double.NaN);
    double[] cells =
        draw(
            METHODS.get(method),
            on(image).with(GRID, size).with(HARD_DATA, wells).with(MultipleGrids.GRIDS, 2));
    for (int cell = 0; cell < cells.length; cell++) {
      assertTrue(
          Double.isNaN(wells.property().value(cell))
              ? cells[cell] >= 0
              : cells[cell] == wells.property().value(cell));
    }
  }

  @Test
  void wellsThatNoPatternFitsAreCounted() {
    draw(
        on(BANDS)
            .with(
                HARD_DATA,
                field(
                    (x, y) ->
                        x % 20 == 9 && y % 20 == 9
                            ? BANDS.property().value((int) (x + 72 * y))
                            : Double.NaN)));
    assertEquals(List.of(), warnings);
    draw(on(BANDS).with(HARD_DATA, field((x, y) -> x < 4 && y < 4 ? (x + y) % 2 : Double.NaN)));
    assertTrue(
        warnings.toString().matches(".*no pattern fitted [4-9] of 16 .*"), warnings.toString());
  }

  @Test
  void renumberingTheFaciesChangesNothing() {
    Input three = recoded(WAVES, value -> value > 115 ? 2 : value > 102 ? 1 : 0);
    DoubleUnaryOperator renumber = code -> code == 0 ? 7 : code == 1 ? 9 : 2;
    assertArrayEquals(
        DoubleStream.of(draw(on(three))).map(renumber).toArray(),
        draw(on(recoded(three, renumber))));
  }

  @Test
  void targetsAndSoftDataAreFollowed() {
    assertEquals(
        0.42,
        mean(
            draw(
                on(BANDS)
                    .with(PROPORTIONS, List.of(0.58, 0.42))
                    .with(PatternParameters.SERVO, 0.8)),
            0,
            5184),
        0.04);
    Input soft = recoded(BANDS, code -> 0.05 + 0.9 * code);
    double[] cells = draw(on(BANDS).with(TrendParameters.SOFT_DATA, soft));
    assertTrue(
        IntStream.range(0, cells.length)
                .filter(cell -> cells[cell] == BANDS.property().value(cell))
                .count()
            > 0.9 * cells.length);
    double[] certain =
        draw(
            on(BANDS)
                .with(
                    TrendParameters.SOFT_WELLS,
                    new Input(
                        "wells",
                        new PointSet(
                            Property.of("x", new double[] {5, 40}),
                            Property.of("y", new double[] {5, 40}),
                            null,
                            List.of(Property.of("p", new double[] {1, 1}))))));
    assertEquals(2, certain[5 * 73] + certain[40 * 73]);
  }

  @Test
  void continuousRegionsHaveTheirOwnImagesAndInactiveOnesStay() {
    Arguments halves = on(WAVES).with(TrendParameters.REGIONS, field((x, y) -> y < 36 ? 1 : 2));
    double[] both =
        draw(
            halves.with(
                TrendParameters.REGION_IMAGES,
                List.of(WAVES, recoded(WAVES, value -> value + 100))));
    assertEquals(100, mean(both, 0, 2592), 4);
    assertEquals(200, mean(both, 2592, 5184), 8);
    double[] redone =
        draw(
            halves
                .with(TrendParameters.ACTIVE_REGIONS, List.of(2))
                .with(TrendParameters.PREVIOUS, input(SQUARE, cell -> both[cell])));
    assertArrayEquals(Arrays.copyOf(both, 2592), Arrays.copyOf(redone, 2592));
    assertEquals(100, mean(redone, 2592, 5184), 4);
  }

  @Test
  void theChamferTransformKeepsFracturesThinAndCarriesWells() {
    Input fractures =
        field(
            (x, y) ->
                (int) (y + 0.4 * x) % 13 == 0 || x % 23 == 5 && (int) (y + 0.4 * x) / 13 % 2 == 0
                    ? 4
                    : 2);
    double[] cells =
        draw(
            on(fractures)
                .with(PatternParameters.CHAMFER, true)
                .with(HARD_DATA, field((x, y) -> x == y && x % 30 == 8 ? 4 : Double.NaN)));
    assertEquals(List.of(), warnings);
    assertEquals(4, cells[38 * 73]);
    assertEquals(StatUtils.mean(values(fractures.property())), StatUtils.mean(cells), 0.04);
  }

  @Test
  void theGalleryHoldsEachBinsMeanAndMembers() {
    Model model =
        prepare(new Filtersim(), on(BANDS).with(PatternParameters.TEMPLATE_SIZE, List.of(3)));
    Gallery gallery = (Gallery) model.learnt().get(0);
    assertEquals(new GridSize(3, 3, 1), gallery.tile());
    assertEquals(0, StatUtils.mean(values(gallery.prototype(0))), 0.1);
    List<String> members =
        IntStream.range(0, gallery.groups())
            .boxed()
            .flatMap(
                group ->
                    IntStream.range(0, gallery.members(group))
                        .mapToObj(i -> Arrays.toString(values(gallery.member(group, i)))))
            .toList();
    assertEquals(
        IntStream.range(0, 4900)
            .mapToObj(
                place ->
                    IntStream.range(0, 9)
                        .mapToObj(
                            node ->
                                BANDS
                                    .property()
                                    .value(place % 70 + node % 3 + 72 * (place / 70 + node / 3)))
                        .toList()
                        .toString())
            .distinct()
            .sorted()
            .toList(),
        members.stream().sorted().toList());
  }

  @Test
  void badInputNamesItsCure() {
    assertRefused(
        on(BANDS).with(PatternParameters.TEMPLATE_SIZE, List.of(73)), "at most 71 along x");
    assertRefused(on(WAVES).with(PatternParameters.CHAMFER, true), "threshold the image");
    assertRefused(on(WAVES).with(PROPORTIONS, List.of(0.5, 0.5)), "needs facies");
    assertRefused(on(field((x, y) -> 0.5)), "no two different values");
    assertRefused(
        on(field((x, y) -> x % 5 == 0 ? Double.NaN : y % 2))
            .with(PatternParameters.TEMPLATE_SIZE, List.of(7)),
        "between the holes");
    assertTrue(
        assertThrows(
                InputException.class, () -> PatternParameters.TEMPLATE_SIZE.type().parse("9x12"))
            .getMessage()
            .contains("11 or 13"));
  }
}
