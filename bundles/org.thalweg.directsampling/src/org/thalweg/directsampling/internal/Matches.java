package org.thalweg.directsampling.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.thalweg.core.RandomStream;

/**
 * The best places found so far for an event. Those within the threshold count as equally good. Not
 * thread-safe.
 */
final class Matches {
  private static final int CAPACITY = 1024;

  /** No farther place is of use. */
  float bound;

  /** The distance of the place that was drawn last. */
  float drawnDistance;

  private final int enough;
  private final int[] places = new int[CAPACITY];
  private final float[] distances = new float[CAPACITY];
  private final double[] chances = new double[CAPACITY];

  /** The k least distances, in rising order. */
  private float[] least = new float[0];

  private double k;

  private float acceptable;
  private int size;
  private int accepted;
  private int wanted;

  /** So many acceptable places end a scan. */
  Matches(int enough) {
    this.enough = enough;
  }

  /** From now on it keeps so many best places, and those that tie with the last of them. */
  void clear(float threshold, double best) {
    k = best;
    if (least.length != (int) Math.ceil(k)) {
      least = new float[(int) Math.ceil(k)];
    }
    wanted = Math.max(enough, least.length);
    acceptable = threshold;
    bound = Float.MAX_VALUE;
    Arrays.fill(least, bound);
    size = 0;
    accepted = 0;
  }

  /** Places found so far do not help to end the scan, or it would only ever go on with copies. */
  void startCounting() {
    accepted = 0;
  }

  boolean done() {
    return accepted >= wanted;
  }

  boolean anyAcceptable() {
    return bound <= acceptable;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** The distance must be within the bound. */
  void add(int place, float exact) {
    float distance = Math.max(exact, acceptable);
    accepted += exact <= acceptable ? 1 : 0;
    if (distance < bound) {
      int at = least.length - 1;
      for (; at > 0 && least[at - 1] > distance; at--) {
        least[at] = least[at - 1];
      }
      least[at] = distance;
      bound = least[least.length - 1];
      dropBeyondBound();
    }
    // So many ties are choice enough.
    size = Math.min(size, CAPACITY - 1);
    places[size] = place;
    distances[size++] = distance;
  }

  private void dropBeyondBound() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      places[kept] = places[i];
      distances[kept] = distances[i];
      kept += distances[i] <= bound ? 1 : 0;
    }
    size = kept;
  }

  /**
   * Adds each place's chance, times its factor, to that of its class. Those at the bound share what
   * the better ones leave of k.
   */
  void weigh(byte[] classes, IntToDoubleFunction factor, double[] byClass) {
    int better = 0;
    for (int i = 0; i < size; i++) {
      better += distances[i] < bound ? 1 : 0;
    }
    for (int i = 0; i < size; i++) {
      chances[i] =
          (distances[i] < bound ? 1 : (k - better) / (size - better))
              * factor.applyAsDouble(places[i]);
      byClass[classes[places[i]]] += chances[i];
    }
  }

  /** Once they are weighed: a place of a class, or -1 if there is none. */
  int draw(byte[] classes, int kind, RandomStream random) {
    double total = 0;
    for (int i = 0; i < size; i++) {
      total += classes[places[i]] == kind ? chances[i] : 0;
    }
    double left = total * random.nextDouble();
    int drawn = -1;
    for (int i = 0; i < size && left >= 0; i++) {
      if (classes[places[i]] == kind) {
        drawn = places[i];
        drawnDistance = distances[i];
        left -= chances[i];
      }
    }
    return drawn;
  }

  int anyClass(byte[] classes) {
    return classes[places[0]];
  }
}
