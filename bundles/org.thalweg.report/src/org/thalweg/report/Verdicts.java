package org.thalweg.report;

import static org.thalweg.report.Words.number;
import static org.thalweg.report.Words.percent;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.Numbers;
import org.thalweg.report.Verdict.Grade;
import org.thalweg.stats.EnsembleStatistics;
import org.thalweg.stats.Measure;
import org.thalweg.stats.Statistic;

/** Grades an ensemble. The limits are rules of thumb, and docs/report.md lists them. */
final class Verdicts {
  /** Below this proportion, a facies is too rare to judge curves by. */
  private static final double NEGLIGIBLE = 0.02;

  private final EnsembleStatistics found;

  private Verdicts(EnsembleStatistics found) {
    this.found = found;
  }

  /** Those that there is something to judge by. */
  static List<Verdict> of(EnsembleStatistics found) {
    Verdicts judge = new Verdicts(found);
    TargetVerdicts targets = new TargetVerdicts(found);
    ShapeVerdicts shapes = new ShapeVerdicts(found);
    WellVerdicts wells = new WellVerdicts(found);
    ProportionVerdicts proportions = new ProportionVerdicts(found);
    return Stream.of(
            wells.honoured(),
            wells.strays(),
            wells.surroundings(),
            wells.contacts(),
            proportions.mean(),
            proportions.spread(),
            targets.layers(),
            targets.areal(),
            targets.soft(),
            targets.softWells(),
            targets.direction(),
            targets.width(),
            judge.histogram(),
            judge.variogram(),
            shapes.smallPatterns(),
            shapes.largePatterns(),
            judge.connectivity(),
            shapes.deadEnds(),
            shapes.junctions(),
            shapes.copying(),
            judge.diversity(),
            judge.accuracy())
        .flatMap(Optional::stream)
        .filter(verdict -> Double.isFinite(verdict.figure()))
        .toList();
  }

  private Optional<Verdict> histogram() {
    // A few wells tell the distribution only roughly, and no simulation can do better.
    double sampling = found.image().isPresent() ? 0 : 1 / Math.sqrt(found.wells().count());
    return found
        .figure(Statistic.HISTOGRAM_GAP.whole())
        .map(
            gap ->
                new Verdict(
                    "histogram_gap",
                    "Histogram",
                    Grade.of(gap - sampling, 0.06, 0.12),
                    gap,
                    "Mean %s and deviation %s, against %s and %s in the %s. The cumulative curves are at most %s apart."
                        .formatted(
                            number(found.figure(Statistic.MEAN.whole()).orElseThrow()),
                            number(found.figure(Statistic.DEVIATION.whole()).orElseThrow()),
                            number(found.expectedFigure(Statistic.MEAN.whole())),
                            number(found.expectedFigure(Statistic.DEVIATION.whole())),
                            found.image().isPresent() ? "image" : "wells",
                            percent(gap)),
                    "Add a nugget if the wells are rougher than the variogram. Normal scores,"
                        + " simple kriging and a grid several ranges wide keep the histogram"
                        + " best."));
  }

  /**
   * How far one curve of the ensemble lies from the image's.
   *
   * @param byChance as much of that as so few realizations could explain
   */
  private record Gap(Measure measure, double size, double byChance) {
    String where() {
      return (measure.code() == Measure.ALL ? "" : "facies " + measure.code() + " ")
          + "along "
          + "xyz".charAt(measure.axis());
    }

    double excess() {
      return size - byChance;
    }
  }

  /** The curve whose mean departure is largest. Short lags are denser, and so weigh more. */
  private Optional<Gap> worst(
      Statistic statistic, Predicate<Measure> wanted, ToDoubleFunction<Measure> scale) {
    return found.ensemble().keySet().stream()
        .filter(measure -> measure.statistic() == statistic && wanted.test(measure))
        .flatMap(measure -> gap(measure, scale.applyAsDouble(measure)).stream())
        .max(Comparator.comparingDouble(Gap::excess));
  }

  private Optional<Gap> gap(Measure measure, double scale) {
    double[] reached = found.band(measure).orElseThrow().mean();
    return found
        .expected(measure)
        .map(image -> found.chance().mean(measure).orElse(image).y())
        .map(
            wanted ->
                new Gap(
                    measure,
                    IntStream.range(0, wanted.length)
                            .mapToDouble(lag -> Math.abs(reached[lag] - wanted[lag]))
                            .filter(Double::isFinite)
                            .average()
                            .orElse(0)
                        / scale,
                    found.chance().deviation(measure) / Math.sqrt(found.realizations()) / scale));
  }

  private Optional<Verdict> variogram() {
    Predicate<Measure> telling =
        measure ->
            measure.code() == found.bodyCode()
                || found.codes().size() > 2
                    && found.expectedFigure(Statistic.PROPORTION.of(measure.code())) > NEGLIGIBLE;
    return worst(Statistic.VARIOGRAM, telling, this::sill)
        .map(
            gap ->
                new Verdict(
                    "variogram_gap",
                    "Variograms",
                    Grade.of(gap.excess(), 0.1, 0.2),
                    gap.size(),
                    "At worst (%s), they are on average %s of the sill from the image's."
                        .formatted(gap.where(), percent(gap.size())),
                    "Bodies have the wrong size. With snesim, try more grids or template-nodes;"
                        + " with a two-point method, another variogram."));
  }

  private double sill(Measure measure) {
    double share = found.expectedFigure(Statistic.PROPORTION.of(measure.code()));
    return found.categorical()
        ? share * (1 - share)
        : Math.pow(found.expectedFigure(Statistic.DEVIATION.whole()), 2);
  }

  private Optional<Verdict> connectivity() {
    return worst(
            Statistic.CONNECTIVITY, measure -> measure.code() == found.bodyCode(), measure -> 1)
        .map(
            gap ->
                new Verdict(
                    "connectivity_gap",
                    "Connectivity",
                    Grade.of(gap.excess(), 0.2, 0.35),
                    gap.size(),
                    "At worst (%s), the chance of being joined is on average %s from the image's."
                        .formatted(gap.where(), number(Numbers.round(gap.size(), 2))),
                    "Two-point methods cannot hold connectivity. Use patch-optimization or a larger"
                        + " image; with snesim, try more grids."));
  }

  private Optional<Verdict> diversity() {
    return Optional.of(
        new Verdict(
            "diversity",
            "Diversity",
            Grade.of(1 - found.diversity(), 0.4, 0.7),
            found.diversity(),
            "Two realizations differ %s as much as unrelated ones would."
                .formatted(percent(found.diversity())),
            "Dense wells, a trend or shared facies explain this. Otherwise use a larger image, or"
                + " check that the seeds differ."));
  }

  private Optional<Verdict> accuracy() {
    return found
        .accuracy()
        .map(
            error ->
                new Verdict(
                    "error",
                    "Against the truth",
                    Grade.of(error.error() / error.ofFlatMap(), 0.9, 1),
                    error.error(),
                    found.categorical()
                        ? "The likeliest facies is wrong in %s of the cells. The commonest facies everywhere would be wrong in %s."
                            .formatted(percent(error.error()), percent(error.ofFlatMap()))
                        : "The mean map has a root mean square error of %s. A flat map would have %s."
                            .formatted(number(error.error()), number(error.ofFlatMap())),
                    "The data say little about the truth. Add wells or local probabilities, or draw"
                        + " more realizations."));
  }
}
