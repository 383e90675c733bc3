package org.thalweg.stats;

import java.util.EnumSet;

/** What is measured of each grid. Some are single figures, and some are curves. */
public enum Statistic {
  /** A facies' proportion of the cells. */
  PROPORTION,
  /** The volume of a facies, in the units of the cell size. */
  VOLUME,
  MEAN,
  DEVIATION,
  /** The proportion of the values in each bin. */
  HISTOGRAM,
  /** The largest gap between the cumulative distribution and the reference's. */
  HISTOGRAM_GAP,
  /** A facies' proportion, or the mean, in each layer. */
  BY_LAYER,
  /** By lag along one axis. */
  VARIOGRAM,
  /** By lag: the chance that two cells of a facies, or of the top quarter of values, are joined. */
  CONNECTIVITY,
  /** Bodies of cells that share faces, per 100,000 cells. */
  BODIES,
  /** By size: the proportion of a facies that lies in bodies of at least so many cells. */
  BODY_SIZES,
  /** Ends of bodies away from the edges, per 250x250 cells of a layer. */
  DEAD_ENDS,
  /** Forks of bodies away from the edges, per 250x250 cells of a layer. */
  JUNCTIONS,
  /** The summed difference, 0 to 2, from the image's histogram of 3x3 patterns. */
  MPH,
  /** The same in the horizontal plane, with the nine points four cells apart. */
  MPH_COARSE,
  /** The same for single cells: the part of either that other proportions alone explain. */
  PROPORTION_DISTANCE,
  /** The frequencies of the image's commonest 3x3 patterns. */
  PATTERN_FREQUENCIES,
  /** The proportion of 5x5 windows that the image lacks. */
  UNSEEN,
  /** The proportion of mixed 21x21 windows that the image holds verbatim. */
  COPIED,
  /** The proportion of well cells that have the well's value. */
  WELLS_HONOURED,
  /** The proportion of well cells that touch no other cell of their facies, other wells aside. */
  STRAY_WELLS,
  /** The mean gap between a facies' proportion of a layer and its target. */
  LAYER_GAP,
  /** By target proportion: the proportion reached. */
  AREAL_SHARES,
  /** The mean gap between the two. */
  AREAL_GAP,
  /** By the probability in the soft data: the proportion reached. */
  SOFT_SHARES,
  SOFT_GAP,
  /** The same at uncertain wells. */
  SOFT_WELL_SHARES,
  SOFT_WELL_GAP,
  /** By wanted azimuth: that of the bodies. */
  DIRECTION,
  /** The mean angle between the bodies and their wanted direction, window by window. */
  DIRECTION_GAP,
  /** By wanted factor: the bodies' width over that in the image. */
  WIDTH,
  /** The mean relative gap between the two. */
  WIDTH_GAP;

  public boolean isCurve() {
    return EnumSet.of(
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
            WIDTH)
        .contains(this);
  }

  /** This statistic of the whole grid. */
  public Measure whole() {
    return of(Measure.ALL);
  }

  /** This statistic of one facies. */
  public Measure of(int code) {
    return of(code, Measure.ALL);
  }

  /** This statistic of one facies along axis 0, 1 or 2. */
  public Measure of(int code, int axis) {
    return new Measure(this, code, axis);
  }
}
