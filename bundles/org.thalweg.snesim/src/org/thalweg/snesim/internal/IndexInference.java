package org.thalweg.snesim.internal;

import org.jspecify.annotations.Nullable;
import org.thalweg.mps.DataEvent;
import org.thalweg.mps.ImageSearch;
import org.thalweg.mps.IndexSearch;
import org.thalweg.mps.WellTemplate;

/** Looks nodes up in the pattern index. Only those beside wells need a scan of the image. */
final class IndexInference extends ConditionalInference {
  private final byte[] facies;
  private final int[] steps;
  private final IndexSearch index;
  private final @Nullable WellSearch wellSearch;
  private final DataEvent event;
  private final boolean diagnosed;
  private final boolean onlyFillsIn;

  /** The slower search for nodes beside wells, and the node that each of its data came from. */
  private record WellSearch(WellTemplate template, ImageSearch search, int[] sources) {}

  IndexInference(Scratch scratch, Patterns.Indexed patterns, SnesimModel model) {
    super(scratch);
    facies = scratch.lattice().facies();
    steps = scratch.lattice().layout().steps(model.template);
    index = new IndexSearch(patterns.index(), model.inference, steps);
    onlyFillsIn = patterns.onlyFillsIn();
    diagnosed = scratch.diagnostics() != null;
    int capacity = patterns.besideWells().map(WellTemplate::capacity).orElse(steps.length);
    event = new DataEvent(capacity);
    wellSearch =
        patterns.besideWells().isEmpty()
            ? null
            : new WellSearch(
                patterns.besideWells().get(),
                patterns.besideWells().get().search(model.minReplicates, model.inference),
                new int[capacity]);
  }

  @Override
  int ask(int node, int cell, boolean watchDrops, double[] counts) {
    WellSearch beside = wellSearch;
    if (beside != null && scratch.wells().besideWell(node)) {
      beside
          .template()
          .gather(event, beside.sources(), scratch.lattice(), node, steps, scratch.samples());
      return scan(beside.search(), event, beside.sources(), node, counts);
    }
    int forced = onlyFillsIn ? index.forcedByNearest(facies, node) : -1;
    if (forced >= 0 && !diagnosed) {
      return forced;
    }
    int certain = index.decide(facies, node, watchDrops);
    for (int i = 0; watchDrops && forced < 0 && i < index.droppedCount(); i++) {
      dropped(node + steps[index.dropped(i)], node);
    }
    if (diagnosed) {
      event.gather(facies, node, steps);
      record(node, event, index.droppedCount());
    }
    if (certain < 0) {
      index.count(counts);
    }
    return certain;
  }
}
