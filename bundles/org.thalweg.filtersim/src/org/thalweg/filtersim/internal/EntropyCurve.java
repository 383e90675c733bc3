package org.thalweg.filtersim.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.mps.Places;

/**
 * Mohammadmoradi's (2013) equation 3 against the size of a template: the mean entropy of the
 * classes within a pattern. It rises steeply until a pattern holds a fair sample of the image, and
 * then flattens.
 *
 * @param widths odd and rising, from 1
 */
record EntropyCurve(double[] widths, double[] entropies) {
  private static final int SAMPLES = 3000;

  /** The template has each width along the axes that are 1 here, until it fits nowhere. */
  static EntropyCurve of(FaciesImage image, Offset axes, int widest) {
    DoubleStream.Builder found = DoubleStream.builder();
    for (int half = 0; half <= widest / 2; half++) {
      Box box = new Box(axes.times(new Offset(half, half, half)), new Offset(1, 1, 1));
      int[] steps = box.steps(image.size());
      OptionalDouble mean =
          IntStream.of(Places.inside(image.size(), box.reach(), SAMPLES))
              .mapToDouble(place -> entropy(image, place, steps))
              .filter(Double::isFinite)
              .average();
      if (mean.isEmpty()) {
        break;
      }
      found.add(mean.getAsDouble());
    }
    double[] entropies = found.build().toArray();
    return new EntropyCurve(
        IntStream.range(0, entropies.length).mapToDouble(half -> 2 * half + 1).toArray(),
        entropies);
  }

  /** In bits; NaN if the pattern touches a hole. */
  private static double entropy(FaciesImage image, int place, int[] steps) {
    int[] counts = new int[image.facies().count() + 1];
    for (int step : steps) {
      counts[image.at(place + step) + 1]++;
    }
    if (counts[0] > 0) {
      return Double.NaN;
    }
    // Sorted, so that the sum does not depend on the codes.
    Arrays.sort(counts);
    double sum = 0;
    for (int count : counts) {
      sum -= count == 0 ? 0 : count * StrictMath.log(count / (double) steps.length);
    }
    return sum / steps.length / StrictMath.log(2);
  }

  /** Half the width at which the curve stands highest above its chord; at least 1. */
  int elbow() {
    int last = entropies.length - 1;
    return IntStream.rangeClosed(1, last)
        .boxed()
        .max(Comparator.comparingDouble(half -> entropies[half] - entropies[last] * half / last))
        .orElse(1);
  }

  /** The curve, and a dot at the width that is used if the curve reaches it. */
  Stream<Trace.Series> series(String name, int half) {
    return Stream.concat(
        Stream.of(new Trace.Series(name, widths, entropies)),
        Stream.of(half)
            .filter(at -> at < widths.length)
            .map(
                at ->
                    new Trace.Series(
                        name + ", as used",
                        new double[] {widths[at]},
                        new double[] {entropies[at]})));
  }
}
