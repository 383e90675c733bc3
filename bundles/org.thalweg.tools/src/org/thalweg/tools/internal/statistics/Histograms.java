package org.thalweg.tools.internal.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.analysis.Axis;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.Series;
import org.thalweg.core.data.Property;
import org.thalweg.core.drawing.Palette;
import org.thalweg.structure.Cells;

/** Charts of the distribution of a variable, and of the proportions of facies. */
final class Histograms {
  /** A distribution's name and colour in a chart. */
  record Layer(String name, int colour, Distribution values) {}

  /** A positive variable whose mean is this many times its median is binned by its logarithm. */
  private static final double SKEWED = 2;

  private Histograms() {}

  /** With its unit. */
  static String label(Property column) {
    String unit = column.type().unit();
    return unit.isEmpty() || column.name().contains(unit)
        ? column.name()
        : column.name() + " (" + unit + ")";
  }

  /** The whole as bars, and each of its parts as a line. The lines add up to the bars. */
  static Chart of(Property column, Layer whole, List<Layer> others, Optional<Integer> stated) {
    Distribution all = whole.values();
    boolean logarithmic = all.quantile(0) > 0 && all.mean() > SKEWED * all.quantile(0.5);
    DoubleUnaryOperator scale = logarithmic ? Math::log10 : value -> value;
    double least = scale.applyAsDouble(all.quantile(0));
    double span = scale.applyAsDouble(all.quantile(1)) - least;
    int bins =
        span == 0 ? 1 : stated.orElse((int) Math.max(5, Math.min(40, Math.sqrt(all.count()))));
    double width = span == 0 ? 1 : span / bins;
    double[] centres =
        IntStream.range(0, bins).mapToDouble(bin -> least + (bin + 0.5) * span / bins).toArray();
    IntToDoubleFunction edge =
        bin ->
            bin == 0
                ? Double.NEGATIVE_INFINITY
                : bin == bins
                    ? Double.POSITIVE_INFINITY
                    : logarithmic ? Math.pow(10, least + bin * width) : least + bin * width;
    Function<Layer, double[]> heights =
        layer ->
            IntStream.range(0, bins)
                .mapToDouble(
                    bin ->
                        (layer.values().proportionBelow(edge.applyAsDouble(bin + 1))
                                - layer.values().proportionBelow(edge.applyAsDouble(bin)))
                            * layer.values().weight()
                            / all.weight())
                .toArray();
    List<Series> series = new ArrayList<>();
    Series bars = Series.of(Series.Style.BARS, centres, heights.apply(whole)).withWidth(width);
    series.add(
        others.isEmpty()
            ? bars.coloured(whole.colour())
            : bars.named(whole.name()).coloured(0xcccccc));
    others.forEach(
        layer ->
            series.add(
                Series.of(Series.Style.LINE, centres, heights.apply(layer))
                    .named(layer.name())
                    .coloured(layer.colour())));
    return new Chart(
        "Histogram of " + column.name(),
        Axis.of((logarithmic ? "log10 of " : "") + label(column), Axis.Scale.LINEAR),
        Axis.of("Proportion", Axis.Scale.FROM_ZERO),
        series);
  }

  /** A bar for each code, in each of some distributions side by side. */
  static Chart ofCodes(Property column, double[] codes, String heading, List<Layer> layers) {
    Palette palette = Palette.of(List.of(column));
    boolean single = layers.size() == 1;
    double width = single ? 0.8 : 0.8 / codes.length;
    List<Series> series = new ArrayList<>();
    for (int index = 0; index < codes.length; index++) {
      double code = codes[index];
      double shift = single ? index : (index + 0.5) * width - 0.4;
      series.add(
          Series.of(
                  Series.Style.BARS,
                  IntStream.range(0, layers.size()).mapToDouble(layer -> layer + shift).toArray(),
                  layers.stream().mapToDouble(layer -> layer.values().proportionOf(code)).toArray())
              .withWidth(width)
              .named(single ? "" : Cells.code(column, code))
              .coloured(palette.colour(code)));
    }
    return new Chart(
        "Proportions of " + column.name(),
        single
            ? Axis.named(
                column.name(),
                DoubleStream.of(codes).mapToObj(code -> Cells.code(column, code)).toList())
            : Axis.named(heading, layers.stream().map(Layer::name).toList()),
        Axis.of("Proportion", Axis.Scale.FROM_ZERO),
        series);
  }
}
