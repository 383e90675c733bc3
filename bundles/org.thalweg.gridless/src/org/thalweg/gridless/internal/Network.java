package org.thalweg.gridless.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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

  /** The fractured samples that no fracture honours yet. */
  private final Set<Vector3> open;

  private final WellSeeds seeds;

  /** The lengths that the present set has yet to reach, in rising order. */
  private final List<Double> targets = new ArrayList<>();

  private double seedX;
  private double seedY;

  Network(FractureModel model, RandomStream random, Monitor monitor) {
    this.model = model;
    this.random = random;
    this.monitor = monitor;
    older = new TraceIndex(model);
    open = new LinkedHashSet<>(model.wells.inBodies);
    seeds = new WellSeeds(model, open, random);
    seedX = random.nextDouble();
    seedY = random.nextDouble();
  }

  List<Fracture> grow() {
    List<Fracture> known = model.known.stream().map(this::withHeight).toList();
    known.forEach(this::strikeHonoured);
    Map<Vector3, FractureSet> setOfWell = chooseSets();
    for (FractureSet set : model.sets) {
      int first = fractures.size();
      FractureGrowth growth = new FractureGrowth(model, set, older, random);
      drawTargets(set, growth, known);
      for (Vector3 well : List.copyOf(open)) {
        // A well that its own set cannot pass through falls to the younger ones.
        if (Objects.requireNonNull(setOfWell.get(well)).number() <= set.number()) {
          honour(well, set, growth);
        }
      }
      while (!targets.isEmpty()) {
        growLongest(set, growth);
      }
      fractures.subList(first, fractures.size()).forEach(older::add);
      monitor.progress(set.number() / (double) model.sets.size());
    }
    Wells.requireHonoured(
        List.copyOf(open).stream()
            .filter(
                well ->
                    model.sets.stream()
                        .noneMatch(
                            set ->
                                honour(well, set, new FractureGrowth(model, set, older, random))))
            .limit(Wells.MOST_LISTED)
            .toList(),
        "fracture",
        "unfractured samples share or enclose their cells; use smaller cells, or remove those");
    return fractures;
  }

  /** A known trace reaches down from the top, and ends above any unfractured sample. */
  private Fracture withHeight(Fracture trace) {
    FractureSet set = trace.set();
    Extent drawn = set.heights().through(0, random).including(trace.extent().base());
    List<Vector3> inWay = model.matrix(set).crossedBy(trace.segments(), drawn);
    return new Fracture(set, trace.segments(), model.shortOf(drawn, inWay, 0));
  }

  /** By the measured azimuth, or else by intensity, unless another set's dip fits a log better. */
  private Map<Vector3, FractureSet> chooseSets() {
    double[] intensities = model.sets.stream().mapToDouble(FractureSet::intensity).toArray();
    Map<Vector3, FractureSet> chosen = new HashMap<>();
    model.readings.forEach(
        (well, azimuth) -> chosen.put(well, FractureSet.nearest(model.sets, azimuth)));
    for (Vector3 well : open) {
      monitor.checkCancelled();
      if (!chosen.containsKey(well)) {
        FractureSet drawn = model.sets.get(random.nextIndex(intensities));
        model.sets.stream()
            .filter(set -> model.inLog(well))
            .flatMap(set -> seeds.draw(well, set).stream())
            .max(WellSeeds.Seed.BY_FIT.thenComparing(seed -> seed.set() == drawn))
            .ifPresent(
                seed -> seed.covered().forEach(each -> chosen.putIfAbsent(each, seed.set())));
        chosen.putIfAbsent(well, drawn);
      }
    }
    return chosen;
  }

  /**
   * A fracture may cross a log's cell anywhere, but must pass within a tenth of a lone sample's.
   */
  private void strikeHonoured(Fracture fracture) {
    Vector3 cell = model.geometry().cellSize();
    for (Vector3 well :
        model.fractured(fracture.set()).crossedBy(fracture.segments(), fracture.extent())) {
      if (model.inLog(well)
          || fracture.distanceTo(model.atTop(well, fracture.set()))
              < 0.1 * Math.min(cell.x(), cell.y())) {
        open.remove(well);
      }
    }
  }

  /** Known traces count towards the intensity. */
  private void drawTargets(FractureSet set, FractureGrowth growth, List<Fracture> known) {
    double left = model.traceLength(set);
    for (Fracture trace : known) {
      if (trace.set() == set) {
        fractures.add(trace);
        trace
            .segments()
            .forEach(
                segment ->
                    growth.observe(segment.x(0.5), segment.y(0.5), Fracture.azimuth(segment)));
        left -= trace.lengthWithin(model.seedBox, 0);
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

  /** Whether a fracture now passes through the well, which is more likely to meet a long one. */
  private boolean honour(Vector3 well, FractureSet set, FractureGrowth growth) {
    for (int attempt = 0; attempt < SEEDS_PER_WELL && open.contains(well); attempt++) {
      monitor.checkCancelled();
      Optional<WellSeeds.Seed> seed = seeds.draw(well, set);
      if (seed.isEmpty()) {
        continue;
      }
      double target =
          targets.isEmpty()
              ? drawLength(set)
              : targets.get(
                  random.nextIndex(targets.stream().mapToDouble(Double::doubleValue).toArray()));
      Optional<Fracture> grown =
          growth.grow(
              seed.get().place(),
              seed.get().extent(),
              target,
              Optional.ofNullable(model.readings.get(well)));
      if (grown.isPresent() && (claim(grown.get().length()) || attempt >= SEEDS / 4)) {
        fractures.add(grown.get());
        open.remove(well);
        strikeHonoured(grown.get());
      } else {
        growth.discard();
      }
    }
    return !open.contains(well);
  }

  /** The longest go first, as those that are stopped early can then stand for shorter ones. */
  private void growLongest(FractureSet set, FractureGrowth growth) {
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
      Optional<Fracture> grown =
          growth.grow(seed, set.heights().anywhere(random), target, Optional.empty());
      // Cutting short all that the wells rule out would keep too many in a drilled area.
      boolean ruledOut = growth.metMatrix() && attempt < SEEDS / 2;
      if (grown.isPresent() && !ruledOut && claim(grown.get().length())) {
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
