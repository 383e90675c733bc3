package org.thalweg.flow.internal.solver;

/**
 * Pairs of nodes, each listed once, under its lower node. Immutable by agreement.
 *
 * @param starts where each node's links begin, and at last their number
 * @param to the higher node of each link
 */
public record Links(int[] starts, int[] to) {
  public int nodes() {
    return starts.length - 1;
  }

  public int count() {
    return starts[starts.length - 1];
  }

  /** For each node, the lowest node that it is joined to by links that conduct. */
  public int[] components(double[] conductances) {
    int[] root = new int[nodes()];
    for (int node = 0; node < root.length; node++) {
      root[node] = node;
    }
    for (int node = 0; node < root.length; node++) {
      for (int link = starts[node]; link < starts[node + 1]; link++) {
        if (conductances[link] > 0) {
          int a = find(root, node);
          int b = find(root, to[link]);
          root[Math.max(a, b)] = Math.min(a, b);
        }
      }
    }
    for (int node = 0; node < root.length; node++) {
      root[node] = root[root[node]];
    }
    return root;
  }

  private static int find(int[] root, int node) {
    int at = node;
    while (root[at] != at) {
      root[at] = root[root[at]];
      at = root[at];
    }
    return at;
  }
}
