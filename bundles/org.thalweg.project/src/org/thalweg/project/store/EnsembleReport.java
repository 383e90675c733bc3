package org.thalweg.project.store;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.report.Report;
import org.thalweg.run.FileReport;
import org.thalweg.run.TraceFile;
import org.thalweg.stats.Expectations;
import org.thalweg.stats.RunningStatistics;

/** The report on a project's ensemble, which takes in realizations as they end. Not thread-safe. */
public final class EnsembleReport {
  private final Project project;
  private final Item ensemble;
  private final Set<Integer> measured = new HashSet<>();
  private @Nullable RunningStatistics assessment;

  public EnsembleReport(Project project, Item ensemble) {
    this.project = project;
    this.ensemble = ensemble;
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
        measure(project.load(ensemble, number, monitor), monitor);
        measured.add(number);
        monitor.progress(measured.size() / (double) numbers.size());
        if (Instant.now().isAfter(end)) {
          break;
        }
      }
    }
    RunningStatistics started = assessment;
    Path all = project.folder().resolve(Reference.toRealization(ensemble, "all"));
    Item current = project.item(ensemble.id()).orElse(ensemble);
    return started == null
        ? Optional.empty()
        : Optional.of(
            new Report(
                current.name(),
                started.finish(),
                FileReport.jobBeside(all),
                TraceFile.beside(all, monitor),
                project.legendOwner(current).legend()));
  }

  private void measure(Grid grid, Monitor monitor) {
    Property realization = grid.properties().get(0);
    RunningStatistics started = assessment;
    if (started == null) {
      started =
          new RunningStatistics(
              grid.geometry(),
              realization,
              ensemble.name(),
              expectations(grid.geometry(), monitor),
              Monitor.SILENT);
      assessment = started;
    }
    started.add(grid.size(), realization, ensemble.name());
  }

  private Expectations expectations(GridGeometry grid, Monitor monitor) {
    Function<Parameter<?>, Optional<String>> given =
        parameter ->
            project
                .runOf(ensemble)
                .map(run -> run.recipe().text(parameter.key()))
                .filter(text -> !text.isEmpty());
    return new Expectations(
        given.apply(CommonParameters.TRAINING_IMAGE).map(text -> project.input(text, monitor)),
        given.apply(CommonParameters.HARD_DATA).map(text -> project.input(text, monitor)),
        Optional.empty(),
        given.apply(CommonParameters.PROPORTIONS).map(CommonParameters.PROPORTIONS.type()::parse),
        Optional.empty(),
        project.aimsOf(ensemble, grid, monitor),
        given
            .apply(CommonParameters.PROPORTION_SPREAD)
            .map(CommonParameters.PROPORTION_SPREAD.type()::parse));
  }
}
