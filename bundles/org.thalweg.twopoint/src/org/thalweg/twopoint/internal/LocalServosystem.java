package org.thalweg.twopoint.internal;

import java.util.Arrays;
import org.thalweg.constraints.Servosystem;
import org.thalweg.constraints.SoftServosystem;

/** Steers one realization to its proportions, and to its local probabilities. Not thread-safe. */
final class LocalServosystem {
  /** About the nodes of the coarse lattices, which would otherwise be steered hardest. */
  private static final double DAMPING = 100;

  private final Targets.Own targets;
  private final Servosystem overall;
  private final SoftServosystem soft;
  private final double[] local;

  /** The strength is from 0, for no correction, to just under 1. */
  LocalServosystem(Targets.Own targets, double strength) {
    this.targets = targets;
    local = new double[targets.overall().length];
    overall = new Servosystem(targets.overall(), strength, DAMPING);
    soft = new SoftServosystem(local.length, strength, DAMPING);
  }

  void add(int cell, int facies) {
    overall.add(facies);
    if (targets.vary()) {
      targets.read(cell, local);
      soft.count(local, facies, 1);
    }
  }

  /** For a cell that was added. */
  void replace(int cell, int before, int after) {
    if (before != after) {
      add(cell, after);
      overall.remove(before);
      if (targets.vary()) {
        soft.count(local, before, -1);
      }
    }
  }

  /** Rescales weights, which need not sum to 1 before or after. The impossible gets none. */
  void correct(int cell, double[] weights) {
    overall.correct(weights);
    if (targets.vary()) {
      targets.read(cell, local);
      soft.correct(local, weights);
      Arrays.setAll(weights, facies -> local[facies] == 0 ? 0 : weights[facies]);
    }
  }
}
