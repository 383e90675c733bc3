package org.thalweg.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.Facies;

/** The small estimators, against their definitions and against figures worked out on paper. */
class EstimatorsTest {
  @net.jqwik.api.Property(tries = 40, seed = "1")
  void theSemivarianceIsHalfTheMeanSquareOverAllPairs(@ForAll long seed) {
    Random random = new Random(seed);
    GridSize size = new GridSize(7, 6, 5);
    double[] values = random.doubles(size.cells()).map(v -> v < 0.1 ? Double.NaN : v).toArray();
    int[] lag = random.ints(3, -3, 4).toArray();
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    for (int pair = 0; pair < values.length * values.length; pair++) {
      int tail = pair / values.length;
      int head = pair % values.length;
      if (IntStream.range(0, 3)
              .allMatch(
                  axis -> size.coordinate(head, axis) - size.coordinate(tail, axis) == lag[axis])
          && !Double.isNaN(values[head] + values[tail])) {
        squares.accept(Math.pow(values[head] - values[tail], 2));
      }
    }
    Semivariance found = Semivariance.of(size, values, lag[0], lag[1], lag[2]);
    assertEquals(squares.getCount(), found.pairs());
    assertEquals(squares.getAverage() / 2, found.gamma(), 1e-12);
  }

  @Test
  void percentilesInterpolateBetweenTheKnownValues() {
    // The percentile p of five values lies at rank 4 p, counted from 0.
    Band band =
        Band.of(DoubleStream.of(8, 1, Double.NaN, 16, 2, 4).mapToObj(Curve::figure).toList());
    assertArrayEquals(
        new double[] {1.2, 1.4, 4, 12.8, 14.4, 6.2, Math.sqrt(37.2)},
        Stream.of(
                band.p5(),
                band.p10(),
                band.p50(),
                band.p90(),
                band.p95(),
                band.mean(),
                band.deviation())
            .mapToDouble(values -> values[0])
            .toArray(),
        1e-12);
  }

  @Test
  void missesOfLocalProportionsWeighByCellsAndCancelInTheMean() {
    // Four cells want 0.25 of facies 5, two want 0.5, and the last wants nothing.
    LocalProportions wanted =
        new LocalProportions(
            Statistic.SOFT_SHARES,
            Statistic.SOFT_GAP,
            (cell, byFacies) -> {
              byFacies[1] = cell < 4 ? 0.25 : 0.5;
              byFacies[0] = 1 - byFacies[1];
              return cell < 6;
            },
            new Facies(2, 5),
            GridGeometry.of(new GridSize(7, 1, 1)));
    Map<Measure, Curve> found = new HashMap<>();
    wanted.measure(Property.of("f", new double[] {2, 2, 2, 2, 5, 5, 5}), found);
    wanted.measure(Property.of("f", new double[] {5, 5, 2, 2, 5, 5, 5}), found);
    Curve last = Objects.requireNonNull(found.get(Statistic.SOFT_SHARES.of(5)));
    assertArrayEquals(new double[] {0.25, 0.5}, last.x());
    assertArrayEquals(new double[] {0.5, 1}, last.y());
    assertEquals(
        2 / 6.0, Objects.requireNonNull(found.get(Statistic.SOFT_GAP.of(5))).y()[0], 1e-12);
    Map<Measure, Double> gaps = new HashMap<>();
    wanted.putGapsOfMean(gaps);
    assertEquals(1 / 6.0, gaps.getOrDefault(Statistic.SOFT_GAP.of(5), 0.0), 1e-12);
  }

  @Test
  void aQuadraticTrendIsRecoveredAndNoiseIsSeldomTakenForOne() {
    GridSize tiles = new GridSize(6, 5, 1);
    double[] bowl =
        IntStream.range(0, 30)
            .mapToDouble(tile -> Math.pow(tile / 6 - 1, 2) + tile % 6 / 9.0)
            .toArray();
    TrendSurface surface = new TrendSurface(tiles, bowl);
    assertArrayEquals(bowl, surface.fitted, 1e-9);
    assertTrue(surface.significant);
    assertEquals(1, surface.steepestAxis(tiles));
    // The test's level is 0.002, and the allowance for correlated tiles only lowers it.
    Random random = new Random(1);
    long alarms =
        Stream.generate(() -> DoubleStream.generate(random::nextGaussian).limit(30).toArray())
            .limit(5000)
            .filter(noise -> new TrendSurface(tiles, noise).significant)
            .count();
    assertTrue(alarms >= 2 && alarms <= 20, "" + alarms);
  }
}
