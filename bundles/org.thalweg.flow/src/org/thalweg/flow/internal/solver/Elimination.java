package org.thalweg.flow.internal.solver;

/** The exact solution of a small network, by the star-mesh transform, which only ever adds. */
final class Elimination {
  private final double[][] links;
  private final double[] pivots;

  Elimination(Network net) {
    int size = net.size;
    links = new double[size][size];
    pivots = new double[size];
    double[] ground = net.ground.clone();
    for (int i = 0; i < size; i++) {
      double[] row = links[i];
      for (int link = net.starts[i]; link < net.starts[i + 1]; link++) {
        row[net.to[link]] += net.conductance[link];
      }
      pivots[i] = ground[i];
      for (int j = i + 1; j < size; j++) {
        pivots[i] += row[j];
      }
      for (int j = i + 1; j < size; j++) {
        double share = row[j] / pivots[i];
        ground[j] += share * ground[i];
        for (int k = j + 1; share > 0 && k < size; k++) {
          links[j][k] += share * row[k];
        }
      }
    }
  }

  void solve(double[] b, double[] x) {
    int size = pivots.length;
    System.arraycopy(b, 0, x, 0, size);
    for (int i = 0; i < size; i++) {
      double own = x[i] / pivots[i];
      for (int j = i + 1; j < size; j++) {
        x[j] += links[i][j] * own;
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      double sum = x[i];
      for (int j = i + 1; j < size; j++) {
        sum += links[i][j] * x[j];
      }
      x[i] = sum / pivots[i];
    }
  }
}
