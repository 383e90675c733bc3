package org.thalweg.twopoint.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.kriging.ExperimentalVariogram;

/**
 * Known values that a histogram and variograms can be learnt from: an image, or the wells.
 *
 * @param values NaN where unknown
 * @param measure gives the experimental variogram of any values at the same places
 */
record Evidence(String source, double[] values, Function<double[], ExperimentalVariogram> measure) {
  /** Fewer values give a variogram that is mostly noise. */
  private static final int FEWEST_VALUES = 30;

  /** The image's cells are taken to be the size of the simulation's. */
  static Evidence ofImage(Input image, Property column, GridGeometry grid) {
    GridSize size = image.grid().size();
    Memory.require(
        4.0 * Double.BYTES * size.cells(),
        "measuring a " + size + " training image",
        "use a smaller image");
    return new Evidence(
        image.source(),
        IntStream.range(0, column.size()).mapToDouble(column::value).toArray(),
        values -> ExperimentalVariogram.ofImage(size, grid.cellSize(), values));
  }

  static Evidence ofWells(String source, HardData wells, GridGeometry grid) {
    List<Vector3> places =
        IntStream.range(0, wells.count())
            .map(wells::cell)
            .mapToObj(
                cell ->
                    new Vector3(grid.centre(cell, 0), grid.centre(cell, 1), grid.centre(cell, 2)))
            .toList();
    return new Evidence(
        source,
        IntStream.range(0, wells.count()).mapToDouble(wells::value).toArray(),
        values -> ExperimentalVariogram.ofPoints(places, grid.cellSize(), values));
  }

  /** The same places, with each known value replaced by a function of its position among them. */
  Evidence map(IntToDoubleFunction replacement) {
    return new Evidence(
        source,
        IntStream.range(0, values.length)
            .mapToDouble(i -> Double.isNaN(values[i]) ? Double.NaN : replacement.applyAsDouble(i))
            .toArray(),
        measure);
  }

  /**
   * Throws {@link InputException} if the values cannot tell the variogram that a grid needs.
   *
   * @param subject what they are, such as "facies 2"
   */
  ExperimentalVariogram variogram(String subject, GridSize grid) {
    long count = DoubleStream.of(values).filter(value -> !Double.isNaN(value)).count();
    if (count < FEWEST_VALUES) {
      throw unfit(subject, "it has %s values, and %s are needed".formatted(count, FEWEST_VALUES));
    }
    ExperimentalVariogram measured = measure.apply(values);
    if (!(measured.variance() > 0)) {
      throw unfit(subject, "all its values are the same");
    }
    for (int axis = 0; axis < 3; axis++) {
      if (grid.along(axis) > 1 && !measured.informs(axis) || measured.lags().isEmpty()) {
        throw unfit(subject, "it has no pairs of values along " + "xyz".charAt(axis));
      }
    }
    return measured;
  }

  private InputException unfit(String subject, String reason) {
    return new InputException(
        "variogram",
        "none can be fitted for %s in %s, as %s; give a model, such as 'spherical(60,20; 45)'"
            .formatted(subject, source, reason));
  }
}
