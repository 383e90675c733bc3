package org.thalweg.ui.forms.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.job.Recipe;
import org.thalweg.job.RunParameters;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.Project;
import org.thalweg.project.store.Reference;
import org.thalweg.run.Catalogue;
import org.thalweg.run.Simulation;
import org.thalweg.run.Trial;

/**
 * What a new form starts with, so that Run is often the only click. All of it is in plain sight.
 */
final class Suggestion {
  private static final int REALIZATIONS = 10;
  private static final int CELLS_ACROSS = 250;
  private static final int LAYERS = 20;

  private Suggestion() {}

  /**
   * The selected grid and point set, or else the first of each. Those that would be refused are
   * passed over.
   */
  static Recipe of(
      Operation operation,
      Project project,
      Optional<Item> selected,
      Catalogue catalogue,
      Monitor monitor) {
    Recipe recipe = new Recipe(operation.id(), Map.of());
    Map<String, Boolean> required =
        operation.parameters().stream()
            .collect(Collectors.toMap(Parameter::key, Parameter::required));
    String image = CommonParameters.TRAINING_IMAGE.key();
    String wells = CommonParameters.HARD_DATA.key();
    if (operation instanceof Simulation
        ? !required.containsKey(image) && !required.containsKey(wells)
        : !required.containsKey(CommonParameters.GRID.key())) {
      return recipe;
    }
    List<Item> candidates = Stream.concat(selected.stream(), project.items().stream()).toList();
    Function<Item, String> setting = item -> Reference.to(item, project).get(0).setting();
    Predicate<Item> accepted =
        item ->
            !required.getOrDefault(image, false)
                || accepts(
                    image,
                    new Recipe(operation.id(), Map.of(image, setting.apply(item))),
                    project,
                    catalogue,
                    monitor);
    Optional<Item> grid =
        candidates.stream()
            .filter(Item::isGrid)
            .filter(accepted)
            .findFirst()
            .or(() -> candidates.stream().filter(Item::isGrid).findFirst());

    if (grid.isPresent()) {
      GridGeometry place = ((Grid) project.load(grid.get(), monitor)).geometry();

      // An image that is not required would change what the wells are taken for.
      recipe =
          required.getOrDefault(image, false)
              ? recipe.with(image, setting.apply(grid.get()))
              : recipe.with(CommonParameters.GRID.key(), place.size().toString());
      recipe =
          recipe
              .with(
                  CommonParameters.ORIGIN.key(),
                  place.origin().equals(Vector3.ZERO) ? "" : place.origin().toString())
              .with(
                  CommonParameters.CELL_SIZE.key(),
                  place.cellSize().equals(Vector3.ONE) ? "" : place.cellSize().toString());
    }
    if (!(operation instanceof Simulation)) {
      return recipe;
    }
    recipe = recipe.with(RunParameters.REALIZATIONS.key(), Integer.toString(REALIZATIONS));
    for (Item points : candidates.stream().filter(Item::isPointSet).toList()) {
      Recipe conditioned = recipe.with(wells, setting.apply(points));
      if (!required.getOrDefault(image, false)
          && selected.filter(item -> item.isGrid() || item.isEnsemble()).isEmpty()) {
        conditioned = around((PointSet) project.load(points, monitor), conditioned);
      }
      if (accepts(wells, conditioned, project, catalogue, monitor)) {
        return conditioned;
      }
    }
    return recipe;
  }

  private static boolean accepts(
      String key, Recipe recipe, Project project, Catalogue catalogue, Monitor monitor) {
    return new Trial(recipe, project.folder(), catalogue, monitor)
        .problems().stream().noneMatch(problem -> key.equals(problem.key()));
  }

  /** A grid of round cells that covers the wells. */
  private static Recipe around(PointSet wells, Recipe recipe) {
    List<PropertySummary> ranges = wells.coordinates().stream().map(PropertySummary::of).toList();
    IntToDoubleFunction span =
        axis -> axis < ranges.size() ? ranges.get(axis).maximum() - ranges.get(axis).minimum() : 0;
    double[] first = new double[3];
    double[] cell = new double[3];
    int[] counts = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      double wanted =
          axis < 2
              ? Math.max(span.applyAsDouble(0), span.applyAsDouble(1)) / CELLS_ACROSS
              : span.applyAsDouble(2) / LAYERS;
      cell[axis] = wanted > 0 ? Numbers.round(wanted, 1) : 1;
      first[axis] =
          axis < ranges.size()
              ? Numbers.round(Math.floor(ranges.get(axis).minimum() / cell[axis]) * cell[axis], 12)
              : 0;
      counts[axis] =
          span.applyAsDouble(axis) > 0
              ? (int) Math.ceil(span.applyAsDouble(axis) / cell[axis]) + 2
              : 1;
    }
    return recipe
        .with(CommonParameters.GRID.key(), new GridSize(counts[0], counts[1], counts[2]).toString())
        .with(CommonParameters.ORIGIN.key(), new Vector3(first[0], first[1], first[2]).toString())
        .with(CommonParameters.CELL_SIZE.key(), new Vector3(cell[0], cell[1], cell[2]).toString());
  }
}
