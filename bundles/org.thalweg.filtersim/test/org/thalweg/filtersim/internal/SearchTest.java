package org.thalweg.filtersim.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.mps.Places;

/** The searches and the transforms, against brute force and closed forms. */
class SearchTest extends PatternFixture {
  private static final Offset ONE = new Offset(1, 1, 1);

  private static Image image(Input input, boolean graded) {
    float[] levels = new float[graded ? input.property().size() : 0];
    IntStream.range(0, levels.length)
        .forEach(cell -> levels[cell] = (float) input.property().value(cell));
    return new Image(FaciesImage.of(input), input.property(), levels);
  }

  private static PatternBase base(Image image, Box box, Partition partition, int bins) {
    return PatternBase.of(
            image,
            box,
            Arguments.NONE
                .with(PatternParameters.PARTITION, partition)
                .with(PatternParameters.BINS, bins)
                .with(PatternParameters.PROTOTYPE_DISTANCE, Prototypes.Metric.MANHATTAN),
            Monitor.SILENT)
        .orElseThrow();
  }

  private static Chooser chooser(PatternBase base, int searched, Rules.Ties ties) {
    return new Chooser(
        base,
        new Rules(searched, ties, 4, 1, false),
        new Wells(SQUARE, new int[0], new byte[0], new float[0]));
  }

  /** Of a bin's mean, which for one pattern is the pattern. */
  private static double distance(Image image, Box box, Patterns bin, Event event) {
    int[] steps = box.steps(image.size);
    double total = IntStream.of(bin.frequencies()).sum();
    return IntStream.range(0, steps.length)
        .mapToDouble(
            node ->
                event.weights[node]
                    * Math.abs(
                        IntStream.range(0, bin.count())
                            .mapToDouble(
                                i -> {
                                  int cell = bin.places()[i] + steps[node];
                                  return bin.frequencies()[i]
                                      * (image.graded()
                                          ? image.levels[cell] - event.levels[node]
                                          : image.classes[cell] == event.classes[node] ? 0 : 1);
                                })
                            .sum())
                    / total)
        .sum();
  }

  private static Patterns only(int place) {
    return new Patterns(new int[] {place}, new int[] {1});
  }

  @net.jqwik.api.Property(tries = 60, seed = "1")
  void searchesAgreeWithBruteForce(
      @ForAll long seed,
      @ForAll boolean graded,
      @ForAll Partition partition,
      @ForAll @IntRange(min = 2, max = 6) int facies) {
    Random random = new Random(seed);
    Image image = image(input(new GridSize(24, 15, 6), cell -> random.nextInt(facies)), graded);
    Box box =
        new Box(
            new Offset(1 + random.nextInt(5), random.nextInt(4), random.nextInt(2)),
            Offset.of(axis -> 1 + random.nextInt(2)));
    Consumer<Event> fill =
        event -> {
          Random again = new Random(seed + 1);
          for (int node = 0; node < box.nodes(); node++) {
            event.weights[node] = node == 0 ? 1 : again.nextInt(3);
            event.classes[node] = (byte) again.nextInt(facies);
            event.levels[node] = again.nextFloat() * facies;
          }
        };
    Event event = new Event(box.nodes());
    fill.accept(event);
    ToDoubleFunction<Integer> away = place -> distance(image, box, only(place), event);
    ToIntBiFunction<PatternBase, Integer> choice =
        (base, searched) -> {
          Chooser chooser = chooser(base, searched, Rules.Ties.BY_FREQUENCY);
          fill.accept(chooser.known);
          return chooser.choose(ONE, SQUARE, new RandomStream(seed, 0));
        };

    double best =
        IntStream.of(Places.inside(image.size, box.reach(), 9999))
            .mapToDouble(away::applyAsDouble)
            .min()
            .orElseThrow();
    assertEquals(
        best, away.applyAsDouble(choice.applyAsInt(base(image, box, partition, 1), 1)), 1e-3);
    PatternBase binned = base(image, box, partition, 12);
    assertEquals(best, away.applyAsDouble(choice.applyAsInt(binned, 12)), 1e-3);

    double nearest =
        binned.bins().stream()
            .mapToDouble(bin -> distance(image, box, bin, event))
            .min()
            .orElseThrow();
    for (int searched = 0; searched <= 1; searched++) {
      int place = choice.applyAsInt(binned, searched);
      Patterns bin =
          binned.bins().stream()
              .filter(any -> IntStream.of(any.places()).anyMatch(own -> own == place))
              .findFirst()
              .orElseThrow();
      assertEquals(nearest, distance(image, box, bin, event), 1e-2);
      assertTrue(
          searched == 0
              || IntStream.of(bin.places())
                  .allMatch(other -> away.applyAsDouble(other) > away.applyAsDouble(place) - 1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource({"MOST_FREQUENT,0", "BY_FREQUENCY,0.25"})
  void tiesGoByFrequencyAndHolesAreSkipped(Rules.Ties ties, double rareShare) {
    Image image =
        image(
            input(new GridSize(5, 1, 1), cell -> cell == 4 ? Double.NaN : cell == 0 ? 1 : 0),
            false);
    PatternBase base = base(image, new Box(new Offset(0, 0, 0), ONE), Partition.CROSS, 1);
    assertArrayEquals(new int[] {1, 3}, base.bins().get(0).frequencies());
    Chooser chooser = chooser(base, 1, ties);
    RandomStream random = new RandomStream(1, 1);
    assertEquals(
        rareShare,
        IntStream.range(0, 2000).filter(i -> chooser.choose(ONE, SQUARE, random) == 0).count()
            / 2000.0,
        0.03);
  }

  @Test
  void filtersHaveThePapersWeights() {
    Image ramp = image(input(new GridSize(5, 5, 1), cell -> cell % 5), true);
    float[][] scores =
        Filters.scores(ramp, new Box(new Offset(2, 2, 0), ONE), only(12), Monitor.SILENT);
    // Times the half width: averages 0 1 2 1 0, gradients -2 -1 0 1 2, curvatures 2 0 -2 0 2.
    assertArrayEquals(
        new double[] {40, 40, 50, 0, 20, 20},
        Stream.of(scores).mapToDouble(score -> score[0]).toArray());
  }

  @net.jqwik.api.Property(tries = 20, seed = "2")
  void chamferDistancesAreWithinTheirKnownError(@ForAll long seed, @ForAll boolean solid) {
    GridSize size = new GridSize(19, 14, solid ? 9 : 1);
    List<Integer> targets = new Random(seed).ints(3, 0, size.cells()).boxed().toList();
    float[] distances = Chamfer.distances(size, targets::contains);
    for (int cell = 0; cell < distances.length; cell++) {
      int from = cell;
      double exact =
          targets.stream()
              .mapToDouble(
                  to ->
                      Math.sqrt(
                          IntStream.range(0, 3)
                              .mapToDouble(
                                  axis ->
                                      Math.pow(
                                          size.coordinate(to, axis) - size.coordinate(from, axis),
                                          2))
                              .sum()))
              .min()
              .orElseThrow();
      assertTrue(
          distances[cell] >= exact - 1e-4 && distances[cell] <= exact * (solid ? 1.13 : 1.083));
    }
  }

  @Test
  void widerBodiesHaveALaterElbow() {
    IntFunction<EntropyCurve> stripes =
        width ->
            EntropyCurve.of(
                FaciesImage.of(field((x, y) -> (int) x / width % 2)), new Offset(1, 1, 0), 41);
    // Three cells of stripes one cell wide always hold a third of one facies.
    assertEquals(0.9183, stripes.apply(1).entropies()[1], 1e-4);
    assertTrue(stripes.apply(3).elbow() + 2 < stripes.apply(10).elbow());
  }
}
