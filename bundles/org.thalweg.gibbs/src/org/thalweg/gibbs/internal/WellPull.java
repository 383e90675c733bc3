package org.thalweg.gibbs.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.mps.GriddedWells;
import org.thalweg.mps.Lattice;
import org.thalweg.mps.Offset;
import org.thalweg.mps.Template;

/**
 * What the wells say of the nodes around them. Events see only nodes, and a lone fixed node hardly
 * moves their estimate, so without this a well would often stand as a stray cell.
 */
final class WellPull {
  /** Scaling the odds alone cannot revive a facies that the events rule out. */
  private static final double ADDED_SHARE = 0.3;

  private static final float[] NONE = {};

  /**
   * By node: for each facies what is added to its probability, then what its odds are scaled by.
   */
  private final float[][] pulls;

  /** The images are those of the nodes, numbered from 1. */
  WellPull(GriddedWells wells, Lattice lattice, Level level, byte[] images, Template around) {
    pulls = new float[wells.count() == 0 ? 0 : images.length][];
    Arrays.fill(pulls, NONE);
    int facies = level.images().get(0).facies().count();
    int[] steps =
        IntStream.concat(IntStream.of(0), IntStream.of(lattice.layout().steps(around))).toArray();
    for (int well = 0; well < wells.count(); well++) {
      Offset from = wells.cell(well);
      int nearest =
          lattice.nodeAtOrBefore(
              Offset.of(axis -> from.along(axis) + level.spacing().along(axis) / 2));
      for (int step : steps) {
        int node = nearest + step;
        if (node < images.length && images[node] > 0) {
          Offset to = lattice.cellOf(node);
          weigh(
              node,
              level.transitions().get(images[node] - 1),
              Offset.of(axis -> to.along(axis) - from.along(axis)),
              wells.facies(well),
              facies);
        }
      }
    }
    for (int node = 0; node < pulls.length; node++) {
      if (pulls[node] != NONE) {
        finish(pulls[node], level.transitions().get(images[node] - 1), facies);
      }
    }
  }

  /** Samples along one well repeat each other, so they are averaged, and the best related leads. */
  private void weigh(int node, Transitions image, Offset step, int sampled, int facies) {
    if (!image.reaches(step)) {
      return;
    }
    if (pulls[node] == NONE) {
      pulls[node] = new float[2 * facies];
    }
    double same = image.share(step, sampled, sampled);
    double odds = (same - image.prior(sampled)) / (1.001 - same);
    for (int kind = 0; kind < facies; kind++) {
      pulls[node][kind] += (float) ((odds * odds + 1e-9) * image.share(step, sampled, kind));
    }
  }

  private static void finish(float[] pull, Transitions image, int facies) {
    double total = IntStream.range(0, facies).mapToDouble(kind -> pull[kind]).sum();
    for (int kind = 0; kind < facies; kind++) {
      double share = pull[kind] / total;
      double prior = image.prior(kind);
      pull[kind] = (float) (ADDED_SHARE * (share - prior));
      pull[facies + kind] = prior == 0 ? 1 : (float) (share / prior);
    }
  }

  /** Empty if no well is near. */
  float[] at(int node) {
    return pulls.length == 0 ? NONE : pulls[node];
  }
}
