package org.thalweg.gridless.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Segment;
import org.thalweg.kriging.Drift;
import org.thalweg.kriging.PointKriging;

/**
 * Grows the fractures of one set, in directions kriged from their own vertices and their
 * neighbours'. Not thread-safe.
 */
final class FractureGrowth {
  private static final int NEIGHBOURS = 6;
  private static final int DRAWS_PER_STEP = 6;

  /**
   * A tip goes this share of a step past the fracture that stops it, so that rounding leaves no
   * gap.
   */
  private static final double OVERLAP = 1e-6;

  private final FractureModel model;
  private final FractureSet set;
  private final TraceIndex older;
  private final RandomStream random;

  /** Of the departure from the set's azimuth, in deviations. */
  private final PointKriging directions;

  private int marked;
  private boolean metMatrix;

  FractureGrowth(FractureModel model, FractureSet set, TraceIndex older, RandomStream random) {
    this.model = model;
    this.set = set;
    this.older = older;
    this.random = random;
    directions = new PointKriging(model.variogram, Drift.SIMPLE, place -> 0, NEIGHBOURS);
  }

  /** Makes an azimuth a datum for the fractures to come. */
  void observe(double x, double y, double azimuth) {
    directions.add(new Vector3(x, y, 0), set.residual(azimuth) / Math.max(1e-6, set.spread()));
  }

  /** Whether an unfractured sample stopped the fracture grown last. */
  boolean metMatrix() {
    return metMatrix;
  }

  /** Forgets the directions of the fracture grown last. */
  void discard() {
    directions.keepFirst(marked);
  }

  /**
   * The tips take turns until it has its length or both have stopped. Empty if neither could move.
   */
  Optional<Fracture> grow(Vector3 seed, Extent extent, double length, Optional<Double> measured) {
    marked = directions.size();
    metMatrix = false;
    Deque<Segment> segments = new ArrayDeque<>();
    Vector3[] tips = {seed, seed};
    boolean[] stopped = new boolean[2];
    // Seeds lie anywhere along a fracture, not only in its middle.
    double forwards = random.nextDouble();
    double first =
        measured
            .map(azimuth -> set.azimuth() + set.residual(azimuth))
            .orElseGet(() -> drawAzimuth(seed));
    observe(seed.x(), seed.y(), first);
    double left = length;
    while (left > OVERLAP * model.step && !(stopped[0] && stopped[1])) {
      int tip = stopped[1] || !stopped[0] && random.nextDouble() < forwards ? 0 : 1;
      Vector3 from = tips[tip];
      Optional<Segment> drawn =
          Stream.generate(
                  () -> towards(from, (from == seed ? first : drawAzimuth(from)) + 180 * tip))
              .limit(DRAWS_PER_STEP)
              .filter(next -> model.matrix(set).crossedBy(next, extent).isEmpty())
              .findFirst();
      stopped[tip] = drawn.isEmpty();
      metMatrix |= drawn.isEmpty();
      if (drawn.isPresent()) {
        Segment whole = drawn.get();
        double room = Math.min(1, left / model.step);
        Optional<Double> stop =
            older.meetings(whole, set, extent.middle()).stream()
                .map(TraceIndex.Meeting::share)
                .filter(share -> share < room && random.nextDouble() < set.abutting())
                .findFirst();
        double share = stop.map(at -> Math.min(1, at + OVERLAP)).orElse(room);
        stopped[tip] = stop.isPresent();
        tips[tip] = new Vector3(whole.x(share), whole.y(share), 0);
        if (from != seed) {
          observe(from.x(), from.y(), Fracture.azimuth(whole));
        }
        if (tip == 0) {
          segments.addLast(new Segment(from.x(), from.y(), tips[0].x(), tips[0].y()));
        } else {
          segments.addFirst(new Segment(tips[1].x(), tips[1].y(), from.x(), from.y()));
        }
        left -= share * model.step;
      }
    }
    return segments.isEmpty()
        ? Optional.empty()
        : Optional.of(new Fracture(set, List.copyOf(segments), extent));
  }

  private double drawAzimuth(Vector3 place) {
    PointKriging.Estimate estimate = directions.estimate(place);
    return set.azimuth()
        + set.spread()
            * (estimate.value() + Math.sqrt(estimate.variance()) * random.nextGaussian());
  }

  private Segment towards(Vector3 from, double azimuth) {
    double angle = Math.toRadians(azimuth);
    return new Segment(
        from.x(),
        from.y(),
        from.x() + model.step * StrictMath.sin(angle),
        from.y() + model.step * StrictMath.cos(angle));
  }
}
