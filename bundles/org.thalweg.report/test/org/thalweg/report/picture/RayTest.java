package org.thalweg.report.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.thalweg.core.data.GridSize;

class RayTest {
  /** How far along a line it enters a cell; infinite if it passes by. */
  private static double entry(GridSize size, int cell, double[] through, double[] direction) {
    double enter = Double.NEGATIVE_INFINITY;
    double leave = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double a = (size.coordinate(cell, axis) - through[axis]) / direction[axis];
      double b = (size.coordinate(cell, axis) + 1 - through[axis]) / direction[axis];
      enter = Math.max(enter, Math.min(a, b));
      leave = Math.min(leave, Math.max(a, b));
    }
    return enter < leave ? enter : Double.POSITIVE_INFINITY;
  }

  @Property(seed = "1", tries = 500)
  void findsTheCellThatTestingEveryCellFinds(@ForAll long seed) {
    Random random = new Random(seed);
    GridSize size =
        new GridSize(1 + random.nextInt(7), 1 + random.nextInt(7), 1 + random.nextInt(7));
    double[] values = random.ints(size.cells(), 0, 6).asDoubleStream().toArray();
    double[] through = random.doubles(3, -1, 6).toArray();
    double[] direction = random.doubles(3, -1, 1).toArray();
    direction[random.nextInt(3)] *= random.nextInt(2);
    int expected =
        IntStream.range(0, values.length)
            .filter(
                cell -> values[cell] == 0 && Double.isFinite(entry(size, cell, through, direction)))
            .boxed()
            .min(Comparator.comparingDouble(cell -> entry(size, cell, through, direction)))
            .orElse(-1);
    Ray ray = new Ray(size, cell -> values[cell] == 0, direction);
    assertEquals(expected, ray.cast(through));
  }
}
