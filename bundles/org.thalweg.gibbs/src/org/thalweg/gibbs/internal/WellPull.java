package org.thalweg.gibbs.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.geometry.Offset;
import org.thalweg.mps.GriddedWells;
import org.thalweg.mps.MultipleGridLevel;
import org.thalweg.mps.Template;

/**
 * Draws the nodes around wells towards their {@link Surroundings}. Events see only nodes, and a
 * lone fixed node hardly moves their estimate, so without this a well would often stand as a stray
 * cell.
 */
final class WellPull {
  /**
   * Times a node's correlation with the well, and squared: how firmly it follows what was drawn for
   * it. Nodes that the well says little of stay free, to join the bodies up.
   */
  private static final double FIRMNESS = 3;

  private static final double MOST_FIRMNESS = 0.98;

  private static final float[] NONE = {};

  /**
   * By node: for each facies what is added to its probability, then what its odds are scaled by.
   */
  private final float[][] pulls;

  /** The images are those of the nodes, numbered from 1. */
  WellPull(
      Conditions conditions,
      MultipleGridLevel lattice,
      Level level,
      byte[] images,
      Template around,
      double strength) {
    GriddedWells wells = conditions.wells();
    pulls = new float[conditions.surroundings().isEmpty() ? 0 : images.length][];
    Arrays.fill(pulls, NONE);
    int facies = level.images().get(0).facies().count();
    int[] steps =
        IntStream.concat(IntStream.of(0), IntStream.of(lattice.layout().steps(around))).toArray();
    for (int well = 0; pulls.length > 0 && well < wells.count(); well++) {
      Offset from = wells.cell(well);
      int nearest =
          lattice.nodeAtOrBefore(
              Offset.of(axis -> from.along(axis) + level.spacing().along(axis) / 2));
      for (int step : steps) {
        int node = nearest + step;
        if (node < images.length && images[node] > 0) {
          Offset to = lattice.cellOf(node);
          Offset away = Offset.of(axis -> to.along(axis) - from.along(axis));
          weigh(
              node,
              level.transitions().get(images[node] - 1),
              away,
              wells.facies(well),
              conditions.surroundings().orElseThrow().facies(well, away),
              facies);
        }
      }
    }
    for (int node = 0; node < pulls.length; node++) {
      if (pulls[node] != NONE) {
        finish(pulls[node], level.transitions().get(images[node] - 1), facies, strength);
      }
    }
  }

  /** Samples along one well repeat each other, so they are averaged, and the best related leads. */
  private void weigh(int node, Transitions image, Offset step, int sampled, int drawn, int facies) {
    if (!image.reaches(step)) {
      return;
    }
    if (pulls[node] == NONE) {
      pulls[node] = new float[2 * facies];
    }
    double same = image.share(step, sampled, sampled);
    double odds = (same - image.prior(sampled)) / (1.001 - same);
    double correlation = (same - image.prior(sampled)) / (1.001 - image.prior(sampled));
    double related = FIRMNESS * Math.max(0, correlation);
    double firmness = Math.min(MOST_FIRMNESS, related * related);
    for (int kind = 0; kind < facies; kind++) {
      double share =
          drawn == Facies.UNKNOWN
              ? image.share(step, sampled, kind)
              : (1 - firmness) * image.prior(kind) + (kind == drawn ? firmness : 0);
      pulls[node][kind] += (float) ((odds * odds + 1e-9) * share);
    }
  }

  private static void finish(float[] pull, Transitions image, int facies, double strength) {
    double total = IntStream.range(0, facies).mapToDouble(kind -> pull[kind]).sum();
    for (int kind = 0; kind < facies; kind++) {
      double share = pull[kind] / total;
      double prior = image.prior(kind);
      // Scaling the odds alone cannot revive a facies that the events rule out.
      pull[kind] = (float) (strength * (share - prior));
      pull[facies + kind] = prior == 0 ? 1 : (float) StrictMath.pow(share / prior, strength);
    }
  }

  /** Empty if no well is near. */
  float[] at(int node) {
    return pulls.length == 0 ? NONE : pulls[node];
  }
}
