package org.thalweg.stats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;

/** What faultless realizations of the grid's size would show, as far as the image can tell. */
public final class Chance {
  public static final int MOST_PIECES = 12;

  /** In a smaller grid fewer cells are joined by a way round, and more of it lies near an edge. */
  private static final Set<Statistic> BY_SIZE = Set.of(Statistic.CONNECTIVITY, Statistic.JUNCTIONS);

  private final Map<Measure, Curve> means = new HashMap<>();
  private final Map<Measure, Curve> deviations = new HashMap<>();

  Chance() {}

  void expect(Map<Measure, Curve> found) {
    means.putAll(found);
  }

  /** Measures pieces of the image as if they were realizations. */
  void sample(
      GridSize grid,
      GridSize imageSize,
      Property image,
      VariableStatistics variable,
      Monitor monitor) {
    Pieces alike = Pieces.like(grid, imageSize, image);
    Pieces pieces = alike.atMostHalf();
    Map<Measure, List<Curve>> curves = new HashMap<>();
    pieces.stream()
        .forEach(
            piece -> {
              monitor.checkCancelled();
              Map<Measure, Curve> found = new HashMap<>();
              variable.measure(pieces.size(), piece, found);
              found.forEach(
                  (measure, curve) ->
                      curves.computeIfAbsent(measure, key -> new ArrayList<>()).add(curve));
            });
    double scale = Math.sqrt(imageSize.cells() / (double) grid.cells() / pieces.variance());
    curves.forEach(
        (measure, found) -> {
          Band band = Band.of(found);
          if (BY_SIZE.contains(measure.statistic()) && pieces.size().equals(alike.size())) {
            means.put(measure, new Curve(band.x(), band.mean()));
          }
          deviations.put(
              measure,
              new Curve(
                  band.x(), DoubleStream.of(band.deviation()).map(own -> scale * own).toArray()));
        });
  }

  /** Empty where the image's own measure is the thing to expect. */
  public Optional<Curve> mean(Measure measure) {
    return Optional.ofNullable(means.get(measure));
  }

  /** The standard deviation among realizations, averaged along a curve; 0 if it is not known. */
  public double deviation(Measure measure) {
    return Optional.ofNullable(deviations.get(measure)).stream()
        .flatMapToDouble(curve -> DoubleStream.of(curve.y()))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }
}
