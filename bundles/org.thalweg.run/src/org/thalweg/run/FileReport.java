package org.thalweg.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problem;
import org.thalweg.core.Problems;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.files.FileNames;
import org.thalweg.io.files.Formats;
import org.thalweg.job.InputFile;
import org.thalweg.job.RunParameters;
import org.thalweg.job.Setting;
import org.thalweg.job.Step;
import org.thalweg.job.UnfinishedRun;
import org.thalweg.report.Analyses;
import org.thalweg.report.Report;

/** A report on realizations that are already in files. They are read one at a time. */
public final class FileReport {
  private static final Parameter<Vector3> ORIGIN =
      CommonParameters.ORIGIN.withDerivedDefault("the file's");
  private static final Parameter<Vector3> CELL_SIZE =
      CommonParameters.CELL_SIZE.withDerivedDefault("the file's");
  private static final Parameter<String> OUT =
      new Parameter<>("out", "Output", ValueType.output(), RunParameters.REPORT_FILES);

  /** No analysis may take these. */
  static final Set<String> OWN_KEYS =
      Set.of(ORIGIN.key(), CELL_SIZE.key(), OUT.key(), "json", "help");

  private final Analyses analyses;
  private final Formats formats;
  private final RunListener listener;

  public FileReport(Catalogue catalogue, RunListener listener) {
    analyses = catalogue.analyses();
    formats = catalogue.formats();
    this.listener = listener;
  }

  public static List<Parameter<?>> parameters(Analyses analyses) {
    return Stream.concat(analyses.parameters().stream(), Stream.of(ORIGIN, CELL_SIZE, OUT))
        .toList();
  }

  /**
   * Throws {@link InputException} before anything is written.
   *
   * @param names files, each perhaps with #COLUMN, or with {n} for a series numbered from 1
   * @param problems those that are known already
   */
  public Report run(List<String> names, Map<String, Setting> flags, Problems problems) {
    Step step = Step.ofFlags("report", flags);
    Binding binding =
        new Binding(step, parameters(analyses), formats, path -> false, listener, OUT);
    binding.problems().forEach(problems::add);
    List<InputFile> files =
        names.stream().flatMap(name -> InputFile.of(Path.of(""), name).series().stream()).toList();
    files.forEach(file -> problems.check(() -> FileNames.requireReadable(file.path())));
    for (Path out : binding.reports) {
      if (files.stream().anyMatch(file -> FileNames.same(file.path(), out))) {
        problems.add(
            new Problem(
                "--out",
                FileNames.display(out)
                    + " holds the realizations, and would be overwritten; choose another name"));
      }
    }
    problems.throwIfAny();

    names.forEach(
        name -> UnfinishedRun.warnIfUnfinished(InputFile.of(Path.of(""), name).path(), listener));
    listener.stage("report: measuring");
    Path first = FileNames.resolve(Path.of(""), names.get(0).replace(RunParameters.NUMBER, "all"));
    String title =
        FileNames.resolve(Path.of(""), names.get(0)).getFileName()
            + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "");
    Report.Origin origin =
        names.size() > 1 ? new Report.Origin(title) : RecordedRun.origin(title, first, listener);
    UnaryOperator<Property> typed = SharedTypes.of(binding.arguments()).ofStored(first);
    Ensemble ensemble =
        new Ensemble(
                title,
                binding.arguments(),
                (sink, monitor) -> read(files, binding.arguments(), typed, sink))
            .withTraces(origin.traces());
    Report report = analyses.judge(origin.job().map(ensemble::withJob).orElse(ensemble), listener);
    listener.judged(report.summary());
    ReportFiles.write(report, binding.reports, formats, listener);
    return report;
  }

  private void read(
      List<InputFile> files,
      Arguments arguments,
      UnaryOperator<Property> typed,
      Consumer<Input> sink) {
    for (int i = 0; i < files.size(); i++) {
      String source = FileNames.display(files.get(i).path());
      read(
          files.get(i),
          i / (double) files.size(),
          1.0 / files.size(),
          dataset -> {
            Grid grid = new Input(source, dataset).grid();
            GridGeometry placed =
                new GridGeometry(
                    grid.size(),
                    arguments.find(ORIGIN).orElse(grid.geometry().origin()),
                    arguments.find(CELL_SIZE).orElse(grid.geometry().cellSize()));
            sink.accept(
                new Input(
                    source, new Grid(placed, List.of(typed.apply(grid.properties().get(0))))));
          });
    }
  }

  private void read(InputFile file, double before, double share, Consumer<Dataset> sink) {
    if (!file.column().isEmpty()) {
      Input chosen = file.load(formats, listener);
      chosen.values().forEach(column -> sink.accept(chosen.dataset().with(List.of(column))));
      return;
    }
    formats.readColumns(
        file.path(),
        new Monitor() {
          @Override
          public void warn(String message) {
            listener.warn(message);
          }

          @Override
          public void progress(double fraction) {
            listener.progress(before + share * fraction);
          }

          @Override
          public boolean cancelled() {
            return listener.cancelled();
          }
        },
        sink);
  }
}
