package org.thalweg.tools.internal.statistics;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Rotation;
import org.thalweg.kriging.ExperimentalVariogram;

/**
 * Sums the squared differences of pairs, by direction and distance and on a map. Not thread-safe.
 */
final class LagBins {
  /**
   * Class n of a direction takes the distances within half a lag of n lags.
   *
   * @param tolerance in degrees, on either side of a direction
   * @param bandwidth the farthest that a pair may stray from a direction's line
   */
  record Layout(
      int lags,
      double lag,
      double verticalLag,
      List<Double> azimuths,
      double tolerance,
      double bandwidth) {
    double reach() {
      return (lags + 0.5) * lag;
    }

    double verticalReach() {
      return (lags + 0.5) * verticalLag;
    }
  }

  /** One class: the mean distance of its pairs, and their semivariance. */
  record Point(double distance, double gamma, long pairs) {}

  final Layout layout;
  private final double[] east;
  private final double[] north;
  private final double cosine;
  private final double[][] distances;
  private final double[][] squares;
  private final long[][] pairs;
  private final int side;
  private final double[] mapSquares;
  private final long[] mapPairs;

  LagBins(Layout layout) {
    this.layout = layout;
    east =
        layout.azimuths().stream()
            .mapToDouble(azimuth -> Rotation.of(azimuth, 0, 0).major().x())
            .toArray();
    north =
        layout.azimuths().stream()
            .mapToDouble(azimuth -> Rotation.of(azimuth, 0, 0).major().y())
            .toArray();
    // A pair that lies just on the edge of a sector belongs to it, whatever the rounding.
    cosine = StrictMath.cos(Math.toRadians(layout.tolerance())) - 1e-12;
    distances = new double[east.length + 1][layout.lags() + 1];
    squares = new double[east.length + 1][layout.lags() + 1];
    pairs = new long[east.length + 1][layout.lags() + 1];
    side = 2 * layout.lags() + 1;
    mapSquares = new double[side * side];
    mapPairs = new long[side * side];
  }

  void addHorizontal(double dx, double dy, double difference) {
    if (!(Math.max(Math.abs(dx), Math.abs(dy)) < layout.reach()) || dx == 0 && dy == 0) {
      return;
    }
    int cell = side * side / 2 + steps(dx) + side * steps(dy);
    mapSquares[cell] += difference * difference;
    mapPairs[cell]++;
    double distance = Math.sqrt(dx * dx + dy * dy);
    for (int way = 0; way < east.length; way++) {
      if (Math.abs(dx * east[way] + dy * north[way]) >= cosine * distance
          && Math.abs(dx * north[way] - dy * east[way]) <= layout.bandwidth()) {
        add(way, distance, layout.lag(), difference);
      }
    }
  }

  private int steps(double offset) {
    return (int)
        Math.copySign(Math.min(layout.lags(), Math.abs(offset) / layout.lag() + 0.5), offset);
  }

  void addVertical(double distance, double difference) {
    add(east.length, distance, layout.verticalLag(), difference);
  }

  private void add(int way, double distance, double lag, double difference) {
    int bin = (int) (distance / lag + 0.5);
    if (bin <= layout.lags()) {
      distances[way][bin] += distance;
      squares[way][bin] += difference * difference;
      pairs[way][bin]++;
    }
  }

  /** The azimuths, and then the vertical. */
  int directions() {
    return east.length + 1;
  }

  Vector3 unit(int way) {
    return way == east.length ? new Vector3(0, 0, 1) : new Vector3(east[way], north[way], 0);
  }

  String name(int way) {
    return way == east.length
        ? "vertical"
        : "azimuth " + Numbers.format(layout.azimuths().get(way));
  }

  /** The classes that have pairs. */
  List<Point> points(int way) {
    return IntStream.rangeClosed(0, layout.lags())
        .filter(bin -> pairs[way][bin] > 0)
        .mapToObj(
            bin ->
                new Point(
                    distances[way][bin] / pairs[way][bin],
                    squares[way][bin] / 2 / pairs[way][bin],
                    pairs[way][bin]))
        .toList();
  }

  ExperimentalVariogram measured(double variance) {
    return new ExperimentalVariogram(
        IntStream.range(0, directions())
            .boxed()
            .flatMap(
                way ->
                    points(way).stream()
                        .map(
                            point ->
                                new ExperimentalVariogram.Lag(
                                    new Vector3(
                                        unit(way).x() * point.distance(),
                                        unit(way).y() * point.distance(),
                                        unit(way).z() * point.distance()),
                                    point.gamma(),
                                    point.pairs())))
            .toList(),
        variance);
  }

  /** The semivariance by offset to the east and the north. A pair counts both ways. */
  Grid map() {
    int last = side * side - 1;
    double corner = -layout.lags() * layout.lag();
    return new Grid(
        new GridGeometry(
            new GridSize(side, side, 1),
            new Vector3(corner, corner, 0),
            new Vector3(layout.lag(), layout.lag(), 1)),
        List.of(
            Property.of(
                    "semivariance",
                    IntStream.rangeClosed(0, last)
                        .mapToDouble(
                            cell ->
                                (mapSquares[cell] + mapSquares[last - cell])
                                    / 2
                                    / (mapPairs[cell] + mapPairs[last - cell]))
                        .toArray())
                .as(PropertyType.CONTINUOUS)));
  }
}
