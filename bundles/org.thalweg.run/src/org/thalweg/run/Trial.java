package org.thalweg.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problem;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.operation.Results;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.job.Recipe;
import org.thalweg.job.RunParameters;

/** Tries a recipe without writing anything: the runner's checks, and one small realization. */
public final class Trial {
  /** About as many cells as a realization can have and still follow the user's typing. */
  private static final int MOST_CELLS = 100_000;

  private static final GridSize SMALL_MAP = new GridSize(250, 250, 1);
  private static final GridSize SMALL_BLOCK = new GridSize(60, 60, 16);

  /**
   * One realization, or the corner of one.
   *
   * @param whole the size of the grid that the run will have
   */
  public record Preview(Grid realization, GridSize whole) {}

  private final Recipe recipe;
  private final Path folder;
  private final Catalogue catalogue;
  private final CheckedStep step;

  /** Throws {@link InputException} only if the algorithm is not installed. */
  public Trial(Recipe recipe, Path folder, Catalogue catalogue, Monitor monitor) {
    this.recipe = recipe;
    this.folder = folder;
    this.catalogue = catalogue;
    step = CheckedStep.inMemory(recipe.step(folder), catalogue, monitor);
  }

  /** Runs the whole operation. There must be no {@link #problems}. */
  public Results run(Monitor monitor) {
    return step.operation.run(step.arguments(), monitor);
  }

  /** Each with the bare key of the setting at fault. */
  public List<Problem> problems() {
    return step.found.list();
  }

  /** A simulation's model of the whole grid. There must be no {@link #problems}. */
  public Model prepare(Monitor monitor) {
    return catalogue.simulation(recipe.algorithm()).prepare(step.arguments(), monitor);
  }

  /**
   * The run's first realization if the grid is small, and otherwise one of its first corner. Empty
   * * if it is large and the settings allow no smaller grid, as with a map that must cover it.
   *
   * @param whole from {@link #prepare}
   */
  public Optional<Preview> preview(Model whole, Monitor monitor) {
    GridSize size = whole.geometry().size();
    // A corner of a file's grid would be no part of it.
    if (size.cells() <= MOST_CELLS || step.inputs.containsKey(CommonParameters.GRID.key())) {
      return Optional.of(new Preview(draw(whole, monitor), size));
    }
    GridSize limit = size.nz() > 1 ? SMALL_BLOCK : SMALL_MAP;
    GridSize corner =
        new GridSize(
            Math.min(size.nx(), limit.nx()),
            Math.min(size.ny(), limit.ny()),
            Math.min(size.nz(), limit.nz()));
    Recipe small = recipe.with(CommonParameters.GRID.key(), corner.toString());
    // What a corner lacks, such as most wells, is no cause for a warning.
    Monitor quiet = Monitor.cancelledBy(monitor::cancelled);
    for (Recipe attempt : List.of(small, small.with(CommonParameters.HARD_DATA.key(), ""))) {
      Trial trial = new Trial(attempt, folder, catalogue, quiet);
      try {
        if (trial.problems().isEmpty()) {
          return Optional.of(new Preview(draw(trial.prepare(quiet), quiet), size));
        }
      } catch (InputException tooLittleInTheCorner) {
        monitor.checkCancelled();
      }
    }
    return size.cells() <= 10 * MOST_CELLS
        ? Optional.of(new Preview(draw(whole, monitor), size))
        : Optional.empty();
  }

  /** The first realization of a model from {@link #prepare}. */
  public Grid draw(Model model, Monitor monitor) {
    long seed = step.arguments().find(RunParameters.SEED).orElse(1L);
    Realization first =
        SharedTypes.of(step.arguments())
            .handDown(model.realize(1, new RandomStream(seed, 1), monitor));
    return new Grid(model.geometry(), first.properties(), first.lines());
  }
}
