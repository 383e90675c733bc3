package org.thalweg.gibbs.internal;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.RandomStream;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.geometry.Offset;
import org.thalweg.mps.GriddedWells;
import org.thalweg.mps.MultipleGridLevel;

/** The first state of one lattice: what is fixed, what is inherited, and what is free to change. */
final class Population {

  final MultipleGridLevel lattice;
  final MultipleServosystem servosystem;
  final WellPull pull;

  /** The nodes that may change. */
  final int[] free;

  /** The nodes that the coarser lattice has passed on as data. */
  final boolean[] inherited;

  /** For each node, its image's number from 1; 0 if it is not part of the simulation. */
  final byte[] images;

  private final int faciesCount;

  Population(
      GibbsModel model,
      Level level,
      Offset anchor,
      @Nullable MultipleGridLevel coarser,
      Conditions conditions,
      RandomStream random) {

    lattice =
        new MultipleGridLevel(
            model.geometry().size(), level.spacing(), anchor, model.reach, model.margin);
    byte[] facies = lattice.facies();
    int[] cells = lattice.nearestCells();
    servosystem =
        new MultipleServosystem(
            conditions.probabilities(), cells, model.servoGain, model.servoBuildup);
    inherited = new boolean[facies.length];
    images = new byte[facies.length];
    int[] nodes = lattice.unknownNodes();
    byte[] parents = new byte[0];
    if (coarser != null) {
      parents = lattice.spread(coarser, Offset.of(axis -> random.nextInt(2)));
      lattice.inherit(coarser);
    }
    faciesCount = model.events.facies;
    double[] scratch = new double[faciesCount];
    for (int node : nodes) {
      if (conditions.open(cells[node])) {
        images[node] =
            (byte)
                (level.images().size() == 1
                    ? 1
                    : model.regionalImages.regionImageAt(cells[node]) + 1);
        inherited[node] = facies[node] != Facies.UNKNOWN;
        if (!inherited[node]) {
          boolean orphan = coarser == null || parents[node] == Facies.UNKNOWN;
          facies[node] =
              orphan ? (byte) servosystem.drawLocal(node, scratch, random) : parents[node];
        }
      } else {
        facies[node] = lattice.inGrid(node) ? conditions.kept()[cells[node]] : Facies.UNKNOWN;
      }
    }
    BitSet pinned = pin(conditions.wells());
    pull = new WellPull(conditions, lattice, level, images, model.around, model.wellPull);
    free =
        IntStream.of(nodes)
            .filter(
                node -> images[node] > 0 && !pinned.get(node) && (model.thaw || !inherited[node]))
            .toArray();
    for (int node : nodes) {
      if (images[node] > 0 && lattice.inGrid(node)) {
        servosystem.add(node, facies[node]);
      }
    }
  }

  /** Fixes the nodes that wells lie on. */
  private BitSet pin(GriddedWells wells) {
    BitSet pinned = new BitSet();
    for (int well = 0; well < wells.count(); well++) {
      int node = lattice.nodeAtOrBefore(wells.cell(well));
      if (images[node] > 0 && lattice.cellOf(node).equals(wells.cell(well))) {
        lattice.facies()[node] = wells.facies(well);
        pinned.set(node);
      }
    }
    return pinned;
  }

  /** The mean local probabilities of the free nodes of one image, numbered from 0. */
  double[] targets(int image) {
    double[] sums = new double[faciesCount];
    int count = 0;
    for (int node : free) {
      if (images[node] == image + 1) {
        count++;
        for (int kind = 0; kind < sums.length; kind++) {
          sums[kind] += servosystem.local(node, kind);
        }
      }
    }
    int nodes = Math.max(1, count);
    return DoubleStream.of(sums).map(sum -> sum / nodes).toArray();
  }
}
