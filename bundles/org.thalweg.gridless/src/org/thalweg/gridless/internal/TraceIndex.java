package org.thalweg.gridless.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thalweg.core.geometry.Segment;

/** The segments of some fractures, to be found by where they are. Each is at most one step long. */
final class TraceIndex {
  private final FractureModel model;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Buckets> bySet;
  private int fractures;

  private record Piece(Segment segment, Extent extent, int fracture) {}

  /** Where along a segment it meets a fracture, which is numbered in the order of adding. */
  record Meeting(double share, int fracture) {}

  TraceIndex(FractureModel model) {
    this.model = model;
    bySet = model.sets.stream().map(set -> new Buckets(model.seedBox, model.step)).toList();
  }

  void add(Fracture fracture) {
    Buckets buckets = bySet.get(fracture.set().number() - 1);
    for (Segment segment : fracture.segments()) {
      buckets.add(pieces.size(), segment.x(0.5), segment.y(0.5), 1.01 * model.step);
      pieces.add(new Piece(segment, fracture.extent(), fractures));
    }
    fractures++;
  }

  /** Those of a set's segment at one depth, the nearest to its start first. */
  List<Meeting> meetings(Segment segment, FractureSet set, double depth) {
    List<Meeting> meetings = new ArrayList<>();
    for (FractureSet other : model.sets) {
      Segment seen =
          segment.moved(
              depth * (set.slant().x() - other.slant().x()),
              depth * (set.slant().y() - other.slant().y()));
      for (int number : bySet.get(other.number() - 1).at(seen.x(0.5), seen.y(0.5))) {
        Piece piece = pieces.get(number);
        double share = seen.crossing(piece.segment());
        if (share >= 0 && piece.extent().contains(depth)) {
          meetings.add(new Meeting(share, piece.fracture()));
        }
      }
    }
    meetings.sort(Comparator.comparingDouble(Meeting::share));
    return meetings;
  }
}
