package org.thalweg.filtersim.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.mps.Places;

/**
 * The distinct patterns of an image under one template.
 *
 * @param places for each, the centre of one of its copies in the image
 * @param frequencies how many copies there are
 */
record Patterns(int[] places, int[] frequencies) {
  /** A larger image is sampled evenly. */
  static final int MOST = 250_000;

  /** Patterns that touch a hole are left out. */
  static Patterns of(Image image, Box box, Monitor monitor) {
    int[] steps = box.steps(image.size);
    int[] all = Places.inside(image.size, box.reach(), MOST);
    int[] places = new int[all.length];
    int[] frequencies = new int[all.length];
    // Among so few, two patterns share 64 bits of hash about once in 10^9 images.
    Map<Long, Integer> numbers = new HashMap<>();
    RandomStream random = new RandomStream(0, 0);
    for (int place : all) {
      monitor.checkCancelled();
      long hash = 0;
      int signs = 0;
      for (int step : steps) {
        signs |= image.classes[place + step];
        hash =
            (hash
                    + 1
                    + (image.graded()
                        ? Float.floatToRawIntBits(image.levels[place + step])
                        : image.classes[place + step]))
                * 0x9e3779b97f4a7c15L;
        hash ^= hash >>> 29;
      }
      if (signs >= 0) {
        int number = numbers.computeIfAbsent(hash, unseen -> numbers.size());
        if (random.nextInt(++frequencies[number]) == 0) {
          places[number] = place;
        }
      }
    }
    return new Patterns(
        Arrays.copyOf(places, numbers.size()), Arrays.copyOf(frequencies, numbers.size()));
  }

  int count() {
    return places.length;
  }

  Patterns select(int[] numbers) {
    return new Patterns(
        IntStream.of(numbers).map(number -> places[number]).toArray(),
        IntStream.of(numbers).map(number -> frequencies[number]).toArray());
  }
}
