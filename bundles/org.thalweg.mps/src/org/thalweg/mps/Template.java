package org.thalweg.mps;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Offset;

/** The offsets at which a node looks for data, nearest first. */
public record Template(List<Offset> offsets) {
  public Template {
    offsets = List.copyOf(offsets);
  }

  /**
   * The nodes nearest the centre, as an ellipsoid measures distance.
   *
   * @param limit the farthest step along each axis; if it leaves too few nodes, all are taken
   */
  public static Template nearest(int nodes, Ellipsoid shape, Offset limit) {
    Vector3 radii = shape.radii();
    double scale = 1 / Math.max(radii.x(), Math.max(radii.y(), radii.z()));
    while (true) {
      double radius = scale;
      Offset box =
          Offset.of(
              axis ->
                  (int) Math.min(limit.along(axis), Math.ceil(shape.halfExtent(axis) * radius)));
      List<Ranked> inside = new ArrayList<>();
      boolean whole = box.equals(limit);
      for (Offset offset : box(box)) {
        double squaredDistance = shape.squaredDistance(offset);
        if (whole || squaredDistance <= radius * radius) {
          inside.add(new Ranked(offset, squaredDistance));
        }
      }
      if (inside.size() >= nodes || whole) {
        return new Template(
            inside.stream().sorted(Ranked::against).limit(nodes).map(Ranked::offset).toList());
      }
      scale *= 1.3;
    }
  }

  /** Every offset within a reach, except zero. */
  public static List<Offset> box(Offset reach) {
    List<Offset> inside = new ArrayList<>();
    for (int z = -reach.z(); z <= reach.z(); z++) {
      for (int y = -reach.y(); y <= reach.y(); y++) {
        for (int x = -reach.x(); x <= reach.x(); x++) {
          if (x != 0 || y != 0 || z != 0) {
            inside.add(new Offset(x, y, z));
          }
        }
      }
    }
    return inside;
  }

  /** Opposite offsets follow each other, so that cutting the list leaves no side favoured. */
  private record Ranked(Offset offset, double squaredDistance) {
    int against(Ranked other) {
      int order = Double.compare(squaredDistance, other.squaredDistance);
      if (order != 0) {
        return order;
      }
      int sign = sign(offset);
      int otherSign = sign(other.offset);
      for (int axis = 2; axis >= 0 && order == 0; axis--) {
        order = Integer.compare(offset.along(axis) * sign, other.offset.along(axis) * otherSign);
      }
      return order != 0 ? order : Integer.compare(sign, otherSign);
    }
  }

  private static int sign(Offset offset) {
    return Integer.signum(offset.z() != 0 ? offset.z() : offset.y() != 0 ? offset.y() : offset.x());
  }

  public int size() {
    return offsets.size();
  }

  /** The template stretched over the nodes of a coarser grid. */
  public Template times(Offset spacing) {
    return new Template(offsets.stream().map(offset -> offset.times(spacing)).toList());
  }

  /** The farthest step along each axis. */
  public Offset reach() {
    return Offset.of(this::reach);
  }

  private int reach(int axis) {
    return offsets.stream().mapToInt(offset -> Math.abs(offset.along(axis))).max().orElse(0);
  }
}
