package org.thalweg.constraints;

import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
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

  /** By facies, of the realizations' shortfalls. */
  private final SummaryStatistics[] shortfalls;

  /** The standard deviations by chance; empty until they are needed. */
  private double[] chance = {};

  MissedTargets(RegionalImages regionalImages, GridSize grid, double[] target) {
    this.regionalImages = regionalImages;
    this.grid = grid;
    this.target = target;
    shortfalls =
        Stream.generate(SummaryStatistics::new)
            .limit(target.length)
            .toArray(SummaryStatistics[]::new);
  }

  /**
   * Warns of a notable miss beyond two standard errors, which for few realizations are chance's.
   */
  synchronized void add(double[] wanted, double[] reached, Facies facies, Monitor monitor) {
    for (int index = 0; index < wanted.length; index++) {
      SummaryStatistics own = shortfalls[index];
      own.addValue(wanted[index] - reached[index]);
      if (own.getMean() <= NOTABLE_MISS) {
        continue;
      }
      if (chance.length == 0) {
        chance =
            ChanceSpread.ofImage(regionalImages.regionImages().get(0), grid, target).deviations();
      }
      double error = Math.sqrt(chance[index] * chance[index] + own.getSecondMoment()) / own.getN();
      if (own.getMean() > NOTABLE_MISS + 2 * error) {
        monitor.warn(
            "realizations fall more than %s short of the target proportion of facies %s on average; raise servo, or use a larger image or one that is nearer the targets"
                .formatted(NOTABLE_MISS, facies.code(index)));
      }
    }
  }
}
