package org.thalweg.gridless.internal;

import java.util.Arrays;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.model.ChannelRaster;
import org.thalweg.core.model.Segment;

/**
 * One channel as it grows. It grows at its last vertex, and is turned round to grow the other way.
 * Not thread-safe.
 */
final class Centreline {
  /** The width's departure from its trend is cut off at so many deviations. */
  static final double WIDEST = 3;

  /** How much of the way to the local trend each step goes, which smooths the steps of a map. */
  private static final double FOLLOWING = 0.5;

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
  private final double[][] vertices = new double[8][256];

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

  /** How far the azimuth departs from its trend. */
  double bend(int vertex) {
    return azimuth(vertex) - vertices[AZIMUTH_TREND][vertex];
  }

  double width(int vertex) {
    return vertices[WIDTH][vertex];
  }

  /** The trend's direction of growth at the tip, in radians. */
  double heading() {
    return vertices[AZIMUTH_TREND][size - 1] + (sense > 0 ? 0 : Math.PI);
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
        azimuthTrend + model.azimuthSpread * model.trend.freedoms[node] * turn;
    vertices[WIDTH][size] =
        widthTrend * (1 + model.widthSpread * Math.max(-WIDEST, Math.min(WIDEST, swell)));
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
    Segment axis = to(vertex);
    double share = axis.nearest(sample.x(), sample.y());
    double half =
        (width(vertex - 1) + share * (width(vertex) - width(vertex - 1))) / 2 * shareAt(sample);
    return axis.squaredDistance(share, sample.x(), sample.y()) < half * half;
  }
}
