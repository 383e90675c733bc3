package org.thalweg.twopoint.internal;

import java.util.Arrays;
import org.thalweg.kriging.Neighbourhood;

/**
 * Makes up for what order-relation correction takes from one kriged indicator.
 *
 * <p>Simulation reproduces a variogram if each cell's probability has the kriged estimate's mean
 * and its covariance with each neighbour. Clipping at 0 and 1 loses some of both. So the estimate's
 * departure from its mean is shifted and stretched, and the nearest neighbours' weights are nudged.
 * The amounts are learnt along the path, such that the loss is on average zero and unrelated to the
 * departure and to those neighbours.
 */
final class ClippingCompensation {
  /** About the reciprocal of the number of cells that the shift and the gain are learnt from. */
  private static final double RATE = 0.02;

  private static final double EDGE_RATE = 0.1;
  private static final double NUDGE_RATE = 0.005;
  private static final int NUDGED_STEPS = 64;

  /** Limits, since no amount can bring back a class that is ruled out. */
  private static final double MOST_GAIN = 2;

  private static final double MOST_SHIFT = 0.5;
  private static final double MOST_NUDGE = 0.2;

  private static final int MEAN_CLASSES = 16;

  private final double inverseVariance;
  private final double[] nudges = new double[NUDGED_STEPS];
  private double gain = 1;

  /** By the class of the local mean, since clipping raises low means and lowers high ones. */
  private final double[] shifts = new double[MEAN_CLASSES];

  private int meanClass;

  /** Cells at the grid's edges have fewer neighbours, and lose another amount. */
  private double edgeShift;

  private double departure;
  private int coarseness;

  /** For an indicator with this mean over the grid. */
  ClippingCompensation(double mean) {
    inverseVariance = mean > 0 && mean < 1 ? 1 / (mean * (1 - mean)) : 0;
  }

  /**
   * The departure to use in place of the kriged one.
   *
   * @param mean the indicator's at this cell
   * @param residuals each neighbour's indicator less its mean
   */
  double stretch(double mean, double kriged, Neighbourhood neighbours, double[] residuals) {
    if (neighbours.coarseness() != coarseness) {
      coarseness = neighbours.coarseness();
      Arrays.fill(nudges, 0);
    }
    departure = kriged;
    meanClass = LocalProbabilities.classOf(mean, MEAN_CLASSES);
    double stretched = shifts[meanClass] + (neighbours.atEdge() ? edgeShift : 0) + gain * kriged;
    for (int i = 0; i < neighbours.size() && neighbours.step(i) < NUDGED_STEPS; i++) {
      stretched += neighbours.step(i) < 0 ? 0 : nudges[neighbours.step(i)] * residuals[i];
    }
    return stretched;
  }

  /** Hears what correction left of the last departure. */
  void learn(double kept, Neighbourhood neighbours, double[] residuals) {
    double lost = departure - kept;
    shifts[meanClass] = within(-MOST_SHIFT, shifts[meanClass] + RATE * lost, MOST_SHIFT);
    if (neighbours.atEdge()) {
      edgeShift = within(-MOST_SHIFT, edgeShift + EDGE_RATE * lost, MOST_SHIFT);
    }
    gain = within(1, gain + RATE * lost * departure * inverseVariance, MOST_GAIN);
    for (int i = 0; i < neighbours.size() && neighbours.step(i) < NUDGED_STEPS; i++) {
      int step = neighbours.step(i);
      if (step >= 0) {
        nudges[step] =
            within(
                -MOST_NUDGE,
                nudges[step] + NUDGE_RATE * lost * residuals[i] * inverseVariance,
                MOST_NUDGE);
      }
    }
  }

  private static double within(double least, double value, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
