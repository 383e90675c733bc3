package org.thalweg.twopoint.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.kriging.GridLevel;
import org.thalweg.kriging.Variogram;

/**
 * Holds the variogram of one lattice against the model, lag by lag. Where pairs differ too often,
 * the nodes a lag away vote for their own facies, and where too seldom, for the others. Not
 * thread-safe.
 */
final class CleanUp {
  /** In steps of the lattice along each axis. The nearest diagonals count too. */
  private static final int[] DISTANCES = {1, 2, 3, 5};

  /** A gap of this part of the model's value is left alone, as is one that chance explains. */
  private static final double TOLERANCE = 0.04;

  private static final int SAMPLED_PAIRS = 300;

  /** An offset in cells, and the model's correlation across it. */
  record Lag(int x, int y, int z, double correlation) {}

  private final Lag[] lags;
  private final GridSize size;
  private final byte[] cells;

  /** By lag: the pairs that should differ, how many more do, and how many more may. */
  private final double[] expected;

  private final double[] excess;
  private final double[] allowed;

  /**
   * Every node must have a facies.
   *
   * @param sill the chance that two unrelated cells differ, in the whole ensemble
   */
  CleanUp(List<Lag> lags, GridSize size, byte[] cells, int[] nodes, Targets.Own own, double sill) {
    this.lags = lags.toArray(Lag[]::new);
    this.size = size;
    this.cells = cells;
    expected = new double[lags.size()];
    excess = new double[lags.size()];
    allowed = new double[lags.size()];
    int[] pairs = new int[lags.size()];
    double[] here = new double[own.overall().length];
    double[] there = here.clone();
    for (int node : nodes) {
      int x = size.coordinate(node, 0);
      int y = size.coordinate(node, 1);
      int z = size.coordinate(node, 2);
      for (int lag = 0; lag < pairs.length; lag++) {
        int other = across(x, y, z, lag, 1);
        if (other >= 0) {
          excess[lag] += cells[other] == cells[node] ? 0 : 1;
          if (pairs[lag]++ < SAMPLED_PAIRS) {
            own.read(node, here);
            own.read(other, there);
            expected[lag] += chanceToDiffer(here, there, this.lags[lag].correlation());
          }
        }
      }
    }
    // The model holds about the ensemble's proportions, and not about a realization's own.
    double scale =
        Math.min(1.5, sill / Math.max(1e-9, chanceToDiffer(own.overall(), own.overall(), 0)));
    for (int lag = 0; lag < pairs.length; lag++) {
      expected[lag] *= scale * Math.max(1, pairs[lag] / (double) SAMPLED_PAIRS);
      excess[lag] -= expected[lag];
      allowed[lag] = Math.max(TOLERANCE * expected[lag], Math.sqrt(expected[lag] + 1));
    }
  }

  static List<Lag> lags(GridLevel lattice, GridGeometry grid, Variogram model) {
    List<Lag> lags = new ArrayList<>();
    Vector3 cell = grid.cellSize();
    // The second half of a node's 27 places, so that each pair counts once.
    for (int around = 14; around < 27; around++) {
      int[] step = {around % 3 - 1, around / 3 % 3 - 1, around / 9 - 1};
      int axes = Math.abs(step[0]) + Math.abs(step[1]) + Math.abs(step[2]);
      for (int distance : axes == 1 ? DISTANCES : axes == 2 ? new int[] {1} : new int[0]) {
        int x = distance * step[0] * lattice.spacing(0);
        int y = distance * step[1] * lattice.spacing(1);
        int z = distance * step[2] * lattice.spacing(2);
        if (grid.size().contains(Math.abs(x), Math.abs(y), Math.abs(z))) {
          double covariance = model.covariance(x * cell.x(), y * cell.y(), z * cell.z());
          lags.add(new Lag(x, y, z, covariance / model.sill()));
        }
      }
    }
    return lags;
  }

  /** The correlation is that of the indicators' residuals from their local probabilities. */
  private static double chanceToDiffer(double[] here, double[] there, double correlation) {
    double same = 0;
    for (int facies = 0; facies < here.length; facies++) {
      double both = here[facies] * there[facies];
      same +=
          both
              + correlation
                  * Math.sqrt(Math.max(0, both * (1 - here[facies]) * (1 - there[facies])));
    }
    return Math.max(0, 1 - same);
  }

  boolean done() {
    for (int lag = 0; lag < lags.length; lag++) {
      if (Math.abs(excess[lag]) > allowed[lag]) {
        return false;
      }
    }
    return true;
  }

  /** Writes each facies' votes at a node, and returns the most that one could have. */
  double vote(int node, double[] votes) {
    Arrays.fill(votes, 0);
    double against = 0;
    double total = 0;
    int x = size.coordinate(node, 0);
    int y = size.coordinate(node, 1);
    int z = size.coordinate(node, 2);
    for (int lag = 0; lag < lags.length; lag++) {
      double weight = excess[lag] / (expected[lag] + allowed[lag]);
      for (int side = -1; side <= 1; side += 2) {
        int other = across(x, y, z, lag, side);
        if (other >= 0) {
          votes[cells[other]] += weight;
          against += Math.max(0, -weight);
          total += Math.abs(weight);
        }
      }
    }
    for (int facies = 0; facies < votes.length; facies++) {
      votes[facies] = Math.max(0, votes[facies] + against);
    }
    return total;
  }

  void change(int node, int facies) {
    int x = size.coordinate(node, 0);
    int y = size.coordinate(node, 1);
    int z = size.coordinate(node, 2);
    for (int lag = 0; lag < lags.length; lag++) {
      for (int side = -1; side <= 1; side += 2) {
        int other = across(x, y, z, lag, side);
        if (other >= 0) {
          excess[lag] += (cells[other] == cells[node] ? 1 : 0) - (cells[other] == facies ? 1 : 0);
        }
      }
    }
    cells[node] = (byte) facies;
  }

  /** The cell a lag away on one side, or -1 outside the grid. */
  private int across(int x, int y, int z, int lag, int side) {
    int i = x + side * lags[lag].x();
    int j = y + side * lags[lag].y();
    int k = z + side * lags[lag].z();
    return size.contains(i, j, k) ? size.index(i, j, k) : -1;
  }
}
