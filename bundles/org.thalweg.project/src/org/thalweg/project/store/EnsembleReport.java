package org.thalweg.project.store;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Input;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.report.Assessment;
import org.thalweg.report.Report;
import org.thalweg.run.Catalogue;
import org.thalweg.run.RecordedRun;

/** The report on a project's ensemble, which takes in realizations as they end. Not thread-safe. */
public final class EnsembleReport {
  private final Project project;
  private final Item ensemble;
  private final Catalogue catalogue;
  private final Path result;
  private final Set<Integer> measured = new HashSet<>();
  private Optional<Assessment> assessment = Optional.empty();

  public EnsembleReport(Project project, Item ensemble, Catalogue catalogue) {
    this.project = project;
    this.ensemble = ensemble;
    this.catalogue = project.knownTo(catalogue);
    result = project.folder().resolve(Reference.toRealization(ensemble, "all"));
  }

  /**
   * Empty while there is no realization. It takes in new ones for about so long, and at least one.
   */
  public Optional<Report> update(Duration patience, Monitor monitor) {
    Instant end = Instant.now().plus(patience);
    List<Integer> numbers = project.realizations(ensemble);
    for (int number : numbers) {
      monitor.checkCancelled();
      if (!measured.contains(number)) {
        Grid grid = project.load(ensemble, number, monitor);
        assessment = assessment.or(() -> Optional.of(start(monitor)));
        assessment
            .get()
            .add(new Input(ensemble.name(), grid.with(grid.properties().subList(0, 1))));
        measured.add(number);
        monitor.progress(measured.size() / (double) numbers.size());
        if (Instant.now().isAfter(end)) {
          break;
        }
      }
    }
    Item current = project.item(ensemble.id()).orElse(ensemble);
    return assessment.flatMap(
        started ->
            started.report(
                RecordedRun.origin(current.name(), result, monitor),
                project.legendOwner(current).legend()));
  }

  /** It outlives this update, and must not be cancelled with it halfway through a realization. */
  private Assessment start(Monitor monitor) {
    Arguments conditioning =
        project
            .runOf(ensemble)
            .map(run -> run.recipe().step(project.folder()))
            .map(step -> RecordedRun.conditioning(step, result, catalogue, monitor))
            .orElse(Arguments.NONE);
    return catalogue.analyses().start(conditioning, Monitor.SILENT);
  }
}
