package org.thalweg.gridless.internal;

import java.util.BitSet;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.model.Segment;

/**
 * Grows one channel at a time from its seed to the edges, round the shale wells. Not thread-safe.
 */
final class ChannelGrowth {
  /** Rejections without getting any farther, after which a tip counts as trapped. */
  private static final int MOST_REJECTIONS = 40;

  private static final int AIMS = 25;

  /** A meander that departs farther from its trend runs into itself. */
  private static final double CUT_OFF = Math.toRadians(115);

  final Centreline line;

  /** The sand samples that finished channels cover. */
  final BitSet covered = new BitSet();

  private final ChannelModel model;
  private final RandomStream random;
  private final BitSet aimedAt = new BitSet();
  private int stepsLeft;

  ChannelGrowth(ChannelModel model, RandomStream random) {
    this.model = model;
    this.random = random;
    line = new Centreline(model);
  }

  /** From the seed that the line has. Returns false if it is trapped, or does not get out. */
  boolean grow() {
    stepsLeft = model.mostSteps;
    aimedAt.clear();
    // A short stub comes first, or a long half might grow from a seed that has no way back.
    for (int phase = 0; phase < 4; phase++) {
      if (!extend(
          phase < 2 ? line.size + model.bendSteps / 2 : Integer.MAX_VALUE,
          phase < 2 ? line.size : line.size - model.bendSteps / 2 + 1,
          phase >= 2)) {
        return false;
      }
      line.turnRound();
    }
    return true;
  }

  boolean ranOutOfSteps() {
    return stepsLeft <= 0;
  }

  /** Backs up farther with each rejection, but keeps the first so many vertices. */
  private boolean extend(int until, int kept, boolean aiming) {
    int farthest = line.size;
    int rejections = 0;
    while (line.size < until && (!aiming || inside())) {
      if (aiming && line.size % 4 == 0) {
        aim();
      }
      if (!step()) {
        rejections = line.size > farthest + model.bendSteps / 2 ? 1 : rejections + 1;
        farthest = rejections == 1 ? line.size : farthest;
        if (rejections > (aiming ? MOST_REJECTIONS : 2) || stepsLeft <= 0) {
          return false;
        }
        line.size =
            Math.max(
                kept,
                line.size
                    - 2
                    - random.nextInt(Math.min(2 + rejections, 16) * model.bendSteps / 8 + 1));
      }
    }
    return true;
  }

  private boolean inside() {
    int tip = line.size - 1;
    double margin = line.width(tip) / 2 + model.step + model.leveeWidth;
    Segment box = model.box;
    return line.x(tip) > box.x0() - margin
        && line.x(tip) < box.x1() + margin
        && line.y(tip) > box.y0() - margin
        && line.y(tip) < box.y1() + margin;
  }

  /** Returns false if the new segment covers shale, or turns back too far. */
  private boolean step() {
    line.step(random);
    int tip = line.size - 1;
    if (Math.abs(line.bend(tip)) > CUT_OFF) {
      stepsLeft--;
      return false;
    }
    for (int sample : model.shale.at(line.x(tip), line.y(tip))) {
      if (line.covers(tip, model.wells.clear.get(sample))) {
        return false;
      }
    }
    return --stepsLeft > 0;
  }

  /**
   * Draws the next bend again a few times, if that may cover a sand well ahead. Otherwise each well
   * would take a channel of its own. Nothing is bent by force, so there is no kink.
   */
  private void aim() {
    int target = sandAhead();
    int start = line.size;
    if (target < 0) {
      return;
    }
    aimedAt.set(target);
    Vector3 sand = model.wells.inBodies.get(target);
    for (int attempt = 0; attempt < AIMS; attempt++) {
      double nearest = Double.POSITIVE_INFINITY;
      while (step()) {
        if (line.covers(line.size - 1, sand)) {
          return;
        }
        double away = line.to(line.size - 1).squaredDistance(1, sand.x(), sand.y());
        if (away > nearest) {
          break;
        }
        nearest = away;
      }
      line.size = start;
    }
  }

  private int sandAhead() {
    int tip = line.size - 1;
    double east = StrictMath.sin(line.heading());
    double north = StrictMath.cos(line.heading());
    double bend = model.bendSteps * model.step;
    for (int sample = covered.nextClearBit(0);
        sample < model.wells.inBodies.size();
        sample = covered.nextClearBit(sample + 1)) {
      Vector3 sand = model.wells.inBodies.get(sample);
      double ahead = (sand.x() - line.x(tip)) * east + (sand.y() - line.y(tip)) * north;
      double aside = (sand.x() - line.x(tip)) * north - (sand.y() - line.y(tip)) * east;
      if (ahead > 0.4 * bend
          && ahead < 2.2 * bend
          && Math.abs(aside) < line.width(tip) / 2 + 1.7 * model.azimuthSpread * ahead
          && !aimedAt.get(sample)
          && line.shareAt(sand) > 0) {
        return sample;
      }
    }
    return -1;
  }

  /** The sand samples that the line covers and no finished channel does. */
  BitSet newlyCovered() {
    BitSet found = new BitSet();
    for (int vertex = 1; vertex < line.size; vertex++) {
      for (int sample : model.sand.at(line.x(vertex), line.y(vertex))) {
        if (!covered.get(sample) && line.covers(vertex, model.wells.inBodies.get(sample))) {
          found.set(sample);
        }
      }
    }
    return found;
  }
}
