package org.thalweg.flow.internal;

import java.util.List;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;

/**
 * One realization's permeabilities on a grid.
 *
 * @param permeability of each cell along i, j and k; 0 where there is none
 * @param transmissibilities of each of the grid's links
 */
record Medium(Connections grid, double[][] permeability, double[] transmissibilities) {
  /** What a medium and one solution on it take, with room for the solver's garbage. */
  private static final double BYTES_PER_CELL = 340;

  static Medium of(Connections grid, List<Property> permeability) {
    double[][] values = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      int first = permeability.indexOf(permeability.get(axis));
      values[axis] = first < axis ? values[first] : orZero(permeability.get(axis));
    }
    return new Medium(grid, values, grid.transmissibilities(values));
  }

  private static double[] orZero(Property values) {
    double[] all = new double[values.size()];
    for (int cell = 0; cell < all.length; cell++) {
      double value = values.value(cell);
      all[cell] = value > 0 ? value : 0;
    }
    return all;
  }

  /** How many of this size can be solved at once. Throws {@link InputException} if none can. */
  static int atOnce(GridSize size) {
    double bytes = BYTES_PER_CELL * size.cells();
    Memory.require(bytes, "flow through a " + size + " grid", "use fewer, larger cells");
    return (int)
        Math.max(
            1, Math.min(Runtime.getRuntime().availableProcessors(), Memory.available() / bytes));
  }

  /** The geometric mean along the layers. */
  double horizontal(int cell) {
    return Math.sqrt(permeability[0][cell] * permeability[1][cell]);
  }
}
