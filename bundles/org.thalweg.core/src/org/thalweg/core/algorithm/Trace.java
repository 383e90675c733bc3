package org.thalweg.core.algorithm;

import java.util.List;

/**
 * Curves that an algorithm records of its own work, which the report and the workbench chart.
 *
 * @param across the label of the first axis
 * @param up the label of the second
 */
public record Trace(String title, String across, String up, Style style, List<Series> series) {
  /** How the curves are drawn. More may be added. */
  public enum Style {
    LINES,
    /** Lines against a logarithmic second axis. */
    LOGARITHMIC,
    /** The series side by side, at whole numbers. */
    BARS,
    /** Petals of equal angle, centred on azimuths in degrees. */
    ROSE
  }

  /** One curve. A single point is drawn as a dot. */
  public record Series(String name, double[] x, double[] y) {
    public Series {
      if (x.length != y.length) {
        throw new IllegalArgumentException(name + " needs one y for each x");
      }
    }
  }

  public Trace {
    series = List.copyOf(series);
  }
}
