package org.thalweg.patches.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts a blurred channel into a few levels. A level is stored as that many set bits, one in each of
 * the first planes, so that a squared distance is a weighted count of bits.
 *
 * @param low the blurred byte of level 0
 * @param unit the bytes from one level to the next, on average
 * @param power below 1, the low levels lie closer together
 */
record Quantizer(double low, double unit, int planes, double power) {
  /** Extremes that are rarer than this do not stretch the scale. */
  private static final double TAIL = 0.003;

  /**
   * Whether a body is there at all matters more than how wide it is, or thin ones would break off.
   */
  private static final double FACIES_POWER = 0.55;

  /**
   * The channels of one variable share a unit, so that a faint one takes fewer planes.
   *
   * @param histograms by channel and blurred byte
   */
  static List<Quantizer> all(
      List<Channel> channels, long[][] histograms, int codedPlanes, int continuousPlanes) {
    List<Quantizer> all = new ArrayList<>();
    for (int index = 0; index < channels.size(); index++) {
      Channel channel = channels.get(index);
      if (channel.coded()) {
        double highest =
            IntStream.range(0, channels.size())
                .filter(other -> channels.get(other).variable() == channel.variable())
                .map(other -> peak(histograms[other]))
                .max()
                .orElseThrow();
        double unit = highest / codedPlanes;
        all.add(
            new Quantizer(
                0,
                unit,
                (int) Math.max(1, Math.round(peak(histograms[index]) / unit)),
                codedPlanes > 1 ? FACIES_POWER : 1));
      } else {
        int low = quantile(histograms[index], 0, TAIL);
        double span = Math.max(1, quantile(histograms[index], 0, 1 - TAIL) - low);
        double unit = span / (continuousPlanes + 1);
        all.add(new Quantizer(low + unit / 2, unit, continuousPlanes, 1));
      }
    }
    return all;
  }

  /** How strong a facies gets where it is present at all. */
  private static int peak(long[] histogram) {
    return quantile(histogram, 1, 1 - 10 * TAIL);
  }

  private static int quantile(long[] histogram, int from, double probability) {
    double left = probability * Arrays.stream(histogram, from, histogram.length).sum();
    int value = from;
    while (value < histogram.length - 1 && (left -= histogram[value]) > 0) {
      value++;
    }
    return value;
  }

  /** Not rounded. */
  double exact(double blurred) {
    return planes
        * StrictMath.pow(Math.max(0, Math.min(1, (blurred - low) / unit / planes)), power);
  }

  int level(double blurred) {
    return (int) Math.round(exact(blurred));
  }
}
