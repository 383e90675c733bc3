package org.thalweg.constraints;

/**
 * Keeps a realization calibrated to soft probabilities: the cells that give a facies about the same
 * probability should hold that much of it. The tau model alone misses that, since it has no say
 * where the image allows one facies only. The overall proportions are left to the zones' own
 * servosystems. Not thread-safe.
 */
public final class SoftServosystem {
  /** Between the bins: even steps of the arcsine, over which a proportion's error is the same. */
  private static final double[] EDGES = {0.04, 0.15, 0.31, 0.5, 0.69, 0.85, 0.96};

  /** The position of the sums over all bins. */
  private static final int ALL = EDGES.length + 1;

  private static final int CELLS = 0;
  private static final int SHORTFALL = 1;
  private static final int VARIANCE = 2;
  private static final int SUMS = 3;

  /** Errors are relative to the probability, but to no smaller one than this. */
  private static final double LEAST_PROBABILITY = 0.1;

  private final double gain;
  private final double damping;

  /** By facies, bin and kind of sum. */
  private final double[] sums;

  private final double[] atStart;

  /** The strength and the damping are those of a {@link Servosystem}. */
  public SoftServosystem(int facies, double strength, double damping) {
    this(strength / (1 - strength), damping / ALL, new double[facies * (ALL + 1) * SUMS]);
  }

  private SoftServosystem(double gain, double damping, double[] sums) {
    this.gain = gain;
    this.damping = damping;
    this.sums = sums.clone();
    atStart = sums.clone();
  }

  SoftServosystem branch() {
    return new SoftServosystem(gain, damping, sums);
  }

  void merge(SoftServosystem branch) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += branch.sums[i] - branch.atStart[i];
    }
  }

  private static int bin(double probability) {
    int bin = 0;
    while (bin < EDGES.length && probability > EDGES[bin]) {
      bin++;
    }
    return bin;
  }

  private static int first(int facies, int bin) {
    return (facies * (ALL + 1) + bin) * SUMS;
  }

  /** Counts a cell once, or with -1 takes it back. */
  public void count(double[] probabilities, int drawn, int times) {
    for (int facies = 0; facies < probabilities.length; facies++) {
      double probability = probabilities[facies];
      count(first(facies, bin(probability)), probability, facies == drawn, times);
      count(first(facies, ALL), probability, facies == drawn, times);
    }
  }

  private void count(int first, double probability, boolean drawn, int times) {
    sums[first + CELLS] += times;
    sums[first + SHORTFALL] += times * (probability - (drawn ? 1 : 0));
    sums[first + VARIANCE] += times * probability * (1 - probability);
  }

  /**
   * Rescales a cell's weights, by what its bins lack beyond their part of the overall shortfall.
   */
  public void correct(double[] probabilities, double[] weights) {
    for (int facies = 0; gain > 0 && facies < weights.length; facies++) {
      int own = first(facies, bin(probabilities[facies]));
      int all = first(facies, ALL);
      if (sums[own + CELLS] > 0 && sums[all + VARIANCE] > 1e-6) {
        double shortfall =
            sums[own + SHORTFALL]
                - sums[all + SHORTFALL] * sums[own + VARIANCE] / sums[all + VARIANCE];
        weights[facies] *=
            Servosystem.factor(
                gain * shortfall / (sums[own + CELLS] + damping),
                Math.max(LEAST_PROBABILITY, probabilities[facies]));
      }
    }
  }
}
