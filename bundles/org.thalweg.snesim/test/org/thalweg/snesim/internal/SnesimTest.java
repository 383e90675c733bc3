package org.thalweg.snesim.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.mps.Inference;
import org.thalweg.mps.MultipleGrids;

class SnesimTest extends SnesimFixture {
  /** With one neighbour on each side and one grid, a single unknown cell has a closed form. */
  @Test
  void thinChannelsIn3dGetGridsThatSkipNoLayer() {
    Grid stack =
        image(
            new GridSize(120, 80, 24),
            (x, y, z) -> {
              for (int channel = 0; channel < 30; channel++) {
                int depth = 7 * channel % 27 - z;
                double axis = 37 * channel % 80 + 7 * Math.sin(x / (9.0 + channel % 7) + channel);
                if (depth >= 0 && depth < 4 && Math.abs(y - axis) < 4 - 0.6 * depth) {
                  return 1;
                }
              }
              return 0;
            });
    GridSize grid = new GridSize(60, 60, 10);
    Arguments arguments =
        on(stack).with(CommonParameters.GRID, grid).with(CommonParameters.PROPORTION_SPREAD, 0.0);
    Model model = prepare(arguments);
    assertEquals(1, model.arguments().get(SnesimParameters.VERTICAL_SPACING));
    // A channel that ends adds boundaries across x, which the image has only at its bends.
    double image = boundariesAlongX(values(stack.properties().get(0)), 120);
    double flat = boundariesAlongX(draw(model, 1), 60) / image;
    double cubic =
        boundariesAlongX(draw(prepare(arguments.with(SnesimParameters.VERTICAL_SPACING, 8)), 1), 60)
            / image;
    assertEquals(1, flat, 0.25);
    assertTrue(cubic > flat + 0.1, cubic + " against " + flat);
  }

  private static double boundariesAlongX(double[] cells, int nx) {
    return IntStream.range(0, cells.length)
            .filter(cell -> cell % nx > 0 && cells[cell] != cells[cell - 1])
            .count()
        / (double) cells.length;
  }

  @Test
  void aCellIsDrawnWithTheImagesConditionalFrequency() {
    // Between two zeros the image has a one once in five times.
    int[] period = {0, 0, 0, 0, 0, 0, 1};
    Grid image = image(new GridSize(700, 1, 1), (x, y, z) -> period[x % period.length]);
    Grid wells = image(new GridSize(3, 1, 1), (x, y, z) -> x == 1 ? Double.NaN : 0);
    Model model =
        prepare(
            on(image)
                .with(CommonParameters.GRID, wells.size())
                .with(CommonParameters.HARD_DATA, new Input("wells", wells))
                .with(SnesimParameters.TEMPLATE_NODES, 2)
                .with(MultipleGrids.GRIDS, 1)
                .with(SnesimParameters.SERVO, 0.0));
    assertEquals(
        0.2,
        IntStream.rangeClosed(1, 4000)
            .mapToDouble(number -> draw(model, number)[1])
            .average()
            .orElseThrow(),
        0.02);
  }

  @net.jqwik.api.Property(seed = "1", tries = 60)
  void wellsAreHonouredAndOnlyTheImagesCodesAppear(@ForAll long seed, @ForAll Inference inference) {
    Random random = new Random(seed);
    int[] codes = {-4, 3, 128};
    int layers = random.nextBoolean() ? 1 : 9;
    Grid image =
        image(
            new GridSize(30, 24, layers),
            (x, y, z) -> (x + y) % 37 == 0 ? Double.NaN : codes[(x / 4 + y / 3 + z / 2) % 3]);
    GridSize size =
        new GridSize(1 + random.nextInt(25), 1 + random.nextInt(25), 1 + random.nextInt(layers));
    // Wells drawn at random contradict the image.
    Grid wells =
        image(
            size,
            (x, y, z) ->
                x + y + z == 0 || random.nextInt(15) == 0 ? codes[random.nextInt(3)] : Double.NaN);
    double[] result =
        draw(
            prepare(
                on(image)
                    .with(CommonParameters.GRID, size)
                    .with(CommonParameters.HARD_DATA, new Input("wells", wells))
                    .with(SnesimParameters.INFERENCE, inference)
                    .with(MultipleGrids.GRIDS, 1 + random.nextInt(5))
                    .with(SnesimParameters.MIN_REPLICATES, 1 + random.nextInt(10))),
            1);
    double[] known = values(wells.properties().get(0));
    for (int cell = 0; cell < result.length; cell++) {
      assertTrue(Arrays.binarySearch(codes, (int) result[cell]) >= 0);
      assertTrue(Double.isNaN(known[cell]) || known[cell] == result[cell], "cell " + cell);
    }
  }

  @Test
  void wellsEndUpInsideBodies() {
    Random random = new Random(3);
    Property truth = CHANNELS.properties().get(0);
    Grid wells =
        image(
            CHANNELS.size(),
            (x, y, z) ->
                x % (SIDE - 1) > 0 && y % (SIDE - 1) > 0 && random.nextInt(300) == 0
                    ? truth.value(SIDE * SIDE - 1 - x - SIDE * y)
                    : Double.NaN);
    Model model = prepare(on(CHANNELS).with(CommonParameters.HARD_DATA, new Input("wells", wells)));
    double[] known = values(wells.properties().get(0));
    double[] alike =
        IntStream.rangeClosed(1, 10)
            .mapToObj(number -> draw(model, number))
            .flatMapToDouble(
                result ->
                    IntStream.range(0, known.length)
                        .filter(cell -> known[cell] == 1)
                        .mapToDouble(
                            cell ->
                                (result[cell - 1]
                                        + result[cell + 1]
                                        + result[cell - SIDE]
                                        + result[cell + SIDE])
                                    / 4))
            .toArray();
    assertTrue(DoubleStream.of(alike).average().orElseThrow() > 0.8);
    assertTrue(DoubleStream.of(alike).allMatch(share -> share > 0));
  }

  @Test
  void aRealizationDoesNotDependOnThoseDrawnBefore() {
    Model used = prepare(on(CHANNELS));
    assertFalse(Arrays.equals(draw(used, 1), draw(used, 2)));
    assertArrayEquals(draw(prepare(on(CHANNELS)), 3), draw(used, 3));
  }

  @Test
  void neitherDiagnosticsNorSpellingOutTheDefaultsChangesTheResult() {
    Model plain = prepare(on(CHANNELS));
    assertArrayEquals(
        draw(plain, 1),
        draw(prepare(plain.arguments().with(SnesimParameters.DIAGNOSTICS, "maps")), 1));
  }

  @Test
  void theServosystemReachesOtherProportions() {
    Grid lenses =
        image(
            CHANNELS.size(),
            (x, y, z) ->
                Math.sin(x / 7.0) + Math.sin(y / 4.3) + Math.sin((x + 2 * y) / 17.0) > 0.8 ? 1 : 0);
    assertEquals(0.3, PropertySummary.of(lenses.properties().get(0)).mean(), 0.03);
    Arguments richer = on(lenses).with(CommonParameters.PROPORTIONS, List.of(0.6, 0.4));
    assertEquals(
        0.4, meanOfTwenty(richer.with(SnesimParameters.POST_PROCESSING, List.of(0))), 0.01);
    // Passes fill the narrow gaps between crowded lenses, and the servosystem cannot reopen them.
    assertEquals(0.4, meanOfTwenty(richer), 0.03);
  }

  private static double meanOfTwenty(Arguments arguments) {
    Model model = prepare(arguments);
    return IntStream.rangeClosed(1, 20)
        .mapToObj(number -> draw(model, number))
        .flatMapToDouble(DoubleStream::of)
        .average()
        .orElseThrow();
  }

  @Test
  void aTargetThatThePatternsRuleOutIsReported() {
    List<String> warnings = new ArrayList<>();
    prepare(on(CHANNELS).with(CommonParameters.PROPORTIONS, List.of(0.3, 0.7)))
        .realize(
            1,
            new RandomStream(1, 1),
            new Monitor() {
              @Override
              public void warn(String message) {
                warnings.add(message);
              }
            });
    assertTrue(warnings.toString().contains("target proportion of facies 1"), warnings.toString());
  }

  @Test
  void enhancedInferenceAtLeastHalvesThePoorlyConditionedNodes() {
    long original = poorlyConditioned(Inference.ORIGINAL);
    assertTrue(original > 50 && 2 * poorlyConditioned(Inference.ENHANCED) < original);
  }

  private static long poorlyConditioned(Inference inference) {
    Model model =
        prepare(
            on(CHANNELS)
                .with(SnesimParameters.INFERENCE, inference)
                .with(SnesimParameters.POST_PROCESSING, List.of(0))
                .with(SnesimParameters.DIAGNOSTICS, "maps"));
    return IntStream.rangeClosed(1, 10)
        .mapToObj(number -> realize(model, number).extras().getOrDefault("diagnostics", List.of()))
        .mapToLong(
            maps ->
                IntStream.range(0, SIDE * SIDE)
                    .filter(cell -> maps.get(0).value(cell) >= 10 && maps.get(1).value(cell) < 10)
                    .count())
        .sum();
  }

  @Test
  void postProcessingRemovesMostPatternsThatTheImageLacks() {
    long without = unseenWindows(on(CHANNELS).with(SnesimParameters.POST_PROCESSING, List.of(0)));
    long with = unseenWindows(on(CHANNELS));
    assertTrue(2 * with < without, with + " against " + without);
  }

  private static long unseenWindows(Arguments arguments) {
    Set<Integer> seen =
        windows(values(CHANNELS.properties().get(0))).boxed().collect(Collectors.toSet());
    Model model = prepare(arguments);
    return IntStream.rangeClosed(1, 10)
        .flatMap(number -> windows(draw(model, number)))
        .filter(window -> !seen.contains(window))
        .count();
  }

  private static IntStream windows(double[] cells) {
    return IntStream.range(0, SIDE * (SIDE - 4))
        .filter(corner -> corner % SIDE < SIDE - 4)
        .map(
            corner ->
                IntStream.range(0, 25)
                    .map(i -> (int) cells[corner + i % 5 + i / 5 * SIDE] << i)
                    .sum());
  }

  @Test
  void allProblemsComeAtOnce() {
    Arguments arguments =
        on(CHANNELS)
            .with(CommonParameters.GRID, new GridSize(9, 9, 9))
            .with(CommonParameters.PROPORTIONS, List.of(0.2, 0.3, 0.5))
            .with(MultipleGrids.GRIDS, 4)
            .with(SnesimParameters.POST_PROCESSING, List.of(1, 2));
    assertEquals(
        List.of("post-processing", "grid", "proportions"),
        assertThrows(InputException.class, () -> prepare(arguments)).problems().stream()
            .map(problem -> String.valueOf(problem.key()))
            .toList());
  }

  @Test
  void stopsWhenCancelled() {
    Model model = prepare(on(CHANNELS));
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };
    assertThrows(
        CancellationException.class, () -> model.realize(1, new RandomStream(1, 1), cancelled));
  }
}
