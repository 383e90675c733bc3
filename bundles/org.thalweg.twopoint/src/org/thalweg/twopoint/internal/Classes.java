package org.thalweg.twopoint.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.Numbers;
import org.thalweg.core.RandomStream;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.facies.Facies;

/** What indicator methods simulate: facies, or the intervals between thresholds of a property. */
sealed interface Classes {
  int count();

  /** How many indicators tell the classes apart. */
  int indicators();

  /** Whether a class has an indicator of 1. */
  boolean has(int indicator, int index);

  /** An indicator in words, such as "facies 2". */
  String describe(int indicator);

  byte indexOf(double value);

  /** Turns kriged indicators, which may break the laws of probability, into weights per class. */
  void correct(double[] estimates, double[] weights);

  /** The simulated classes as a result. Takes over the array. */
  Property result(String name, byte[] indices, HardData wells, RandomStream random);

  /** Indicator k is 1 in facies k. The second of two facies needs none. */
  record Categories(Facies facies) implements Classes {
    @Override
    public int count() {
      return facies.count();
    }

    @Override
    public int indicators() {
      return count() == 2 ? 1 : count();
    }

    @Override
    public boolean has(int indicator, int index) {
      return index == indicator;
    }

    @Override
    public String describe(int indicator) {
      return "facies " + facies.code(indicator);
    }

    @Override
    public byte indexOf(double value) {
      return facies.indexOf(value);
    }

    @Override
    public void correct(double[] estimates, double[] weights) {
      for (int index = 0; index < weights.length; index++) {
        weights[index] = clip(index < estimates.length ? estimates[index] : 1 - estimates[0]);
      }
    }

    @Override
    public Property result(String name, byte[] indices, HardData wells, RandomStream random) {
      return facies.property("facies", indices);
    }
  }

  /** Draws a value within a class. */
  interface Within {
    double draw(int index, RandomStream random);
  }

  /** Indicator k is 1 up to threshold k. The spread is that of all values. */
  record Intervals(List<Double> thresholds, Within within, double spread) implements Classes {
    /** Within a class, values follow the histogram. */
    static Intervals of(List<Double> thresholds, Histogram histogram) {
      double[] edges =
          IntStream.rangeClosed(0, thresholds.size() + 1)
              .mapToDouble(
                  k ->
                      k == 0
                          ? 0
                          : k > thresholds.size() ? 1 : histogram.cumulative(thresholds.get(k - 1)))
              .toArray();
      return new Intervals(
          thresholds,
          (index, random) -> histogram.quantile(random.nextDouble(edges[index], edges[index + 1])),
          histogram.spread());
    }

    @Override
    public int count() {
      return thresholds.size() + 1;
    }

    @Override
    public int indicators() {
      return thresholds.size();
    }

    @Override
    public boolean has(int indicator, int index) {
      return index <= indicator;
    }

    @Override
    public String describe(int indicator) {
      return "threshold " + Numbers.format(thresholds.get(indicator));
    }

    @Override
    public byte indexOf(double value) {
      byte index = 0;
      while (index < thresholds.size() && value > thresholds.get(index)) {
        index++;
      }
      return index;
    }

    /** The mean of the corrections upwards and downwards, as in GSLIB. */
    @Override
    public void correct(double[] estimates, double[] weights) {
      double falling = 1;
      for (int k = estimates.length - 1; k >= 0; k--) {
        falling = Math.min(falling, clip(estimates[k]));
        weights[k] = falling;
      }
      double rising = 0;
      double below = 0;
      for (int k = 0; k < estimates.length; k++) {
        rising = Math.max(rising, clip(estimates[k]));
        double cumulative = (rising + weights[k]) / 2;
        weights[k] = cumulative - below;
        below = cumulative;
      }
      weights[estimates.length] = 1 - below;
    }

    @Override
    public Property result(String name, byte[] indices, HardData wells, RandomStream random) {
      Rounding rounding = Rounding.forSpread(spread);
      double[] values = new double[indices.length];
      for (int cell = 0; cell < values.length; cell++) {
        values[cell] = rounding.apply(within.draw(indices[cell], random));
      }
      for (int datum = 0; datum < wells.count(); datum++) {
        values[wells.cell(datum)] = wells.value(datum);
      }
      return Property.of(name, values).as(PropertyType.CONTINUOUS);
    }
  }

  private static double clip(double probability) {
    return Math.max(0, Math.min(1, probability));
  }
}
