package org.thalweg.gibbs.internal;

import java.util.Arrays;

/**
 * Steers a lattice's indicator variograms, at the template's offsets, towards the image's. Left to
 * itself the sampler drifts to straight bodies, as the linear estimates are not the conditionals of
 * any one distribution. Each offset and facies has a price for unlike ends, which rises while there
 * are too many.
 */
final class VariogramServo {
  private static final double MOST_PRICE = 1.5;

  /** Added to both counts, so that a handful of pairs moves no price. */
  private static final double FEW_PAIRS = 10;

  /** Laid out like {@link Estimator#terms}: what each state multiplies each facies' odds by. */
  final float[] factors;

  private final Events events;
  private final Texture image;
  private final double[] targets;
  private final double strength;
  private final double[][] prices;
  private final int[] firstRows;

  /** The targets are the proportions that the lattice is to have. */
  VariogramServo(Events events, Texture image, double[] targets, double strength) {
    this.targets = targets;
    this.events = events;
    this.image = image;
    this.strength = strength;
    prices = new double[events.points()][events.facies];
    firstRows = Estimator.firstRows(events);
    factors = new float[firstRows[events.count()] * events.facies];
    Arrays.fill(factors, 1);
  }

  /** Once per iteration, with the lattice's pairs. */
  void update(int[] pairs) {
    int facies = events.facies;
    for (int event = 0; event < events.count(); event++) {
      int first = firstRows[event] * facies;
      int filled = facies;
      for (int point = events.firstPoint(event); point < events.firstPoint(event + 1); point++) {
        double[] halves = halfFactors(pairs, point);
        for (int other = 0; other < facies; other++) {
          for (int entry = 0; entry < filled; entry++) {
            int own = entry % facies;
            factors[first + (other + 1) * filled + entry] =
                (float) (factors[first + entry] * (own == other ? 1 : halves[own] * halves[other]));
          }
        }
        filled *= facies + 1;
      }
    }
  }

  /** Both facies of an unlike pair pay half of their price. */
  private double[] halfFactors(int[] pairs, int point) {
    double[] halves = new double[events.facies];
    for (int facies = 0; facies < halves.length; facies++) {
      PairCount count = PairCount.of(pairs, point, facies, halves.length);
      // By the targets, not the present shares: a facies that has died out must still be missed.
      double wanted =
          image.variogram[point][facies]
              * 2
              * count.all()
              * targets[facies]
              * (1 - targets[facies]);
      double excess =
          Double.isNaN(wanted)
              ? 0
              : strength * StrictMath.log((count.unlike() + FEW_PAIRS) / (wanted + FEW_PAIRS));
      prices[point][facies] =
          Math.max(-MOST_PRICE, Math.min(MOST_PRICE, prices[point][facies] + excess));
      halves[facies] = StrictMath.exp(-prices[point][facies] / 2);
    }
    return halves;
  }
}
