package org.thalweg.flow.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.flow.internal.solver.SteadyFlow;

/**
 * Effective permeability as a laboratory measures it: fixed pressures on two opposite sides of the
 * box of indices that holds the active cells, and the other sides closed. Thread-safe.
 */
final class Permeameter {
  /** The cells on one side, and their half transmissibilities to it. */
  private record Side(int[] cells, double[] halves, double area) {}

  private final Connections connections;
  private final GridSize size;
  private final int[] low = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
  private final int[] high = {-1, -1, -1};

  /** Each is found when it is first needed. */
  private final Map<Integer, Side> sides = new ConcurrentHashMap<>();

  private final double volume;

  /**
   * Inactive cells within the box count as rock that does not conduct.
   *
   * @param trimmed false to take the whole grid as the box
   */
  Permeameter(Connections connections, boolean trimmed) {
    this.connections = connections;
    size = connections.frame().size();
    if (!trimmed || connections.isFull()) {
      Arrays.fill(low, 0);
      Arrays.setAll(high, axis -> size.along(axis) - 1);
    } else {
      IntStream.range(0, size.cells()).filter(connections::isOpen).forEach(this::enclose);
    }
    double[] volumes = connections.volumes();
    double sum = 0;
    for (int k = low[2]; k <= high[2]; k++) {
      for (int j = low[1]; j <= high[1]; j++) {
        for (int i = low[0]; i <= high[0]; i++) {
          sum += volumes[size.index(i, j, k)];
        }
      }
    }
    volume = sum;
  }

  private void enclose(int cell) {
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], size.coordinate(cell, axis));
      high[axis] = Math.max(high[axis], size.coordinate(cell, axis));
    }
  }

  private Side side(int axis, int end) {
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    int width = high[u] - low[u] + 1;
    int[] cells = new int[width * (high[v] - low[v] + 1)];
    double[] halves = new double[cells.length];
    double area = 0;
    Hexahedron shape = new Hexahedron(connections.frame());
    int[] at = new int[3];
    for (int n = 0; n < cells.length; n++) {
      at[u] = low[u] + n % width;
      at[v] = low[v] + n / width;
      at[axis] = end == 0 ? low[axis] : high[axis];
      while (axis == 2
          && at[2] != (end == 0 ? high[2] : low[2])
          && connections.isPinched(size.index(at[0], at[1], at[2]))) {
        at[2] += 1 - 2 * end;
      }
      cells[n] = size.index(at[0], at[1], at[2]);
      double[] face = shape.at(cells[n]).area(axis, end);
      area += Hexahedron.length(face);
      halves[n] =
          connections.isOpen(cells[n])
              ? Hexahedron.halfTransmissibility(face, shape.span(axis))
              : 0;
    }
    return new Side(cells, halves, area);
  }

  /**
   * Darcy's Q L / A for a unit drop, with the mean area of the two sides, and L the volume over it.
   */
  double along(int axis, Medium medium, double tolerance, Monitor monitor) {
    if (volume == 0) {
      return 0;
    }
    double[] permeability = medium.permeability()[axis];
    Side inlet = sides.computeIfAbsent(2 * axis, way -> side(axis, 0));
    Side outlet = sides.computeIfAbsent(2 * axis + 1, way -> side(axis, 1));
    double rate =
        new SteadyFlow(
                connections.links(),
                medium.transmissibilities(),
                contacts(inlet, permeability),
                contacts(outlet, permeability),
                tolerance,
                monitor)
            .rate();
    double area = (inlet.area + outlet.area) / 2;
    return rate > 0 ? rate * volume / area / area : 0;
  }

  private double[] contacts(Side side, double[] permeability) {
    double[] all = new double[size.cells()];
    for (int n = 0; n < side.cells.length; n++) {
      if (side.halves[n] > 0) {
        all[side.cells[n]] = side.halves[n] * permeability[side.cells[n]];
      }
    }
    return all;
  }
}
