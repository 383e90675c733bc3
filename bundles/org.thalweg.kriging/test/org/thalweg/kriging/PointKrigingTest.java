package org.thalweg.kriging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Rotation;

class PointKrigingTest {
  private static final Variogram NESTED =
      Variogram.parse("0.1 nugget + 0.5 spherical(60,25,10; 30,10,5) + 0.4 exponential(20)");

  private static Vector3 anywhere(Random random) {
    return new Vector3(
        50 * random.nextDouble(), 50 * random.nextDouble(), 10 * random.nextDouble());
  }

  /** An exponential model on a line is a Markov process, which has a closed form. */
  @Test
  void theNearestPointScreensThoseBehindIt() {
    PointKriging kriging =
        new PointKriging(Variogram.parse("exponential(3)"), Drift.SIMPLE, place -> 10, 8);
    kriging.add(new Vector3(1, 0, 0), 12);
    kriging.add(new Vector3(2, 0, 0), -50);
    PointKriging.Estimate estimate = kriging.estimate(Vector3.ZERO);
    assertEquals(10 + 2 / Math.E, estimate.value(), 1e-12);
    assertEquals(1 - Math.exp(-2), estimate.variance(), 1e-12);
  }

  @Test
  void ordinaryKrigingOfPureNoiseIsTheAverage() {
    PointKriging kriging =
        new PointKriging(Variogram.parse("2 nugget"), Drift.ORDINARY, place -> 0, 8);
    IntStream.rangeClosed(1, 4).forEach(i -> kriging.add(new Vector3(i, i * i, 0), i));
    assertEquals(2.5, kriging.estimate(Vector3.ZERO).value(), 1e-12);
    assertEquals(2 * (1 + 1 / 4.0), kriging.estimate(Vector3.ZERO).variance(), 1e-12);
  }

  @Property(seed = "1", tries = 100)
  void matchesADenseSolveOfTheNearestPointsAndIsExactAtThem(
      @ForAll long seed, @ForAll Drift drift, @ForAll @IntRange(min = 6, max = 200) int count) {
    Random random = new Random(seed);
    ToDoubleFunction<Vector3> mean = place -> Math.sin(place.x() / 9);
    PointKriging kriging = new PointKriging(NESTED, drift, mean, 16);
    Map<Vector3, Double> data = new LinkedHashMap<>();
    while (data.size() < count) {
      data.put(anywhere(random), random.nextGaussian());
    }
    data.forEach(kriging::add);
    Vector3 target = anywhere(random);
    List<Vector3> nearest =
        data.keySet().stream()
            .sorted(
                Comparator.comparingDouble(
                    place ->
                        Rotation.of(30, 10, 5)
                            .squaredDistance(
                                place.x() - target.x(),
                                place.y() - target.y(),
                                place.z() - target.z(),
                                new Vector3(60, 25, 10))))
            .limit(16)
            .toList();
    DenseKriging dense = DenseKriging.solve(NESTED, drift, nearest, target);
    double expected =
        mean.applyAsDouble(target)
            + IntStream.range(0, nearest.size())
                .mapToDouble(
                    i ->
                        dense.weights()[i]
                            * (data.getOrDefault(nearest.get(i), Double.NaN)
                                - mean.applyAsDouble(nearest.get(i))))
                .sum();
    assertEquals(expected, kriging.estimate(target).value(), 1e-8);
    assertEquals(dense.variance(), kriging.estimate(target).variance(), 1e-8);
    data.forEach(
        (place, value) -> {
          assertEquals(value, kriging.estimate(place).value(), 1e-9);
          assertEquals(0, kriging.estimate(place).variance(), 1e-9);
        });
  }

  @Property(seed = "2", tries = 60)
  void duplicatesAndPointsOnALineGiveASoundEstimate(@ForAll long seed, @ForAll Drift drift) {
    Random random = new Random(seed);
    PointKriging kriging =
        new PointKriging(Variogram.parse("gaussian(500)"), drift, place -> 3, 40);
    for (int i = 0; i < 60; i++) {
      double along = random.nextInt(20) + 1e-9 * random.nextInt(3);
      kriging.add(new Vector3(562_000 + along, 6_225_000 + 2 * along, 0), 3 + along / 100);
    }
    PointKriging.Estimate estimate = kriging.estimate(new Vector3(562_010.5, 6_225_021, 0));
    assertEquals(3.105, estimate.value(), 1e-3);
    assertEquals(0, estimate.variance(), 1e-3);
    assertTrue(Double.isFinite(kriging.estimate(new Vector3(562_100, 6_225_000, 7)).value()));
  }

  @Test
  void valuesAtOnePlaceCountAsTheirMean() {
    PointKriging kriging = new PointKriging(NESTED, Drift.ORDINARY, place -> 0, 4);
    kriging.add(Vector3.ONE, 1);
    kriging.add(Vector3.ONE, 4);
    assertEquals(2.5, kriging.estimate(Vector3.ONE).value(), 1e-12);
  }
}
