package org.thalweg.flow.internal.solver;

import java.util.Arrays;

/**
 * A symmetric M-matrix, as the conductances between nodes and from each node to a fixed pressure.
 * In this form no diagonal is ever found by subtraction, which is what lets large contrasts
 * converge.
 */
final class Network {
  final int size;
  final int[] starts;
  final int[] to;
  final double[] conductance;
  final double[] ground;
  final double[] diagonal;
  private final double[] inverse;

  Network(Links links, double[] conductance, double[] ground) {
    size = links.nodes();
    starts = links.starts();
    to = links.to();
    this.conductance = conductance;
    this.ground = ground;
    diagonal = ground.clone();
    inverse = new double[size];
    for (int i = 0; i < size; i++) {
      for (int link = starts[i]; link < starts[i + 1]; link++) {
        diagonal[i] += conductance[link];
        diagonal[to[link]] += conductance[link];
      }
      inverse[i] = 1 / diagonal[i];
    }
  }

  /** What one pass over it costs. */
  double work() {
    return size + (double) starts[size];
  }

  /** Finds the net flow out of each node at some pressures, and returns its product with them. */
  double apply(double[] x, double[] out) {
    Arrays.fill(out, 0);
    double energy = 0;
    for (int i = 0; i < size; i++) {
      double own = x[i];
      double sum = ground[i] * own;
      double loss = sum * own;
      for (int link = starts[i], end = starts[i + 1]; link < end; link++) {
        int j = to[link];
        double drop = own - x[j];
        double flux = conductance[link] * drop;
        sum += flux;
        loss += flux * drop;
        out[j] -= flux;
      }
      out[i] += sum;
      energy += loss;
    }
    return energy;
  }

  /** A forward Gauss-Seidel sweep from zero. */
  void sweepUp(double[] b, double[] x) {
    System.arraycopy(b, 0, x, 0, size);
    for (int i = 0; i < size; i++) {
      double own = x[i] * inverse[i];
      x[i] = own;
      for (int link = starts[i], end = starts[i + 1]; link < end; link++) {
        x[to[link]] += conductance[link] * own;
      }
    }
  }

  /** Sums by aggregate the residual that {@link #sweepUp} left. */
  void restrict(double[] x, int[] aggregate, double[] coarse) {
    Arrays.fill(coarse, 0);
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int link = starts[i], end = starts[i + 1]; link < end; link++) {
        sum += conductance[link] * x[to[link]];
      }
      if (aggregate[i] >= 0) {
        coarse[aggregate[i]] += sum;
      }
    }
  }

  /** Adds each aggregate's correction, and leaves in x what {@link #sweepDown} starts from. */
  void prolong(double[] b, double[] x, int[] aggregate, double[] coarse) {
    for (int i = size - 1; i >= 0; i--) {
      double own = aggregate[i] < 0 ? x[i] : x[i] + coarse[aggregate[i]];
      x[i] = b[i];
      for (int link = starts[i], end = starts[i + 1]; link < end; link++) {
        x[to[link]] += conductance[link] * own;
      }
    }
  }

  /** A backward sweep. At first x holds each node's source and what its lower neighbours give. */
  void sweepDown(double[] x) {
    for (int i = size - 1; i >= 0; i--) {
      double sum = x[i];
      for (int link = starts[i + 1] - 1, first = starts[i]; link >= first; link--) {
        sum += conductance[link] * x[to[link]];
      }
      x[i] = sum * inverse[i];
    }
  }

  /** The network of aggregates. A node in none, marked -1, counts as a fixed pressure. */
  Network merged(int[] aggregate, int count) {
    double[] grounds = new double[count];
    int[] ends = countLinks(aggregate, grounds);
    int[] others = new int[ends[count + 1]];
    double[] sums = new double[others.length];
    for (int i = 0; i < size; i++) {
      int a = aggregate[i];
      for (int link = starts[i]; a >= 0 && link < starts[i + 1]; link++) {
        int b = aggregate[to[link]];
        if (b >= 0 && a != b && conductance[link] > 0) {
          int at = ends[Math.min(a, b) + 1]++;
          others[at] = Math.max(a, b);
          sums[at] = conductance[link];
        }
      }
    }
    return withoutRepeats(ends, others, sums, grounds);
  }

  /** Where each aggregate's links begin, one place late. Fills in the grounds. */
  private int[] countLinks(int[] aggregate, double[] grounds) {
    int[] ends = new int[grounds.length + 2];
    for (int i = 0; i < size; i++) {
      int a = aggregate[i];
      if (a >= 0) {
        grounds[a] += ground[i];
      }
      for (int link = starts[i]; link < starts[i + 1]; link++) {
        int b = aggregate[to[link]];
        if (a != b && conductance[link] > 0) {
          if (a < 0 || b < 0) {
            grounds[Math.max(a, b)] += conductance[link];
          } else {
            ends[Math.min(a, b) + 2]++;
          }
        }
      }
    }
    for (int a = 1; a < ends.length; a++) {
      ends[a] += ends[a - 1];
    }
    return ends;
  }

  private static Network withoutRepeats(int[] ends, int[] others, double[] sums, double[] grounds) {
    int[] firsts = new int[grounds.length + 1];
    int[] place = new int[grounds.length];
    Arrays.fill(place, -1);
    int kept = 0;
    for (int a = 0; a < grounds.length; a++) {
      for (int link = ends[a]; link < ends[a + 1]; link++) {
        int b = others[link];
        if (place[b] >= firsts[a]) {
          sums[place[b]] += sums[link];
        } else {
          place[b] = kept;
          others[kept] = b;
          sums[kept++] = sums[link];
        }
      }
      firsts[a + 1] = kept;
    }
    return new Network(
        new Links(firsts, Arrays.copyOf(others, kept)), Arrays.copyOf(sums, kept), grounds);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static void add(double factor, double[] from, double[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] += factor * from[i];
    }
  }
}
