package org.thalweg.directsampling.internal;

import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.mps.Ellipsoid;
import org.thalweg.mps.GroupedIndex;
import org.thalweg.mps.IndexSearch;
import org.thalweg.mps.Inference;
import org.thalweg.mps.PatternIndex;
import org.thalweg.mps.Template;

/**
 * Knows the cells whose facies the adjacent nodes of their lattice decide: wherever the image has
 * those facies around a cell, it has the same one in it. Most cells are such, and need no scan. Not
 * thread-safe.
 */
final class Interiors {
  /** So many lattices are fine enough for their adjacent nodes to decide. */
  static final int LEVELS = 3;

  private final Canvas canvas;
  private final GridSize grid;
  final Image image;
  private final Offset reach;
  private final int[] gridSteps;
  private final int[] imageSteps;

  /** To the cells among the adjacent nodes of a coarse lattice. */
  private final int[] between;

  private final IndexSearch search;

  /** What realizations share of one image. */
  record Index(Image image, Template adjacent, GroupedIndex patterns) {
    static Index of(
        Image image,
        FaciesImage classes,
        int level,
        GridSize grid,
        Ellipsoid shape,
        Monitor monitor) {
      Offset limit =
          Offset.of(axis -> Math.min(1, Math.min(grid.along(axis), image.size().along(axis)) - 1));
      Template adjacent =
          Template.nearest(8, shape, limit).times(new Offset(1 << level, 1 << level, 1));
      return new Index(
          image, adjacent, new GroupedIndex(PatternIndex.of(classes, adjacent, monitor), 1));
    }
  }

  Interiors(Index index, Canvas canvas, GridSize grid) {
    this.canvas = canvas;
    this.grid = grid;
    image = index.image();
    reach = index.adjacent().reach();
    gridSteps = steps(index.adjacent(), grid);
    imageSteps = steps(index.adjacent(), image.size());
    between =
        reach.x() > 1 || reach.y() > 1
            ? steps(new Template(Template.box(reach)), grid)
            : new int[0];
    search = new IndexSearch(index.patterns(), Inference.ENHANCED, gridSteps);
  }

  private static int[] steps(Template template, GridSize size) {
    return template.offsets().stream()
        .mapToInt(step -> size.index(step.x(), step.y(), step.z()))
        .toArray();
  }

  /**
   * A place of the decided facies that continues a neighbour's source, or -1 if it must be scanned
   * for.
   */
  int sourceFor(int cell) {
    for (int axis = 0; axis < 3; axis++) {
      int at = grid.coordinate(cell, axis);
      if (at < reach.along(axis) || at >= grid.along(axis) - reach.along(axis)) {
        return -1;
      }
    }
    int facies = search.forcedByNearest(canvas.firstFacies, cell);
    if (facies < 0 || skipsData(cell)) {
      return -1;
    }
    for (int node = 0; node < gridSteps.length; node++) {
      int source = canvas.sources[cell + gridSteps[node]];
      int place = source - imageSteps[node];
      if (source >= 0
          && place >= 0
          && place < image.classes().length
          && image.classes()[place] == facies) {
        return place;
      }
    }
    return -1;
  }

  private boolean skipsData(int cell) {
    for (int step : between) {
      if (canvas.isFixed(0, cell + step)) {
        return true;
      }
    }
    return false;
  }
}
