package org.thalweg.patches.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.constraints.ProportionTargets;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.RandomStream;
import org.thalweg.core.threads.Cores;

/** One realization at one scale, and the sweeps that improve it. */
final class Level {
  final PatchModel model;
  final Layout layout;
  final Canvas canvas;
  final WellCosts wells;
  final Servo servo;

  /** By image of the model. Those that this scale does not use have stand-ins. */
  final Usage[] usages;

  private final int scale;
  private final Pool[] pools;
  private final Conditioning conditioning;
  private final RandomStream random;
  private final Monitor monitor;

  /** One for each thread that has helped, and is not at work now. */
  private final Queue<Visitor> idle = new ConcurrentLinkedQueue<>();

  private double meanDistance;

  Level(
      PatchModel model,
      int scale,
      Conditioning conditioning,
      Servo servo,
      RandomStream random,
      Monitor monitor) {
    this.model = model;
    this.scale = scale;
    this.conditioning = conditioning;
    this.servo = servo;
    this.random = random;
    this.monitor = monitor;
    Stage stage = model.stages.get(scale);
    layout = new Layout(stage, model.trends.transforms(), random);
    canvas = new Canvas(stage, conditioning, model.guide);
    wells = new WellCosts(layout, conditioning, model.gradings);
    servo.enter(scale);
    pools =
        model.images.stream()
            .map(image -> stage.pool(stage.has(image) ? image : model.images.get(imageOf(0))))
            .toArray(Pool[]::new);
    usages = new Usage[pools.length];
    boolean led = model.guide.length > 0 || conditioning.keeps();
    Arrays.setAll(usages, image -> new Usage(pools[image], dueMeans(image), led));
  }

  /**
   * Richer or poorer patches are due where the targets differ from the pool, as they do even by
   * default: patches keep away from the image's edges.
   */
  private double[] dueMeans(int image) {
    if (!servo.steers()) {
      return pools[image].frequencies();
    }
    Channel channel = model.channels.get(0);
    ProportionTargets targets = conditioning.trends.targets();
    double[] zones = new double[targets.zones()];
    int[] regions = new int[zones.length];
    for (int patch = 0; patch < layout.cells.length; patch++) {
      if (layout.present(patch) && imageOf(patch) == image) {
        zones[targets.zoneAt(layout.cells[patch])] += layout.shares[patch];
        regions[targets.zoneAt(layout.cells[patch])] =
            model.trends.regionalImages().regionImageAt(layout.cells[patch]);
      }
    }
    SortedMap<Double, Double> levels = new TreeMap<>();
    for (int zone = 0; zone < zones.length; zone++) {
      double mean =
          channel.coded() ? channel.mean(targets.wanted(zone)) : model.imageMeans[0][regions[zone]];
      levels.merge(Numbers.round(layout.stage.meanLevel(0, mean), 3), zones[zone], Double::sum);
    }
    double[] due = new double[Traits.RANKS];
    levels.forEach(
        (level, share) -> {
          double[] tilted = pools[image].tilted(level);
          Arrays.setAll(due, rank -> due[rank] + share * tilted[rank]);
        });
    return due;
  }

  Pool pool(int image) {
    return pools[image];
  }

  /** The image that a patch is to hold a piece of. */
  int imageOf(int patch) {
    return model.imageAt(scale, layout.cells[patch]);
  }

  /** The finer scales keep the layout of the coarsest, and so need no limit. */
  boolean limitsCopying() {
    return scale == 0;
  }

  /** Lays the first patches, each to fit those before it. */
  void grow() {
    BitSet seeds = new BitSet();
    conditioning.data.forEach(datum -> seeds.set(layout.patchAt(datum.cell())));
    IntStream.range(0, layout.size.cells())
        .filter(patch -> canvas.votes[0][layout.anchorNode(patch)] > 0)
        .forEach(seeds::set);
    Visitor visitor = new Visitor(this);
    double sum = 0;
    int count = 0;
    for (int patch : Growth.order(layout, seeds, random)) {
      monitor.checkCancelled();
      visitor.visit(
          patch,
          new Sweep(layout.stage.step.candidates(), false, sum / Math.max(1, count++), 1, null),
          random);
      sum += layout.distances[patch];
    }
    settle();
  }

  /** Starts from the patches of the scale before. */
  void inherit(Level coarser) {
    IntStream.range(0, usages.length)
        .forEach(image -> usages[image].succeed(coarser.usages[image]));
    visitAll(patch -> true, (visitor, patch, stream) -> visitor.inherit(patch, coarser.layout));
    meanDistance = coarser.disagreement() * layout.stage.greatestDistance;
  }

  /** Revises every patch once. The scale before, if given, offers its positions too. */
  void sweep(double firmness, @Nullable Layout coarser) {
    Sweep sweep = new Sweep(layout.stage.step.candidates(), true, meanDistance, firmness, coarser);
    visitAll(patch -> true, (visitor, patch, stream) -> visitor.visit(patch, sweep, stream));
    settle();
  }

  /** Revises the patches over some data, with no regard to even use. */
  void repair(BitSet data, int candidates) {
    Sweep sweep = new Sweep(candidates, false, 0, 0, null);
    visitAll(
        patch -> wells.touches(patch, data),
        (visitor, patch, stream) -> visitor.visit(patch, sweep, stream));
  }

  private interface Visit {
    void pay(Visitor visitor, int patch, RandomStream random);
  }

  private void visitAll(IntPredicate chosen, Visit visit) {
    for (List<int[]> tiles : Tiles.of(layout, chosen, random)) {
      long seed = random.nextLong();
      List<List<Usage>> counted =
          Cores.map(
              tiles.size(),
              tile ->
                  visitTile(tiles.get(tile), tiles.size(), visit, new RandomStream(seed, tile)));
      counted.forEach(
          branches ->
              IntStream.range(0, usages.length)
                  .forEach(image -> usages[image].merge(branches.get(image))));
    }
  }

  private List<Usage> visitTile(int[] patches, int peers, Visit visit, RandomStream stream) {
    Visitor visitor = Objects.requireNonNullElseGet(idle.poll(), () -> new Visitor(this));
    Arrays.setAll(visitor.usages, image -> usages[image].branch(peers));
    stream.shuffle(patches, 0, patches.length);
    for (int patch : patches) {
      monitor.checkCancelled();
      visit.pay(visitor, patch, stream);
    }
    List<Usage> counted = List.of(visitor.usages);
    idle.add(visitor);
    return counted;
  }

  private void settle() {
    meanDistance =
        IntStream.range(0, layout.size.cells())
            .filter(layout::present)
            .map(patch -> layout.distances[patch])
            .average()
            .orElse(0);
    Stream.of(usages).forEach(Usage::settle);
    servo.settle(canvas);
  }

  /** The mean distance between a patch and the others over it, as a part of the greatest. */
  double disagreement() {
    return meanDistance / layout.stage.greatestDistance;
  }
}
