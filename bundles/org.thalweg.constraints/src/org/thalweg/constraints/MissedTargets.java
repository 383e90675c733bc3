package org.thalweg.constraints;

import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.stats.proportion.ChanceSpread;

/**
 * Judges the mean of a run's realizations, as they come in, against the mean of their targets. It
 * has no part in drawing them, and threads may share it.
 */
final class MissedTargets {
  private static final double NOTABLE_MISS = 0.03;

  private final RegionalImages regionalImages;
  private final GridSize grid;
  private final double[] target;

  /**
   * By facies, the mean of the realizations' shortfalls, and their summed squares about it. Commons
   * Math would keep them too, but every run would then have to load it.
   */
  private final double[] means;

  private final double[] squares;
  private int count;

  /** The standard deviations by chance; empty until they are needed. */
  private double[] chance = {};

  MissedTargets(RegionalImages regionalImages, GridSize grid, double[] target) {
    this.regionalImages = regionalImages;
    this.grid = grid;
    this.target = target;
    means = new double[target.length];
    squares = new double[target.length];
  }

  /**
   * Warns of a notable miss beyond two standard errors, which for few realizations are chance's.
   */
  synchronized void add(double[] wanted, double[] reached, Facies facies, Monitor monitor) {
    count++;
    for (int index = 0; index < wanted.length; index++) {
      double gap = wanted[index] - reached[index] - means[index];
      means[index] += gap / count;
      squares[index] += gap * gap * (count - 1) / count;
      if (means[index] <= NOTABLE_MISS) {
        continue;
      }
      if (chance.length == 0) {
        chance =
            ChanceSpread.ofImage(regionalImages.regionImages().get(0), grid, target).deviations();
      }
      double error = Math.sqrt(chance[index] * chance[index] + squares[index]) / count;
      if (means[index] > NOTABLE_MISS + 2 * error) {
        monitor.warn(
            "realizations fall more than %s short of the target proportion of facies %s on average; raise servo, or use a larger image or one that is nearer the targets"
                .formatted(NOTABLE_MISS, facies.code(index)));
      }
    }
  }
}
