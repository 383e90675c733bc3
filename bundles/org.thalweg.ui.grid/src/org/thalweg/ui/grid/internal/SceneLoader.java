package org.thalweg.ui.grid.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.drawing.Palette;
import org.thalweg.project.store.Content;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.Project;
import org.thalweg.report.picture.Scene;

/** Reads the scenes of one item. It serves one pane, whose tasks run one at a time. */
final class SceneLoader {
  /**
   * What a pane wants to show.
   *
   * @param realizations the one to show, or all to summarise; none for a dataset
   * @param wells an input setting, or empty
   */
  record Request(Layer layer, List<Integer> realizations, String wells) {}

  private static final Pattern ANGLES =
      Pattern.compile("(?i)(?<!\\p{L})(azim|rotation|direction|(ang|angles?|rot)(?!\\p{L}))");

  private final Project project;
  private final Item item;

  /** The scale of the first realization, so that colours keep their meaning along the slider. */
  private volatile Optional<Palette> ensembleScale = Optional.empty();

  private final Set<Integer> summed = new HashSet<>();
  private Optional<Layer> summedLayer = Optional.empty();
  private @Nullable CellMoments moments;

  SceneLoader(Project project, Item item) {
    this.project = project;
    this.item = item;
  }

  Optional<Palette> ensembleScale() {
    return ensembleScale;
  }

  Scene load(Request request, Monitor monitor) {
    String name = project.item(item.id()).orElse(item).name();
    Layer layer = request.layer();
    Scene scene;
    if (layer.kind() == Layer.Kind.COLUMN) {
      scene = column(name, layer.number(), monitor);
    } else if (layer.summarises()) {
      scene = summary(name + ", " + layer.label(), request, monitor);
    } else {
      int number = request.realizations().get(0);
      Grid grid = project.load(item, number, monitor);
      Property values = grid.properties().get(0);
      scene =
          Scene.ofGrid(name + ", realization " + number, grid.geometry(), values, scaleWith(values))
              .withLines(grid.lines());
    }
    return request.wells().isEmpty()
        ? scene
        : scene.withWells(project.input(request.wells(), monitor));
  }

  private Scene column(String name, int number, Monitor monitor) {
    Dataset dataset = project.load(item, monitor);
    Property values = dataset.properties().get(number).numbered();
    String title =
        Content.Data.of(dataset).columns().size() > 1 ? name + ", " + values.name() : name;
    Palette palette = Palette.of(List.of(values));
    return dataset instanceof PointSet points
        ? Scene.ofPoints(title, points, values, palette)
        : Scene.ofGrid(title, ((Grid) dataset).geometry(), values, palette)
            .withAzimuths(azimuths((Grid) dataset, values, name));
  }

  /** A column of angles is known by its name, or if it is the only one by its grid's. */
  private static Optional<Grid> azimuths(Grid grid, Property column, String gridName) {
    return ANGLES
            .matcher(column.name() + (grid.properties().size() == 1 ? " " + gridName : ""))
            .find()
        ? Optional.of(grid.with(List.of(column)))
        : Optional.empty();
  }

  /** A ramp stays as it is; a list of facies gains those that this realization brings. */
  private Palette scaleWith(Property realization) {
    List<Integer> codes = ensembleScale.map(Palette::codes).orElse(List.of());
    if (ensembleScale.isEmpty() || !codes.isEmpty()) {
      Property known =
          Property.of("codes", codes.stream().mapToDouble(Integer::doubleValue).toArray())
              .as(PropertyType.CATEGORICAL);
      ensembleScale = Optional.of(Palette.of(List.of(known, realization)));
    }
    return ensembleScale.orElseThrow();
  }

  /** Only the realizations that have ended since the last call are read. */
  private Scene summary(String title, Request request, Monitor monitor) {
    Layer layer = request.layer();
    Grid first = project.load(item, request.realizations().get(0), monitor);
    CellMoments sums = moments;
    if (sums == null || !summedLayer.equals(Optional.of(layer))) {
      moments = null;
      sums = new CellMoments(first.size().cells());
      moments = sums;
      summedLayer = Optional.of(layer);
      summed.clear();
    }
    boolean share = layer.kind() == Layer.Kind.PROBABILITY;
    for (int number : request.realizations()) {
      monitor.checkCancelled();
      if (!summed.contains(number)) {
        sums.add(
            project.load(item, number, monitor).properties().get(0),
            value -> !share ? value : value == layer.number() ? 1 : 0);
        summed.add(number);
      }
    }
    Property map =
        layer.kind() == Layer.Kind.MEAN
            ? Property.of(first.properties().get(0).name(), sums.means())
                .as(PropertyType.continuous(first.properties().get(0).type().unit()))
            : Property.of(layer.label(), share ? sums.means() : sums.deviations());
    Palette palette =
        share
            ? Palette.ramp(0, 1)
            : layer.kind() == Layer.Kind.MEAN
                ? ensembleScale.orElseThrow()
                : Palette.ramp(0, PropertySummary.of(map).maximum());
    return Scene.ofGrid(title, first.geometry(), first.frame().map(map::in).orElse(map), palette);
  }
}
