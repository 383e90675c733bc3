package org.thalweg.stats;

import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.Facies;

/**
 * Holds realizations against wanted proportions. Cells are pooled in classes, as one has no
 * proportion.
 */
final class LocalProportions {
  private static final int CLASSES = 10;

  private final Statistic curve;
  private final Statistic gap;
  private final Facies facies;
  private final LocalTargets.Proportions proportions;
  private final GridGeometry grid;

  /** By facies and class: the cells, and the proportion wanted of them. */
  private final double[][] cells;

  private final double[][] wanted;

  /** The mean of the realizations so far. */
  private final double[][] mean;

  private int count;

  /**
   * Classes are layers if the curve is {@link Statistic#BY_LAYER}, and otherwise tenths of the
   * wanted proportion.
   */
  LocalProportions(
      Statistic curve,
      Statistic gap,
      LocalTargets.Proportions proportions,
      Facies facies,
      GridGeometry grid) {
    this.curve = curve;
    this.gap = gap;
    this.proportions = proportions;
    this.facies = facies;
    this.grid = grid;
    cells = sums((cell, index, proportion) -> 1);
    wanted = means((cell, index, proportion) -> proportion);
    mean = new double[cells.length][cells[0].length];
  }

  private interface Term {
    double of(int cell, int facies, double wanted);
  }

  private double[][] sums(Term term) {
    boolean layers = curve == Statistic.BY_LAYER;
    double[][] sums = new double[facies.count()][layers ? grid.size().nz() : CLASSES + 1];
    double[] read = new double[facies.count()];
    for (int cell = 0; cell < grid.size().cells(); cell++) {
      if (proportions.read(cell, read)) {
        for (int index = 0; index < read.length; index++) {
          sums[index][
                  layers
                      ? grid.size().coordinate(cell, 2)
                      : (int) Math.round(CLASSES * read[index])] +=
              term.of(cell, index, read[index]);
        }
      }
    }
    return sums;
  }

  private double[][] means(Term term) {
    double[][] means = sums(term);
    for (int index = 0; index < means.length; index++) {
      for (int kind = 0; kind < means[index].length; kind++) {
        means[index][kind] /= cells[index][kind];
      }
    }
    return means;
  }

  /** Puts the targets in place of the image's curves. */
  void expect(Map<Measure, Curve> reference) {
    putCurves(wanted, reference);
  }

  void measure(Property realization, Map<Measure, Curve> found) {
    double[][] reached =
        means((cell, index, proportion) -> realization.value(cell) == facies.code(index) ? 1 : 0);
    putCurves(reached, found);
    count++;
    for (int index = 0; index < facies.count(); index++) {
      for (int kind : filled(index)) {
        mean[index][kind] += (reached[index][kind] - mean[index][kind]) / count;
      }
      found.put(gap.of(facies.code(index)), Curve.figure(gap(reached, index)));
    }
  }

  /** The gaps of the ensemble's mean, in which the realizations' own departures cancel. */
  void putGapsOfMean(Map<Measure, Double> gaps) {
    for (int index = 0; index < facies.count(); index++) {
      gaps.put(gap.of(facies.code(index)), gap(mean, index));
    }
  }

  private double gap(double[][] reached, int index) {
    double sum = 0;
    for (int kind : filled(index)) {
      sum += cells[index][kind] * Math.abs(reached[index][kind] - wanted[index][kind]);
    }
    return sum / StatUtils.sum(cells[index]);
  }

  private int[] filled(int index) {
    return IntStream.range(0, cells[index].length).filter(kind -> cells[index][kind] > 0).toArray();
  }

  private void putCurves(double[][] byClass, Map<Measure, Curve> curves) {
    for (int index = 0; index < facies.count(); index++) {
      double[] targets = wanted[index];
      double[] values = byClass[index];
      int[] kinds = filled(index);
      if (kinds.length > 0) {
        curves.put(
            curve.of(facies.code(index)),
            new Curve(
                IntStream.of(kinds)
                    .mapToDouble(
                        kind ->
                            curve == Statistic.BY_LAYER
                                ? grid.origin().z() + kind * grid.cellSize().z()
                                : targets[kind])
                    .toArray(),
                IntStream.of(kinds).mapToDouble(kind -> values[kind]).toArray()));
      }
    }
  }
}
