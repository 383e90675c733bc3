package org.thalweg.stats;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;

/** Measures a continuous property, and keeps each cell's running mean and variance. */
final class ContinuousStatistics implements VariableStatistics {
  private static final int BINS = 30;
  private static final int FEW_BINS = 12;

  /** Text files round values; a well counts as honoured within this share of the deviation. */
  private static final double TOLERANCE = 1e-3;

  private final GridGeometry grid;
  private final Lags lags;
  private final HardData wells;
  private final double[] reference;
  private final double[] binCentres;
  private final double binWidth;
  private final boolean logarithmic;
  private final double high;
  private final int[] counts;
  private final double[] means;
  private final double[] squares;

  /**
   * Starts with no realizations.
   *
   * @param reference sorted values that set the bins, and that distributions are compared with
   */
  ContinuousStatistics(GridGeometry grid, Lags lags, double[] reference, HardData wells) {
    this.grid = grid;
    this.lags = lags;
    this.reference = reference;
    this.wells = wells;
    int bins = reference.length < BINS * BINS ? FEW_BINS : BINS;
    logarithmic =
        Decades.suit(
            reference[0], reference[reference.length / 2], reference[reference.length - 1]);
    double spread = aboveLeast(reference[reference.length - 1]);
    binWidth = spread > 0 ? spread / bins : 1;
    binCentres =
        IntStream.range(0, bins)
            .mapToDouble(
                bin ->
                    logarithmic
                        ? reference[0] * StrictMath.exp((bin + 0.5) * binWidth)
                        : reference[0] + (bin + 0.5) * binWidth)
            .toArray();
    high = reference[(int) (0.75 * reference.length)];
    counts = new int[grid.size().cells()];
    means = new double[counts.length];
    squares = new double[counts.length];
  }

  /** On the scale of the bins. */
  private double aboveLeast(double value) {
    return logarithmic ? StrictMath.log(Math.max(0, value) / reference[0]) : value - reference[0];
  }

  static double[] sorted(Property values) {
    return IntStream.range(0, values.size())
        .mapToDouble(values::value)
        .filter(value -> !Double.isNaN(value))
        .sorted()
        .toArray();
  }

  /**
   * The mean, deviation and histogram of some values. The outer bins take what lies beyond them.
   */
  void measureDistribution(double[] known, Map<Measure, Curve> found) {
    double[] shares = new double[binCentres.length];
    for (double value : known) {
      shares[(int) Math.max(0, Math.min(shares.length - 1, aboveLeast(value) / binWidth))] +=
          1.0 / known.length;
    }
    found.put(Statistic.MEAN.whole(), Curve.figure(StatUtils.mean(known)));
    found.put(
        Statistic.DEVIATION.whole(), Curve.figure(Math.sqrt(StatUtils.populationVariance(known))));
    found.put(Statistic.HISTOGRAM.whole(), new Curve(binCentres, shares));
  }

  @Override
  public void measure(GridSize size, Property property, Map<Measure, Curve> found) {
    double[] values = IntStream.range(0, property.size()).mapToDouble(property::value).toArray();
    measureDistribution(
        DoubleStream.of(values).filter(value -> !Double.isNaN(value)).toArray(), found);
    if (size.nz() > 1 && size.nz() == grid.size().nz()) {
      found.put(
          Statistic.BY_LAYER.whole(),
          Lags.byLayer(new GridGeometry(size, grid.origin(), grid.cellSize()), property::value));
    }
    byte[] isHigh = new byte[values.length];
    for (int cell = 0; cell < values.length; cell++) {
      isHigh[cell] = values[cell] >= high ? 0 : Facies.UNKNOWN;
    }
    Bodies bodies = new Bodies(new FaciesImage(size, new Facies(0), isHigh));
    for (int axis : lags.axes()) {
      found.put(
          Statistic.VARIOGRAM.of(Measure.ALL, axis),
          lags.curve(
              axis,
              lags.along(axis)
                  .mapToDouble(
                      lag ->
                          Semivariance.of(
                                  size,
                                  values,
                                  axis == 0 ? lag : 0,
                                  axis == 1 ? lag : 0,
                                  axis == 2 ? lag : 0)
                              .gamma())));
      found.put(
          Statistic.CONNECTIVITY.of(Measure.ALL, axis),
          lags.curve(
              axis, lags.along(axis).mapToDouble(lag -> bodies.pairs(axis, lag).joined()[0])));
    }
  }

  @Override
  public void add(Property realization, String source, Map<Measure, Curve> found) {
    // Welford's update, which stays exact for small variances about large means.
    for (int cell = 0; cell < counts.length; cell++) {
      double departure = realization.value(cell) - means[cell];
      if (!Double.isNaN(departure)) {
        means[cell] += departure / ++counts[cell];
        squares[cell] += departure * (realization.value(cell) - means[cell]);
      }
    }
    double[] sorted = sorted(realization);
    found.put(Statistic.HISTOGRAM_GAP.whole(), Curve.figure(gap(sorted)));
    if (wells.count() > 0) {
      int[] data = VariableStatistics.informed(wells, realization);
      double tolerance = TOLERANCE * Math.sqrt(StatUtils.populationVariance(sorted));
      found.put(
          Statistic.WELLS_HONOURED.whole(),
          Curve.figure(
              IntStream.of(data)
                      .filter(
                          datum ->
                              Math.abs(realization.value(wells.cell(datum)) - wells.value(datum))
                                  <= tolerance)
                      .count()
                  / (double) data.length));
    }
  }

  /** Kolmogorov and Smirnov's statistic. */
  private double gap(double[] sorted) {
    double gap = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < sorted.length && theirs < reference.length) {
      double value = Math.min(sorted[mine], reference[theirs]);
      while (mine < sorted.length && sorted[mine] == value) {
        mine++;
      }
      while (theirs < reference.length && reference[theirs] == value) {
        theirs++;
      }
      gap =
          Math.max(
              gap, Math.abs(mine / (double) sorted.length - theirs / (double) reference.length));
    }
    return gap;
  }

  @Override
  public HardData wells() {
    return wells;
  }

  private IntStream knownCells() {
    return IntStream.range(0, counts.length).filter(cell -> counts[cell] > 0);
  }

  /** The mean and the variance. */
  @Override
  public List<Property> maps() {
    return List.of(
        Property.of(
            EnsembleStatistics.MEAN_MAP,
            IntStream.range(0, counts.length)
                .mapToDouble(cell -> counts[cell] == 0 ? Double.NaN : means[cell])
                .toArray()),
        Property.of(
            EnsembleStatistics.VARIANCE_MAP,
            IntStream.range(0, counts.length)
                .mapToDouble(cell -> squares[cell] / counts[cell])
                .toArray()));
  }

  @Override
  public double diversity() {
    double within = knownCells().mapToDouble(cell -> squares[cell]).sum();
    double overall = overallMean();
    double between =
        knownCells().mapToDouble(cell -> counts[cell] * Math.pow(means[cell] - overall, 2)).sum();
    double values = IntStream.of(counts).asDoubleStream().sum();
    return within / (values - knownCells().count()) / ((within + between) / values);
  }

  private double overallMean() {
    return knownCells().mapToDouble(cell -> means[cell]).average().orElseThrow();
  }

  @Override
  public EnsembleStatistics.Accuracy accuracy(Property truth) {
    double overall = overallMean();
    ToDoubleFunction<IntToDoubleFunction> error =
        guess ->
            Math.sqrt(
                knownCells()
                    .mapToDouble(cell -> Math.pow(guess.applyAsDouble(cell) - truth.value(cell), 2))
                    .filter(square -> !Double.isNaN(square))
                    .average()
                    .orElse(Double.NaN));
    return new EnsembleStatistics.Accuracy(
        error.applyAsDouble(cell -> means[cell]), error.applyAsDouble(cell -> overall));
  }
}
