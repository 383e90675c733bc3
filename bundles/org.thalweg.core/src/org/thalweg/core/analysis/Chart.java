package org.thalweg.core.analysis;

import java.util.List;

/**
 * Series against two axes. Later series are drawn over earlier ones.
 *
 * @param title clear without a heading above it
 * @param upright whether x runs upwards, as elevation does
 */
public record Chart(String title, Axis x, Axis y, List<Series> series, boolean upright)
    implements Section.Part {
  public Chart {
    series = List.copyOf(series);
  }

  public Chart(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, series, false);
  }
}
