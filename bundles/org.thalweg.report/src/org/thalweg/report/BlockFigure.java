package org.thalweg.report;

import java.util.Comparator;
import java.util.Set;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.model.Palette;
import org.thalweg.report.picture.Box;
import org.thalweg.report.picture.Camera;
import org.thalweg.report.picture.GridPicture;
import org.thalweg.report.picture.Scene;
import org.thalweg.stats.EnsembleStatistics;
import org.thalweg.stats.Statistic;

/**
 * A 3D grid as a figure of HTML, drawn as the workbench draws it.
 *
 * @param hidden the facies that are left out, so that the bodies within them show
 */
record BlockFigure(Palette palette, Set<Integer> hidden, double exaggeration) {
  private static final int WIDTH = 440;
  private static final int HEIGHT = 340;

  /** Pixels per point. */
  private static final int SHARPNESS = 2;

  /** Hides the commonest facies, other than the one whose bodies are judged. */
  static BlockFigure of(EnsembleStatistics found, Palette palette) {
    return new BlockFigure(
        palette,
        found.codes().stream()
            .filter(code -> code != found.bodyCode())
            .max(
                Comparator.comparingDouble(
                    code -> found.band(Statistic.PROPORTION.of(code)).orElseThrow().figure()))
            .map(Set::of)
            .orElse(Set.of()),
        Box.of(found.grid()).fittingExaggeration());
  }

  /** Whether a grid has several cells along all three axes. */
  static boolean fits(GridSize size) {
    return size.nx() > 1 && size.ny() > 1 && size.nz() > 1;
  }

  String html(String title, GridGeometry grid, Property values, Monitor monitor) {
    Scene scene = Scene.ofGrid(title, grid, values, palette).hiding(hidden);
    GridPicture picture =
        new GridPicture(
            scene,
            Camera.STILL.exaggerated(exaggeration),
            scene.box(),
            GridPicture.Arrangement.BLOCK,
            false);
    return "<figure><figcaption>%1$s</figcaption><img alt=\"%1$s\" src=\"%2$s\"></figure>\n"
        .formatted(
            Words.escape(title),
            Words.embed(picture.render(WIDTH, HEIGHT, SHARPNESS, SHARPNESS, monitor)));
  }
}
