package org.thalweg.filtersim.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.geometry.Offset;

/** Finds the pattern for a data event in one base. Not thread-safe. */
final class Chooser {
  /** Batches start small, since the first has no bound to sift by. */
  private static final int FIRST_BATCH = 32;

  final Event known;
  final Event wishes;

  private final PatternBase base;
  private final Rules rules;
  private final Mismatches mismatches;
  private final @Nullable LevelDistance byLevel;
  private final float[] binDistances;
  private final double[] binFrequencies;
  private final int[] nearestBins;

  /**
   * The wells under the template: their numbers, their nearest nodes, and their steps in the image.
   */
  private final Wells wells;

  private final int[] near;
  private final int[] nearNodes;
  private final int[] nearSteps;
  private int nearCount;

  private int batch;
  private float least;
  private int chosen;
  private int chosenFrequency;
  private int tied;

  Chooser(PatternBase base, Rules rules, Wells wells) {
    this.base = base;
    this.rules = rules;
    this.wells = wells;
    known = new Event(base.box().nodes());
    wishes = new Event(base.box().nodes());
    mismatches =
        new Mismatches(
            base.packed(), base.image().classCount, base.image().byShare()[0], base.isSampled());
    byLevel = base.image().graded() ? new LevelDistance(base.image(), base.box()) : null;
    binDistances = new float[base.bins().size()];
    binFrequencies =
        base.bins().stream().mapToDouble(bin -> IntStream.of(bin.frequencies()).sum()).toArray();
    nearestBins = new int[Math.max(1, Math.min(rules.searchedBins(), binDistances.length))];
    near = new int[wells.cells.length];
    nearNodes = new int[near.length];
    nearSteps = new int[near.length];
  }

  /**
   * The place in the image of the pattern for the events, which are centred on a cell of the grid.
   */
  int choose(Offset centre, GridSize grid, RandomStream random) {
    findWells(centre, grid);
    LevelDistance levels = byLevel;
    if (rules.searchedBins() > 0) {
      mismatches.aimAt(known, levels == null, wishes);
      if (levels != null) {
        levels.aimAt(known);
      }
    }
    least = Float.POSITIVE_INFINITY;
    batch = FIRST_BATCH;
    if (nearCount > 0 && known.blank()) {
      drawByWellsAlone(random);
      return chosen;
    }
    if (binDistances.length > 1) {
      rankBins(random);
    }
    for (int bin : nearestBins) {
      Patterns patterns = base.bins().get(bin);
      if (rules.searchedBins() > 0) {
        search(patterns, base.addresses().get(bin), random);
      } else {
        for (int i = 0; i < patterns.count(); i++) {
          consider(0, patterns.places()[i], patterns.frequencies()[i], random);
        }
      }
    }
    return chosen;
  }

  /**
   * Wells are compared at their own cells, so those between the nodes of a coarse grid count too.
   */
  private void findWells(Offset centre, GridSize grid) {
    Box box = base.box();
    nearCount = near.length == 0 ? 0 : wells.find(centre, box.reach(), near);
    for (int i = 0; i < nearCount; i++) {
      int cell = wells.cells[near[i]];
      Offset step = Offset.of(axis -> grid.coordinate(cell, axis) - centre.along(axis));
      nearSteps[i] = base.image().size.index(step.x(), step.y(), step.z());
      nearNodes[i] = box.nodeNear(step);
      known.weights[nearNodes[i]] = 0;
    }
  }

  /**
   * Any pattern that fits the wells, as often as the image has it. The nearest prototypes would be
   * those surest of the wells' facies, and would put each well in the middle of a large body.
   */
  private void drawByWellsAlone(RandomStream random) {
    for (Patterns patterns : base.bins()) {
      for (int i = 0; i < patterns.count(); i++) {
        float distance = addWells(0, patterns.places()[i]);
        if (distance <= least) {
          consider(distance, patterns.places()[i], patterns.frequencies()[i], random);
        }
      }
    }
  }

  /** Mohammadmoradi's (2013) equations 5 and 8. */
  private void rankBins(RandomStream random) {
    for (int i = 0; i < nearCount; i++) {
      known.weights[nearNodes[i]] = Event.FULL * rules.wellAmongPrototypes();
      known.classes[nearNodes[i]] = wells.classes[near[i]];
      known.levels[nearNodes[i]] = wells.levels[near[i]];
    }
    Arrays.fill(binDistances, 0);
    base.prototypes().addDistances(known, binDistances);
    if (known.blank()) {
      // Nothing is known, so all prototypes are equally near.
      Arrays.setAll(nearestBins, i -> random.nextIndex(binFrequencies));
      return;
    }
    base.prototypes().addClassDistances(wishes, binDistances);
    int filled = 0;
    for (int bin = 0; bin < binDistances.length; bin++) {
      if (filled < nearestBins.length
          || binDistances[bin] < binDistances[nearestBins[filled - 1]]) {
        filled = Math.min(filled + 1, nearestBins.length);
        int at = filled - 1;
        for (; at > 0 && binDistances[nearestBins[at - 1]] > binDistances[bin]; at--) {
          nearestBins[at] = nearestBins[at - 1];
        }
        nearestBins[at] = bin;
      }
    }
  }

  /** Mohammadmoradi's (2013) equation 6. */
  private void search(Patterns patterns, int[] addresses, RandomStream random) {
    LevelDistance levels = byLevel;
    for (int from = 0, to; from < patterns.count(); from = to) {
      to = Math.min(patterns.count(), from + batch);
      batch = Math.min(Mismatches.BATCH, 4 * batch);
      int kept = mismatches.sift(addresses, from, to, least);
      for (int i = 0; i < kept; i++) {
        int pattern = mismatches.pattern(i);
        int place = patterns.places()[pattern];
        float distance = mismatches.distance(i);
        distance =
            addWells(
                levels == null ? distance : distance + levels.to(place, least - distance), place);
        if (distance <= least) {
          consider(distance, place, patterns.frequencies()[pattern], random);
        }
      }
    }
  }

  private float addWells(float before, int place) {
    float sum = before;
    Image image = base.image();
    for (int i = 0; i < nearCount && sum <= least; i++) {
      int cell = place + nearSteps[i];
      float miss =
          rules.wellsByLevel() && image.classes[cell] != Facies.UNKNOWN
              ? Math.abs(image.levels[cell] - wells.levels[near[i]])
              : image.classes[cell] == wells.classes[near[i]] ? 0 : 1;
      sum += miss * Event.FULL * rules.wellWithinBins();
    }
    return sum;
  }

  private void consider(float distance, int place, int frequency, RandomStream random) {
    boolean commonestWins = rules.ties() == Rules.Ties.MOST_FREQUENT;
    if (distance < least || commonestWins && frequency > chosenFrequency) {
      tied = 0;
    } else if (commonestWins && frequency < chosenFrequency) {
      return;
    }
    least = distance;
    tied += frequency;
    if (random.nextInt(tied) < frequency) {
      chosen = place;
      chosenFrequency = frequency;
    }
  }
}
