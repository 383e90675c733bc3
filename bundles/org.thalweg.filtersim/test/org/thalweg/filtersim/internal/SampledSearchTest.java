package org.thalweg.filtersim.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.mps.Places;

class SampledSearchTest extends PatternFixture {
  private static final GridSize SIZE = new GridSize(60, 50, 14);
  private static final Box BOX = new Box(new Offset(5, 5, 3), new Offset(1, 1, 1));

  private static Image folds(double phase) {
    Input input =
        input(
            SIZE,
            cell ->
                Math.sin(
                            SIZE.coordinate(cell, 1) / 2.5
                                + 2 * Math.sin(SIZE.coordinate(cell, 0) / 7.0 + phase)
                                + Math.sin(
                                    SIZE.coordinate(cell, 2) / 2.0
                                        + SIZE.coordinate(cell, 0) / (9 + phase)))
                        > 0.4
                    ? 1
                    : 0);
    return new Image(FaciesImage.of(input), input.property(), new float[0]);
  }

  private static int distance(Image image, int[] steps, int place, Event event) {
    int sum = 0;
    for (int node = 0; node < steps.length; node++) {
      sum += image.classes[place + steps[node]] == event.classes[node] ? 0 : event.weights[node];
    }
    return sum;
  }

  @Test
  void itKeepsTrueDistancesAndEndsNearlyAsCloseAsBruteForce() {
    Image image = folds(0);
    Image other = folds(2);
    int[] steps = BOX.steps(SIZE);
    int[] places = Places.inside(SIZE, BOX.reach(), 3000);
    new RandomStream(1, 1).shuffle(places, 0, places.length);
    int[] addresses = IntStream.range(0, places.length).toArray();
    Mismatches sampled = new Mismatches(new PackedImage(image, BOX).only(places), 2, 0, true);
    double exact = 0;
    double found = 0;
    for (int centre : Places.inside(SIZE, BOX.reach(), 60)) {
      Event event = new Event(steps.length);
      for (int node = 0; node < steps.length; node++) {
        event.classes[node] = other.classes[centre + steps[node]];
        event.weights[node] = node < steps.length / 2 ? 1 : 2;
      }
      sampled.aimAt(event, true, new Event(steps.length));
      float least = Float.POSITIVE_INFINITY;
      for (int from = 0; from < places.length; from += 100) {
        for (int i = sampled.sift(addresses, from, from + 100, least) - 1; i >= 0; i--) {
          assertEquals(
              distance(image, steps, places[sampled.pattern(i)], event), sampled.distance(i));
          least = Math.min(least, sampled.distance(i));
        }
      }
      found += least;
      exact +=
          IntStream.of(places)
              .map(place -> distance(image, steps, place, event))
              .min()
              .orElseThrow();
    }
    assertTrue(found > exact && found < 1.04 * exact, found + " against " + exact);
  }
}
