package org.thalweg.snesim.internal;

import java.util.Arrays;
import org.thalweg.core.RandomStream;
import org.thalweg.mps.Lattice;
import org.thalweg.mps.trend.Modules;
import org.thalweg.mps.trend.Steering;

/**
 * Draws nodes of one lattice from their conditional distributions in the images. Not thread-safe.
 */
final class NodeSimulation {
  private final Inquiry.Scratch scratch;
  private final byte[] facies;
  private final Modules modules;
  private final Inquiry[] inquiries;
  private final double[] counts;

  NodeSimulation(SnesimModel model, Level level, Inquiry.Scratch scratch) {
    this.scratch = scratch;
    facies = scratch.lattice().facies();
    modules = model.trends.modules();
    inquiries =
        level.patterns().stream()
            .map(patterns -> patterns.inquiry(scratch, model))
            .toArray(Inquiry[]::new);
    counts = new double[model.trends.targets().wanted(0).length];
  }

  /** Draws a stretch of a path, and counts the dropped data if asked to. */
  void simulate(
      int[] path, int from, int to, boolean countDrops, Steering steering, RandomStream random) {
    Lattice lattice = scratch.lattice();
    boolean watchDrops = countDrops || scratch.diagnostics() != null;
    for (int i = from; i < to; i++) {
      int node = path[i];
      int cell = scratch.cellOf(node);
      int value =
          inquiries[inquiries.length == 1 ? 0 : modules.regionImageAt(cell)].ask(
              node, cell, watchDrops, counts);
      if (value >= 0 && !steering.allows(cell, value)) {
        Arrays.fill(counts, 0);
        value = -1;
      }
      if (value < 0) {
        value =
            scratch.wells().besideWell(node)
                ? steering.drawUnsteered(cell, counts, random)
                : steering.draw(cell, counts, random);
      }
      facies[node] = (byte) value;
      if (lattice.inGrid(node)) {
        steering.add(cell, value);
      }
    }
  }
}
