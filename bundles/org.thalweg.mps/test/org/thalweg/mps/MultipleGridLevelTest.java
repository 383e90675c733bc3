package org.thalweg.mps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.geometry.Offset;

class MultipleGridLevelTest {
  private static final Offset REACH = new Offset(2, 2, 1);

  @Property(seed = "1", tries = 100)
  void neighboursThatDifferAreCountedAsByALoopOverCells(@ForAll long seed) {
    Random random = new Random(seed);
    GridSize grid =
        new GridSize(1 + random.nextInt(20), 1 + random.nextInt(9), 1 + random.nextInt(4));
    MultipleGridLevel lattice =
        new MultipleGridLevel(grid, new Offset(1, 1, 1), new Offset(0, 0, 0), REACH);
    Map<Offset, Integer> known = new HashMap<>();
    for (int node : lattice.unknownNodes()) {
      if (random.nextInt(5) > 0) {
        lattice.facies()[node] = (byte) (63 * random.nextInt(3));
        known.put(lattice.cellOf(node), (int) lattice.facies()[node]);
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      Offset step = Offset.along(axis, 1);
      double pairs = 0;
      int different = 0;
      for (Offset cell : known.keySet()) {
        Offset next = Offset.of(along -> cell.along(along) + step.along(along));
        if (known.containsKey(next)) {
          pairs++;
          different += Objects.equals(known.get(next), known.get(cell)) ? 0 : 1;
        }
      }
      assertEquals(different / Math.max(1, pairs), lattice.differing(axis));
    }
  }

  @Property(seed = "1", tries = 100)
  void eachCellIsSimulatedOnceAndKeepsItsValue(@ForAll long seed) {
    Random random = new Random(seed);
    GridSize grid =
        new GridSize(1 + random.nextInt(20), 1 + random.nextInt(20), 1 + random.nextInt(4));
    Offset anchor = Offset.of(axis -> grid.along(axis) == 1 ? 0 : random.nextInt(8));
    byte[] expected = new byte[grid.cells()];
    Arrays.fill(expected, Facies.UNKNOWN);
    List<MultipleGridLevel> lattices = new ArrayList<>();
    for (int step : new int[] {8, 4, 2, 1}) {
      MultipleGridLevel lattice =
          new MultipleGridLevel(
              grid, Offset.of(axis -> grid.along(axis) == 1 ? 1 : step), anchor, REACH);
      if (!lattices.isEmpty()) {
        lattice.inherit(lattices.get(lattices.size() - 1));
      }
      lattices.add(lattice);
      for (int node : lattice.unknownNodes()) {
        Offset cell = lattice.cellOf(node);
        lattice.facies()[node] = (byte) random.nextInt(100);
        assertEquals(grid.contains(cell.x(), cell.y(), cell.z()), lattice.inGrid(node));
        if (lattice.inGrid(node)) {
          int index = grid.index(cell.x(), cell.y(), cell.z());
          assertEquals(Facies.UNKNOWN, expected[index]);
          expected[index] = lattice.facies()[node];
        }
      }
    }
    assertArrayEquals(expected, lattices.get(3).toGrid());
  }
}
