package org.thalweg.filtersim.internal;

import java.util.Arrays;
import java.util.List;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/**
 * One sweep over the grid with one template: Mohammadmoradi's tables 3 and 4.
 *
 * @param core the cells on either side of a pattern's centre that it freezes
 * @param bases by region; one if it holds everywhere
 */
record Pass(Box box, Offset core, List<PatternBase> bases) {
  void run(
      Canvas canvas,
      Wells wells,
      RegionalImages regionalImages,
      Rules rules,
      RandomStream random,
      Monitor monitor) {
    GridSize grid = canvas.size;
    List<Chooser> choosers = bases.stream().map(base -> new Chooser(base, rules, wells)).toList();
    canvas.startPass();
    for (int cell : path(grid, wells, random)) {
      if (!canvas.frozen(cell)) {
        monitor.checkCancelled();
        Offset centre = Offset.of(axis -> grid.coordinate(cell, axis));
        int region = bases.size() == 1 ? 0 : regionalImages.regionImageAt(cell);
        Chooser chooser = choosers.get(region);
        canvas.read(centre, box, chooser.known, chooser.wishes, random);
        int place = chooser.choose(centre, grid, random);
        canvas.paste(
            centre,
            box.reach(),
            core,
            bases.get(region).image(),
            place,
            bases.size() == 1 ? -1 : region);
      }
    }
  }

  /** Wells come first, while their surroundings are still free to fit them. */
  private int[] path(GridSize grid, Wells wells, RandomStream random) {
    Offset spacing = box.spacing();
    Offset first =
        Offset.of(axis -> random.nextInt(Math.min(grid.along(axis), spacing.along(axis))));
    Offset counts =
        Offset.of(axis -> (grid.along(axis) - 1 - first.along(axis)) / spacing.along(axis) + 1);
    int[] path =
        Arrays.copyOf(wells.cells, wells.cells.length + counts.x() * counts.y() * counts.z());
    int next = wells.cells.length;
    for (int z = first.z(); z < grid.nz(); z += spacing.z()) {
      for (int y = first.y(); y < grid.ny(); y += spacing.y()) {
        for (int x = first.x(); x < grid.nx(); x += spacing.x()) {
          path[next++] = grid.index(x, y, z);
        }
      }
    }
    random.shuffle(path, 0, wells.cells.length);
    random.shuffle(path, wells.cells.length, path.length);
    return path;
  }
}
