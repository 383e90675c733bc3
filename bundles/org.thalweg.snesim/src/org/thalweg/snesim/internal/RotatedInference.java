package org.thalweg.snesim.internal;

import org.thalweg.constraints.LocalTransforms;
import org.thalweg.mps.DataEvent;
import org.thalweg.mps.ImageSearch;
import org.thalweg.mps.MultipleGridLevel;
import org.thalweg.mps.ReplicateSearch;
import org.thalweg.mps.RotatedTemplate;

/** Carries each node's data event into the image by the node's own transform, and looks it up. */
final class RotatedInference extends ConditionalInference {
  private final RotatedTemplate template;
  private final LocalTransforms transforms;
  private final ReplicateSearch search;
  private final ImageSearch besideWells;
  private final DataEvent event;
  private final int[] sources;
  private final int[] steps;

  RotatedInference(Scratch scratch, Patterns.Turned patterns, SnesimModel model) {
    super(scratch);
    template = patterns.template();
    transforms = patterns.transforms();
    search = template.search(model.minReplicates, model.inference);
    besideWells = template.scan(model.minReplicates, model.inference);
    event = new DataEvent(template.capacity());
    sources = new int[template.capacity()];
    steps = scratch.lattice().layout().steps(model.template);
  }

  @Override
  int ask(int node, int cell, boolean watchDrops, double[] counts) {
    MultipleGridLevel lattice = scratch.lattice();
    int transform = transforms.numberAt(cell);
    if (scratch.wells().besideWell(node)) {
      template.gatherWithWells(event, sources, lattice, node, steps, transform, scratch.samples());
      return scan(besideWells, event, sources, node, counts);
    }
    int settled = template.settledFacies(event, search, lattice.facies(), node, steps, transform);
    if (settled >= 0 && scratch.diagnostics() == null) {
      return settled;
    }
    template.gather(event, sources, lattice.facies(), node, steps, transform);
    if (settled >= 0) {
      // Only for the maps, which must not change the realization.
      search.find(event);
      record(node, event, search.droppedCount());
      return settled;
    }
    int certain = search.decide(event, watchDrops);
    for (int i = 0; watchDrops && i < search.droppedCount(); i++) {
      dropped(sources[search.dropped(i)], node);
    }
    record(node, event, search.droppedCount());
    if (certain < 0) {
      search.count(counts);
    }
    return certain;
  }
}
