package org.thalweg.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.FaciesImage;

/**
 * The direction, width and sinuosity of an image's bodies in plan view, from the slopes across
 * their banks.
 */
public final class BodyShapes {
  /** Local figures are means over a window of so many widths to either side. */
  private static final double WINDOW = 4;

  private static final int MOST_WALKS = 2000;

  private final GridSize size;
  private final Vector3 cellSize;

  /**
   * By cell: the bank's length times the cosine and the sine of twice its azimuth; that length; the
   * body's area.
   */
  private final float[][] terms;

  private final double[] totals = new double[4];

  public BodyShapes(FaciesImage image, int facies, Vector3 cellSize) {
    size = image.size();
    this.cellSize = cellSize;
    terms = new float[4][size.cells()];
    Slopes.visit(
        image,
        facies,
        cellSize,
        (cell, inBody, east, north) -> {
          double slope = Math.sqrt(east * east + north * north);
          terms[0][cell] = slope == 0 ? 0 : (float) ((east * east - north * north) / slope);
          terms[1][cell] = slope == 0 ? 0 : (float) (-2 * east * north / slope);
          terms[2][cell] = (float) slope;
          terms[3][cell] = inBody ? 1 : 0;
          Arrays.setAll(totals, term -> totals[term] + terms[term][cell]);
        });
  }

  /** In degrees, from -90 to 90. */
  private static double azimuth(double[] sums) {
    return Math.toDegrees(StrictMath.atan2(sums[1], sums[0])) / 2;
  }

  /** From 0 up to 180 degrees. */
  public double azimuth() {
    return (azimuth(totals) + 180) % 180;
  }

  /** Twice the area over the perimeter; not finite if there are no banks. */
  public double width() {
    return 2 * totals[3] / totals[2];
  }

  /** The standard deviation of the banks' azimuth, in degrees, as if it were normal. */
  public double spread() {
    return Math.toDegrees(
        Math.sqrt(
            Math.max(0, -StrictMath.log(StrictMath.hypot(totals[0], totals[1]) / totals[2]) / 2)));
  }

  /**
   * The range of a Gaussian variogram that reaches half its sill where the azimuth along the banks
   * does.
   */
  public double bendRange() {
    double step = Math.min(cellSize.x(), cellSize.y());
    int[] turned = new int[(int) (10 * width() / step) + 2];
    int[] counts = new int[turned.length];
    int[] banks =
        IntStream.range(0, size.cells()).filter(cell -> terms[2][cell] * step > 0.25).toArray();
    for (int i = 0; i < banks.length; i += 1 + banks.length / MOST_WALKS) {
      walk(banks[i], step, turned, counts);
    }

    int lag =
        IntStream.range(1, turned.length)
            .filter(at -> counts[at] == 0 || 2 * turned[at] > counts[at])
            .findFirst()
            .orElse(turned.length);
    return lag * step / Math.sqrt(StrictMath.log(2) / 3);
  }

  /** Follows a bank from a cell, and counts by lag the turns that are large. */
  private void walk(int from, double step, int[] turned, int[] counts) {
    double x = size.coordinate(from, 0);
    double y = size.coordinate(from, 1);
    int z = size.coordinate(from, 2);
    double first = azimuth(around((int) x, (int) y, z, 2));
    double heading = first;
    // At half the sill, turns are as variable as the azimuth. Their median is blind to corners at
    // junctions.
    double medianTurn = 0.6745 * spread();
    for (int lag = 0;
        lag < turned.length && size.contains((int) Math.round(x), (int) Math.round(y), z);
        lag++) {
      double[] sums = around((int) Math.round(x), (int) Math.round(y), z, 2);
      if (sums[2] * step < 1) {
        return;
      }
      heading += Math.IEEEremainder(azimuth(sums) - heading, 180);
      turned[lag] += Math.abs(heading - first) > medianTurn ? 1 : 0;
      counts[lag]++;
      x += step * StrictMath.sin(Math.toRadians(heading)) / cellSize.x();
      y += step * StrictMath.cos(Math.toRadians(heading)) / cellSize.y();
    }
  }

  /** Sums within a reach; a wide window is sampled. */
  private double[] around(int x, int y, int z, int reach) {
    double[] sums = new double[4];
    int stride = 1 + reach / 24;
    for (int row = Math.max(0, y - reach);
        row <= Math.min(size.ny() - 1, y + reach);
        row += stride) {
      for (int column = Math.max(0, x - reach);
          column <= Math.min(size.nx() - 1, x + reach);
          column += stride) {
        for (int term = 0; term < sums.length; term++) {
          sums[term] += terms[term][size.index(column, row, z)];
        }
      }
    }
    return sums;
  }

  /**
   * The azimuth and the width in the middle layer, around a place given as shares of the image's
   * sides.
   */
  public Vector3 near(double east, double north) {
    int reach = (int) Math.ceil(WINDOW * width() / Math.min(cellSize.x(), cellSize.y()));
    double[] sums =
        around((int) (east * size.nx()), (int) (north * size.ny()), size.nz() / 2, reach);
    // A little of the whole image stands in where the window holds no body.
    Arrays.setAll(sums, term -> sums[term] + 20 * totals[term] / size.cells());
    return new Vector3(azimuth(sums), 2 * sums[3] / sums[2], 0);
  }
}
