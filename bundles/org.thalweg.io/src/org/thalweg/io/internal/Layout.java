package org.thalweg.io.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.thalweg.core.InputException;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;

/**
 * The order in which a file holds the cells of a grid.
 *
 * @param axes from the one that varies fastest
 * @param reversed for each of them, whether it runs from high to low
 */
record Layout(int[] axes, boolean[] reversed) {
  /** As in {@code +X-Y+Z}. Axes that are not named come last. */
  static Layout of(String sorting, String source) {
    String all = sorting.toUpperCase(Locale.ROOT).replace(" ", "");
    for (String axis : List.of("X", "Y", "Z")) {
      all += all.contains(axis) ? "" : "+" + axis;
    }
    if (!all.matches("([+-][XYZ]){3}")) {
      throw new InputException(
          "%s has the sorting '%s'; give one such as +X+Y+Z".formatted(source, sorting));
    }
    return new Layout(
        new int[] {all.charAt(1) - 'X', all.charAt(3) - 'X', all.charAt(5) - 'X'},
        new boolean[] {all.charAt(0) == '-', all.charAt(2) == '-', all.charAt(4) == '-'});
  }

  /** The values with x fastest, then y, then z, all rising. */
  Property inGridOrder(Property stored, GridSize size) {
    if (Arrays.equals(axes, new int[] {0, 1, 2}) && Arrays.equals(reversed, new boolean[3])) {
      return stored;
    }
    Property.Builder sorted = new Property.Builder(stored.name());
    for (int cell = 0; cell < size.cells(); cell++) {
      int position = 0;
      for (int i = 2; i >= 0; i--) {
        int at = size.coordinate(cell, axes[i]);
        position =
            position * size.along(axes[i]) + (reversed[i] ? size.along(axes[i]) - 1 - at : at);
      }
      sorted.add(stored.value(position));
    }
    return sorted.build().as(stored.type());
  }
}
