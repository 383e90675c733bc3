package org.thalweg.flow.internal;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.flow.internal.solver.SteadyFlow;

/**
 * Effective permeability as a laboratory measures it: fixed pressures on two opposite sides of the
 * box of indices that holds the active cells, and the other sides closed. Immutable.
 */
final class Permeameter {
  /** The cells on one side, and their half transmissibilities to it. */
  private record Side(int[] cells, double[] halves, double area) {}

  private final Connections connections;
  private final GridSize size;
  private final int[] low = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
  private final int[] high = {-1, -1, -1};
  private final List<Side> sides = new ArrayList<>();
  private final double volume;

  /**
   * Inactive cells within the box count as rock that does not conduct.
   *
   * @param trimmed false to take the whole grid as the box
   */
  Permeameter(Connections connections, boolean trimmed) {
    this.connections = connections;
    size = connections.frame().size();
    for (int cell = 0; cell < size.cells(); cell++) {
      for (int axis = 0; axis < 3 && (!trimmed || connections.isOpen(cell)); axis++) {
        low[axis] = Math.min(low[axis], size.coordinate(cell, axis));
        high[axis] = Math.max(high[axis], size.coordinate(cell, axis));
      }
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
    for (int way = 0; way < 6 && volume > 0; way++) {
      sides.add(side(way / 2, way % 2));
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
    if (sides.isEmpty()) {
      return 0;
    }
    double[] permeability = medium.permeability()[axis];
    Side inlet = sides.get(2 * axis);
    Side outlet = sides.get(2 * axis + 1);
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
