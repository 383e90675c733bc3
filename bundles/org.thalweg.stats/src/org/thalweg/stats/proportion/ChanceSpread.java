package org.thalweg.stats.proportion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;

/**
 * How the facies proportions of a grid would vary by chance alone: the ergodic fluctuations of a
 * stationary model, and what data leave of them. Immutable.
 *
 * <p>Along an axis with the integral range a, the mean of n cells is taken to have the variance of
 * one cell over 1 + (n - 1) / a. That is exact for one cell, and as n grows.
 */
public final class ChanceSpread {
  /** An image holds too few larger windows to tell their variance. */
  private static final double LARGEST_WINDOW = 1 / 6.0;

  /** The part of a block's variance that one sample tells. */
  private static final double TOLD_BY_ONE = 0.5;

  /** The probabilities of the facies in a cell, before the wells are seen. */
  public interface Prior {
    void read(int cell, double[] byFacies);
  }

  private final GridSize grid;
  private final double[] target;
  private final double[] mean;

  /** Of the logarithms of the factors on the facies' odds. */
  private final double[][] covariance;

  /** Cells along each axis of a block that varies like one cell, and independently of others. */
  private final double[] block;

  /** The part of the grid that is simulated. */
  private final double active;

  private ChanceSpread(
      GridSize grid,
      double[] target,
      double[] mean,
      double[][] covariance,
      double[] block,
      double active) {
    this.grid = grid;
    this.target = target;
    this.mean = mean;
    this.covariance = covariance;
    this.block = block;
    this.active = active;
  }

  /**
   * From the windows of an image, so that facies that come together there vary together. A grid too
   * large for that is extrapolated to, from the way the variance falls as windows grow.
   */
  public static ChanceSpread ofImage(FaciesImage image, GridSize grid, double[] target) {
    GridSize size = image.size();
    int[] window = window(size, grid);
    List<int[]> sizes = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      sizes.add(window.clone());
      sizes.get(axis)[axis] = (window[axis] + 1) / 2;
    }
    sizes.add(window);
    WindowProportions windows = new WindowProportions(image, sizes);
    double toGrid = 1;
    double toImage = 1;
    for (int axis = 0; axis < 3; axis++) {
      double ratio = windows.variance(axis) / windows.variance(3);
      double range = range(ratio, sizes.get(axis)[axis], window[axis], size.along(axis));
      toGrid *= units(window[axis], range) / units(grid.along(axis), range);
      toImage *= units(window[axis], range) / units(size.along(axis), range);
    }
    // Windows vary about the image's mean, which has a chance variance of its own.
    double factor = toGrid / (1 - Math.min(0.5, toImage));
    double[] own = image.proportions();
    double[][] covariance = new double[own.length][own.length];
    for (int i = 0; i < own.length; i++) {
      for (int j = 0; j <= i; j++) {
        double scale = Math.sqrt(own[i] * target[i] * own[j] * target[j]);
        covariance[i][j] = scale == 0 ? 0 : factor * windows.covariance(3, i, j) / scale;
        covariance[j][i] = covariance[i][j];
      }
    }
    double units = sill(own) / Math.max(1e-12, factor * windows.variance(3));
    double[] shape = IntStream.range(0, 3).mapToDouble(axis -> runLength(image, axis)).toArray();
    return new ChanceSpread(
        grid, target.clone(), target.clone(), covariance, block(grid, shape, units), 1);
  }

  /**
   * Without an image.
   *
   * @param ranges in cells along x, y and z: the integral of the indicator's correlation over all
   *     lags, both ways. That is about the extent of a body, 3/4 of a spherical model's range, or
   *     2/3 of an exponential one's practical range.
   */
  public static ChanceSpread ofRanges(Vector3 ranges, GridSize grid, double[] target) {
    double[] shape = IntStream.range(0, 3).mapToDouble(a -> Math.max(1, ranges.along(a))).toArray();
    double units = 1;
    for (int axis = 0; axis < 3; axis++) {
      units *= units(grid.along(axis), shape[axis]);
    }
    double[][] covariance = new double[target.length][target.length];
    for (int i = 0; i < target.length; i++) {
      for (int j = 0; j < target.length; j++) {
        covariance[i][j] =
            target[i] * target[j] == 0 ? 0 : ((i == j ? 1 / target[i] : 0) - 1) / units;
      }
    }
    return new ChanceSpread(
        grid, target.clone(), target.clone(), covariance, block(grid, shape, units), 1);
  }

  /** The grid, with its longest sides cut until the image holds enough of it. */
  private static int[] window(GridSize image, GridSize grid) {
    int[] window =
        IntStream.range(0, 3).map(a -> Math.min(image.along(a), grid.along(a))).toArray();
    while ((double) window[0] * window[1] * window[2]
        > Math.max(1, LARGEST_WINDOW * image.cells())) {
      int longest = window[0] >= window[1] ? 0 : 1;
      window[window[longest] >= window[2] ? longest : 2]--;
    }
    return window;
  }

  /** The integral range at which the variances of two lengths have this ratio. */
  private static double range(double ratio, int shorter, int longer, int most) {
    double range = (longer - 1 - ratio * (shorter - 1)) / (ratio - 1);
    return ratio > 1 ? Math.max(1, Math.min(most, range)) : most;
  }

  /** How many independent cells a row of cells is worth. */
  private static double units(int cells, double range) {
    return 1 + (cells - 1) / range;
  }

  /** The mean distance between facies boundaries along an axis. */
  private static double runLength(FaciesImage image, int axis) {
    GridSize size = image.size();
    int step = axis == 0 ? 1 : axis == 1 ? size.nx() : size.nx() * size.ny();
    int pairs = 1;
    int boundaries = 1;
    for (int cell = 0; cell + step < size.cells(); cell += 7) {
      if (size.coordinate(cell, axis) + 1 < size.along(axis)
          && image.at(cell) != Facies.UNKNOWN
          && image.at(cell + step) != Facies.UNKNOWN) {
        pairs++;
        boundaries += image.at(cell) == image.at(cell + step) ? 0 : 1;
      }
    }
    return pairs / (double) boundaries;
  }

  /** Blocks of a shape, as far as the grid lets them have it, so many that they tell the units. */
  private static double[] block(GridSize grid, double[] shape, double units) {
    double[] block = new double[3];
    double scale = 1e-3;
    do {
      for (int axis = 0; axis < 3; axis++) {
        block[axis] = Math.max(1, Math.min(grid.along(axis), scale * shape[axis]));
      }
      scale *= 1.02;
    } while (block[0] * block[1] * block[2] < grid.cells() / Math.max(1, TOLD_BY_ONE * units));
    return block;
  }

  private static double sill(double[] proportions) {
    return DoubleStream.of(proportions).map(share -> share * (1 - share)).sum();
  }

  /** If only this part of the grid's cells is simulated. */
  public ChanceSpread within(double part) {
    return new ChanceSpread(grid, target, mean, times(1 / part).covariance, block, part);
  }

  /** With the variance multiplied. */
  public ChanceSpread times(double factor) {
    double[][] scaled =
        Stream.of(covariance)
            .map(row -> DoubleStream.of(row).map(value -> value * factor).toArray())
            .toArray(double[][]::new);
    return new ChanceSpread(grid, target, mean, scaled, block, active);
  }

  /**
   * Less the variance that soft data explain, judged from a sample of their cells. Seismic tells
   * the large scales best, so what it leaves has a shorter range too. The variance of the grid's
   * mean is taken to fall by the power 1.5 of a cell's: between an unchanged range, and one that
   * falls alike.
   */
  public ChanceSpread givenSoft(List<double[]> probabilities) {
    double[] average = new double[target.length];
    double left = 0;
    for (double[] cell : probabilities) {
      left += sill(cell) / probabilities.size();
      Arrays.setAll(average, facies -> average[facies] + cell[facies] / probabilities.size());
    }
    double part = left == 0 ? 0 : left / sill(average);
    return probabilities.isEmpty() ? this : times(part * Math.sqrt(part));
  }

  /** As the other {@code givenWells}, where the target is the prior of every cell. */
  public ChanceSpread givenWells(HardData wells, Facies facies, boolean moveMean) {
    return givenWells(
        wells,
        facies,
        moveMean,
        (cell, prior) -> System.arraycopy(target, 0, prior, 0, prior.length));
  }

  /**
   * Less the variance of the blocks that wells have sampled. This approximates the simple kriging
   * of the grid's mean: a few wells change little, a cluster counts as one, and many decide.
   *
   * @param moveMean false if the user has stated the target, which the wells then do not correct
   */
  public ChanceSpread givenWells(HardData wells, Facies facies, boolean moveMean, Prior prior) {
    int kinds = target.length;
    // The sum of the residuals of each facies, then the samples, and the columns that they lie in.
    SortedMap<Integer, double[]> blocks = new TreeMap<>();
    Set<Long> columns = new HashSet<>();
    double[] expected = new double[kinds];
    for (int datum = 0; datum < wells.count(); datum++) {
      double[] sums =
          blocks.computeIfAbsent(blockOf(wells.cell(datum)), b -> new double[kinds + 2]);
      prior.read(wells.cell(datum), expected);
      for (int kind = 0; kind < kinds; kind++) {
        sums[kind] -= expected[kind];
      }
      sums[facies.indexOf(wells.value(datum))]++;
      sums[kinds]++;
      long column = wells.cell(datum) % (grid.nx() * grid.ny());
      sums[kinds + 1] += columns.add(column * grid.cells() + blockOf(wells.cell(datum))) ? 1 : 0;
    }
    double told = 0;
    double[] shift = new double[kinds];
    for (Map.Entry<Integer, double[]> entry : blocks.entrySet()) {
      double samples = entry.getValue()[kinds];
      double cells = cellsOf(entry.getKey());
      // Within a block, the samples of one well repeat each other.
      double independent = entry.getValue()[kinds + 1];
      double unknown = (1 - samples / cells) / (1 + independent * TOLD_BY_ONE / (1 - TOLD_BY_ONE));
      double weight = (1 - unknown) * cells / (active * grid.cells());
      told += weight;
      Arrays.setAll(shift, kind -> shift[kind] + weight * entry.getValue()[kind] / samples);
    }
    double[] moved = mean.clone();
    for (int kind = 0; moveMean && kind < kinds; kind++) {
      moved[kind] =
          mean[kind] == 0
              ? 0
              : Math.max(mean[kind] / 100, mean[kind] + shift[kind] / Math.max(1, told));
    }
    Tilt.normalize(moved);
    return new ChanceSpread(
        grid, target, moved, times(Math.max(0, 1 - told)).covariance, block, active);
  }

  /** A block's number is that of a cell with the block's position. */
  private int blockOf(int cell) {
    IntUnaryOperator along = axis -> (int) (grid.coordinate(cell, axis) / block[axis]);
    return grid.index(along.applyAsInt(0), along.applyAsInt(1), along.applyAsInt(2));
  }

  private double cellsOf(int number) {
    double cells = 1;
    for (int axis = 0; axis < 3; axis++) {
      int position = grid.coordinate(number, axis);
      cells *=
          Math.min(grid.along(axis), Math.ceil((position + 1) * block[axis]))
              - Math.ceil(position * block[axis]);
    }
    return Math.max(1, cells);
  }

  /** The standard deviation of each facies' proportion. */
  public double[] deviations() {
    double[] withMean = new double[target.length];
    double ofMean = 0;
    for (int i = 0; i < target.length; i++) {
      for (int j = 0; j < target.length; j++) {
        withMean[i] += covariance[i][j] * target[j];
      }
      ofMean += withMean[i] * target[i];
    }
    double[] deviations = new double[target.length];
    for (int i = 0; i < target.length; i++) {
      deviations[i] =
          target[i] * Math.sqrt(Math.max(0, covariance[i][i] - 2 * withMean[i] + ofMean));
    }
    return deviations;
  }

  double[] target() {
    return target;
  }

  /** The target, as the wells correct it. */
  double[] mean() {
    return mean;
  }

  double[][] covariance() {
    return covariance;
  }
}
