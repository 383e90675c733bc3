package org.thalweg.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.model.Palette;
import org.thalweg.stats.Band;
import org.thalweg.stats.Curve;
import org.thalweg.stats.EnsembleStatistics;
import org.thalweg.stats.Measure;
import org.thalweg.stats.Statistic;
import org.thalweg.stats.WellGap;

/** The charts of an ensemble against its image. Each method gives those that apply. */
final class Charts {
  private static final int REFERENCE_BARS = 0xc9ced6;
  private static final int VALUES = 0x332288;

  /** More curves than this cannot be told apart. */
  private static final int MOST_FACIES = 6;

  private final EnsembleStatistics found;
  private final Palette palette;

  Charts(EnsembleStatistics found, Palette palette) {
    this.found = found;
    this.palette = palette;
  }

  /** The facies to draw curves of. One of two says all, except of connectivity. */
  List<Integer> chartedCodes(boolean bothOfTwo) {
    List<Integer> codes = found.codes();
    if (codes.isEmpty() || codes.size() == 2 && !bothOfTwo) {
      return List.of(found.bodyCode());
    }
    return codes.stream()
        .sorted(
            Comparator.comparingDouble(
                code -> code == found.bodyCode() ? -1 : -proportion(code).figure()))
        .limit(MOST_FACIES)
        .sorted()
        .toList();
  }

  private Band proportion(int code) {
    return found.band(Statistic.PROPORTION.of(code)).orElseThrow();
  }

  List<Chart> distributions() {
    List<Chart> charts = new ArrayList<>();
    if (found.categorical()) {
      charts.add(proportions());
    }
    found
        .band(Statistic.HISTOGRAM.whole())
        .ifPresent(
            band -> {
              // Bins that widen are even in the logarithm.
              double[] x = band.x();
              boolean logs = x[0] > 0 && x[x.length - 1] - x[x.length - 2] > 2 * (x[1] - x[0]);
              double[] at = logs ? DoubleStream.of(x).map(StrictMath::log10).toArray() : x;
              Plot plot =
                  new Plot(
                      Plot.linear((logs ? "log10 of " : "") + found.name(), false),
                      Plot.linear("Share of cells", true));
              found
                  .expected(Statistic.HISTOGRAM.whole())
                  .ifPresent(
                      bins ->
                          plot.bars(
                              new Curve(at, bins.y()), 0.9 * (at[1] - at[0]), REFERENCE_BARS));
              charts.add(
                  new Chart("Histogram", plot.band(band.against(at), VALUES).chart(), List.of()));
            });
    Plot layers =
        new Plot(
                Plot.linear("z (" + unit() + ")", false),
                Plot.linear(
                    found.categorical() ? "Share of the layer" : "Mean " + found.name(),
                    found.categorical()))
            .upright();
    curves(
            !found.categorical()
                ? "Mean by layer"
                : found.band(Statistic.LAYER_GAP.of(found.bodyCode())).isPresent()
                    ? "Vertical proportions, with the targets as dashes"
                    : "Vertical proportion curves",
            layers,
            chartedCodes(true),
            Statistic.BY_LAYER::of)
        .ifPresent(charts::add);
    return charts;
  }

  private Chart proportions() {
    List<Integer> codes = found.codes();
    Plot plot =
        new Plot(
            Plot.named("Facies", codes.stream().map(palette::name).toList()),
            Plot.linear("Share of cells", true));
    for (int i = 0; i < codes.size(); i++) {
      Band band = proportion(codes.get(i));
      double[] x = {i};
      plot.bars(
              new Curve(
                  x, new double[] {found.targets().getOrDefault(codes.get(i), band.figure())}),
              0.6,
              palette.colour(codes.get(i)))
          .whiskers(band.at(x));
    }
    return new Chart(
        found.targets().isEmpty() ? "Proportions" : "Proportions, with the targets as bars",
        plot.chart(),
        List.of());
  }

  /** Each aim of a non-stationary run, against what was reached. */
  List<Chart> targets() {
    return Stream.of(
            againstTarget(
                Statistic.DIRECTION,
                "Direction of bodies",
                "Wanted azimuth (degrees)",
                "Azimuth (degrees)"),
            againstTarget(
                Statistic.WIDTH, "Width of bodies", "Wanted factor", "Width over the image's"),
            againstTarget(
                Statistic.AREAL_SHARES, "Areal proportions", "Target share", "Share of cells"),
            againstTarget(Statistic.SOFT_SHARES, "Soft data", "Probability", "Share of cells"),
            againstTarget(
                Statistic.SOFT_WELL_SHARES,
                "Uncertain wells",
                "Probability",
                "Share of well cells"))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Chart> againstTarget(
      Statistic statistic, String title, String across, String up) {
    List<Integer> codes =
        chartedCodes(false).stream()
            .filter(code -> found.band(statistic.of(code)).isPresent())
            .toList();
    Plot plot = new Plot(Plot.linear(across, true), Plot.linear(up, true));
    double most = statistic == Statistic.DIRECTION ? 180 : 1;
    for (int code : codes) {
      Band band = found.band(statistic.of(code)).orElseThrow();
      most = Math.max(most, statistic == Statistic.WIDTH ? 1.1 * band.x()[band.x().length - 1] : 0);
      plot.band(band, palette.colour(code))
          .dots(new Curve(band.x(), band.p50()), palette.colour(code));
    }
    double[] ends = {0, most};
    return codes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chart(
                title,
                plot.dashes(new Curve(ends, ends), REFERENCE_BARS).chart(),
                keys(palette, codes)));
  }

  /** The share of a well's own facies by distance, against that round its other cells. */
  List<Chart> wells() {
    Plot plot = new Plot(Plot.linear("Distance (cells)", true), share("Share of the same facies"));
    List<Integer> drawn = new ArrayList<>();
    for (int code : chartedCodes(true)) {
      List<WellGap> rings =
          found.roundWells().stream().filter(gap -> gap.code() == code && gap.ring() > 0).toList();
      double[] x =
          rings.stream()
              .mapToDouble(
                  gap ->
                      (WellGap.RADII.get(gap.ring() - 1) + 1 + WellGap.RADII.get(gap.ring())) / 2.0)
              .toArray();
      if (x.length > 0) {
        Curve reached = new Curve(x, rings.stream().mapToDouble(WellGap::atWells).toArray());
        plot.line(reached, palette.colour(code))
            .dots(reached, palette.colour(code))
            .dashes(
                new Curve(x, rings.stream().mapToDouble(WellGap::elsewhere).toArray()),
                palette.colour(code));
        drawn.add(code);
      }
    }
    return drawn.isEmpty()
        ? List.of()
        : List.of(
            new Chart("Round wells; elsewhere as dashes", plot.chart(), keys(palette, drawn)));
  }

  List<Chart> variograms() {
    return byAxis(
        Statistic.VARIOGRAM,
        () ->
            Plot.linear(
                found.categorical() ? "Indicator semivariance" : "Semivariance (units\u00b2)",
                true),
        false);
  }

  List<Chart> connectivity() {
    return byAxis(Statistic.CONNECTIVITY, () -> share("Chance of being joined"), true);
  }

  private List<Chart> byAxis(Statistic statistic, Supplier<NumberAxis> up, boolean bothOfTwo) {
    return IntStream.range(0, 3)
        .boxed()
        .flatMap(
            axis ->
                curves(
                    "Along " + "xyz".charAt(axis),
                    new Plot(Plot.linear("Distance (" + unit() + ")", true), up.get()),
                    chartedCodes(bothOfTwo),
                    code -> statistic.of(code, axis))
                    .stream())
        .toList();
  }

  /** Lyster and Deutsch's figure 8, and the sizes of bodies. */
  List<Chart> patterns() {
    List<Chart> charts = new ArrayList<>();
    Measure frequencies = Statistic.PATTERN_FREQUENCIES.whole();
    found
        .band(frequencies)
        .ifPresent(
            band ->
                found
                    .expected(frequencies)
                    .ifPresent(
                        image -> {
                          double least =
                              Math.pow(
                                  10, Math.floor(Math.log10(image.y()[image.y().length - 1] / 2)));
                          Plot plot =
                              new Plot(
                                  Plot.linear("3x3 patterns, by rank in the image", true),
                                  Plot.logarithmic("Frequency", least, 1.1));
                          charts.add(
                              new Chart(
                                  "Multiple-point histogram",
                                  plot.bars(image, 0.8, REFERENCE_BARS).band(band, VALUES).chart(),
                                  List.of()));
                        }));
    Plot sizes =
        new Plot(
            Plot.logarithmic("Size of body (cells)", 1, Math.max(10, found.grid().size().cells())),
            share("Share in such or larger"));
    curves("Body sizes", sizes, chartedCodes(false), Statistic.BODY_SIZES::of)
        .ifPresent(charts::add);
    return charts;
  }

  private static NumberAxis share(String label) {
    NumberAxis axis = Plot.linear(label, true);
    axis.setRange(0, 1.03);
    return axis;
  }

  private Optional<Chart> curves(
      String title, Plot plot, List<Integer> codes, IntFunction<Measure> measure) {
    List<Integer> drawn =
        codes.stream().filter(code -> found.band(measure.apply(code)).isPresent()).toList();
    IntUnaryOperator colour = code -> found.categorical() ? palette.colour(code) : VALUES;
    drawn.forEach(
        code -> plot.band(found.band(measure.apply(code)).orElseThrow(), colour.applyAsInt(code)));
    drawn.forEach(
        code ->
            found
                .expected(measure.apply(code))
                .ifPresent(image -> plot.dashes(image, colour.applyAsInt(code))));
    return drawn.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chart(title, plot.chart(), found.categorical() ? keys(palette, drawn) : List.of()));
  }

  static List<Chart.Key> keys(Palette palette, List<Integer> codes) {
    return codes.stream()
        .map(code -> new Chart.Key(palette.name(code), palette.colour(code)))
        .toList();
  }

  private String unit() {
    return found.grid().cellSize().equals(Vector3.ONE) ? "cells" : "units of the cell size";
  }
}
