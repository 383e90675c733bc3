package org.thalweg.gibbs.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;

/**
 * The Moore-Penrose pseudoinverse of a covariance matrix. A Cholesky factorization with pivots
 * writes it as L L', where L has as many columns as its rank, and the pseudoinverse is then L (L'
 * L)^-2 L'. That is far cheaper than a singular value decomposition.
 */
final class Pseudoinverse {
  /** Far below the variance of an indicator that is 1 in one place of a million. */
  private static final double NEGLIGIBLE = 1e-10;

  /** The columns of L. */
  private final List<double[]> columns = new ArrayList<>();

  /** The Cholesky factor of L' L, by rows. */
  private final double[][] gram;

  /** Overwrites the matrix. */
  Pseudoinverse(double[][] matrix, Monitor monitor) {
    int order = matrix.length;
    double[] left = IntStream.range(0, order).mapToDouble(i -> matrix[i][i]).toArray();
    for (int pivot = largest(left); pivot >= 0; pivot = largest(left)) {
      monitor.checkCancelled();
      double[] column = matrix[pivot];
      for (double[] earlier : columns) {
        add(column, earlier, -earlier[pivot]);
      }
      double scale = 1 / Math.sqrt(left[pivot]);
      for (int i = 0; i < order; i++) {
        column[i] *= scale;
        left[i] -= column[i] * column[i];
      }
      left[pivot] = 0;
      columns.add(column);
    }
    gram = new double[columns.size()][];
    for (int i = 0; i < gram.length; i++) {
      monitor.checkCancelled();
      gram[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double rest = dot(columns.get(i), columns.get(j), order) - dot(gram[i], gram[j], j);
        gram[i][j] = i == j ? Math.sqrt(rest) : rest / gram[j][j];
      }
    }
  }

  private static int largest(double[] variances) {
    int best = -1;
    for (int i = 0; i < variances.length; i++) {
      if (variances[i] > (best < 0 ? NEGLIGIBLE : variances[best])) {
        best = i;
      }
    }
    return best;
  }

  double[] times(double[] vector) {
    double[] inner =
        columns.stream().mapToDouble(column -> dot(column, vector, vector.length)).toArray();
    divideByGram(inner);
    divideByGram(inner);
    double[] product = new double[vector.length];
    for (int i = 0; i < inner.length; i++) {
      add(product, columns.get(i), inner[i]);
    }
    return product;
  }

  private void divideByGram(double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] = (vector[i] - dot(gram[i], vector, i)) / gram[i][i];
    }
    for (int i = vector.length - 1; i >= 0; i--) {
      vector[i] /= gram[i][i];
      for (int j = 0; j < i; j++) {
        vector[j] -= gram[i][j] * vector[i];
      }
    }
  }

  private static void add(double[] sum, double[] term, double factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }

  /** Two sums, so that one addition need not wait for the other. */
  private static double dot(double[] a, double[] b, int length) {
    double even = 0;
    double odd = 0;
    for (int i = 1; i < length; i += 2) {
      even += a[i - 1] * b[i - 1];
      odd += a[i] * b[i];
    }
    return even + odd + (length % 2 == 1 ? a[length - 1] * b[length - 1] : 0);
  }
}
