package org.thalweg.stats;

import java.util.List;

/**
 * How the cells round the wells of one facies differ from those round its other cells, in the same
 * layers. In an unbiased ensemble they differ by chance alone.
 *
 * @param ring 0 for the proportion of cells that lie on a contact with another facies; otherwise,
 *     for the proportion of the same facies in a ring, its number from the inside
 * @param margin the gap that chance exceeds once in a hundred times
 * @param samples the well cells that were judged
 */
public record WellGap(
    int code, int ring, double atWells, double elsewhere, double margin, int samples) {
  /** The outer radius of each ring, in cells. */
  public static final List<Integer> RADII = List.of(0, 2, 5, 9);

  public double gap() {
    return atWells - elsewhere;
  }

  /** As much of the gap as chance cannot explain. */
  public double excess() {
    return Math.abs(gap()) - margin;
  }
}
