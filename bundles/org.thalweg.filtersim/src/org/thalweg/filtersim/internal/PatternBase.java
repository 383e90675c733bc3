package org.thalweg.filtersim.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.parameter.Arguments;

/**
 * The patterns of one image under one template, in their bins.
 *
 * @param bins the commonest first; one, if every pattern is searched
 * @param addresses by bin, those of its patterns in the packed image
 */
record PatternBase(
    Image image,
    Box box,
    List<Patterns> bins,
    Prototypes prototypes,
    PackedImage packed,
    List<int[]> addresses) {
  /**
   * Patterns side by side are searched several times more quickly, which is worth so many words.
   */
  private static final long MOST_SIDE_BY_SIDE = 8 << 20;

  /** Beyond so many nodes of all patterns together, a search mostly waits for memory. */
  private static final double MOST_EXACT_NODES = 3e7;

  /**
   * Whether a search gives patterns up by a sample of their nodes. One without bins is meant to
   * find the very nearest, and never does.
   */
  boolean isSampled() {
    return bins.size() > 1
        && !image.graded()
        && bins.stream().mapToDouble(Patterns::count).sum() * box.nodes() > MOST_EXACT_NODES;
  }

  /** Empty if every place of the template touches a hole. */
  static Optional<PatternBase> of(Image image, Box box, Arguments arguments, Monitor monitor) {
    Partition partition = arguments.get(PatternParameters.PARTITION);
    int mostBins = arguments.get(PatternParameters.BINS);
    String purpose = "the patterns of a " + image.size + " image";
    String remedy = "use a smaller image or template, or fewer grids or bins";
    Memory.require(
        (double) Long.BYTES * image.size.cells() * (PackedImage.digits(image.classCount) + 1)
            + (double) Float.BYTES
                * (image.classCount + 1)
                * ((double) box.nodes() * mostBins
                    + 9 * Math.min(Patterns.MOST, image.size.cells())),
        purpose,
        remedy);
    PackedImage packed = new PackedImage(image, box);
    Patterns all = Patterns.of(image, box, packed, monitor);
    if (all.count() == 0) {
      return Optional.empty();
    }
    List<Patterns> bins =
        mostBins == 1 || box.nodes() == 1
            ? List.of(all)
            : partition.bins(Filters.scores(image, box, all, monitor), mostBins, monitor).stream()
                .map(all::select)
                .sorted(Comparator.comparingInt(bin -> -IntStream.of(bin.frequencies()).sum()))
                .toList();
    List<int[]> addresses = new ArrayList<>(bins.stream().map(Patterns::places).toList());
    long words = (long) all.count() * packed.blockSteps.length * packed.digits;
    if (!image.graded() && words <= Math.max(MOST_SIDE_BY_SIDE, packed.words.length)) {
      Memory.require(Long.BYTES * (double) words, purpose, remedy);
      packed = packed.only(addresses.stream().flatMapToInt(IntStream::of).toArray());
      for (int bin = 0, first = 0; bin < bins.size(); first += bins.get(bin++).count()) {
        addresses.set(bin, IntStream.range(first, first + bins.get(bin).count()).toArray());
      }
    }
    Prototypes.Metric metric = arguments.get(PatternParameters.PROTOTYPE_DISTANCE);
    return Optional.of(
        new PatternBase(
            image,
            box,
            bins,
            new Prototypes(image, box, packed, addresses, bins, metric, monitor),
            packed,
            addresses));
  }
}
