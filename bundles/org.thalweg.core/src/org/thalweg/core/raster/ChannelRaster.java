package org.thalweg.core.raster;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.core.geometry.Segment;

/** Finds the cells under lines that have a width. Not thread-safe. */
public final class ChannelRaster {
  public static final String WIDTH = "width";
  public static final String THICKNESS = "thickness";
  public static final String LEVEE_WIDTH = "levee_width";

  /** -1 if the inner bank of the bend is on the left, 1 if on the right. */
  public static final String INNER_BANK = "inner_bank";

  /** The share of the width, from the inner bank, that is point bar. */
  public static final String BAR_SHARE = "bar_share";

  public static final byte CHANNEL = 1;
  public static final byte LEVEE = 2;
  public static final byte BAR = 3;

  /** A levee's thickness at the bank, as a share of the channel's. */
  public static final double LEVEE_THICKNESS = 0.5;

  /**
   * The section is a parabola cut flat over its middle quarter, as a sharp keel would be drawn as
   * dots.
   */
  private static final double ABOVE_KEEL = 15.0 / 16;

  /** Takes the cells of a channel. */
  public interface Sink {
    /** The distance is from the axis, in half widths. */
    void accept(int cell, byte part, double distance);
  }

  private final GridGeometry grid;

  /**
   * For each column of cells: the least squared distance in half widths, and the segment that has
   * it.
   */
  private final float[] distances;

  private final int[] vertexOf;
  private final int[] outlined;
  private int outlinedCount;

  public ChannelRaster(GridGeometry grid) {
    this.grid = grid;
    distances = new float[grid.size().nx() * grid.size().ny()];
    vertexOf = new int[distances.length];
    outlined = new int[distances.length];
    Arrays.fill(distances, Float.MAX_VALUE);
  }

  /**
   * The share of its width that a channel has at a depth below its top, given in thicknesses; 0
   * outside it.
   */
  public static double widthAt(double depth) {
    return depth < 0 || depth > 1 ? 0 : Math.sqrt(1 - ABOVE_KEEL * depth);
  }

  /** The columns of one line. Those that it lacks are 0. */
  private record Body(
      double[] x,
      double[] y,
      double[] top,
      double[] width,
      double[] thickness,
      double[] levee,
      double[] bank,
      double[] bar) {
    Segment from(int vertex) {
      return new Segment(x[vertex], y[vertex], x[vertex + 1], y[vertex + 1]);
    }
  }

  /** Hands over each cell of a line once. A line without z fills all layers. */
  public void visit(Polylines lines, int line, Sink sink) {
    Function<Optional<Property>, double[]> read =
        column -> {
          double[] values = new double[lines.start(line + 1) - lines.start(line)];
          for (int i = 0; column.isPresent() && i < values.length; i++) {
            values[i] = column.get().value(lines.start(line) + i);
          }
          return values;
        };
    PointSet points = lines.vertices();
    Body body =
        new Body(
            read.apply(Optional.of(points.x())),
            read.apply(Optional.of(points.y())),
            read.apply(Optional.ofNullable(points.z())),
            read.apply(lines.column(WIDTH)),
            read.apply(lines.column(THICKNESS)),
            read.apply(lines.column(LEVEE_WIDTH)),
            read.apply(lines.column(INNER_BANK)),
            read.apply(lines.column(BAR_SHARE)));
    for (int vertex = 0; vertex + 1 < body.x.length; vertex++) {
      outline(body, vertex);
    }
    boolean solid = points.z() != null && lines.column(THICKNESS).isPresent();
    while (outlinedCount > 0) {
      int column = outlined[--outlinedCount];
      fill(body, column, solid, sink);
      distances[column] = Float.MAX_VALUE;
    }
  }

  private static double between(double[] values, int vertex, double share) {
    return values[vertex] + share * (values[vertex + 1] - values[vertex]);
  }

  private int first(int axis, double from) {
    return (int)
        Math.max(0, Math.ceil((from - grid.origin().along(axis)) / grid.cellSize().along(axis)));
  }

  private int last(int axis, double to) {
    return (int)
        Math.min(
            grid.size().along(axis) - 1,
            Math.floor((to - grid.origin().along(axis)) / grid.cellSize().along(axis)));
  }

  private void outline(Body body, int vertex) {
    Segment axis = body.from(vertex);
    double reach =
        Math.max(body.width[vertex], body.width[vertex + 1]) / 2
            + Math.max(body.levee[vertex], body.levee[vertex + 1]);
    int firstX = first(0, Math.min(axis.x0(), axis.x1()) - reach);
    int lastX = last(0, Math.max(axis.x0(), axis.x1()) + reach);
    int lastY = last(1, Math.max(axis.y0(), axis.y1()) + reach);
    for (int row = first(1, Math.min(axis.y0(), axis.y1()) - reach); row <= lastY; row++) {
      double y = grid.origin().y() + row * grid.cellSize().y();
      for (int i = firstX; i <= lastX; i++) {
        double x = grid.origin().x() + i * grid.cellSize().x();
        double share = axis.nearest(x, y);
        double squared = axis.squaredDistance(share, x, y);
        double half = between(body.width, vertex, share) / 2;
        double outer = half + between(body.levee, vertex, share);
        int column = i + row * grid.size().nx();
        if (squared <= outer * outer && squared < distances[column] * half * half) {
          if (distances[column] == Float.MAX_VALUE) {
            outlined[outlinedCount++] = column;
          }
          distances[column] = (float) Math.min(1e30, squared / (half * half));
          vertexOf[column] = vertex;
        }
      }
    }
  }

  private void fill(Body body, int column, boolean solid, Sink sink) {
    int vertex = vertexOf[column];
    double distance = Math.sqrt(distances[column]);
    byte part = distance <= 1 ? CHANNEL : LEVEE;
    int bottom = 0;
    int top = grid.size().nz() - 1;
    if (solid || body.bar[vertex] > 0) {
      Segment axis = body.from(vertex);
      double x = grid.centre(column, 0);
      double y = grid.centre(column, 1);
      double share = axis.nearest(x, y);
      double inwards =
          distance * Math.signum(axis.side(x, y)) * body.bank[share < 0.5 ? vertex : vertex + 1];
      part = part == CHANNEL && inwards > 1 - 2 * between(body.bar, vertex, share) ? BAR : part;
      if (solid) {
        double depth =
            part != LEVEE
                ? Math.min(1, (1 - distance * distance) / ABOVE_KEEL)
                : LEVEE_THICKNESS
                    * (1
                        - (distance - 1)
                            * between(body.width, vertex, share)
                            / 2
                            / between(body.levee, vertex, share));
        double z = between(body.top, vertex, share);
        bottom = first(2, z - depth * between(body.thickness, vertex, share));
        top = last(2, z);
      }
    }
    for (int layer = bottom; layer <= top; layer++) {
      sink.accept(column + layer * distances.length, part, distance);
    }
  }

  /** Channels cut through what is there, and levees cover only the background. */
  public static void paint(byte[] cells, int cell, byte part) {
    if (part != LEVEE || cells[cell] == 0) {
      cells[cell] = part;
    }
  }
}
