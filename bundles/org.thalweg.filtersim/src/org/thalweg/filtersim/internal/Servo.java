package org.thalweg.filtersim.internal;

import org.thalweg.core.RandomStream;
import org.thalweg.core.facies.Facies;

/**
 * Steers proportions and follows soft data. It wishes for the facies that fall short at some nodes
 * of the template, and a pattern pays for each wish that it does not grant.
 */
final class Servo {
  /** A part counts as having so many more cells that are on target, lest a handful sway it. */
  private static final double FEW_CELLS = 200;

  private static final double GAIN = 12;
  private static final int MOST_WEIGHT = 3;

  private final Targets targets;
  private final double[][] byPart;
  private final double gain;
  private final int[] order;
  private final int[][] counts;

  /** By part: the strength of the wish for each class, in {@link #order}, and then their sum. */
  private final double[][] wishes;

  private final int[] freshAt;
  private int visit;

  /** The order of the classes must not depend on their codes. */
  Servo(Targets targets, double[] overall, double strength, int[] order) {
    this.targets = targets;
    this.order = order;
    byPart = targets.tiltedTo(overall);
    gain = GAIN * strength / (1 - strength);
    counts = new int[byPart.length][targets.classes];
    wishes = new double[counts.length][targets.classes + 1];
    freshAt = new int[counts.length];
  }

  /** Either class may be unknown. */
  void change(int cell, int before, int after) {
    int[] own = counts[targets.partAt(cell)];
    if (before != Facies.UNKNOWN) {
      own[before]--;
    }
    own[after]++;
  }

  void startVisit() {
    visit++;
  }

  /** Sets a node of the event of wishes. A weight below 1 is reached by chance. */
  void wish(int cell, Event event, int node, RandomStream random) {
    int part = targets.partAt(cell);
    double[] own = wishes[part];
    if (freshAt[part] != visit) {
      refresh(part);
    }
    double total = own[order.length];
    event.weights[node] = Math.min(MOST_WEIGHT, (int) (total + random.nextDouble()));
    if (event.weights[node] > 0) {
      int chosen = 0;
      for (double left = total * random.nextDouble() - own[0];
          left >= 0 && chosen < order.length - 1;
          left -= own[chosen]) {
        chosen++;
      }
      event.classes[node] = (byte) order[chosen];
    }
  }

  private void refresh(int part) {
    freshAt[part] = visit;
    int cells = 0;
    for (int count : counts[part]) {
      cells += count;
    }
    double total = 0;
    for (int i = 0; i < order.length; i++) {
      double wanted = byPart[part][order[i]];
      double shortfall = (wanted * cells - counts[part][order[i]]) / (cells + FEW_CELLS);
      // In units of the indicator's deviation, so that a rare facies is missed as soon as a common
      // one.
      wishes[part][i] =
          Math.max(
              0,
              gain * shortfall / Math.sqrt(wanted * (1 - wanted) + 1e-4)
                  + targets.leanings[part][order[i]]);
      total += wishes[part][i];
    }
    wishes[part][order.length] = total;
  }
}
