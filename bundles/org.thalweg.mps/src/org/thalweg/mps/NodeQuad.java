package org.thalweg.mps;

/**
 * Up to four nodes of a template, read as the digits of a number: 0 if a node is unknown, and else
 * its facies plus 1. Fields, unlike arrays, are read with no check of bounds.
 */
final class NodeQuad {
  static final int NODES = 4;

  private final int stepA;
  private final int stepB;
  private final int stepC;
  private final int stepD;

  /** Place values; 0 for a node that is not there. */
  private final int valueA;

  private final int valueB;
  private final int valueC;
  private final int valueD;
  private final int sum;

  /** The first four of the nodes from one up to another. The first has the least place value. */
  NodeQuad(int[] steps, int from, int to, int base, int leastValue) {
    int count = Math.min(to, steps.length) - from;
    stepA = count > 0 ? steps[from] : 0;
    stepB = count > 1 ? steps[from + 1] : 0;
    stepC = count > 2 ? steps[from + 2] : 0;
    stepD = count > 3 ? steps[from + 3] : 0;
    valueA = count > 0 ? leastValue : 0;
    valueB = count > 1 ? valueA * base : 0;
    valueC = count > 2 ? valueB * base : 0;
    valueD = count > 3 ? valueC * base : 0;
    sum = valueA + valueB + valueC + valueD;
  }

  /** The least place value of the nodes that follow. */
  int nextValue(int base) {
    return valueD * base;
  }

  boolean isEmpty() {
    return sum == 0;
  }

  int read(byte[] cells, int cell) {
    return sum
        + valueA * cells[cell + stepA]
        + valueB * cells[cell + stepB]
        + valueC * cells[cell + stepC]
        + valueD * cells[cell + stepD];
  }
}
