package org.thalweg.tools.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;

/** Columns that are worked out cell by cell, when they are asked for. */
record MapModel(GridGeometry geometry, Arguments arguments, List<Column> columns) {
  /** More digits would only make the files longer. */
  private static final double PLACES = 1e6;

  /**
   * One column of the map.
   *
   * @param values gives a function of its own to each caller, who takes the cells in order
   */
  record Column(String name, Supplier<IntToDoubleFunction> values) {}

  Grid compute(Monitor monitor) {
    Memory.require(
        (double) geometry.size().cells() * Double.BYTES * columns.size(),
        "a " + geometry.size() + " grid",
        "give a grid of fewer, larger cells");
    List<Property> properties = new ArrayList<>();
    for (Column column : columns) {
      IntToDoubleFunction at = column.values().get();
      double[] values = new double[geometry.size().cells()];
      for (int cell = 0; cell < values.length; cell++) {
        if (cell % geometry.size().nx() == 0) {
          monitor.checkCancelled();
          monitor.progress((properties.size() + cell / (double) values.length) / columns.size());
        }
        values[cell] = Math.rint(at.applyAsDouble(cell) * PLACES) / PLACES;
      }
      properties.add(Property.of(column.name(), values));
    }
    return new Grid(geometry, properties);
  }
}
