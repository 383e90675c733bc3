package org.thalweg.gridless.internal;

import java.util.List;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Segment;

/** The segments run from one tip to the other, carried up the dip to the top of the grid. */
record Fracture(FractureSet set, List<Segment> segments, Extent extent) {
  /** Its trace at a depth. */
  List<Segment> at(double depth) {
    Vector3 slant = set.slant();
    return segments.stream()
        .map(segment -> segment.moved(depth * slant.x(), depth * slant.y()))
        .toList();
  }

  double length() {
    return segments.stream().mapToDouble(Segment::length).sum();
  }

  /** In degrees clockwise from north. */
  static double azimuth(Segment segment) {
    return Math.toDegrees(
        StrictMath.atan2(segment.x1() - segment.x0(), segment.y1() - segment.y0()));
  }

  double lengthWithin(Segment box, double depth) {
    return at(depth).stream()
        .flatMap(segment -> segment.within(box).stream())
        .mapToDouble(Segment::length)
        .sum();
  }

  double distanceTo(Vector3 place) {
    return Math.sqrt(
        segments.stream()
            .mapToDouble(
                segment ->
                    segment.squaredDistance(
                        segment.nearest(place.x(), place.y()), place.x(), place.y()))
            .min()
            .orElseThrow());
  }
}
