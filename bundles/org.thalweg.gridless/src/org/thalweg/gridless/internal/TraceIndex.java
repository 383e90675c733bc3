package org.thalweg.gridless.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.model.Segment;

/** The segments of some fractures, to be found by where they are. Each is at most one step long. */
final class TraceIndex {
  private final List<Segment> segments = new ArrayList<>();
  private final List<Integer> owners = new ArrayList<>();
  private final Buckets buckets;
  private final double step;
  private int fractures;

  /** Where along a segment it meets a fracture, which is numbered in the order of adding. */
  record Meeting(double share, int fracture) {}

  TraceIndex(FractureModel model) {
    step = model.step;
    buckets = new Buckets(model.seedBox, step);
  }

  void add(Fracture fracture) {
    for (Segment segment : fracture.segments()) {
      buckets.add(segments.size(), segment.x(0.5), segment.y(0.5), 1.01 * step);
      segments.add(segment);
      owners.add(fractures);
    }
    fractures++;
  }

  /** The nearest to the segment's start first. */
  List<Meeting> meetings(Segment segment) {
    return IntStream.of(buckets.at(segment.x(0.5), segment.y(0.5)))
        .mapToObj(other -> new Meeting(segment.crossing(segments.get(other)), owners.get(other)))
        .filter(meeting -> meeting.share() >= 0)
        .sorted(Comparator.comparingDouble(Meeting::share))
        .toList();
  }
}
