package org.thalweg.structure;

import org.thalweg.core.Numbers;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;

/** Cells and codes in words. */
public final class Cells {
  private Cells() {}

  /** As simulators number it: i, j and k from 1, with k from the top. */
  public static String name(GridSize size, int cell) {
    return "(%s,%s,%s)"
        .formatted(
            size.coordinate(cell, 0) + 1,
            size.coordinate(cell, 1) + 1,
            size.nz() - size.coordinate(cell, 2));
  }

  /** Its name, if the column has one for it. */
  public static String code(Property column, double code) {
    return Double.isNaN(code)
        ? "no value"
        : column.type().names().getOrDefault((int) code, Numbers.format(code));
  }
}
