package org.thalweg.constraints;

import java.util.stream.IntStream;

/**
 * Steers the running proportions of a realization towards their targets. It scales the odds of the
 * facies that the image allows at a node, and so never draws a pattern that the image lacks.
 */
public final class Servosystem {
  /** Keeps the relative error finite for a facies that is not wanted at all. */
  private static final double LEAST_TARGET = 1e-4;

  private final double[] targets;
  private final double gain;
  private final double damping;
  private final int[] counts;
  private final int[] atStart;
  private int total;

  /**
   * Starts with nothing counted.
   *
   * @param strength from 0, for no correction, to just under 1
   * @param damping so many cells are taken to be on target already. Without them the first few
   *     draws would seem a gross miss, and the next would be pushed hardest of all.
   */
  public Servosystem(double[] targets, double strength, double damping) {
    this(targets, strength / (1 - strength), damping, new int[targets.length]);
  }

  /** Starts from the facies already on the grid, without damping. */
  public Servosystem(double[] targets, double strength, int[] counts) {
    this(targets, strength / (1 - strength), 0, counts);
  }

  private Servosystem(double[] targets, double gain, double damping, int[] counts) {
    this.targets = targets.clone();
    this.gain = gain;
    this.damping = damping;
    this.counts = counts.clone();
    atStart = counts.clone();
    total = IntStream.of(counts).sum();
  }

  public Servosystem branch() {
    return new Servosystem(targets, gain, damping, counts);
  }

  /** Takes in what a branch has counted since it was made. */
  public void merge(Servosystem branch) {
    for (int facies = 0; facies < counts.length; facies++) {
      int more = branch.counts[facies] - branch.atStart[facies];
      counts[facies] += more;
      total += more;
    }
  }

  public void add(int facies) {
    counts[facies]++;
    total++;
  }

  public void remove(int facies) {
    counts[facies]--;
    total--;
  }

  /** Rescales weights, which need not sum to 1 before or after. */
  public void correct(double[] weights) {
    if (gain == 0 || total == 0) {
      return;
    }
    for (int facies = 0; facies < weights.length; facies++) {
      double shortfall = (targets[facies] * total - counts[facies]) / (total + damping);
      weights[facies] *= factor(gain * shortfall, targets[facies]);
    }
  }

  /** The factor on a facies' odds, for a shortfall times the gain. */
  public static double factor(double shortfall, double target) {
    double push = shortfall / Math.max(target, LEAST_TARGET);
    return push > 0 ? 1 + push : 1 / (1 - push);
  }
}
