package org.thalweg.report.analyses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.core.analysis.Axis;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.Legend;
import org.thalweg.core.analysis.Series;
import org.thalweg.core.data.Vector3;
import org.thalweg.stats.Band;
import org.thalweg.stats.EnsembleStatistics;
import org.thalweg.stats.Measure;
import org.thalweg.stats.Statistic;

/** What the charts of an ensemble against its image have in common. */
record Charts(EnsembleStatistics found, Legend legend) {
  static final int GREY = 0xc9ced6;

  /** More curves than this cannot be told apart. */
  private static final int MOST_FACIES = 6;

  /** The facies to draw curves of. One of two says all, except of connectivity. */
  List<Integer> codes(boolean bothOfTwo) {
    List<Integer> codes = found.codes();
    if (codes.isEmpty() || codes.size() == 2 && !bothOfTwo) {
      return List.of(found.bodyCode());
    }
    return codes.stream()
        .sorted(
            Comparator.comparingDouble(
                code -> code == found.bodyCode() ? -1 : -found.proportion(code).figure()))
        .limit(MOST_FACIES)
        .sorted()
        .toList();
  }

  /** The median, in a band from P5 to P95. */
  static Series band(Band band) {
    return Series.of(Series.Style.BAND, band.x(), band.p50(), band.p5(), band.p95());
  }

  /** With the name and the colour of a facies. */
  Series of(int code, Series series) {
    return code == Measure.ALL ? series : series.named(facies(code)).coloured(legend.colour(code));
  }

  /** Its name, or else "facies" and its code. */
  String facies(int code) {
    String name = legend.name(code);
    return name.equals(Integer.toString(code)) ? "facies " + name : name;
  }

  static Axis fromZero(String label) {
    return Axis.of(label, Axis.Scale.FROM_ZERO);
  }

  static Axis upToOne(String label) {
    return fromZero(label).between(0, 1.03);
  }

  /** The ensemble's bands under the image's dashes; empty if no facies has the measure. */
  Optional<Chart> curves(
      String title, Axis x, Axis y, boolean bothOfTwo, IntFunction<Measure> measure) {
    List<Series> bands = new ArrayList<>();
    List<Series> dashes = new ArrayList<>();
    for (int code : codes(bothOfTwo)) {
      Optional<Band> reached = found.band(measure.apply(code));
      reached.ifPresent(band -> bands.add(of(code, band(band))));
      reached
          .flatMap(band -> found.expected(measure.apply(code)))
          .ifPresent(
              image -> dashes.add(of(code, Series.of(Series.Style.DASHES, image.x(), image.y()))));
    }
    bands.addAll(dashes);
    return bands.isEmpty() ? Optional.empty() : Optional.of(new Chart(title, x, y, bands));
  }

  /** A chart of a statistic by lag, for each axis of the grid. */
  List<Chart> byAxis(String title, Statistic statistic, Axis y, boolean bothOfTwo) {
    return IntStream.range(0, 3)
        .boxed()
        .flatMap(
            axis ->
                curves(
                    title + " along " + "xyz".charAt(axis),
                    fromZero("Distance (" + lengthUnit() + ")"),
                    y,
                    bothOfTwo,
                    code -> statistic.of(code, axis))
                    .stream())
        .toList();
  }

  /** The name of a continuous variable, with its unit if that is known and not in the name. */
  static String variable(EnsembleStatistics found) {
    String unit = found.type().unit();
    return found.name().matches("(?s).*\\W" + Pattern.quote(unit) + "\\W*") || unit.isEmpty()
        ? found.name()
        : found.name() + " (" + unit + ")";
  }

  String lengthUnit() {
    return found.grid().cellSize().equals(Vector3.ONE) ? "cells" : "units of the cell size";
  }
}
