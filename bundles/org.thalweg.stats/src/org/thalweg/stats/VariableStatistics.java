package org.thalweg.stats;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;

/** The part of an assessment that differs between facies and continuous values. */
sealed interface VariableStatistics permits FaciesStatistics, ContinuousStatistics {
  /** The measures of one grid by itself, be it the image or a realization. */
  void measure(GridSize size, Property values, Map<Measure, Curve> found);

  /**
   * Adds a realization to the maps, and its comparisons with the data to its measures. Throws
   * {@link InputException} for values that do not belong.
   */
  void add(Property realization, String source, Map<Measure, Curve> found);

  HardData wells();

  /** The data in cells where a realization has a value; the others lie in inactive cells. */
  static int[] informed(HardData wells, Property realization) {
    return IntStream.range(0, wells.count())
        .filter(datum -> !Double.isNaN(realization.value(wells.cell(datum))))
        .toArray();
  }

  /** The summary maps of the realizations so far. */
  List<Property> maps();

  /** How much two realizations differ, as a share of how much unrelated ones would. */
  double diversity();

  /** How near the ensemble comes to the true values. */
  EnsembleStatistics.Accuracy accuracy(Property truth);
}
