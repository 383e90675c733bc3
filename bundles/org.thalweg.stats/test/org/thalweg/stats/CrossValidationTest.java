package org.thalweg.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;

class CrossValidationTest {
  private static final GridGeometry BLOCK = GridGeometry.of(new GridSize(100, 100, 6));
  private static final Property FACIES = Property.of("facies", new double[] {0, 1});

  @net.jqwik.api.Property(tries = 200, seed = "1")
  void scoresEqualTheirDefinitions(@ForAll long seed) {
    Random random = new Random(seed);
    double[] members = random.ints(2 + random.nextInt(12), -1, 3).asDoubleStream().toArray();
    double truth = random.nextInt(6) - 2;
    int count = members.length;
    double brier = 0;
    for (int code = -2; code < 4; code++) {
      int own = code;
      double share =
          DoubleStream.of(members).filter(member -> member == own).count() / (double) count;
      brier += Math.pow(share - (truth == code ? 1 : 0), 2) - share * (1 - share) / (count - 1);
    }
    double crps = 0;
    for (double one : members) {
      crps += Math.abs(one - truth) / count;
      for (double other : members) {
        crps -= Math.abs(one - other) / (2 * count * (count - 1));
      }
    }
    assertEquals(brier, ProperScore.BRIER.of(members).applyAsDouble(truth), 1e-12);
    assertEquals(crps, ProperScore.CRPS.of(members).applyAsDouble(truth), 1e-12);
  }

  @Test
  void aSmallGaussianEnsembleScoresTheClosedFormOnAverage() {
    Random random = new Random(2);
    double mean =
        IntStream.range(0, 40_000)
            .mapToDouble(
                i ->
                    ProperScore.CRPS
                        .of(DoubleStream.generate(random::nextGaussian).limit(3).toArray())
                        .applyAsDouble(0))
            .average()
            .orElseThrow();
    assertEquals((Math.sqrt(2) - 1) / Math.sqrt(Math.PI), mean, 0.005);
  }

  /** Wells of six samples that lean one cell per layer. Every fourth is sand. */
  private static Input leaningWells(int count) {
    BiFunction<String, IntToDoubleFunction, Property> column =
        (name, byRow) ->
            Property.of(name, IntStream.range(0, 6 * count).mapToDouble(byRow).toArray());
    return new Input(
        "wells",
        PointSet.ofColumns(
            3,
            List.of(
                column.apply("x", row -> row / 6 % 10 * 10 + row % 6),
                column.apply("y", row -> row / 60 * 10),
                column.apply("z", row -> row % 6),
                column.apply("facies", row -> row / 6 % 4 == 0 ? 1 : 0),
                column.apply("well", row -> row / 6))));
  }

  @net.jqwik.api.Property(tries = 20, seed = "1")
  void eachWellIsHeldOutWholeOnceAndFoldsAreAlike(@ForAll long seed) {
    Folds folds = new Folds(leaningWells(40), FACIES, BLOCK, 5, seed, Monitor.SILENT);
    assertEquals(40, folds.wells());
    int[] kept = new int[40];
    for (int fold = 0; fold < 5; fold++) {
      PointSet rest = (PointSet) folds.without(fold).dataset();
      SortedMap<Integer, Integer> samples = PropertySummary.of(rest.properties().get(1)).counts();
      assertEquals(Set.of(6), Set.copyOf(samples.values()));
      samples.keySet().forEach(well -> kept[well]++);
      Set<Integer> held =
          IntStream.of(folds.heldOut(fold))
              .mapToObj(folds.data()::cell)
              .collect(Collectors.toSet());
      assertEquals(48, held.size());
      assertTrue(
          IntStream.range(0, rest.size())
              .mapToObj(rest::position)
              .noneMatch(at -> held.contains(BLOCK.cellAt(at.x(), at.y(), at.z()))));
      assertEquals(12, IntStream.of(folds.heldOut(fold)).mapToDouble(folds.data()::value).sum());
    }
    assertTrue(IntStream.of(kept).allMatch(times -> times == 4));
    assertEquals(2 * 0.25 * 0.75, Estimate.of(folds.baseline()).mean(), 0.003);
  }

  @Test
  void tooFewWellsAreRefusedWithTheCure() {
    String message =
        assertThrows(
                InputException.class,
                () -> new Folds(leaningWells(4), FACIES, BLOCK, 5, 1, Monitor.SILENT))
            .getMessage();
    assertTrue(message.contains("has 4 wells") && message.contains("set folds to 4"), message);
  }

  @Test
  void aDifferenceIsClearOnlyPastStudentsQuantile() {
    // The tables give 2.776 for four degrees of freedom.
    assertTrue(new Estimate(2.78, 1, 5).clearlyPositive());
    assertFalse(new Estimate(2.77, 1, 5).clearlyPositive());
    assertEquals(
        new Estimate(2, 0, 3),
        Estimate.ofDifference(new double[] {3, 9, 5}, new double[] {1, 7, 3}));
  }
}
