package org.thalweg.directsampling.internal;

import org.apache.commons.math3.util.ArithmeticUtils;
import org.thalweg.core.RandomStream;
import org.thalweg.core.facies.Facies;

/**
 * Compares an event with an image, in blocks of neighbouring places that are taken in random order.
 * Not thread-safe.
 */
abstract class Scan {

  final Image image;
  final Event event;
  final Matches matches;
  private final int block;

  /** The hints, which are not to be offered twice. */
  private final boolean[] tried;

  Scan(Image image, Event event, Matches matches, int block) {
    this.image = image;
    this.event = event;
    this.matches = matches;
    this.block = block;
    tried = new boolean[image.size().cells()];
  }

  static Scan of(Image image, Event event, Matches matches) {
    return image.others().length > 0
        ? new BitScan(image, event, matches)
        : new LevelScan(image, event, matches);
  }

  /**
   * Stops at enough acceptable places, or else after a share of them all, unless it has found none.
   */
  final void run(double fraction, RandomStream random) {
    int first = event.firstPlace();
    int last = event.lastPlace();
    int blocks = last / block - first / block + 1;
    // A stride that shares no factor with their number visits each block once.
    int stride = 1 + random.nextInt(blocks);
    while (ArithmeticUtils.gcd(stride, blocks) != 1) {
      stride++;
    }
    stride %= blocks;
    start();
    for (int i = 0; i < event.hintCount; i++) {
      int hint = event.hints[i];
      if (hint >= first && hint <= last && !tried[hint]) {
        finish(hint, 0, 0);
        tried[hint] = true;
      }
    }
    matches.startCounting();
    int at = random.nextInt(blocks);
    for (int done = 0;
        done < blocks && !matches.done() && (done < fraction * blocks || matches.isEmpty());
        done++) {
      int from = (first / block + at) * block;
      compare(Math.max(first, from), Math.min(last + 1, from + block));
      at += stride - (at + stride >= blocks ? blocks : 0);
    }
    for (int i = 0; i < event.hintCount; i++) {
      tried[Math.max(first, Math.min(last, event.hints[i]))] = false;
    }
  }

  /** Takes in the event. */
  void start() {}

  /** Offers the places from one up to another, within one block, that may be within the bound. */
  abstract void compare(int from, int to);

  /**
   * Adds the terms from one on to a place's sum, and keeps the place if it stays within the bound.
   */
  final void finish(int place, int firstTerm, float before) {
    float sum = before;
    float bound = matches.bound;
    float[][] levels = image.levels();
    boolean[] coded = image.coded();
    for (int term = firstTerm; term < event.size && sum <= bound; term++) {
      int variable = event.variables[term];
      float gap = Math.abs(levels[variable][place + event.steps[term]] - event.values[term]);
      sum += event.weights[term] * (coded[variable] ? Math.min(1, gap) : gap);
    }
    if (sum <= bound
        && !tried[place]
        && image.classes()[place] != Facies.UNKNOWN
        && event.fitsAt(place)) {
      matches.add(place, sum);
    }
  }
}
