package org.thalweg.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.thalweg.core.Monitor;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Property;
import org.thalweg.core.model.FaciesStyle;
import org.thalweg.core.model.Palette;
import org.thalweg.stats.EnsembleStatistics;

/**
 * The findings on an ensemble, ready to be written.
 *
 * @param job the resolved job that made the ensemble, if it is known
 * @param traces what the algorithm recorded of the first realization
 * @param legend the user's names and colours of facies
 */
public record Report(
    String title,
    EnsembleStatistics findings,
    Optional<String> job,
    List<Trace> traces,
    Map<Integer, FaciesStyle> legend)
    implements Document {
  public Report(String title, EnsembleStatistics findings, Optional<String> job) {
    this(title, findings, job, List.of(), Map.of());
  }

  Palette palette() {
    List<Property> scale =
        new ArrayList<>(findings.image().map(Grid::properties).orElse(List.of()));
    scale.addAll(findings.samples());
    scale.add(
        Property.of(
            "codes", findings.codes().stream().mapToDouble(Integer::doubleValue).toArray()));
    Palette fitted = Palette.of(scale);
    return findings.categorical()
        ? fitted.styled(legend)
        : Palette.ramp(fitted.minimum(), fitted.maximum());
  }

  /** The page's charts, with titles that need no heading above them. */
  public List<Chart> charts() {
    Charts charts = new Charts(findings, palette());
    return Stream.of(
            charts.distributions().stream(),
            charts.wells().stream(),
            charts.targets().stream(),
            titled("Variogram", charts.variograms()),
            titled("Connectivity", charts.connectivity()),
            charts.patterns().stream(),
            traces.stream().map(TraceChart::of))
        .flatMap(group -> group)
        .toList();
  }

  private static Stream<Chart> titled(String heading, List<Chart> charts) {
    return charts.stream()
        .map(
            chart ->
                new Chart(
                    heading + " " + chart.title().toLowerCase(Locale.ROOT),
                    chart.picture(),
                    chart.keys()));
  }

  /** A line for each facies, with the P10, P50 and P90 of its volume. */
  public List<String> volumes() {
    Palette palette = palette();
    return Volume.allOf(findings).stream()
        .map(
            volume ->
                "Volume of facies %s: P10 %s, P50 %s, P90 %s"
                    .formatted(
                        palette.name(volume.code()),
                        Words.number(volume.p10()),
                        Words.number(volume.p50()),
                        Words.number(volume.p90())))
        .toList();
  }

  public List<Verdict> verdicts() {
    return Verdicts.of(findings);
  }

  /** The verdicts in one line, such as "6 good, 1 poor (connectivity)". */
  @Override
  public String summary() {
    List<Verdict> all = verdicts();
    StringJoiner parts = new StringJoiner(", ").setEmptyValue("Nothing to judge by");
    for (Verdict.Grade grade : Verdict.Grade.values()) {
      List<String> titles =
          all.stream()
              .filter(verdict -> verdict.grade() == grade)
              .map(verdict -> verdict.title().toLowerCase(Locale.ROOT))
              .toList();
      if (!titles.isEmpty()) {
        parts.add(
            titles.size()
                + " "
                + grade
                + (grade == Verdict.Grade.GOOD ? "" : " (" + String.join(", ", titles) + ")"));
      }
    }
    return parts.toString();
  }

  @Override
  public String html(Monitor monitor) {
    return Page.of(this, monitor);
  }

  @Override
  public String json() {
    return Figures.json(this);
  }

  @Override
  public Grid maps() {
    return new Grid(findings.grid(), findings.maps());
  }
}
