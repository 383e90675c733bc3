package org.thalweg.kriging;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.thalweg.core.data.Vector3;

/** Kriging among scattered points, to which a simulation may add as it runs. Not thread-safe. */
public final class PointKriging {
  /** A kriged value, and the variance of its error. */
  public record Estimate(double value, double variance) {}

  private final Variogram model;
  private final Drift drift;
  private final ToDoubleFunction<Vector3> mean;
  private final PointSearch search;
  private final Nearest nearest;
  private final KrigingSystem system;
  private final List<Vector3> places = new ArrayList<>();
  private final Map<Vector3, DoubleSummaryStatistics> residuals = new HashMap<>();

  /**
   * Starts with no points.
   *
   * @param mean the mean at each place; other drifts than the simple one act on what is left of it
   */
  public PointKriging(
      Variogram model, Drift drift, ToDoubleFunction<Vector3> mean, int neighbours) {
    this.model = model;
    this.drift = drift;
    this.mean = mean;
    search = new PointSearch(model.searchShape());
    nearest = new Nearest(neighbours);
    system = new KrigingSystem(neighbours);
  }

  /** Values at one place count as their mean. */
  public void add(Vector3 place, double value) {
    if (!residuals.containsKey(place)) {
      places.add(place);
      search.add(place.x(), place.y(), place.z());
    }
    residuals
        .computeIfAbsent(place, key -> new DoubleSummaryStatistics())
        .accept(value - mean.applyAsDouble(place));
  }

  /** How many different places have values. */
  public int size() {
    return places.size();
  }

  /** Forgets the places that were added after the first so many. */
  public void keepFirst(int count) {
    search.keepFirst(count);
    while (places.size() > count) {
      residuals.remove(places.remove(places.size() - 1));
    }
  }

  public Estimate estimate(Vector3 target) {
    nearest.clear(Double.POSITIVE_INFINITY);
    search.search(target.x(), target.y(), target.z(), nearest);
    for (int i = 0; i < nearest.size; i++) {
      system.toTarget[i] = covariance(neighbour(i), target);
      for (int axis = 0; axis < 3; axis++) {
        system.offsets[axis][i] = neighbour(i).along(axis) - target.along(axis);
      }
      for (int j = 0; j < i; j++) {
        system.between[i][j] = covariance(neighbour(i), neighbour(j));
      }
    }
    system.solve(nearest.size, model.sill(), drift);
    double value = mean.applyAsDouble(target);
    for (int i = 0; i < nearest.size; i++) {
      value += system.weight(i) * Objects.requireNonNull(residuals.get(neighbour(i))).getAverage();
    }
    return new Estimate(value, system.variance());
  }

  private Vector3 neighbour(int rank) {
    return places.get(nearest.items[rank]);
  }

  private double covariance(Vector3 a, Vector3 b) {
    return model.covariance(a.x() - b.x(), a.y() - b.y(), a.z() - b.z());
  }
}
