package org.thalweg.filtersim.internal;

import java.util.Arrays;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.geometry.Offset;

/** A realization in the making: what has been pasted so far, and what may still change. */
final class Canvas {
  final GridSize size;
  final byte[] classes;

  /** Empty unless patterns are compared by levels. */
  final float[] levels;

  /** Empty unless the result is continuous. */
  final double[] values;

  private final RegionalImages regionalImages;
  private final Servo servo;

  /** What each cell counts for in an event. */
  private final byte[] weights;

  private final boolean[] frozen;

  Canvas(
      GridSize size,
      RegionalImages regionalImages,
      Servo servo,
      boolean graded,
      boolean continuous) {
    this.size = size;
    this.regionalImages = regionalImages;
    this.servo = servo;
    classes = new byte[size.cells()];
    Arrays.fill(classes, Facies.UNKNOWN);
    levels = new float[graded ? classes.length : 0];
    values = new double[continuous ? classes.length : 0];
    Arrays.fill(values, Double.NaN);
    weights = new byte[classes.length];
    frozen = new boolean[classes.length];
  }

  /** Thaws the active cells, whose values now count half. */
  void startPass() {
    for (int cell = 0; cell < classes.length; cell++) {
      frozen[cell] = !regionalImages.active(cell);
      weights[cell] =
          (byte) (classes[cell] == Facies.UNKNOWN ? 0 : frozen[cell] ? Event.FULL : Event.FULL / 2);
    }
  }

  boolean frozen(int cell) {
    return frozen[cell];
  }

  /** Reads what is known around a cell, and what is wished for where cells may still change. */
  void read(Offset centre, Box box, Event known, Event wishes, RandomStream random) {
    Offset reach = box.reach();
    Offset spacing = box.spacing();
    servo.startVisit();
    int node = 0;
    for (int z = centre.z() - reach.z(); z <= centre.z() + reach.z(); z += spacing.z()) {
      for (int y = centre.y() - reach.y(); y <= centre.y() + reach.y(); y += spacing.y()) {
        for (int x = centre.x() - reach.x(); x <= centre.x() + reach.x(); x += spacing.x()) {
          known.weights[node] = 0;
          wishes.weights[node] = 0;
          if (size.contains(x, y, z)) {
            int cell = size.index(x, y, z);
            known.weights[node] = weights[cell];
            known.classes[node] = classes[cell];
            known.levels[node] = levels.length == 0 ? 0 : levels[cell];
            if (!frozen[cell]) {
              servo.wish(cell, wishes, node, random);
            }
          }
          node++;
        }
      }
    }
  }

  /**
   * Pastes every cell of a pattern's box, those between its nodes too, and freezes its core.
   *
   * @param region the only one to paste in, or -1 for all
   */
  void paste(Offset centre, Offset reach, Offset core, Image image, int place, int region) {
    for (int z = Math.max(-reach.z(), -centre.z());
        z <= Math.min(reach.z(), size.nz() - 1 - centre.z());
        z++) {
      for (int y = Math.max(-reach.y(), -centre.y());
          y <= Math.min(reach.y(), size.ny() - 1 - centre.y());
          y++) {
        int to = size.index(centre.x(), centre.y() + y, centre.z() + z);
        int from = place + image.size.index(0, y, z);
        int frozenReach = Math.abs(y) <= core.y() && Math.abs(z) <= core.z() ? core.x() : -1;
        for (int x = Math.max(-reach.x(), -centre.x());
            x <= Math.min(reach.x(), size.nx() - 1 - centre.x());
            x++) {
          if (!frozen[to + x]
              && image.classes[from + x] != Facies.UNKNOWN
              && (region < 0 || regionalImages.regionImageAt(to + x) == region)) {
            copy(image, from + x, to + x);
            frozen[to + x] = Math.abs(x) <= frozenReach;
          }
        }
      }
    }
  }

  private void copy(Image image, int from, int to) {
    if (classes[to] != image.classes[from]) {
      servo.change(to, classes[to], image.classes[from]);
      classes[to] = image.classes[from];
    }
    weights[to] = Event.FULL;
    if (levels.length > 0) {
      levels[to] = image.levels[from];
    }
    if (values.length > 0) {
      values[to] = image.values.value(from);
    }
  }
}
