package org.thalweg.io.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Vector3;

/** A well's path: the place at any measured depth. Beyond its stations it goes straight on. */
public final class Trajectory {
  /** A turn this near a reversal has no arc to speak of. */
  private static final double SHARPEST = Math.toRadians(175);

  private final double[] depths;
  private final double[][] places;

  /** At each station; none if the path is straight between them. */
  private final double[][] tangents;

  private Trajectory(double[] depths, double[][] places, double[][] tangents) {
    this.depths = depths;
    this.places = places;
    this.tangents = tangents;
  }

  /** Straight between points of rising depth. With one point, it is vertical. */
  public static Trajectory through(double[] depths, List<Vector3> points) {
    double[][] places =
        points.stream().map(at -> new double[] {at.x(), at.y(), at.z()}).toArray(double[][]::new);
    return new Trajectory(
        depths, places, depths.length == 1 ? new double[][] {{0, 0, -1}} : new double[0][]);
  }

  /**
   * By minimum curvature. Throws {@link InputException} where it would turn back.
   *
   * @param stations each has a depth, and the degrees from the vertical and from north; in rising
   *     order
   */
  public static Trajectory surveyed(Vector3 collar, List<double[]> stations) {
    List<double[]> all = new ArrayList<>(stations);
    if (all.get(0)[0] > 0) {
      // Oil wells start upright. A drill hole that is steeply inclined at its first station starts
      // so.
      all.add(
          0, all.get(0)[1] < 10 ? new double[3] : new double[] {0, all.get(0)[1], all.get(0)[2]});
    }
    double[] depths = all.stream().mapToDouble(station -> station[0]).toArray();
    double[][] tangents =
        all.stream().map(station -> tangent(station[1], station[2])).toArray(double[][]::new);
    double[][] places = new double[depths.length][];
    places[0] = new double[] {collar.x(), collar.y(), collar.z()};
    for (int i = 1; i < depths.length; i++) {
      if (dogleg(tangents[i - 1], tangents[i]) > SHARPEST) {
        throw new InputException(
            "the path turns back at depth "
                + Numbers.format(depths[i])
                + "; correct that station's angles");
      }
      places[i] = arc(places[i - 1], tangents[i - 1], tangents[i], depths[i] - depths[i - 1]);
    }
    return new Trajectory(depths, places, tangents);
  }

  /** East, north and up. */
  public static double[] tangent(double inclination, double azimuth) {
    double out = StrictMath.sin(Math.toRadians(inclination));
    double bearing = inclination == 0 ? 0 : Math.toRadians(azimuth);
    return new double[] {
      out * StrictMath.sin(bearing),
      out * StrictMath.cos(bearing),
      -StrictMath.cos(Math.toRadians(inclination))
    };
  }

  /** Accurate for small angles, unlike the arc cosine. */
  private static double dogleg(double[] from, double[] to) {
    return 2
        * StrictMath.asin(
            Math.min(
                1,
                Math.sqrt(
                        IntStream.range(0, 3)
                            .mapToDouble(axis -> (to[axis] - from[axis]) * (to[axis] - from[axis]))
                            .sum())
                    / 2));
  }

  /** The end of the circular arc of some length between two directions. */
  public static double[] arc(double[] start, double[] from, double[] to, double length) {
    double half = dogleg(from, to) / 2;
    double step = length * (half < 1e-9 ? 0.5 : StrictMath.tan(half) / (2 * half));
    return IntStream.range(0, 3)
        .mapToDouble(axis -> start[axis] + step * (from[axis] + to[axis]))
        .toArray();
  }

  /** The depths of its stations. */
  public double[] stations() {
    return depths.clone();
  }

  public Vector3 at(double depth) {
    int found = Arrays.binarySearch(depths, depth);
    int above = Math.max(0, found >= 0 ? found : -found - 2);
    double[] place;
    if (tangents.length == 0) {
      int first = Math.min(above, depths.length - 2);
      double share = (depth - depths[first]) / (depths[first + 1] - depths[first]);
      place =
          IntStream.range(0, 3)
              .mapToDouble(
                  axis ->
                      places[first][axis] + share * (places[first + 1][axis] - places[first][axis]))
              .toArray();
    } else {
      double[] from = tangents[above];
      double[] next =
          above + 1 < depths.length && depth > depths[above] ? tangents[above + 1] : from;
      double angle = dogleg(from, next);
      double turned =
          angle < 1e-9 ? 0 : angle * (depth - depths[above]) / (depths[above + 1] - depths[above]);
      double[] to =
          angle < 1e-9
              ? from
              : IntStream.range(0, 3)
                  .mapToDouble(
                      axis ->
                          (StrictMath.sin(angle - turned) * from[axis]
                                  + StrictMath.sin(turned) * next[axis])
                              / StrictMath.sin(angle))
                  .toArray();
      place = arc(places[above], from, to, depth - depths[above]);
    }
    return new Vector3(place[0], place[1], place[2]);
  }
}
