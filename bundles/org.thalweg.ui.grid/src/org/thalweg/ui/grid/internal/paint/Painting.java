package org.thalweg.ui.grid.internal.paint;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.Memory;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;

/**
 * A property of a grid that is being painted, layer by layer, with its history. Not thread-safe.
 */
final class Painting {
  /** Some cells, and the values that they had on the other side of an edit. */
  private record Edit(int[] cells, double[] values) {}

  private final Grid source;
  private final Property original;
  private final GridSize size;
  private final IntPredicate active;
  private final double[] values;
  private final Deque<Edit> undoable = new ArrayDeque<>();
  private final Deque<Edit> redoable = new ArrayDeque<>();

  /** The edit in progress. Each cell is in it once, since one edit lays down one value. */
  private IntStream.Builder touched = IntStream.builder();

  private DoubleStream.Builder replaced = DoubleStream.builder();

  /** The last edit when it was saved. */
  private @Nullable Edit saved;

  Painting(Grid source, Property original) {
    this.source = source;
    this.original = original;
    size = source.size();
    active = source.frame().<IntPredicate>map(frame -> frame::isActive).orElse(cell -> true);
    Memory.require(32.0 * size.cells(), "painting a " + size + " grid", "crop it first");
    values = original.toArray();
  }

  /** Of facies 0 throughout. */
  static Painting blank(GridSize size) {
    Memory.require(33.0 * size.cells(), "painting a " + size + " grid", "give a smaller size");
    Property zeros = Property.ofCategories("facies", new byte[size.cells()], new int[] {0});
    return new Painting(new Grid(GridGeometry.of(size), List.of(zeros)), zeros);
  }

  GridGeometry geometry() {
    return source.geometry();
  }

  Property original() {
    return original;
  }

  double value(int cell) {
    return values[cell];
  }

  /**
   * Paints the cells whose centres lie within a radius of a straight stroke, in some layers. Places
   * are in cells, with the first centre at 0. The edit goes on until {@link #finish}.
   */
  void brush(Vector3 from, Vector3 to, double radius, int[] layers, double value) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double squared = dx * dx + dy * dy;
    int east = (int) Math.min(size.nx() - 1, Math.max(from.x(), to.x()) + radius);
    int north = (int) Math.min(size.ny() - 1, Math.max(from.y(), to.y()) + radius);
    for (int j = (int) Math.max(0, Math.min(from.y(), to.y()) - radius); j <= north; j++) {
      for (int i = (int) Math.max(0, Math.min(from.x(), to.x()) - radius); i <= east; i++) {
        double along =
            squared == 0
                ? 0
                : Math.max(0, Math.min(1, ((i - from.x()) * dx + (j - from.y()) * dy) / squared));
        if (Math.hypot(i - from.x() - along * dx, j - from.y() - along * dy) <= radius) {
          for (int layer : layers) {
            set(size.index(i, j, layer), value);
          }
        }
      }
    }
  }

  /**
   * Replaces the body of equal values that a cell lies in, as one edit. Its cells join by their
   * faces.
   */
  void fill(int start, boolean acrossLayers, double value) {
    double old = values[start];
    Deque<Integer> front = new ArrayDeque<>();
    if (set(start, value)) {
      front.add(start);
    }
    while (!front.isEmpty()) {
      int cell = front.remove();
      for (int way = 0; way < (acrossLayers ? 6 : 4); way++) {
        int axis = way / 2;
        int step = way % 2 * 2 - 1;
        int index = size.coordinate(cell, axis) + step;
        int other = cell + step * (axis == 0 ? 1 : axis == 1 ? size.nx() : size.nx() * size.ny());
        if (index >= 0
            && index < size.along(axis)
            && same(values[other], old)
            && set(other, value)) {
          front.add(other);
        }
      }
    }
    finish();
  }

  private static boolean same(double one, double other) {
    return one == other || Double.isNaN(one) && Double.isNaN(other);
  }

  private boolean set(int cell, double value) {
    boolean changes = active.test(cell) && !same(values[cell], value);
    if (changes) {
      touched.add(cell);
      replaced.add(values[cell]);
      values[cell] = value;
    }
    return changes;
  }

  /** Ends an edit. One that changed nothing leaves the history alone. */
  void finish() {
    Edit edit = new Edit(touched.build().toArray(), replaced.build().toArray());
    touched = IntStream.builder();
    replaced = DoubleStream.builder();
    if (edit.cells().length > 0) {
      undoable.push(edit);
      redoable.clear();
    }
  }

  boolean canUndo() {
    return !undoable.isEmpty();
  }

  boolean canRedo() {
    return !redoable.isEmpty();
  }

  void undo() {
    move(undoable, redoable);
  }

  void redo() {
    move(redoable, undoable);
  }

  private void move(Deque<Edit> from, Deque<Edit> to) {
    finish();
    Edit edit = from.poll();
    if (edit != null) {
      for (int n = 0; n < edit.cells().length; n++) {
        double now = values[edit.cells()[n]];
        values[edit.cells()[n]] = edit.values()[n];
        edit.values()[n] = now;
      }
      to.push(edit);
    }
  }

  /** Whether it differs from what was opened or last saved. */
  boolean isDirty() {
    return undoable.peek() != saved;
  }

  void markSaved() {
    saved = undoable.peek();
  }

  /** A copy, on the source's cells and with its names of facies. */
  Grid grid() {
    finish();
    Property.Builder copy = new Property.Builder(original.name());
    DoubleStream.of(values).forEach(copy::add);
    return source.with(List.of(copy.build().as(original.type())));
  }
}
