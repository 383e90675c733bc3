package org.thalweg.core;

/**
 * Random numbers that are the same on every machine and Java version, which the JDK promises only
 * of its weakest generator. This is SplitMix64 (Steele, Lea and Flood 2014). Not thread-safe.
 */
public final class RandomStream {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private long state;

  /** The stream of one realization, unrelated to that of any other seed or number. */
  public RandomStream(long seed, long realization) {
    state = mix(mix(seed + GOLDEN_GAMMA) + realization * GOLDEN_GAMMA);
  }

  public long nextLong() {
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  /** Uniform from 0 up to but not including the bound, which must be positive. */
  public int nextInt(int bound) {
    return (int) Math.multiplyHigh(nextLong() >>> 1, 2L * bound);
  }

  /** Uniform from 0 up to but not including 1. */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  public double nextDouble(double from, double to) {
    return from + (to - from) * nextDouble();
  }

  /** Standard normal, by Marsaglia's polar method. */
  public double nextGaussian() {
    while (true) {
      double u = nextDouble(-1, 1);
      double v = nextDouble(-1, 1);
      double squared = u * u + v * v;
      if (squared < 1 && squared > 0) {
        return u * Math.sqrt(-2 * StrictMath.log(squared) / squared);
      }
    }
  }

  /** An index drawn in proportion to the weights, of which at least one must be positive. */
  public int nextIndex(double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double left = nextDouble() * total;
    int chosen = 0;
    for (int i = 0; i < weights.length && left >= 0; i++) {
      if (weights[i] > 0) {
        chosen = i;
        left -= weights[i];
      }
    }
    return chosen;
  }

  /** Puts the values from one position up to but not including another in random order. */
  public void shuffle(int[] values, int from, int to) {
    for (int i = to - 1; i > from; i--) {
      int j = from + nextInt(i - from + 1);
      int value = values[i];
      values[i] = values[j];
      values[j] = value;
    }
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
