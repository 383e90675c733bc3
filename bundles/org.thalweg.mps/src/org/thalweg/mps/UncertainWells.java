package org.thalweg.mps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.constraints.Transform;
import org.thalweg.constraints.Trends;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.geometry.Offset;

/**
 * Draws the facies of uncertain wells before any other cell. Each is drawn from its probabilities
 * and from what the image says of the wells around it, and then counts as a well.
 */
public final class UncertainWells {
  private static final int MOST_NEIGHBOURS = 8;

  /** Probabilities from fewer replicates would be too sure of themselves to be weighed. */
  private static final int FEWEST_REPLICATES = 50;

  private final Trends trends;
  private final GridSize grid;
  private final List<ImagePlanes> images;
  private final int[] cells;

  /**
   * For each, the other wells, hard or uncertain, that are near enough to matter; nearest first.
   */
  private final int[][] neighbours;

  /** Empty if the run has none. The reach is how far apart wells still bear on each other. */
  public static Optional<UncertainWells> of(
      Trends trends, GridSize grid, HardData hard, Offset reach, Monitor monitor) {
    return trends.soft().wells().isEmpty()
        ? Optional.empty()
        : Optional.of(new UncertainWells(trends, grid, hard, reach, monitor));
  }

  private UncertainWells(
      Trends trends, GridSize grid, HardData hard, Offset reach, Monitor monitor) {
    this.trends = trends;
    this.grid = grid;
    // Under a transform, a step may point any way in the image.
    int farthest = Math.max(reach.x(), reach.y());
    Offset inImage =
        trends.transforms().isEmpty()
            ? reach
            : Offset.of(
                axis ->
                    Math.min(
                        trends.regionalImages().smallestImage().along(axis) - 1, 2 * farthest));
    images =
        trends.regionalImages().regionImages().stream()
            .map(image -> new ImagePlanes(image, inImage))
            .toList();
    Set<Integer> certain =
        IntStream.range(0, hard.count()).map(hard::cell).boxed().collect(Collectors.toSet());
    cells =
        trends.soft().wells().keySet().stream()
            .filter(cell -> !certain.contains(cell) && trends.regionalImages().active(cell))
            .mapToInt(Integer::intValue)
            .toArray();
    Map<Offset, List<Integer>> blocks =
        Stream.concat(certain.stream().sorted(), IntStream.of(cells).boxed())
            .collect(Collectors.groupingBy(cell -> block(cell, reach)));
    List<Offset> around = new ArrayList<>(Template.box(new Offset(1, 1, 1)));
    around.add(new Offset(0, 0, 0));
    neighbours = new int[cells.length][];
    for (int i = 0; i < cells.length; i++) {
      monitor.checkCancelled();
      int cell = cells[i];
      Offset own = block(cell, reach);
      ToDoubleFunction<Integer> distance =
          other -> {
            Offset step = between(cell, other);
            return IntStream.range(0, 3)
                .mapToDouble(axis -> step.along(axis) / (reach.along(axis) + 1.0))
                .map(share -> share * share)
                .sum();
          };
      neighbours[i] =
          around.stream()
              .flatMap(
                  step ->
                      blocks
                          .getOrDefault(
                              Offset.of(axis -> own.along(axis) + step.along(axis)), List.of())
                          .stream())
              .filter(other -> other != cell && distance.applyAsDouble(other) < 1)
              .sorted(Comparator.comparingDouble(distance))
              .limit(4 * MOST_NEIGHBOURS)
              .mapToInt(Integer::intValue)
              .toArray();
    }
  }

  private Offset block(int cell, Offset reach) {
    return Offset.of(axis -> grid.coordinate(cell, axis) / (reach.along(axis) + 1));
  }

  private Offset between(int cell, int other) {
    return Offset.of(axis -> grid.coordinate(other, axis) - grid.coordinate(cell, axis));
  }

  /** Adds them to the known facies of the grid's cells. */
  public void draw(byte[] known, RandomStream random, Monitor monitor) {
    int[] path = IntStream.range(0, cells.length).toArray();
    random.shuffle(path, 0, path.length);
    List<ImageSearch> searches =
        images.stream()
            .map(
                image ->
                    new ImageSearch(image, MOST_NEIGHBOURS, FEWEST_REPLICATES, Inference.ENHANCED))
            .toList();
    DataEvent event = new DataEvent(MOST_NEIGHBOURS);
    double[] weights = new double[trends.targets().wanted(0).length];
    for (int well : path) {
      monitor.checkCancelled();
      int cell = cells[well];
      int image = trends.regionalImages().regionImageAt(cell);
      Transform transform = trends.transformAt(cell);
      event.clear();
      for (int other : neighbours[well]) {
        int place =
            known[other] == Facies.UNKNOWN
                ? 0
                : images.get(image).placeNear(transform.inImage(between(cell, other)));
        if (place != 0 && event.size() < MOST_NEIGHBOURS) {
          event.add(place, known[other]);
        }
      }
      searches.get(image).find(event);
      searches.get(image).count(weights);
      trends
          .soft()
          .combine(
              weights,
              Objects.requireNonNull(trends.soft().wells().get(cell)),
              trends.targets().ofImage(trends.targets().zoneAt(cell)));
      known[cell] = (byte) random.nextIndex(weights);
    }
  }
}
