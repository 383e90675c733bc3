package org.thalweg.ui;

import java.awt.Graphics2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.core.drawing.Palette;
import org.thalweg.report.picture.Camera;
import org.thalweg.report.picture.GridPicture;
import org.thalweg.report.picture.Painter;
import org.thalweg.report.picture.Scene;

/** A dataset's first column at a glance, with its axes, and perhaps with wells. */
public record Thumbnail(Dataset dataset, Map<Integer, FaciesStyle> legend, Optional<Input> wells)
    implements Painter {
  public Thumbnail(Dataset dataset) {
    this(dataset, Map.of(), Optional.empty());
  }

  @Override
  public void paint(Graphics2D g, int width, int height, double density, Monitor monitor) {
    Input input = new Input("", dataset);
    Property values =
        input.values().stream()
            .min(
                Comparator.comparing(
                    column -> !column.isCategorical() || column.name().matches("(?i)zone.*")))
            .orElseGet(
                () -> dataset instanceof PointSet points ? points.x() : dataset.properties().get(0))
            .numbered();
    Palette palette = Palette.of(List.of(values)).styled(legend);
    Scene bare =
        dataset instanceof Grid grid
            ? Scene.ofGrid("", grid.geometry(), values, palette)
            : Scene.ofPoints("", (PointSet) dataset, values, palette);
    Scene scene = wells.map(bare::withWells).orElse(bare);
    new GridPicture(
            scene,
            Camera.STILL.exaggerated(
                scene.grid().size().nz() > 1 ? scene.box().fittingExaggeration() : 1),
            scene.box(),
            GridPicture.Arrangement.BLOCK,
            false)
        .paint(g, width, height, density, monitor);
  }
}
