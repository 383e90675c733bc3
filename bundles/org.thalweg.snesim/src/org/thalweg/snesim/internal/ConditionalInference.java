package org.thalweg.snesim.internal;

import org.jspecify.annotations.Nullable;
import org.thalweg.mps.DataEvent;
import org.thalweg.mps.GriddedWells;
import org.thalweg.mps.ImageSearch;
import org.thalweg.mps.MultipleGridLevel;

/** Asks one image what a node of one lattice may be. Not thread-safe. */
abstract class ConditionalInference {
  final Scratch scratch;

  /** What the inquiries of one lattice share. */
  record Scratch(
      MultipleGridLevel lattice,
      GriddedWells samples,
      WellNodes wells,
      DropCounts drops,
      int[] cells,
      @Nullable Diagnostics diagnostics) {
    /** The cell of the grid nearest a node. The cells are left empty if nothing depends on them. */
    int cellOf(int node) {
      return cells.length == 0 ? 0 : cells[node];
    }
  }

  ConditionalInference(Scratch scratch) {
    this.scratch = scratch;
  }

  /**
   * Returns the one facies that the image allows, or else -1 with the replicates of each facies in
   * the counts.
   *
   * @param cell the cell of the grid that is nearest the node, if anything varies over the grid
   * @param watchDrops whether the dropped data are wanted
   */
  abstract int ask(int node, int cell, boolean watchDrops, double[] counts);

  /** Scans the image for an event whose data came from these nodes. */
  final int scan(ImageSearch search, DataEvent event, int[] sources, int node, double[] counts) {
    search.find(event);
    for (int i = 0; i < search.droppedCount(); i++) {
      dropped(sources[search.dropped(i)], node);
    }
    record(node, event, search.droppedCount());
    search.count(counts);
    return -1;
  }

  /** A well cannot give way, so the node that ignored it is simulated again instead. */
  final void dropped(int source, int node) {
    scratch.drops().add(source < 0 || scratch.wells().onWell(source) ? node : source);
    Diagnostics maps = scratch.diagnostics();
    if (maps != null && source >= 0 && scratch.lattice().inGrid(source)) {
      maps.dropped(scratch.lattice().cellOf(source));
    }
  }

  final void record(int node, DataEvent event, int dropped) {
    Diagnostics maps = scratch.diagnostics();
    if (maps != null && scratch.lattice().inGrid(node)) {
      maps.simulated(scratch.lattice().cellOf(node), event.size(), event.size() - dropped);
    }
  }
}
