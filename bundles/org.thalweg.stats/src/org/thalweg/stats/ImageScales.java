package org.thalweg.stats;

import java.util.Arrays;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;

/** The sizes and the direction of a training image's bodies, from which defaults are chosen. */
public final class ImageScales {
  /** Larger images are sampled by rows: these figures need no more precision. */
  private static final int MOST_PAIRS = 250_000;

  private static final double SILL_REACHED = 0.9;

  /** At a lag of one cell, the staircase of a boundary hides its direction. */
  private static final int DIRECTION_LAG = 2;

  /**
   * The grain of the image in plan view.
   *
   * @param azimuth the direction of the bodies, in degrees clockwise from north, 0 to 180
   * @param elongation how many times more often boundaries are met across it than along it
   */
  public record Grain(double azimuth, double elongation) {}

  private final FaciesImage image;
  private final double sill;

  public ImageScales(FaciesImage image) {
    this.image = image;
    sill = sill(image.proportions());
  }

  /** The chance that two unrelated cells differ. */
  public static double sill(double[] proportions) {
    return 1 - Arrays.stream(proportions).map(share -> share * share).sum();
  }

  /** The share of pairs of cells so far apart that differ in facies; 0 if there are no pairs. */
  public double differing(Offset lag) {
    GridSize size = image.size();
    int rows = size.ny() * size.nz();
    int stride = 1 + size.cells() / MOST_PAIRS;
    int pairs = 0;
    int different = 0;
    for (int row = 0; row < rows; row += stride) {
      int y = row % size.ny();
      int z = row / size.ny();
      if (!size.contains(0, y + lag.y(), z + lag.z())) {
        continue;
      }
      int tail = size.index(0, y, z);
      int head = size.index(lag.x(), y + lag.y(), z + lag.z());
      for (int x = Math.max(0, -lag.x()); x < Math.min(size.nx(), size.nx() - lag.x()); x++) {
        byte a = image.at(tail + x);
        byte b = image.at(head + x);
        if (a != Facies.UNKNOWN && b != Facies.UNKNOWN) {
          pairs++;
          different += a == b ? 0 : 1;
        }
      }
    }
    return different / (double) Math.max(1, pairs);
  }

  /** The lag in cells, along axis 0, 1 or 2, past which facies are about unrelated. */
  public double range(int axis) {
    double reached = SILL_REACHED * sill;
    int before = 0;
    double differedBefore = 0;
    for (int lag = 1; lag <= image.size().along(axis) / 2; lag += 1 + lag / 2) {
      double differs = differing(Offset.along(axis, lag));
      if (differs > reached) {
        return before + (lag - before) * (reached - differedBefore) / (differs - differedBefore);
      }
      before = lag;
      differedBefore = differs;
    }
    return Math.max(1, before);
  }

  /**
   * A template's vertical radius over its others: below 1 if its top would lie in unrelated layers.
   */
  public double flattening(int nodes) {
    return Numbers.round(Math.min(1, range(2) / StrictMath.cbrt(3 * nodes / (4 * Math.PI))), 2);
  }

  /** Fits an ellipse to the rates at which boundaries are met along the axes and diagonals. */
  public Grain grain() {
    double xx = squaredRate(1, 0);
    double yy = squaredRate(0, 1);
    double xy = (squaredRate(1, 1) - squaredRate(1, -1)) / 4;
    double mean = (xx + yy) / 2;
    double spread = StrictMath.hypot((xx - yy) / 2, xy);
    if (mean == 0) {
      return new Grain(0, 1);
    }
    double azimuth = Math.toDegrees(StrictMath.atan2(-2 * xy, xx - yy)) / 2;
    // Perfectly straight bodies would otherwise be infinitely elongated.
    double along = Math.max(mean - spread, mean / 200);
    return new Grain((azimuth + 180) % 180, Math.sqrt((mean + spread) / along));
  }

  private double squaredRate(int x, int y) {
    double rate = differing(new Offset(x * DIRECTION_LAG, y * DIRECTION_LAG, 0));
    return rate * rate;
  }
}
