package org.thalweg.gridless.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Segment;
import org.thalweg.core.raster.ChannelRaster;

/**
 * Draws single channels as likely as they are without wells, among those that the wells allow.
 * Where few would survive, rivals grow side by side and the survivors take the place of the dead,
 * which is sequential Monte Carlo. Not thread-safe.
 */
final class ChannelSampler {
  private static final int RIVALS = 32;
  private static final int RIVALS_AMONG_DENSE_WELLS = 256;
  private static final int MOST_RIVALS = 2048;
  private static final int MOST_RIVALS_BETWEEN_WELLS = 512;

  private static final int TRIALS = 64;

  /** How often all rivals may try their next stretch before too few survivors have to do. */
  private static final int PASSES = 12;

  /** A seed's sample lies this far inside the bank at most, so that the first bend keeps it. */
  private static final double INSIDE_BANK = 0.99;

  /** Whether a channel has grown on and on without leaving the grid. */
  boolean looped;

  private final ChannelModel model;
  private final SandSamples sand;
  private final RandomStream random;
  private final Monitor monitor;
  private final ChannelGrowth single;
  private List<ChannelGrowth> parents = new ArrayList<>();
  private List<ChannelGrowth> children = new ArrayList<>();

  ChannelSampler(ChannelModel model, SandSamples sand, RandomStream random, Monitor monitor) {
    this.model = model;
    this.sand = sand;
    this.random = random;
    this.monitor = monitor;
    single = new ChannelGrowth(model, sand);
  }

  /**
   * Tries one seed in or around the grid. A channel is seeded in proportion to its length, so it is
   * kept in inverse proportion, or the edges and corners would have too few. The result holds until
   * the next call.
   */
  Optional<ChannelGrowth> anywhere() {
    seedWithin(single, model.margin);
    double longest = Math.min(model.mostSteps, model.shortest / model.step / random.nextDouble());
    while (!single.finished()) {
      if (single.line.size > longest || !single.extend(model.stretch, random)) {
        looped |= single.line.size > model.mostSteps;
        return Optional.empty();
      }
    }
    return single.line.size <= longest && single.line.trim()
        ? Optional.of(single)
        : Optional.empty();
  }

  /** For shale wells so dense that hardly any channel passes them by chance. */
  Optional<ChannelGrowth> betweenWells() {
    return search(
        growth -> seedWithin(growth, 0), growth -> true, RIVALS, MOST_RIVALS_BETWEEN_WELLS);
  }

  Optional<ChannelGrowth> through(int sample) {
    return search(
        growth -> seedAt(growth, sample),
        growth -> growth.covers.get(sample),
        (int) Math.max(RIVALS, Math.min(RIVALS_AMONG_DENSE_WELLS, RIVALS / sand.survival(sample))),
        MOST_RIVALS);
  }

  /** The chance that a channel through a sand sample meets no other well's shale. Never 0. */
  double survival(int sample) {
    double survivors = 0.5;
    for (int trial = 0; trial < TRIALS; trial++) {
      seedAt(single, sample);
      boolean alive = true;
      while (alive && !single.finished() && single.line.size < model.mostSteps) {
        alive = single.extend(model.stretch, random);
      }
      survivors += alive ? 1 : 0;
    }
    return survivors / (TRIALS + 0.5);
  }

  private void seedWithin(ChannelGrowth growth, double margin) {
    Segment box = model.box;
    GridGeometry grid = model.geometry();
    growth.line.thickness = drawThickness();
    // Tops above the grid too, or its upper layers would miss the roots of younger channels.
    growth.line.top =
        grid.origin().z() + (model.solid ? random.nextDouble() * model.heightOfTops : 0);
    growth.seed(
        random.nextDouble(box.x0() - margin, box.x1() + margin),
        random.nextDouble(box.y0() - margin, box.y1() + margin),
        0,
        random);
  }

  /** Evenly over the part of the section that clears the shale above and below the sample. */
  private void seedAt(ChannelGrowth growth, int sample) {
    Vector3 place = model.wells.inBodies.get(sample);
    SandColumns.Link link = model.columns.of(sample);
    Centreline line = growth.line;
    line.thickness = drawThickness();
    double headroom = model.solid ? Math.min(line.thickness, link.headroom()) : 1;
    double rise = model.solid ? random.nextDouble() * headroom : 0;
    line.top = place.z() + rise;
    double nearest =
        model.solid ? ChannelRaster.widthAt((rise + link.footroom()) / line.thickness) : 0;
    double farthest = line.shareAt(place);
    double offAxis = nearest + (farthest - nearest) * INSIDE_BANK * random.nextDouble();
    growth.seed(place.x(), place.y(), (random.nextInt(2) * 2 - 1) * offAxis, random);
    // A well is likelier to meet a large section than a small one.
    growth.logWeight = StrictMath.log(line.width(0) * headroom * (farthest - nearest) + 1e-300);
  }

  private double drawThickness() {
    double score = Math.max(-Centreline.WIDEST, Math.min(Centreline.WIDEST, random.nextGaussian()));
    return model.thickness * (1 + model.widthSpread * score);
  }

  private Optional<ChannelGrowth> search(
      Consumer<ChannelGrowth> seed, Predicate<ChannelGrowth> wanted, int first, int most) {
    int mostRivals = most;
    for (int rivals = first; rivals <= mostRivals; rivals *= 2) {
      for (int rival = 0; rival < rivals; rival++) {
        seed.accept(slot(parents, rival));
      }
      int alive = rivals;
      for (int round = 0; alive > 0 && !finished(alive); round++) {
        if (round * model.stretch > model.mostSteps) {
          looped = true;
          // More rivals would only take longer.
          mostRivals = 0;
          parents.subList(alive, parents.size()).clear();
          parents.removeIf(growth -> !growth.finished());
          alive = parents.size();
        } else {
          // By then both ends have grown.
          alive = nextStretch(alive, rivals, round == 1 ? wanted : growth -> true);
        }
      }
      if (alive > 0) {
        ChannelGrowth chosen = parents.get(random.nextIndex(weights(alive)));
        chosen.line.trim();
        return Optional.of(chosen);
      }
    }
    return Optional.empty();
  }

  private boolean finished(int alive) {
    return parents.subList(0, alive).stream().allMatch(ChannelGrowth::finished);
  }

  /** Resamples systematically by weight, grows each copy, and returns how many live. */
  private int nextStretch(int alive, int rivals, Predicate<ChannelGrowth> wanted) {
    monitor.checkCancelled();
    double[] weights = weights(alive);
    double spacing = StatUtils.sum(weights) / rivals;
    int born = 0;
    for (int pass = 0; pass < PASSES && born <= rivals / 2; pass++) {
      double ahead = random.nextDouble() * spacing;
      for (int parent = 0; parent < alive; parent++) {
        for (ahead -= weights[parent]; ahead < 0; ahead += spacing) {
          ChannelGrowth child = slot(children, born);
          child.copy(parents.get(parent));
          born += child.extend(model.stretch, random) && wanted.test(child) ? 1 : 0;
        }
      }
    }
    List<ChannelGrowth> spare = parents;
    parents = children;
    children = spare;
    return born;
  }

  private double[] weights(int alive) {
    double[] logs = parents.stream().limit(alive).mapToDouble(each -> each.logWeight).toArray();
    double most = StatUtils.max(logs);
    return DoubleStream.of(logs).map(log -> StrictMath.exp(log - most)).toArray();
  }

  private ChannelGrowth slot(List<ChannelGrowth> list, int index) {
    if (index == list.size()) {
      list.add(new ChannelGrowth(model, sand));
    }
    return list.get(index);
  }
}
