package org.thalweg.directsampling.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.geometry.Rotation;
import org.thalweg.mps.Ellipsoid;
import org.thalweg.mps.Template;

class SpiralTest {
  @net.jqwik.api.Property(tries = 30, seed = "1")
  void alongACoarseToFinePathItFindsWhatTestingEveryOffsetFinds(@ForAll long seed) {
    Random random = new Random(seed);
    GridSize grid =
        new GridSize(1 + random.nextInt(30), 1 + random.nextInt(20), 1 + random.nextInt(3));
    Template template =
        Template.nearest(
            1 + random.nextInt(900),
            new Ellipsoid(Vector3.ONE, Rotation.of(0, 0, 0)),
            Offset.of(axis -> grid.along(axis) - 1));
    byte[] informed = new byte[grid.cells()];
    int[] wells = random.ints(random.nextInt(40), 0, grid.cells()).distinct().toArray();
    IntStream.of(wells).forEach(cell -> informed[cell] = 1);
    List<Offset> data =
        IntStream.of(wells)
            .mapToObj(cell -> Offset.of(axis -> grid.coordinate(cell, axis)))
            .toList();
    int[] path = IntStream.range(0, grid.cells()).filter(cell -> informed[cell] == 0).toArray();
    RandomStream stream = new RandomStream(seed, 1);
    stream.shuffle(path, 0, path.length);
    CoarseToFine order = new CoarseToFine(grid, stream);
    order.arrange(path);
    Spiral spiral = new Spiral(template, grid);
    int[] nearest = new int[1 + random.nextInt(30)];
    for (int cell : path) {
      int count = spiral.findNearest(cell, informed, order.level(cell), data, nearest);
      assertArrayEquals(
          IntStream.range(0, template.size())
              .filter(rank -> isInformed(grid, informed, cell, template.offsets().get(rank)))
              .limit(nearest.length)
              .toArray(),
          Arrays.copyOf(nearest, count));
      informed[cell]++;
    }
    assertTrue(IntStream.range(0, grid.cells()).allMatch(cell -> informed[cell] == 1));
  }

  private static boolean isInformed(GridSize grid, byte[] informed, int cell, Offset step) {
    Offset at = Offset.of(axis -> grid.coordinate(cell, axis) + step.along(axis));
    return grid.contains(at.x(), at.y(), at.z())
        && informed[grid.index(at.x(), at.y(), at.z())] > 0;
  }
}
