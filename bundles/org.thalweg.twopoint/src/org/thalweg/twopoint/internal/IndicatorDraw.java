package org.thalweg.twopoint.internal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.RandomStream;
import org.thalweg.kriging.GridKriging;
import org.thalweg.kriging.KrigingSystem;
import org.thalweg.kriging.Neighbourhood;

/** Draws the cells of one realization of {@link Sisim} from their kriged indicators. */
final class IndicatorDraw implements GridKriging.Visitor {
  /** Keeps one surprise in a near certainty from outweighing all other neighbours. */
  private static final double LEAST_VARIANCE = 0.02;

  private final Classes classes;
  private final int[] modelNumbers;
  private final Targets.Own targets;
  private final byte[] cells;
  private final RandomStream random;

  /** Wells are left out of its count, since they are often drilled in the best facies. */
  private final LocalServosystem servosystem;

  private final boolean compensated;
  private final ClippingCompensation[] compensations;
  private final double[] globalMeans;
  private final double[] estimates;
  private final double[] weights;

  /** By indicator and neighbour, scaled to the standard deviation at the cell. */
  private final double[][] residuals;

  /** The probabilities of the classes at each neighbour, and last at the cell itself. */
  private final double[][] priors;

  /** For each indicator, the model's number is its place among the different models. */
  IndicatorDraw(
      IndicatorInputs inputs,
      int[] modelNumbers,
      Targets.Own targets,
      byte[] cells,
      RandomStream random) {
    classes = inputs.classes;
    this.modelNumbers = modelNumbers;
    this.targets = targets;
    this.cells = cells;
    this.random = random;
    servosystem = new LocalServosystem(targets, inputs.arguments.get(TwoPointParameters.SERVO));
    compensated = inputs.arguments.get(Sisim.ORDER_RELATIONS) == Sisim.OrderRelations.COMPENSATED;
    globalMeans =
        IntStream.range(0, classes.indicators())
            .mapToDouble(indicator -> mean(indicator, targets.overall()))
            .toArray();
    compensations =
        DoubleStream.of(globalMeans)
            .mapToObj(ClippingCompensation::new)
            .toArray(ClippingCompensation[]::new);
    estimates = new double[classes.indicators()];
    weights = new double[classes.count()];
    residuals = new double[estimates.length][GridKriging.MOST_NEIGHBOURS];
    priors =
        Stream.generate(targets.overall()::clone)
            .limit(GridKriging.MOST_NEIGHBOURS + 1)
            .toArray(double[][]::new);
  }

  @Override
  public void visit(int cell, Neighbourhood neighbours) {
    int count = neighbours.size();
    for (int i = 0; targets.vary() && i <= count; i++) {
      targets.read(i < count ? neighbours.cell(i) : cell, priors[i]);
    }
    KrigingSystem system = neighbours.solve(modelNumbers[0]);
    for (int indicator = 0; indicator < estimates.length; indicator++) {
      if (indicator > 0 && modelNumbers[indicator] != modelNumbers[indicator - 1]) {
        system = neighbours.solve(modelNumbers[indicator]);
      }
      double mean = meanAt(count, indicator);
      double departure = 0;
      for (int i = 0; i < count; i++) {
        double theirs = meanAt(i, indicator);
        residuals[indicator][i] =
            ((classes.has(indicator, cells[neighbours.cell(i)]) ? 1 : 0) - theirs)
                * (mean == theirs ? 1 : Math.sqrt(variance(mean) / variance(theirs)));
        departure += system.weight(i) * residuals[indicator][i];
      }
      estimates[indicator] =
          mean
              + (compensated
                  ? compensations[indicator].stretch(
                      mean, departure, neighbours, residuals[indicator])
                  : departure);
    }
    cells[cell] = draw(cell, priors[count], neighbours);
  }

  private static double variance(double mean) {
    return Math.max(LEAST_VARIANCE, mean * (1 - mean));
  }

  private byte draw(int cell, double[] prior, Neighbourhood neighbours) {
    classes.correct(estimates, weights);
    double sum = 0;
    for (int index = 0; index < weights.length; index++) {
      weights[index] = prior[index] == 0 ? 0 : weights[index];
      sum += weights[index];
    }
    if (sum == 0) {
      System.arraycopy(prior, 0, weights, 0, weights.length);
    }
    for (int indicator = 0; compensated && sum > 0 && indicator < estimates.length; indicator++) {
      compensations[indicator].learn(
          mean(indicator, weights) / sum - mean(indicator, prior),
          neighbours,
          residuals[indicator]);
    }
    servosystem.correct(cell, weights);
    int index = random.nextIndex(weights);
    servosystem.add(cell, index);
    return (byte) index;
  }

  private double meanAt(int neighbour, int indicator) {
    return targets.vary() ? mean(indicator, priors[neighbour]) : globalMeans[indicator];
  }

  private double mean(int indicator, double[] byClass) {
    double mean = 0;
    for (int index = 0; index < byClass.length; index++) {
      mean += classes.has(indicator, index) ? byClass[index] : 0;
    }
    return mean;
  }
}
