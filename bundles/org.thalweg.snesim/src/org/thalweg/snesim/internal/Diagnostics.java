package org.thalweg.snesim.internal;

import java.util.Arrays;
import java.util.List;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.geometry.Offset;

/** The maps of Strebelle and Remy's figures 2 and 4, which show where the image fell short. */
final class Diagnostics {
  static final int BYTES_PER_CELL = 16;

  private static final int NOT_SIMULATED = -1;

  private final GridSize grid;
  private final int[] found;
  private final int[] used;
  private final int[] dropped;

  Diagnostics(GridSize grid) {
    this.grid = grid;
    found = new int[grid.cells()];
    Arrays.fill(found, NOT_SIMULATED);
    used = found.clone();
    dropped = new int[grid.cells()];
  }

  /** A cell simulated again keeps the figures of its last time. */
  void simulated(Offset cell, int dataFound, int dataUsed) {
    found[index(cell)] = dataFound;
    used[index(cell)] = dataUsed;
  }

  void dropped(Offset cell) {
    dropped[index(cell)]++;
  }

  private int index(Offset cell) {
    return grid.index(cell.x(), cell.y(), cell.z());
  }

  List<Property> maps() {
    return List.of(map("data_found", found), map("data_used", used), map("times_dropped", dropped));
  }

  private static Property map(String name, int[] counts) {
    Property.Builder map = new Property.Builder(name);
    for (int count : counts) {
      map.add(count == NOT_SIMULATED ? Double.NaN : count);
    }
    return map.build();
  }
}
