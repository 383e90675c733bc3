package org.thalweg.report.picture;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;

/** One layer or row of a scene's cells, and the wells that lie in it. */
record Slab(Scene scene, int normal, int layer) {
  /** The map's axis that one of a frame's runs most nearly along. */
  static int leading(Frame frame, int axis) {
    Vector3 first = frame.centre(0);
    Vector3 last =
        frame.centre(
            axis == 0 ? frame.size().nx() - 1 : frame.size().index(0, frame.size().ny() - 1, 0));
    return Math.abs(last.x() - first.x()) >= Math.abs(last.y() - first.y()) ? 0 : 1;
  }

  void drawOn(Mesh mesh, Frame frame) {
    GridSize size = frame.size();
    int across = size.along(normal == 0 ? 1 : 0);
    for (int n = 0; n < size.cells() / size.along(normal); n++) {
      int cell =
          normal == 0
              ? size.index(layer, n % across, n / across)
              : normal == 1
                  ? size.index(n % across, layer, n / across)
                  : n + layer * across * size.ny();
      if (frame.isActive(cell)) {
        mesh.draw(cell, 2 * normal + 1);
      }
    }
  }

  /** Without cells, or with only one layer of them, all wells are seen at once. */
  Predicate<Bores.Sample> here() {
    if (scene.values().isEmpty() || scene.grid().size().along(normal) == 1) {
      return well -> true;
    }
    double side = scene.grid().cellSize().along(normal);
    return scene
        .frame()
        .map(Locators::of)
        .<Predicate<Bores.Sample>>map(
            locator ->
                well -> {
                  int cell =
                      Double.isNaN(well.z())
                          ? locator.columnAt(well.x(), well.y(), Double.NaN)
                          : locator.cellAt(well.x(), well.y(), well.z());
                  return cell >= 0
                      && (normal == 2 && Double.isNaN(well.z())
                          || scene.grid().size().coordinate(cell, normal) == layer);
                })
        .orElse(
            well ->
                !(Math.abs(well.along(normal) - scene.grid().origin().along(normal) - layer * side)
                    > (side + (normal == 2 ? well.height() : 0)) / 2));
  }

  /** On a map, each path has a dot where it passes the layer. */
  List<Bores.Sample> points() {
    Predicate<Bores.Sample> here = here();
    return Stream.concat(
            scene.points().stream().filter(here),
            scene.paths().stream()
                .filter(any -> normal == 2)
                .flatMap(
                    path ->
                        path.samples().stream()
                            .filter(well -> !Double.isNaN(well.value()))
                            .filter(here)
                            .limit(1)))
        .toList();
  }
}
