package org.thalweg.gridless.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Segment;
import org.thalweg.core.raster.ChannelRaster;

/**
 * One channel as it grows. It grows at its last vertex, and is turned round to grow the other way.
 * Not thread-safe.
 */
final class Centreline {
  /** The width's departure from its trend is cut off at so many deviations. */
  static final double WIDEST = 3;

  /** How much of the way to the local trend each step goes, which smooths the steps of a map. */
  private static final double FOLLOWING = 0.5;

  /** A meander that departs farther from its trend runs into itself. */
  private static final double CUT_OFF = Math.toRadians(115);

  /** Departures beyond this level off smoothly towards the cut-off. */
  private static final double EASING = Math.toRadians(85);

  private static final int X = 0;
  private static final int Y = 1;
  private static final int AZIMUTH = 2;
  private static final int WIDTH = 3;
  private static final int AZIMUTH_TREND = 4;
  private static final int WIDTH_TREND = 5;
  private static final int AZIMUTH_SCORE = 6;
  private static final int WIDTH_SCORE = 7;

  int size;
  double top;
  double thickness;

  private final ChannelModel model;
  private final double[][] vertices = new double[8][32];

  /** 1 while it grows along its azimuth, and -1 against it. */
  private int sense;

  Centreline(ChannelModel model) {
    this.model = model;
  }

  double x(int vertex) {
    return vertices[X][vertex];
  }

  double y(int vertex) {
    return vertices[Y][vertex];
  }

  /** In radians, with no jump at north. */
  double azimuth(int vertex) {
    return vertices[AZIMUTH][vertex];
  }

  double width(int vertex) {
    return vertices[WIDTH][vertex];
  }

  void copy(Centreline other) {
    size = other.size;
    top = other.top;
    thickness = other.thickness;
    sense = other.sense;
    for (int column = 0; column < vertices.length; column++) {
      if (vertices[column].length < size) {
        vertices[column] = new double[other.vertices[column].length];
      }
      System.arraycopy(other.vertices[column], 0, vertices[column], 0, size);
    }
  }

  /** Starts anew, so that a place lies to the right of the axis by a share of the half width. */
  void seed(double x, double y, double offAxis, RandomStream random) {
    size = 0;
    sense = 1;
    int node = model.trend.nodeAt(x, y);
    draw(node, model.trend.azimuths[node], model.trend.widths[node], random);
    double offset = offAxis * width(0) / 2;
    vertices[X][0] = x - offset * StrictMath.cos(azimuth(0));
    vertices[Y][0] = y + offset * StrictMath.sin(azimuth(0));
    size = 1;
  }

  private void draw(int node, double azimuthTrend, double widthTrend, RandomStream random) {
    double turn = model.bends.next(vertices[AZIMUTH_SCORE], size, random);
    double swell = model.swells.next(vertices[WIDTH_SCORE], size, random);
    vertices[AZIMUTH_SCORE][size] = turn;
    vertices[WIDTH_SCORE][size] = swell;
    vertices[AZIMUTH_TREND][size] = azimuthTrend;
    vertices[WIDTH_TREND][size] = widthTrend;
    vertices[AZIMUTH][size] =
        azimuthTrend + limited(model.azimuthSpread * model.trend.freedoms[node] * turn);
    vertices[WIDTH][size] =
        widthTrend * (1 + model.widthSpread * Math.max(-WIDEST, Math.min(WIDEST, swell)));
  }

  private static double limited(double bend) {
    double beyond = Math.abs(bend) - EASING;
    double room = CUT_OFF - EASING;
    return beyond <= 0 ? bend : Math.copySign(EASING + room * StrictMath.tanh(beyond / room), bend);
  }

  /** Adds a vertex. A trend counts as an axis, so a channel runs on through the apex of a fan. */
  void step(RandomStream random) {
    if (size == vertices[X].length) {
      Arrays.setAll(vertices, column -> Arrays.copyOf(vertices[column], 2 * size));
    }
    int tip = size - 1;
    int node = model.trend.nodeAt(x(tip), y(tip));
    double azimuth = vertices[AZIMUTH_TREND][tip];
    double gap = model.trend.azimuths[node] - azimuth;
    double width = vertices[WIDTH_TREND][tip];
    draw(
        node,
        azimuth + FOLLOWING * (gap - Math.PI * Math.rint(gap / Math.PI)),
        width + FOLLOWING / 2 * (model.trend.widths[node] - width),
        random);
    double mean = (azimuth(tip) + azimuth(size)) / 2;
    vertices[X][size] = x(tip) + sense * model.step * StrictMath.sin(mean);
    vertices[Y][size] = y(tip) + sense * model.step * StrictMath.cos(mean);
    size++;
  }

  void turnRound() {
    sense = -sense;
    for (double[] column : vertices) {
      for (int low = 0, high = size - 1; low < high; low++, high--) {
        double kept = column[low];
        column[low] = column[high];
        column[high] = kept;
      }
    }
  }

  boolean near(int vertex, Segment box, double margin) {
    return x(vertex) > box.x0() - margin
        && x(vertex) < box.x1() + margin
        && y(vertex) > box.y0() - margin
        && y(vertex) < box.y1() + margin;
  }

  /**
   * Turns it along its azimuth, and cuts off the ends that cannot touch the grid. Returns false if
   * nothing can.
   */
  boolean trim() {
    if (sense < 0) {
      turnRound();
    }
    int[] touching =
        IntStream.range(0, size)
            .filter(
                vertex ->
                    near(vertex, model.box, width(vertex) / 2 + model.step + model.leveeWidth))
            .toArray();
    if (touching.length == 0) {
      return false;
    }
    int first = Math.max(0, touching[0] - 1);
    size = Math.min(size, touching[touching.length - 1] + 2) - first;
    for (double[] column : vertices) {
      System.arraycopy(column, first, column, 0, size);
    }
    return true;
  }

  /** The segment that ends at a vertex. */
  Segment to(int vertex) {
    return new Segment(x(vertex - 1), y(vertex - 1), x(vertex), y(vertex));
  }

  /** The share of its width that it has at a sample's height. */
  double shareAt(Vector3 sample) {
    return model.solid ? ChannelRaster.widthAt((top - sample.z()) / thickness) : 1;
  }

  /** Whether the whole segment that ends at a vertex covers a sample. */
  boolean covers(int vertex, Vector3 sample) {
    double section = shareAt(sample);
    if (section == 0) {
      return false;
    }
    Segment axis = to(vertex);
    double share = axis.nearest(sample.x(), sample.y());
    double half = (width(vertex - 1) + share * (width(vertex) - width(vertex - 1))) / 2 * section;
    return axis.squaredDistance(share, sample.x(), sample.y()) < half * half;
  }
}
