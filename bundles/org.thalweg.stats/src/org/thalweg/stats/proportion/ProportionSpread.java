package org.thalweg.stats.proportion;

import static org.thalweg.core.parameter.CommonParameters.PROPORTION_SPREAD;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.Arguments;

/**
 * The distribution from which each realization draws its own target proportions. It is logistic
 * normal (Aitchison 1986), fitted to have the wanted mean and standard deviation. Immutable. A
 * {@link Tilt} carries a draw over to local proportions.
 */
public final class ProportionSpread {
  /** The pairs of opposite draws by which the mean and the deviation are fitted. */
  private static final int PAIRS = 256;

  private static final int MOST_ROUNDS = 30;

  /** With a larger standard deviation of its log-odds, a facies would mostly be absent. */
  private static final double MOST_LOG_DEVIATION = 2;

  private final double[] mean;
  private final double deviation;

  /** By facies: the weights of independent normal variables in its log-odds. */
  private final double[][] loadings;

  private final double[] logScales;
  private double[] deviations;
  private Tilt centring;

  /**
   * Takes the stated {@code proportion-spread}, or else that of chance. Throws {@link
   * InputException} if the proportions cannot vary as much as is stated.
   */
  public static ProportionSpread of(Arguments arguments, ChanceSpread chance) {
    Optional<Double> stated = arguments.find(PROPORTION_SPREAD);
    double wanted = stated.orElseGet(() -> Numbers.round(largest(chance.deviations()), 2));
    ProportionSpread spread = new ProportionSpread(chance, wanted);
    double reached = largest(spread.deviations);
    if (reached >= 0.98 * wanted) {
      return spread;
    }
    double most = Math.floor(reached * 1000) / 1000;
    if (stated.isEmpty()) {
      return new ProportionSpread(chance, most);
    }
    throw new InputException(
        PROPORTION_SPREAD.key(),
        "proportions of %s cannot have a standard deviation of %s; give at most %s"
            .formatted(
                DoubleStream.of(spread.mean)
                    .mapToObj(share -> Numbers.format(Numbers.round(share, 3)))
                    .collect(Collectors.joining(",")),
                Numbers.format(wanted),
                Numbers.format(most)));
  }

  private ProportionSpread(ChanceSpread chance, double deviation) {
    this.deviation = deviation;
    mean = deviation == 0 ? chance.target() : chance.mean();
    // Where chance leaves nothing to go by, facies vary as if cells were independent.
    ChanceSpread shape =
        largest(chance.deviations()) > 1e-6
            ? chance
            : ChanceSpread.ofRanges(Vector3.ONE, new GridSize(1, 1, 1), mean);
    loadings = cholesky(shape.covariance(), mean);
    logScales = new double[mean.length];
    deviations = new double[mean.length];
    centring = Tilt.none(mean.length);
    if (deviation > 0 && largest(shape.deviations()) > 0) {
      fit(deviation / largest(shape.deviations()));
    }
  }

  private void fit(double firstScale) {
    double[][] normals = standardSample(mean.length);
    double scale = firstScale;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (int facies = 0; facies < mean.length; facies++) {
        double norm = Math.sqrt(DoubleStream.of(loadings[facies]).map(w -> w * w).sum());
        logScales[facies] = Math.min(scale, MOST_LOG_DEVIATION / norm);
      }
      List<double[]> draws = Stream.of(normals).map(this::uncentred).toList();
      centring = Tilt.towards(mean, draws, row -> 1);
      double[] squares = new double[mean.length];
      for (double[] draw : draws) {
        centring.apply(draw);
        for (int facies = 0; facies < mean.length; facies++) {
          squares[facies] += (draw[facies] - mean[facies]) * (draw[facies] - mean[facies]);
        }
      }
      deviations = DoubleStream.of(squares).map(sum -> Math.sqrt(sum / draws.size())).toArray();
      double ratio = deviation / largest(deviations);
      if (Math.abs(ratio - 1) < 0.005) {
        return;
      }
      scale *= Math.min(2, ratio);
    }
  }

  /** Normal vectors in opposite pairs, each component with a variance of exactly 1. */
  private static double[][] standardSample(int length) {
    RandomStream random = new RandomStream(0, 0);
    double[][] sample = new double[2 * PAIRS][length];
    for (int component = 0; component < length; component++) {
      double[] values = new double[PAIRS];
      Arrays.setAll(values, pair -> random.nextGaussian());
      double norm = Math.sqrt(DoubleStream.of(values).map(v -> v * v).sum() / PAIRS);
      for (int pair = 0; pair < PAIRS; pair++) {
        sample[2 * pair][component] = values[pair] / norm;
        sample[2 * pair + 1][component] = -values[pair] / norm;
      }
    }
    return sample;
  }

  /**
   * The factor of a matrix that may be singular, as that of proportions always is. The commonest
   * facies is taken first, so that draws do not depend on the codes.
   */
  private static double[][] cholesky(double[][] matrix, double[] proportions) {
    int[] order =
        IntStream.range(0, matrix.length)
            .boxed()
            .sorted(Comparator.comparingDouble(facies -> -proportions[facies]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[][] rows = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      double[] row = new double[i + 1];
      rows[order[i]] = row;
      for (int j = 0; j <= i; j++) {
        double[] other = rows[order[j]];
        double entry = matrix[order[i]][order[j]];
        double left = entry;
        for (int k = 0; k < j; k++) {
          left -= row[k] * other[k];
        }
        if (j < i) {
          row[j] = other[j] == 0 ? 0 : left / other[j];
        } else {
          row[i] = left > 1e-9 * Math.abs(entry) ? Math.sqrt(left) : 0;
        }
      }
    }
    return rows;
  }

  private double[] uncentred(double[] normals) {
    double[] drawn = new double[mean.length];
    for (int facies = 0; facies < drawn.length; facies++) {
      double sum = 0;
      for (int k = 0; k < loadings[facies].length; k++) {
        sum += loadings[facies][k] * normals[k];
      }
      drawn[facies] = mean[facies] * StrictMath.exp(logScales[facies] * sum);
    }
    return drawn;
  }

  private static double largest(double[] values) {
    return DoubleStream.of(values).max().orElse(0);
  }

  /** One realization's target. With no spread, it takes nothing from the stream. */
  public double[] draw(RandomStream random) {
    if (deviation == 0) {
      return mean();
    }
    double[] normals = new double[mean.length];
    Arrays.setAll(normals, component -> random.nextGaussian());
    double[] drawn = uncentred(normals);
    centring.apply(drawn);
    return drawn;
  }

  /** The mean of the draws. */
  public double[] mean() {
    return mean.clone();
  }

  /** The value of {@code proportion-spread}: that of the facies that varies most. */
  public double deviation() {
    return deviation;
  }

  /** The standard deviation of each facies among the draws. */
  public double[] deviations() {
    return deviations.clone();
  }

  /** With the spread filled in. They give the same draws again. */
  public Arguments recordIn(Arguments arguments) {
    return arguments.with(PROPORTION_SPREAD, deviation);
  }
}
