package org.thalweg.flow.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.flow.internal.solver.Links;

/**
 * The faces that a grid's active cells share, with the geometric part of their two-point
 * transmissibilities. Immutable, and shared by all realizations.
 */
final class Connections {
  /** A cell that is thinner than this share of the mean layer has pinched out. */
  private static final double PINCHED = 1e-6;

  private final Frame frame;
  private final GridSize size;
  private final boolean regular;
  private final double thin;
  private final BitSet open = new BitSet();
  private final Links links;

  private int count;
  private int[] to;
  private byte[] axes;

  /**
   * For each link its lower cell's half and its higher cell's; on a regular grid, for each axis.
   */
  private double[] halves;

  Connections(Frame frame, Monitor monitor) {
    this.frame = frame;
    size = frame.size();
    regular = frame.isRegular();
    Vector3 sides = frame.geometry().cellSize();
    thin = PINCHED * sides.z();
    Memory.require(
        (regular ? 20.0 : 90.0) * size.cells(),
        "the faces of a " + size + " grid",
        "use fewer, larger cells");
    for (int cell = 0; cell < size.cells(); cell++) {
      open.set(cell, frame.isActive(cell) && !isPinched(cell));
    }
    to = new int[(int) Math.min(3L * open.cardinality() + 4, Integer.MAX_VALUE - 8)];
    axes = new byte[to.length];
    halves = new double[regular ? 6 : 2 * to.length];
    for (int n = 0; regular && n < 6; n++) {
      halves[n] =
          2 * sides.along((n / 2 + 1) % 3) * sides.along((n / 2 + 2) % 3) / sides.along(n / 2);
    }
    links = regular ? linkNeighbours() : linkFaces(monitor);
  }

  private Links linkNeighbours() {
    int[] starts = new int[size.cells() + 1];
    int[] strides = {1, size.nx(), size.nx() * size.ny()};
    for (int cell = 0; cell < size.cells(); cell++) {
      for (int axis = 0; axis < 3 && open.get(cell); axis++) {
        if (size.coordinate(cell, axis) + 1 < size.along(axis) && open.get(cell + strides[axis])) {
          axes[count] = (byte) axis;
          to[count++] = cell + strides[axis];
        }
      }
      starts[cell + 1] = count;
    }
    return new Links(starts, to);
  }

  private Links linkFaces(Monitor monitor) {
    int[] starts = new int[size.cells() + 1];
    Hexahedron shape = new Hexahedron(frame);
    for (int cell = 0; cell < size.cells(); cell++) {
      if (cell % 4096 == 0) {
        monitor.checkCancelled();
      }
      if (open.get(cell)) {
        for (int way = 0; way < 4; way++) {
          linkSideways(cell, way / 2, 1 - way % 2, shape);
        }
        int above = cell + size.nx() * size.ny();
        while (above < size.cells() && isPinched(above)) {
          above += size.nx() * size.ny();
        }
        if (above < size.cells() && open.get(above)) {
          add(cell, above, 2, shape.at(cell).area(2, 1), shape);
        }
      }
      starts[cell + 1] = count;
    }
    return new Links(starts, to);
  }

  /**
   * To those cells of the next column, side 1, or of the last, side 0, that have higher numbers.
   */
  private void linkSideways(int cell, int axis, int side, Hexahedron shape) {
    int index = size.coordinate(cell, axis) + 2 * side - 1;
    if (index < 0 || index >= size.along(axis)) {
      return;
    }
    int plan = size.nx() * size.ny();
    int own = side << axis;
    int facing = 1 - side << axis;
    int along = 2 >> axis;
    int beside = cell + (2 * side - 1) * (axis == 0 ? 1 : size.nx());
    for (int other = side == 1 ? beside : beside + plan; other < size.cells(); other += plan) {
      if (open.get(other)) {
        if (isBelow(cell, own, other, facing, along)) {
          return;
        }
        if (!isBelow(other, facing, cell, own, along)) {
          add(
              cell,
              other,
              axis,
              side == 1
                  ? Overlap.area(frame, cell, other, axis)
                  : Overlap.area(frame, other, cell, axis),
              shape);
        }
      }
    }
  }

  /** Whether one cell's side lies under another's, at both pillars. */
  private boolean isBelow(int cell, int corner, int other, int otherCorner, int along) {
    return frame.elevation(cell, corner | 4) <= frame.elevation(other, otherCorner) + thin
        && frame.elevation(cell, corner | along | 4)
            <= frame.elevation(other, otherCorner | along) + thin;
  }

  private void add(int cell, int other, int axis, double[] area, Hexahedron shape) {
    if (count == to.length) {
      Memory.require(32.0 * count, "the faces of a " + size + " grid", "use fewer, larger cells");
      to = Arrays.copyOf(to, count + count / 2);
      axes = Arrays.copyOf(axes, to.length);
      halves = Arrays.copyOf(halves, 2 * to.length);
    }
    halves[2 * count] = Hexahedron.halfTransmissibility(area, shape.at(cell).span(axis));
    halves[2 * count + 1] = Hexahedron.halfTransmissibility(area, shape.at(other).span(axis));
    axes[count] = (byte) axis;
    to[count++] = other;
  }

  /** Whether a cell has no thickness, so that those above and below it touch. */
  boolean isPinched(int cell) {
    for (int corner = 0; corner < 4 && !regular; corner++) {
      if (frame.elevation(cell, corner | 4) - frame.elevation(cell, corner) > thin) {
        return false;
      }
    }
    return !regular;
  }

  /** Whether a cell is active and has a volume. */
  boolean isOpen(int cell) {
    return open.get(cell);
  }

  boolean isFull() {
    return open.cardinality() == size.cells();
  }

  Frame frame() {
    return frame;
  }

  Links links() {
    return links;
  }

  /** Of each cell, active or not. */
  double[] volumes() {
    double[] volumes = new double[size.cells()];
    if (regular) {
      Arrays.fill(volumes, frame.volume(0));
    } else {
      Arrays.setAll(volumes, frame::volume);
    }
    return volumes;
  }

  /**
   * Of each link: the two halves in series.
   *
   * @param permeability of each cell, along i, j and k
   */
  double[] transmissibilities(double[][] permeability) {
    double[] all = new double[count];
    int[] starts = links.starts();
    for (int cell = 0; cell < size.cells(); cell++) {
      for (int link = starts[cell]; link < starts[cell + 1]; link++) {
        int at = 2 * (regular ? axes[link] : link);
        double near = halves[at] * permeability[axes[link]][cell];
        double far = halves[at + 1] * permeability[axes[link]][to[link]];
        all[link] = near > 0 && far > 0 ? near * far / (near + far) : 0;
      }
    }
    return all;
  }

  /** Whether two frames have the very same cells, so that they can share their connections. */
  static boolean isSame(Frame frame, Frame other) {
    GridSize size = frame.size();
    return other == frame
        || other.size().equals(size)
            && other.isFlat() == frame.isFlat()
            && IntStream.range(0, size.cells())
                .allMatch(cell -> other.isActive(cell) == frame.isActive(cell))
            && IntStream.range(0, 6 * (size.nx() + 1) * (size.ny() + 1))
                .allMatch(
                    n ->
                        other.pillar(n / 6, n / 3 % 2, n % 3)
                            == frame.pillar(n / 6, n / 3 % 2, n % 3))
            && IntStream.range(0, 8 * (frame.isFlat() ? size.nz() : size.cells()))
                .allMatch(
                    n -> {
                      int cell = n / 8 * (frame.isFlat() ? size.nx() * size.ny() : 1);
                      return other.elevation(cell, n % 8) == frame.elevation(cell, n % 8);
                    });
  }
}
