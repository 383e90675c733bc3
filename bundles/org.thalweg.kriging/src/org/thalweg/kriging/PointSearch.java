package org.thalweg.kriging;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the nearest of a growing set of points. Threads may search at once while none adds.
 *
 * <p>Points are kept in balanced k-d trees whose sizes are the binary digits of their count, so
 * searches stay quick even when points arrive in order along a line.
 */
final class PointSearch {
  private final Anisotropy metric;
  private double[] scaled = new double[3 * 16];

  /** Each tree is a run of points: its root in the middle, and its subtrees on either side. */
  private int[] trees = new int[16];

  private byte[] splitAxes = new byte[16];
  private int size;

  PointSearch(Anisotropy metric) {
    this.metric = metric;
  }

  /** Points are numbered from 0 as they are added. */
  void add(double x, double y, double z) {
    if (size == trees.length) {
      scaled = Arrays.copyOf(scaled, 6 * size);
      trees = Arrays.copyOf(trees, 2 * size);
      splitAxes = Arrays.copyOf(splitAxes, 2 * size);
    }
    for (int axis = 0; axis < 3; axis++) {
      scaled[3 * size + axis] = metric.component(axis, x, y, z);
    }
    trees[size] = size;
    size++;
    build(size - Integer.lowestOneBit(size), size);
  }

  /** Forgets the later points. Only the trees that they were merged with are built again. */
  void keepFirst(int count) {
    for (int end = count;
        end > 0 && Integer.lowestOneBit(end) < Integer.highestOneBit(size ^ count);
        end -= Integer.lowestOneBit(end)) {
      int from = end - Integer.lowestOneBit(end);
      IntStream.range(from, end).forEach(point -> trees[point] = point);
      build(from, end);
    }
    size = count;
  }

  private void build(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    int axis = widestAxis(from, to);
    select(from, to - 1, middle, axis);
    splitAxes[middle] = (byte) axis;
    build(from, middle);
    build(middle + 1, to);
  }

  private int widestAxis(int from, int to) {
    int widest = 0;
    double longest = 0;
    for (int axis = 0; axis < 3; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        least = Math.min(least, at(i, axis));
        most = Math.max(most, at(i, axis));
      }
      if (most - least > longest) {
        longest = most - least;
        widest = axis;
      }
    }
    return widest;
  }

  /** Hoare's selection: puts the point of one rank in its place, and lesser ones before it. */
  private void select(int first, int last, int rank, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = at(rank, axis);
      int i = low;
      int j = high;
      while (i <= j) {
        while (at(i, axis) < pivot) {
          i++;
        }
        while (at(j, axis) > pivot) {
          j--;
        }
        if (i <= j) {
          int point = trees[i];
          trees[i++] = trees[j];
          trees[j--] = point;
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
  }

  private double at(int place, int axis) {
    return scaled[3 * trees[place] + axis];
  }

  /** Offers every point that could be among the nearest. */
  void search(double x, double y, double z, Nearest found) {
    double u = metric.component(0, x, y, z);
    double v = metric.component(1, x, y, z);
    double w = metric.component(2, x, y, z);
    for (int end = size; end > 0; end -= Integer.lowestOneBit(end)) {
      search(end - Integer.lowestOneBit(end), end, u, v, w, found);
    }
  }

  private void search(int from, int to, double u, double v, double w, Nearest found) {
    if (from >= to) {
      return;
    }
    int middle = (from + to) >>> 1;
    double du = u - at(middle, 0);
    double dv = v - at(middle, 1);
    double dw = w - at(middle, 2);
    found.offer(trees[middle], du * du + dv * dv + dw * dw);
    double beyond = splitAxes[middle] == 0 ? du : splitAxes[middle] == 1 ? dv : dw;
    search(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, u, v, w, found);
    if (beyond * beyond < found.bound) {
      search(beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, u, v, w, found);
    }
  }
}
