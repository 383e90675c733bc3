package org.thalweg.field.internal;

import org.thalweg.core.InputException;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.Vector3;

/** Upright faults that step along the faces of cells. */
final class Faults {
  private Faults() {}

  /**
   * How far each of each column's four corners drops. The throw is that at the nearest point of the
   * line, so a fault dies out towards an end whose throw is 0.
   */
  static double[] drops(Input faults, Frame flat) {
    Polylines lines = new Polylines((PointSet) faults.dataset());
    Property offsets =
        lines
            .column("throw")
            .filter(column -> PropertySummary.of(column).missing() == 0)
            .orElseThrow(
                () ->
                    new InputException(
                        faults.source()
                            + " needs a throw at every point; add a column named throw"));
    double[] drops = new double[4 * flat.size().cells()];
    for (int line = 0; line < lines.count(); line++) {
      if (lines.start(line + 1) - lines.start(line) < 2) {
        throw new InputException(
            faults.source() + " has a line of one point; give each two or more");
      }
      for (int column = 0; column < flat.size().cells(); column++) {
        Vector3 centre = flat.centre(column);
        // The side is the column's, and the throw the pillar's, so only faces along the line part.
        for (int corner = nearest(lines, line, offsets, centre.x(), centre.y())[1] < 0 ? 0 : 4;
            corner < 4;
            corner++) {
          int pillar = flat.pillarOf(column, corner);
          drops[4 * column + corner] +=
              nearest(lines, line, offsets, flat.pillar(pillar, 0, 0), flat.pillar(pillar, 0, 1))[
                  0];
        }
      }
    }
    return drops;
  }

  /** The throw at the line's nearest point, and a number that is negative on its right. */
  private static double[] nearest(Polylines lines, int line, Property offsets, double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    double[] found = new double[2];
    for (int vertex = lines.start(line) + 1; vertex < lines.start(line + 1); vertex++) {
      Vector3 from = lines.vertices().position(vertex - 1);
      double dx = lines.vertices().x().value(vertex) - from.x();
      double dy = lines.vertices().y().value(vertex) - from.y();
      double share =
          Math.max(
              0, Math.min(1, ((x - from.x()) * dx + (y - from.y()) * dy) / (dx * dx + dy * dy)));
      double distance = StrictMath.hypot(from.x() + share * dx - x, from.y() + share * dy - y);
      if (distance < least) {
        least = distance;
        found[0] =
            offsets.value(vertex - 1) + share * (offsets.value(vertex) - offsets.value(vertex - 1));
        found[1] = dx * (y - from.y()) - dy * (x - from.x());
      }
    }
    return found;
  }
}
