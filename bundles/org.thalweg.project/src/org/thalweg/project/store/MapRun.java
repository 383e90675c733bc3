package org.thalweg.project.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.job.Recipe;
import org.thalweg.run.Catalogue;
import org.thalweg.run.Trial;

/** A run of an algorithm that computes one map, which goes among a project's grids. */
public final class MapRun {
  private MapRun() {}

  /** Returns the grid. Throws {@link InputException} for bad settings, and then adds nothing. */
  public static Item execute(
      Project project, String name, Recipe recipe, Catalogue catalogue, Monitor monitor) {
    Instant started = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    Trial trial = new Trial(recipe, project.folder(), catalogue, monitor);
    if (!trial.problems().isEmpty()) {
      throw new InputException(trial.problems());
    }
    Item map = project.add(name, trial.draw(trial.prepare(monitor), monitor), monitor);
    project.addAll(
        List.of(
            project.newItem(
                name, new Content.Run(recipe, started, Content.Outcome.FINISHED, List.of()))));
    return map;
  }
}
