package org.thalweg.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.io.files.FileNames;
import org.thalweg.job.InputFile;
import org.thalweg.job.JobFile;
import org.thalweg.job.RunParameters;
import org.thalweg.job.Setting;
import org.thalweg.job.UnfinishedRun;
import org.thalweg.report.Report;
import org.thalweg.structure.Placing;

/** Realizations in files, which are read one at a time. */
final class StoredEnsemble implements Ensemble.Realizations {
  private final List<InputFile> files;
  private final Catalogue catalogue;

  private StoredEnsemble(List<InputFile> files, Catalogue catalogue) {
    this.files = files;
    this.catalogue = catalogue;
  }

  /**
   * Throws {@link InputException} unless all can be opened. One result brings its job and traces.
   */
  static Ensemble of(List<InputFile> named, Catalogue catalogue, Monitor monitor) {
    Optional<Ensemble> held = catalogue.held().ensemble(named.get(0));
    if (held.isPresent() && named.size() == 1) {
      return held.get();
    }
    List<InputFile> files = named.stream().flatMap(file -> file.series().stream()).toList();
    Problems problems = new Problems();
    files.stream()
        .filter(file -> catalogue.held().ensemble(file).isEmpty())
        .forEach(file -> problems.check(file::requireReadable));
    problems.throwIfAny();
    named.forEach(file -> UnfinishedRun.warnIfUnfinished(file.path(), monitor));
    Path first = RunParameters.numbered(named.get(0).path(), "all");
    String title =
        named.get(0).text(path -> String.valueOf(path.getFileName()))
            + (named.size() > 1 ? " and " + (named.size() - 1) + " more" : "");
    Report.Origin origin =
        named.size() > 1 ? new Report.Origin(title) : RecordedRun.origin(title, first, monitor);
    Ensemble ensemble =
        new Ensemble(title, Arguments.NONE, new StoredEnsemble(files, catalogue))
            .withTraces(origin.traces());
    ensemble = origin.job().map(ensemble::withJob).orElse(ensemble);
    Map<String, Setting> recorded = recorded(first);
    // Most formats hold neither types nor a grid's true shape, so the job beside the result is
    // asked.
    if (Optional.ofNullable(recorded.get("variable"))
        .filter(setting -> setting.text().equals("continuous"))
        .isPresent()) {
      ensemble = ensemble.map(StoredEnsemble::continuous);
    }
    Optional<InputFile> grid = recordedGrid(first);
    AtomicReference<@Nullable Input> shape = new AtomicReference<>();
    return grid.isEmpty()
        ? ensemble
        : ensemble.map(
            each ->
                each.grid().isPlaced()
                    ? each
                    : Placing.on(
                        each,
                        Objects.requireNonNull(
                            shape.updateAndGet(
                                known ->
                                    known != null
                                        ? known
                                        : grid.get().load(catalogue.formats(), Monitor.SILENT)))));
  }

  /** The file of the grid that a result was simulated on, if the job beside it names one. */
  static Optional<InputFile> recordedGrid(Path result) {
    return Optional.ofNullable(recorded(result).get(CommonParameters.GRID.key()))
        .flatMap(
            setting ->
                InputFile.allOf(CommonParameters.GRID, setting.folder(), setting.values()).stream()
                    .findFirst())
        .filter(file -> Files.exists(file.path()));
  }

  private static Map<String, Setting> recorded(Path result) {
    try {
      return JobFile.read(ResolvedJob.beside(result), new Problems()).steps().get(0).settings();
    } catch (InputException noJob) {
      return Map.of();
    }
  }

  private static Input continuous(Input read) {
    Property column = read.dataset().properties().get(0);
    return column.type().stated()
        ? read
        : new Input(
            read.source(),
            read.dataset().with(List.of(column.as(PropertyType.continuous(column.type().unit())))));
  }

  @Override
  public void forEach(Consumer<Input> sink, Monitor monitor) {
    for (int i = 0; i < files.size(); i++) {
      monitor.checkCancelled();
      InputFile file = files.get(i);
      Monitor part = monitor.part(i / (double) files.size(), 1.0 / files.size());
      Optional<Ensemble> held = catalogue.held().ensemble(file);
      if (held.isPresent()) {
        held.get().realizations().forEach(sink, part);
      } else if (file.column().isEmpty()) {
        catalogue
            .formats()
            .readColumns(
                file.path(),
                part,
                column -> split(new Input(FileNames.display(file.path()), column), sink));
      } else {
        Input chosen = file.load(catalogue.formats(), part);
        split(new Input(chosen.source(), chosen.dataset().with(chosen.values())), sink);
      }
    }
  }

  private static void split(Input input, Consumer<Input> sink) {
    Grid grid = input.grid();
    grid.properties()
        .forEach(column -> sink.accept(new Input(input.source(), grid.with(List.of(column)))));
  }
}
