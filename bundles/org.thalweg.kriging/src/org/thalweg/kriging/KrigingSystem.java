package org.thalweg.kriging;

import java.util.Arrays;

/**
 * Solves for kriging weights, without allocating. Not thread-safe.
 *
 * <p>It factors the covariances by Cholesky's method, nearest datum first. A datum that the earlier
 * ones already determine gets no weight, and a trend that the data cannot tell from lower terms is
 * left out, so duplicates, smooth models and points on a line all have a solution. Commons Math's
 * solvers refuse such systems.
 */
public final class KrigingSystem {
  /** A datum with less than this share of the sill left unexplained adds only rounding noise. */
  private static final double LEAST_PIVOT = 1e-7;

  /** A drift term with less than this share left after the earlier terms would blow weights up. */
  private static final double LEAST_DRIFT = 1e-6;

  /** To be filled: the covariances of datum i with each earlier one. Overwritten by the factor. */
  final double[][] between;

  /** To be filled: each datum's covariance with the target. */
  final double[] toTarget;

  /** To be filled for a trend: each datum's offset from the target, by axis. */
  final double[][] offsets;

  private final double[] inversePivots;
  private final double[] weights;
  private final double[][] drifts;
  private final double[] driftTargets = new double[Drift.TREND.terms];
  private int size;
  private double simpleVariance;
  private double variance;

  KrigingSystem(int capacity) {
    between = new double[capacity][capacity];
    toTarget = new double[capacity];
    offsets = new double[3][capacity];
    inversePivots = new double[capacity];
    weights = new double[capacity];
    drifts = new double[Drift.TREND.terms][capacity];
  }

  /** With no data the result is the known mean, whatever the drift. */
  void solve(int data, double sill, Drift drift) {
    size = data;
    for (int column = 0; column < size; column++) {
      factor(column, sill);
    }
    forward(toTarget, weights, size);
    simpleVariance = Math.max(0, sill - dot(weights, weights, size));
    variance = simpleVariance;
    for (int term = 0; term < drift.terms; term++) {
      constrain(term);
    }
    for (int i = size - 1; i >= 0; i--) {
      double weight = weights[i] * inversePivots[i];
      weights[i] = weight;
      double[] row = between[i];
      for (int j = 0; j < i; j++) {
        weights[j] -= row[j] * weight;
      }
    }
  }

  /** One column of the factor. Four rows at a time keep the processor's adders busy. */
  private void factor(int column, double sill) {
    double[] own = between[column];
    double pivot = sill - dot(own, own, column);
    double inverse = pivot > LEAST_PIVOT * sill ? 1 / Math.sqrt(pivot) : 0;
    inversePivots[column] = inverse;
    int row = column + 1;
    for (; row + 3 < size; row += 4) {
      double[] a = between[row];
      double[] b = between[row + 1];
      double[] c = between[row + 2];
      double[] d = between[row + 3];
      double sumA = a[column];
      double sumB = b[column];
      double sumC = c[column];
      double sumD = d[column];
      for (int i = 0; i < column; i++) {
        sumA -= a[i] * own[i];
        sumB -= b[i] * own[i];
        sumC -= c[i] * own[i];
        sumD -= d[i] * own[i];
      }
      a[column] = sumA * inverse;
      b[column] = sumB * inverse;
      c[column] = sumC * inverse;
      d[column] = sumD * inverse;
    }
    for (; row < size; row++) {
      between[row][column] = (between[row][column] - dot(between[row], own, column)) * inverse;
    }
  }

  /** Makes the weights reproduce one drift term, once it is orthogonal to the earlier ones. */
  private void constrain(int term) {
    double[] column = drifts[term];
    for (int i = 0; i < size; i++) {
      column[i] = term == 0 ? 1 : offsets[term - 1][i];
    }
    forward(column, column, size);
    double target = term == 0 ? 1 : 0;
    double whole = dot(column, column, size);
    for (int earlier = 0; earlier < term; earlier++) {
      double overlap = dot(column, drifts[earlier], size);
      add(column, -overlap, drifts[earlier]);
      target -= overlap * driftTargets[earlier];
    }
    double left = dot(column, column, size);
    double scale = left > LEAST_DRIFT * whole ? 1 / Math.sqrt(left) : 0;
    for (int i = 0; i < size; i++) {
      column[i] *= scale;
    }
    driftTargets[term] = target * scale;
    double shortfall = driftTargets[term] - dot(column, weights, size);
    add(weights, shortfall, column);
    variance += shortfall * shortfall;
  }

  private void forward(double[] right, double[] solution, int count) {
    for (int i = 0; i < count; i++) {
      solution[i] = (right[i] - dot(between[i], solution, i)) * inversePivots[i];
    }
  }

  private void add(double[] sum, double factor, double[] term) {
    for (int i = 0; i < size; i++) {
      sum[i] += factor * term[i];
    }
  }

  private static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The weights, and then the two variances. */
  double[] solution() {
    double[] all = Arrays.copyOf(weights, size + 2);
    all[size] = variance;
    all[size + 1] = simpleVariance;
    return all;
  }

  void restore(double[] solution) {
    size = solution.length - 2;
    System.arraycopy(solution, 0, weights, 0, size);
    variance = solution[size];
    simpleVariance = solution[size + 1];
  }

  public double weight(int datum) {
    return weights[datum];
  }

  /** The variance of the estimate's error. */
  public double variance() {
    return variance;
  }

  /** The variance if the mean were known. Simulation draws with it, so as to keep the sill. */
  public double simpleVariance() {
    return simpleVariance;
  }
}
