package org.thalweg.ui.grid.internal.paint;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.data.Vector3;

class PaintingTest {
  private static final int[] BOTTOM = {0};

  private static Vector3 at(double x, double y) {
    return new Vector3(x, y, 0);
  }

  private static double[] values(Painting painting) {
    return painting.grid().properties().get(0).toArray();
  }

  private static long count(Painting painting, double value) {
    return DoubleStream.of(values(painting)).filter(own -> Double.compare(own, value) == 0).count();
  }

  @Test
  void aStrokeCoversItsStadiumInTheChosenLayers() {
    Painting painting = Painting.blank(new GridSize(200, 200, 3));
    painting.brush(at(40, 30), at(130, 150), 20.3, new int[] {0, 2}, 1);
    assertEquals(2 * (150 * 40.6 + Math.PI * 20.3 * 20.3), count(painting, 1), 100);
    assertEquals(1, painting.value(85 + 200 * 90));
    assertEquals(0, painting.value(85 + 200 * 90 + 40_000));
  }

  @Test
  void aStrokeMayLeaveTheImageAndTheNarrowestTakesOneCell() {
    Painting painting = Painting.blank(new GridSize(9, 5, 1));
    painting.brush(at(-50, 2), at(50, 2), 0.5, BOTTOM, 3);
    painting.brush(at(-9, -9), at(-9, -9), 2, BOTTOM, 3);
    assertEquals(9, count(painting, 3));
    painting.brush(at(8, 4), at(8, 4), 0.5, BOTTOM, Double.NaN);
    assertEquals(1, count(painting, Double.NaN));
  }

  @Test
  void aFillStopsAtADiagonalAndAtItsLayer() {
    Painting painting = Painting.blank(new GridSize(5, 5, 2));
    painting.brush(at(0, 0), at(4, 4), 0.5, new int[] {0, 1}, 1);
    painting.finish();
    painting.fill(4, false, 2);
    assertEquals(10, count(painting, 2));
    painting.fill(20, true, Double.NaN);
    assertEquals(20, count(painting, Double.NaN));
    painting.fill(20, true, 7);
    assertEquals(20, count(painting, 7));
  }

  @net.jqwik.api.Property(tries = 30, seed = "1")
  void undoAndRedoRetraceEveryEdit(@ForAll long seed) {
    Random random = new Random(seed);
    Painting painting = Painting.blank(new GridSize(12, 9, 2));
    List<double[]> states = new ArrayList<>(List.<double[]>of(values(painting)));
    for (int edit = 1; edit <= 8; edit++) {
      if (random.nextBoolean()) {
        painting.fill(random.nextInt(216), random.nextBoolean(), edit);
      } else {
        painting.brush(at(random.nextInt(12), random.nextInt(9)), at(5, 5), 1.5, BOTTOM, edit);
        painting.brush(at(5, 5), at(random.nextInt(12), 0), 1.5, BOTTOM, edit);
      }
      states.add(values(painting));
    }
    for (int edit = 7; edit >= 0; edit--) {
      painting.undo();
      assertArrayEquals(states.get(edit), values(painting));
    }
    assertFalse(painting.canUndo() || painting.isDirty());
    for (int edit = 1; edit <= 8; edit++) {
      painting.redo();
      assertArrayEquals(states.get(edit), values(painting));
    }
  }

  @Test
  void theSavedGridKeepsItsFrameAndNamesAndTheSourceIsUntouched() {
    PropertyType named = PropertyType.categorical(Map.of(0, "shale", 1, "sand"));
    Grid source =
        Frame.of(GridGeometry.of(new GridSize(3, 1, 1)), 30)
            .where(cell -> cell < 2)
            .grid(List.of(Property.of("facies", new double[] {0, 0, Double.NaN}).as(named)));
    Painting painting = new Painting(source, source.properties().get(0));
    painting.brush(at(1, 0), at(2, 0), 0.5, BOTTOM, 1);
    Grid saved = painting.grid();
    assertTrue(painting.isDirty());
    painting.markSaved();
    assertFalse(painting.isDirty());
    painting.undo();
    assertTrue(painting.isDirty());
    assertArrayEquals(new double[] {0, 1, Double.NaN}, saved.properties().get(0).toArray());
    assertEquals(named, saved.properties().get(0).type());
    assertEquals(source.frame(), saved.frame());
    assertEquals(0, source.properties().get(0).value(1));
  }
}
