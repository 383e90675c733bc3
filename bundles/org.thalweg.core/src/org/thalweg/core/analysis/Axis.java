package org.thalweg.core.analysis;

import java.util.List;

/**
 * One axis of a chart.
 *
 * @param least NaN if the axis fits its data, and so is the most
 * @param names of the ticks at 0, 1, 2 and so on, if the scale is {@link Scale#NAMED}
 */
public record Axis(String label, Scale scale, double least, double most, List<String> names) {
  /** More may be added. */
  public enum Scale {
    LINEAR,
    /** Linear, and takes in 0. */
    FROM_ZERO,
    /** Linear, with ticks at whole numbers. */
    WHOLE,
    LOGARITHMIC,
    NAMED
  }

  public Axis {
    names = List.copyOf(names);
    if (!(least < most) && !(Double.isNaN(least) && Double.isNaN(most))
        || scale == Scale.LOGARITHMIC && least <= 0) {
      throw new IllegalArgumentException(
          "the axis '%s' cannot run from %s to %s".formatted(label, least, most));
    }
  }

  /** One that fits its data. */
  public static Axis of(String label, Scale scale) {
    return new Axis(label, scale, Double.NaN, Double.NaN, List.of());
  }

  public static Axis named(String label, List<String> names) {
    return new Axis(label, Scale.NAMED, Double.NaN, Double.NaN, names);
  }

  public Axis between(double from, double to) {
    return new Axis(label, scale, from, to, names);
  }
}
