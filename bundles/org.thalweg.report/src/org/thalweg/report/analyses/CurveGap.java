package org.thalweg.report.analyses;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.core.analysis.Legend;
import org.thalweg.stats.EnsembleStatistics;
import org.thalweg.stats.Measure;
import org.thalweg.stats.Statistic;

/**
 * How far one curve of the ensemble lies from the image's.
 *
 * @param byChance as much of that as so few realizations could explain
 */
record CurveGap(Measure measure, double size, double byChance) {
  /** The curve whose mean departure is largest. Short lags are denser, and so weigh more. */
  static Optional<CurveGap> worst(
      EnsembleStatistics found,
      Statistic statistic,
      IntPredicate code,
      ToDoubleFunction<Measure> scale) {
    return found.ensemble().keySet().stream()
        .filter(measure -> measure.statistic() == statistic && code.test(measure.code()))
        .flatMap(measure -> of(found, measure, scale.applyAsDouble(measure)).stream())
        .max(Comparator.comparingDouble(CurveGap::excess));
  }

  private static Optional<CurveGap> of(EnsembleStatistics found, Measure measure, double scale) {
    double[] reached = found.band(measure).orElseThrow().mean();
    return found
        .expected(measure)
        .map(image -> found.chance().mean(measure).orElse(image).y())
        .map(
            wanted ->
                new CurveGap(
                    measure,
                    IntStream.range(0, wanted.length)
                            .mapToDouble(lag -> Math.abs(reached[lag] - wanted[lag]))
                            .filter(Double::isFinite)
                            .average()
                            .orElse(0)
                        / scale,
                    found.chance().deviation(measure) / Math.sqrt(found.realizations()) / scale));
  }

  String where(Legend legend) {
    return (measure.code() == Measure.ALL ? "" : "facies " + legend.name(measure.code()) + " ")
        + "along "
        + "xyz".charAt(measure.axis());
  }

  double excess() {
    return size - byChance;
  }
}
