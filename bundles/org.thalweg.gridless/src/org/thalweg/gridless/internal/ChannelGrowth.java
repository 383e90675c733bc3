package org.thalweg.gridless.internal;

import java.util.BitSet;
import org.thalweg.core.RandomStream;

/**
 * One candidate channel, grown from its seed at either end in turn. It is never steered: it dies at
 * a shale well, and gains weight at a sand well. Not thread-safe.
 */
final class ChannelGrowth {
  final Centreline line;

  /** The sand samples that it covers. */
  final BitSet covers = new BitSet();

  /** Of its weight among rivals, since they were last resampled. */
  double logWeight;

  private final ChannelModel model;
  private final SandSamples sand;
  private boolean tipIsOut;
  private boolean tailIsOut;

  ChannelGrowth(ChannelModel model, SandSamples sand) {
    this.model = model;
    this.sand = sand;
    line = new Centreline(model);
  }

  /** The line's top and thickness must be set. See {@link Centreline#seed}. */
  void seed(double x, double y, double offAxis, RandomStream random) {
    line.seed(x, y, offAxis, random);
    covers.clear();
    logWeight = 0;
    tipIsOut = false;
    tailIsOut = false;
  }

  void copy(ChannelGrowth parent) {
    line.copy(parent.line);
    covers.clear();
    covers.or(parent.covers);
    logWeight = 0;
    tipIsOut = parent.tipIsOut;
    tailIsOut = parent.tailIsOut;
  }

  /** Whether both ends have left the surroundings of the grid. */
  boolean finished() {
    return tipIsOut && tailIsOut;
  }

  /** Adds up to so many vertices at one end, and turns round. Returns false if it met shale. */
  boolean extend(int steps, RandomStream random) {
    for (int step = 0; step < steps && !tipIsOut; step++) {
      line.step(random);
      int tip = line.size - 1;
      for (int sample : model.shale.at(line.x(tip), line.y(tip))) {
        if (line.covers(tip, model.wells.clear.get(sample))) {
          return false;
        }
      }
      for (int sample : model.sand.at(line.x(tip), line.y(tip))) {
        if (!covers.get(sample) && line.covers(tip, model.wells.inBodies.get(sample))) {
          logWeight += sand.logGain(sample, covers);
          covers.set(sample);
        }
      }
      tipIsOut = !line.near(tip, model.box, model.margin);
    }
    if (!tailIsOut) {
      line.turnRound();
      tailIsOut = tipIsOut;
      tipIsOut = false;
    }
    return true;
  }
}
