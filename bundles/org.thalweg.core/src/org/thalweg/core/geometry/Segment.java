package org.thalweg.core.geometry;

import java.util.Optional;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Vector3;

/** A straight piece of a line on a map, from one point to another. */
public record Segment(double x0, double y0, double x1, double y1) {
  /** Where its point nearest another lies: 0 at its start, 1 at its end. */
  public double nearest(double x, double y) {
    double dx = x1 - x0;
    double dy = y1 - y0;
    double share = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy);
    return share > 0 ? share < 1 ? share : 1 : 0;
  }

  public double x(double share) {
    return x0 + share * (x1 - x0);
  }

  public double y(double share) {
    return y0 + share * (y1 - y0);
  }

  public double squaredDistance(double share, double x, double y) {
    double dx = x - x(share);
    double dy = y - y(share);
    return dx * dx + dy * dy;
  }

  public double length() {
    return Math.sqrt(squaredDistance(0, x1, y1));
  }

  /** Positive for a point on its right. */
  public double side(double x, double y) {
    return (x - x0) * (y1 - y0) - (y - y0) * (x1 - x0);
  }

  /** Where it crosses or touches another, as a share of itself; NaN if nowhere. */
  public double crossing(Segment other) {
    double before = other.side(x0, y0);
    double after = other.side(x1, y1);
    return before * after <= 0 && side(other.x0, other.y0) * side(other.x1, other.y1) <= 0
        ? before / (before - after)
        : Double.NaN;
  }

  /** The part that lies in a rectangle, given by its diagonal from the low corner. */
  public Optional<Segment> within(Segment box) {
    double[] from = {x0, y0};
    double[] run = {x1 - x0, y1 - y0};
    double[] low = {box.x0, box.y0};
    double[] high = {box.x1, box.y1};
    double enters = 0;
    double leaves = 1;
    for (int axis = 0; axis < 2; axis++) {
      if (run[axis] != 0) {
        double a = (low[axis] - from[axis]) / run[axis];
        double b = (high[axis] - from[axis]) / run[axis];
        enters = Math.max(enters, Math.min(a, b));
        leaves = Math.min(leaves, Math.max(a, b));
      } else if (from[axis] < low[axis] || from[axis] > high[axis]) {
        return Optional.empty();
      }
    }
    return enters <= leaves
        ? Optional.of(new Segment(x(enters), y(enters), x(leaves), y(leaves)))
        : Optional.empty();
  }

  public Segment moved(double dx, double dy) {
    return new Segment(x0 + dx, y0 + dy, x1 + dx, y1 + dy);
  }

  /** The diagonal of a grid's outline. */
  public static Segment across(GridGeometry grid) {
    Vector3 cell = grid.cellSize();
    double x = grid.origin().x() - cell.x() / 2;
    double y = grid.origin().y() - cell.y() / 2;
    return new Segment(x, y, x + grid.size().nx() * cell.x(), y + grid.size().ny() * cell.y());
  }
}
