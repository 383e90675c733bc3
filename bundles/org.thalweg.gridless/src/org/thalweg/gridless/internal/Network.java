package org.thalweg.gridless.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.Vector3;

/**
 * One realization: set after set, each with lengths drawn beforehand from its distribution. Not
 * thread-safe.
 */
final class Network {
  private static final int SEEDS = 40;
  private static final int SEEDS_PER_WELL = 200;

  /** A fracture that is stopped early may stand for another whose target it is this near. */
  private static final double NEAR_LENGTH = 0.08;

  /** Steps of the plastic number's sequence, which fills a square most evenly. */
  private static final double EVEN_X = 0.7548776662466927;

  private static final double EVEN_Y = 0.5698402909980532;

  private final FractureModel model;
  private final RandomStream random;
  private final Monitor monitor;
  private final List<Fracture> fractures = new ArrayList<>();
  private final TraceIndex older;

  /** The lengths that the present set has yet to reach, in rising order. */
  private final List<Double> targets = new ArrayList<>();

  private double seedX;
  private double seedY;

  Network(FractureModel model, RandomStream random, Monitor monitor) {
    this.model = model;
    this.random = random;
    this.monitor = monitor;
    older = new TraceIndex(model);
    seedX = random.nextDouble();
    seedY = random.nextDouble();
  }

  List<Fracture> grow() {
    double[] intensities = model.sets.stream().mapToDouble(FractureSet::intensity).toArray();
    List<Vector3> open = new ArrayList<>(model.wells.inBodies);
    open.removeIf(well -> model.known.stream().anyMatch(trace -> honours(trace, well)));
    Map<Vector3, FractureSet> setOfWell = new HashMap<>();
    open.forEach(
        well ->
            setOfWell.put(
                well,
                Optional.ofNullable(model.readings.get(well))
                    .map(azimuth -> FractureSet.nearest(model.sets, azimuth))
                    .orElseGet(() -> model.sets.get(random.nextIndex(intensities)))));
    for (FractureSet set : model.sets) {
      int first = fractures.size();
      FractureGrowth growth = new FractureGrowth(model, set, older, random);
      drawTargets(set, growth);
      for (Vector3 well : List.copyOf(open)) {
        // A well that its own set cannot pass through falls to the younger ones.
        if (Objects.requireNonNull(setOfWell.get(well)).number() <= set.number()
            && open.contains(well)) {
          through(well, set, growth)
              .ifPresent(
                  fracture -> open.removeIf(other -> other == well || honours(fracture, other)));
        }
      }
      while (!targets.isEmpty()) {
        growLongest(growth);
      }
      fractures.subList(first, fractures.size()).forEach(older::add);
      monitor.progress(set.number() / (double) model.sets.size());
    }
    Wells.requireHonoured(
        open.stream()
            .filter(
                well ->
                    model.sets.stream()
                        .noneMatch(
                            set ->
                                through(well, set, new FractureGrowth(model, set, older, random))
                                    .isPresent()))
            .limit(Wells.MOST_LISTED)
            .toList(),
        "fracture",
        "unfractured samples share or enclose their cells; use smaller cells, or remove those");
    return fractures;
  }

  /** Whether it passes so near that the two cannot be told apart on the grid. */
  private boolean honours(Fracture fracture, Vector3 well) {
    Vector3 cell = model.geometry().cellSize();
    return fracture.distanceTo(model.atTop(well, fracture.set()))
        < 0.1 * Math.min(cell.x(), cell.y());
  }

  /** Known traces count towards the intensity. */
  private void drawTargets(FractureSet set, FractureGrowth growth) {
    double left = set.intensity() * FractureModel.area(model.seedBox);
    for (Fracture trace : model.known) {
      if (trace.set() == set) {
        fractures.add(trace);
        trace
            .segments()
            .forEach(
                segment ->
                    growth.observe(segment.x(0.5), segment.y(0.5), Fracture.azimuth(segment)));
        left -= trace.lengthWithin(model.seedBox);
      }
    }
    for (double length = drawLength(set); left > length / 2; length = drawLength(set)) {
      targets.add(length);
      left -= length;
    }
    Collections.sort(targets);
  }

  private double drawLength(FractureSet set) {
    monitor.checkCancelled();
    return Math.max(
        model.step / 100,
        Math.min(
            2 * model.seedBox.length(),
            set.lengths().inverseCumulativeProbability(random.nextDouble())));
  }

  /** A well is more likely to meet a long fracture than a short one. */
  private Optional<Fracture> through(Vector3 well, FractureSet set, FractureGrowth growth) {
    for (int attempt = 0; attempt < SEEDS_PER_WELL; attempt++) {
      monitor.checkCancelled();
      double target =
          targets.isEmpty()
              ? drawLength(set)
              : targets.get(
                  random.nextIndex(targets.stream().mapToDouble(Double::doubleValue).toArray()));

      Optional<Fracture> grown =
          growth.grow(
              model.atTop(well, set), target, Optional.ofNullable(model.readings.get(well)));
      if (grown.isPresent() && (claim(grown.get().length()) || attempt >= SEEDS / 4)) {
        fractures.add(grown.get());
        return grown;
      }
      growth.discard();
    }
    return Optional.empty();
  }

  /** The longest go first, as those that are stopped early can then stand for shorter ones. */
  private void growLongest(FractureGrowth growth) {
    double target = targets.get(targets.size() - 1);
    for (int attempt = 0; attempt < SEEDS; attempt++) {
      monitor.checkCancelled();
      seedX = (seedX + EVEN_X) % 1;
      seedY = (seedY + EVEN_Y) % 1;
      Vector3 seed =
          new Vector3(
              model.seedBox.x(seedX) + model.step * random.nextGaussian(),
              model.seedBox.y(seedY) + model.step * random.nextGaussian(),
              0);
      Optional<Fracture> grown = growth.grow(seed, target, Optional.empty());
      if (grown.isPresent() && claim(grown.get().length())) {
        fractures.add(grown.get());
        return;
      }
      growth.discard();
    }
    targets.remove(targets.size() - 1);
    monitor.warn(
        "some long fractures find no room between older ones and unfractured wells, and are left"
            + " out; lower abutting or lengths");
  }

  /** Strikes out the target nearest a length, if one is near enough. */
  private boolean claim(double length) {
    int above = Math.abs(Collections.binarySearch(targets, length) + 1);
    Optional<Integer> nearest =
        Stream.of(above - 1, above)
            .filter(at -> at >= 0 && at < targets.size())
            .min(Comparator.comparingDouble(at -> Math.abs(targets.get(at) - length)))
            .filter(at -> Math.abs(targets.get(at) - length) <= NEAR_LENGTH * length);
    nearest.ifPresent(at -> targets.remove((int) at));
    return nearest.isPresent();
  }
}
