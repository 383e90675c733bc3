package org.thalweg.report;

import static org.thalweg.report.Words.escape;
import static org.thalweg.report.Words.number;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.model.Fonts;
import org.thalweg.core.model.Palette;
import org.thalweg.stats.EnsembleStatistics;
import org.thalweg.stats.Measure;
import org.thalweg.stats.Statistic;

/** Lays the report out as a page. */
final class Page {
  private static final int CHART_WIDTH = 440;
  private static final int CHART_HEIGHT = 280;

  /** Pixels per point, so that charts stay sharp in print. */
  private static final int SHARPNESS = 2;

  private final Report report;
  private final EnsembleStatistics found;
  private final Palette palette;
  private final Html html;

  private Page(Report report) {
    this.report = report;
    found = report.findings();
    palette = report.palette();
    html =
        new Html(
            report.title(),
            "Thalweg report",
            "%s %s of %s on a %s grid%s."
                .formatted(
                    found.realizations(),
                    found.realizations() == 1 ? "realization" : "realizations",
                    found.name(),
                    found.grid().size(),
                    found.wells().count() == 0
                        ? ""
                        : ", with wells in " + found.wells().count() + " cells"));
  }

  static String of(Report report, Monitor monitor) {
    Page page = new Page(report);

    page.verdicts();
    Maps maps = new Maps(page.found, page.palette);
    page.gallery(maps, monitor);
    page.volumes();
    if (Fonts.available()) {
      page.charts(maps);
    } else {
      monitor.warn(
          "Java found no fonts, so the report has no charts; install fontconfig and a font");
      page.summaries(maps, List.of(page.found.bodyCode()));
    }
    page.figures();
    report
        .job()
        .ifPresent(
            job ->
                page.html.section(
                    "The job",
                    "Run this again to get the same realizations.",
                    "<pre>" + escape(job) + "</pre>"));
    return page.html.end();
  }

  private void verdicts() {
    html.section(
        "Verdicts",
        report.summary()
            + "."
            + (found.image().isPresent()
                ? ""
                : " Without a training image, shapes cannot be judged."),
        Html.verdicts(report.verdicts()));
  }

  private void gallery(Maps maps, Monitor monitor) {
    boolean solid = BlockFigure.fits(found.grid().size());
    if (solid) {
      BlockFigure block = BlockFigure.of(found, palette);
      html.section(
          "Realizations",
          "Seen from the south-west"
              + block.hidden().stream()
                  .map(code -> ", with facies " + escape(palette.name(code)) + " hidden")
                  .collect(Collectors.joining())
              + ".",
          Html.tiles("charts", maps.blocks(block, monitor)));
    }
    html.section(
        solid ? "Sections" : "Realizations",
        (solid
                ? "The middle layer, with the middle west-east section below it and the south-north"
                    + " one to its right. "
                : "")
            + (found.wells().count() > 0 ? "Circles are wells." : "")
            + (solid || found.wells().count() > 0 ? "<br>" : "")
            + Maps.legend(palette),
        Html.tiles("maps", maps.gallery()));
  }

  private void volumes() {
    String rows =
        Volume.allOf(found).stream()
            .map(
                volume ->
                    DoubleStream.of(volume.p10(), volume.p50(), volume.p90(), volume.mean())
                        .mapToObj(value -> "<td>" + number(value) + "</td>")
                        .collect(
                            Collectors.joining(
                                "",
                                "<tr><th>Facies " + escape(palette.name(volume.code())) + "</th>",
                                "</tr>\n")))
            .collect(Collectors.joining());
    html.section(
        "Volumes",
        (found.grid().cellSize().equals(Vector3.ONE)
                ? "In cells"
                : "In the units of the cell size, cubed")
            + ". A tenth of the realizations have less than P10, and a tenth have more than P90."
            + (found.realizations() < 10 ? " There are too few here to tell either well." : ""),
        rows.isEmpty()
            ? ""
            : "<table class=\"figures\">\n"
                + "<tr><th></th><th>P10</th><th>P50</th><th>P90</th><th>Mean</th></tr>\n"
                + rows
                + "</table>");
  }

  private void summaries(Maps maps, List<Integer> codes) {
    html.section(
        "The ensemble, cell by cell",
        "What the realizations agree on, and where they do not.",
        found.realizations() > 1 ? Html.tiles("maps", maps.summaries(codes)) : "");
  }

  private void charts(Maps maps) {
    Charts charts = new Charts(found, palette);
    summaries(maps, charts.chartedCodes(false));
    html.section(
        "Distribution",
        "In all charts, a solid line or a dot is the realizations' median, and its band runs from"
            + " P5 to P95."
            + (found.image().isPresent()
                ? " Dashes and grey bars are the training image."
                : found.reference().isEmpty() ? "" : " Grey bars are the wells."),
        drawn(charts.distributions()));
    html.section(
        "Wells",
        "The cells round a well should look like those round any other cell of its facies.",
        drawn(charts.wells()));
    html.section(
        "Targets",
        "What was reached, against what was wanted. On the dashes the two are equal.",
        drawn(charts.targets()));
    html.section(
        "Variograms", "How unlike two cells are, by their distance.", drawn(charts.variograms()));
    html.section(
        "Connectivity",
        "The chance that two cells of "
            + (found.categorical() ? "one facies" : "the top quarter of values")
            + " lie in one body, by their distance.",
        drawn(charts.connectivity()));
    html.section(
        "Patterns and bodies",
        "Bodies are cells of one facies that are joined through their faces.",
        drawn(charts.patterns()));
    html.section(
        "The method at work",
        "What the algorithm recorded of the first realization.",
        drawn(report.traces().stream().map(TraceChart::of).toList()));
  }

  private String drawn(List<Chart> charts) {
    return Html.tiles(
        "charts",
        charts.stream()
            .map(
                chart ->
                    "<figure><figcaption>%1$s%2$s</figcaption><img alt=\"%1$s\" src=\"%3$s\"></figure>\n"
                        .formatted(
                            escape(chart.title()),
                            Maps.swatches(chart.keys()),
                            Words.embed(
                                chart
                                    .picture()
                                    .createBufferedImage(
                                        SHARPNESS * CHART_WIDTH,
                                        SHARPNESS * CHART_HEIGHT,
                                        CHART_WIDTH,
                                        CHART_HEIGHT,
                                        null))))
            .collect(Collectors.joining()));
  }

  private void figures() {
    StringBuilder rows =
        new StringBuilder(
            "<tr><th></th><th>"
                + (found.image().isPresent() ? "Image" : found.reference().isEmpty() ? "" : "Wells")
                + "</th><th>Mean</th><th>P5</th><th>P95</th></tr>\n");
    found
        .ensemble()
        .forEach(
            (measure, band) ->
                label(measure.statistic())
                    .ifPresent(
                        label ->
                            rows.append(
                                "<tr><th>%s%s</th><td>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>\n"
                                    .formatted(
                                        label,
                                        measure.code() == Measure.ALL
                                            ? ""
                                            : ", facies " + measure.code(),
                                        found
                                            .expected(measure)
                                            .filter(curve -> measure.statistic() != Statistic.MPH)
                                            .map(curve -> number(curve.y()[0]))
                                            .orElse(""),
                                        number(band.figure()),
                                        number(band.p5()[0]),
                                        number(band.p95()[0])))));
    html.section(
        "Figures",
        "Each is measured in every realization.",
        "<table class=\"figures\">\n" + rows + "</table>");
  }

  /** Empty for what is shown elsewhere. */
  private static Optional<String> label(Statistic statistic) {
    return Optional.of(
            switch (statistic) {
              case PROPORTION -> "Proportion";
              case MEAN -> "Mean";
              case DEVIATION -> "Standard deviation";
              case HISTOGRAM_GAP -> "Largest gap between cumulative histograms";
              case BODIES -> "Bodies per 100,000 cells";
              case DEAD_ENDS -> "Dead ends per 250x250 cells";
              case JUNCTIONS -> "Junctions per 250x250 cells";
              case MPH -> "Difference of 3x3 pattern histograms (mph)";
              case MPH_COARSE -> "The same, with the points 4 cells apart";
              case PROPORTION_DISTANCE -> "The same, of the proportions alone";
              case UNSEEN -> "Share of 5x5 windows that the image lacks";
              case COPIED -> "Share of 21x21 windows copied from the image";
              case WELLS_HONOURED -> "Share of well cells honoured";
              case STRAY_WELLS -> "Share of well cells that stand alone";
              case LAYER_GAP -> "Mean gap from the vertical curve";
              case AREAL_GAP -> "Mean gap from the areal proportions";
              case SOFT_GAP -> "Mean gap from the soft data";
              case SOFT_WELL_GAP -> "Mean gap from the uncertain wells";
              case DIRECTION_GAP -> "Mean angle from the wanted direction (degrees)";
              case WIDTH_GAP -> "Mean relative gap from the wanted width";
              case VOLUME,
                  HISTOGRAM,
                  BY_LAYER,
                  VARIOGRAM,
                  CONNECTIVITY,
                  BODY_SIZES,
                  PATTERN_FREQUENCIES,
                  AREAL_SHARES,
                  SOFT_SHARES,
                  SOFT_WELL_SHARES,
                  DIRECTION,
                  WIDTH ->
                  "";
            })
        .filter(label -> !label.isEmpty());
  }
}
