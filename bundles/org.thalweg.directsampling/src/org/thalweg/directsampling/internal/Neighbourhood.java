package org.thalweg.directsampling.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.constraints.Transform;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/**
 * Gathers the event around a cell: its own data, the auxiliary variable, and the nearest informed
 * cells. Not thread-safe.
 */
final class Neighbourhood {
  /** The nearest so many neighbours count four times, and those up to the second rank twice. */
  private static final int NEAREST = 8;

  private static final int NEAR = 24;

  /** So many of the nearest say where they came from. */
  private static final int HINTS = 12;

  private final DirectModel model;
  private final int[] nearest;
  private final Canvas canvas;
  private final int most;

  /** The cells that are informed from the start, or more of them than a spiral goes through. */
  private final List<Offset> data = new ArrayList<>();

  private final boolean guided;
  private final boolean onlyFacies;
  private final float[] weights;

  /**
   * What all neighbours of one variable weigh, and so what the auxiliary variable is measured
   * against.
   */
  private final float fullWeight;

  Neighbourhood(DirectModel model, Canvas canvas) {
    this.model = model;
    this.canvas = canvas;
    guided = model.arguments().get(DirectParameters.GUIDED_SCAN);
    most = model.arguments().get(DirectParameters.NEIGHBOURS);
    nearest = new int[most];
    for (int cell = 0;
        cell < canvas.informed.length && data.size() <= most << 2 * CoarseToFine.LEVELS;
        cell++) {
      if (canvas.informed[cell] > 0) {
        int at = cell;
        data.add(Offset.of(axis -> model.grid.coordinate(at, axis)));
      }
    }
    onlyFacies = canvas.levels.length == 1 && !model.variables.first().continuous();
    weights = new float[model.variables.scales.size()];
    IntStream.range(0, weights.length)
        .forEach(
            variable -> weights[variable] = model.variables.weights.get(variable).floatValue());
    fullWeight = IntStream.range(0, most).map(Neighbourhood::weightOfRank).sum();
  }

  private static int weightOfRank(int rank) {
    return rank < NEAREST ? 4 : rank < NEAR ? 2 : 1;
  }

  int capacity() {
    return (most + 1) * weights.length;
  }

  /** All cells informed so far, but for data, must lie on the lattice of this level. */
  void gather(int cell, int level, GridSize image, Event event) {
    event.clear();
    float[][] levels = canvas.levels;
    float[] guide = model.variables.guide;
    if (guide.length > 0 && !Float.isNaN(guide[cell])) {
      event.add(0, levels.length, guide[cell], weights[levels.length] * fullWeight / 2);
    }
    for (int variable = 0; variable < levels.length; variable++) {
      if (canvas.isFixed(variable, cell)) {
        event.add(0, variable, levels[variable][cell], weights[variable] * fullWeight / 2);
      }
    }
    Transform transform = model.trends.transformAt(cell);
    Spiral spiral = model.spiral;
    int count = spiral.findNearest(cell, canvas.informed, level, data, nearest);
    for (int rank = 0; rank < count; rank++) {
      int x = spiral.along(nearest[rank], 0);
      int y = spiral.along(nearest[rank], 1);
      int z = spiral.along(nearest[rank], 2);
      int neighbour = cell + spiral.step(nearest[rank]);
      if (transform != Transform.NONE) {
        Offset there = Offset.near(transform.inImage(new Offset(x, y, z)), new Offset(1, 1, 1));
        x = there.x();
        y = there.y();
        z = there.z();
      }
      if (event.admits(x, y, z)) {
        add(neighbour, image.index(x, y, z), rank, event);
      }
    }
  }

  private void add(int neighbour, int step, int rank, Event event) {
    if (guided && rank < HINTS && canvas.sources[neighbour] >= 0) {
      event.hints[event.hintCount++] = canvas.sources[neighbour] - step;
    }
    if (onlyFacies) {
      event.add(step, 0, canvas.firstFacies[neighbour], weights[0] * weightOfRank(rank));
      return;
    }
    for (int variable = 0; variable < canvas.levels.length; variable++) {
      float level = canvas.levels[variable][neighbour];
      if (!Float.isNaN(level)) {
        event.add(step, variable, level, weights[variable] * weightOfRank(rank));
      }
    }
  }
}
