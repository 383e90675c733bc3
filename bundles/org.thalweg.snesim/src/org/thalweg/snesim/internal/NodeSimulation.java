package org.thalweg.snesim.internal;

import java.util.Arrays;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.constraints.TauServosystem;
import org.thalweg.core.RandomStream;
import org.thalweg.mps.MultipleGridLevel;

/**
 * Draws nodes of one lattice from their conditional distributions in the images. Not thread-safe.
 */
final class NodeSimulation {
  private final ConditionalInference.Scratch scratch;
  private final byte[] facies;
  private final RegionalImages regionalImages;
  private final ConditionalInference[] inferences;
  private final double[] counts;

  NodeSimulation(SnesimModel model, Level level, ConditionalInference.Scratch scratch) {
    this.scratch = scratch;
    facies = scratch.lattice().facies();
    regionalImages = model.trends.regionalImages();
    inferences =
        level.patterns().stream()
            .map(patterns -> patterns.inference(scratch, model))
            .toArray(ConditionalInference[]::new);
    counts = new double[model.trends.targets().wanted(0).length];
  }

  /** Draws a stretch of a path, and counts the dropped data if asked to. */
  void simulate(
      int[] path,
      int from,
      int to,
      boolean countDrops,
      TauServosystem servosystem,
      RandomStream random) {
    MultipleGridLevel lattice = scratch.lattice();
    boolean watchDrops = countDrops || scratch.diagnostics() != null;
    for (int i = from; i < to; i++) {
      int node = path[i];
      int cell = scratch.cellOf(node);
      int value =
          inferences[inferences.length == 1 ? 0 : regionalImages.regionImageAt(cell)].ask(
              node, cell, watchDrops, counts);
      if (value >= 0 && !servosystem.allows(cell, value)) {
        Arrays.fill(counts, 0);
        value = -1;
      }
      if (value < 0) {
        value =
            scratch.wells().besideWell(node)
                ? servosystem.drawUnsteered(cell, counts, random)
                : servosystem.draw(cell, counts, random);
      }
      facies[node] = (byte) value;
      if (lattice.inGrid(node)) {
        servosystem.add(cell, value);
      }
    }
  }
}
