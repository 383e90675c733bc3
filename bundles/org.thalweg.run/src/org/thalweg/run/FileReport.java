package org.thalweg.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problem;
import org.thalweg.core.Problems;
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
import org.thalweg.io.Source;
import org.thalweg.io.files.FileNames;
import org.thalweg.io.files.Formats;
import org.thalweg.job.InputFile;
import org.thalweg.job.RunParameters;
import org.thalweg.job.Setting;
import org.thalweg.job.Step;
import org.thalweg.job.UnfinishedRun;
import org.thalweg.report.Report;
import org.thalweg.stats.Expectations;
import org.thalweg.stats.RunningStatistics;

/** A report on realizations that are already in files. They are read one at a time. */
public final class FileReport {
  private static final Parameter<Input> IMAGE =
      new Parameter<>(
          CommonParameters.TRAINING_IMAGE.key(),
          "Training image",
          ValueType.input(),
          "The grid that the realizations should resemble.");
  private static final Parameter<Input> TRUTH =
      new Parameter<>(
              "truth",
              "Truth",
              ValueType.input(),
              "The real values on the same grid, where a study knows them.")
          .asAdvanced();
  private static final Parameter<Vector3> ORIGIN =
      CommonParameters.ORIGIN.withDerivedDefault("the file's");
  private static final Parameter<Vector3> CELL_SIZE =
      CommonParameters.CELL_SIZE.withDerivedDefault("the file's");
  static final Parameter<Integer> BODY_FACIES =
      new Parameter<>(
              "body-facies",
              "Body facies",
              ValueType.integer(-1_000_000, 1_000_000),
              "The code whose bodies are judged.")
          .withDerivedDefault("the second commonest")
          .asAdvanced();
  private static final Parameter<String> OUT =
      new Parameter<>("out", "Output", ValueType.output(), RunParameters.REPORT_FILES);

  public static final List<Parameter<?>> PARAMETERS =
      Stream.<Parameter<?>>concat(
              Stream.of(
                  IMAGE,
                  CommonParameters.HARD_DATA,
                  CommonParameters.PROPORTIONS,
                  CommonParameters.PROPORTION_SPREAD,
                  ORIGIN,
                  CELL_SIZE,
                  OUT,
                  BODY_FACIES,
                  TRUTH),
              TrendAims.KEYS.stream().map(Parameter::asAdvanced))
          .toList();

  private static final int MOST_JOB_BYTES = 1 << 20;

  private final Formats formats;
  private final RunListener listener;
  private @Nullable RunningStatistics assessment;

  public FileReport(Formats formats, RunListener listener) {
    this.formats = formats;
    this.listener = listener;
  }

  /**
   * Throws {@link InputException} before anything is written.
   *
   * @param names files, each perhaps with #COLUMN, or with {n} for a series numbered from 1
   * @param problems those that are known already
   */
  public Report run(List<String> names, Map<String, Setting> flags, Problems problems) {
    Step step = Step.ofFlags("report", flags);
    Binding binding = new Binding(step, PARAMETERS, formats, path -> false, listener, OUT);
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
    for (int i = 0; i < files.size(); i++) {
      measure(files.get(i), binding.arguments(), i / (double) files.size(), 1.0 / files.size());
    }
    Path first = FileNames.resolve(Path.of(""), names.get(0).replace(RunParameters.NUMBER, "all"));
    String title =
        FileNames.resolve(Path.of(""), names.get(0)).getFileName()
            + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "");
    Report report =
        new Report(
            title,
            Objects.requireNonNull(assessment).finish(),
            names.size() > 1 ? Optional.empty() : jobBeside(first),
            names.size() > 1 ? List.of() : TraceFile.beside(first, listener),
            Map.of());
    listener.judged(report.summary());
    ReportFiles.write(report, binding.reports, formats, listener);
    return report;
  }

  private void measure(InputFile file, Arguments arguments, double before, double share) {
    String source = FileNames.display(file.path());
    Consumer<Dataset> sink =
        dataset -> {
          listener.checkCancelled();
          Grid grid = new Input(source, dataset).grid();
          Property realization = grid.properties().get(0);
          RunningStatistics started = assessment;
          if (started == null) {
            GridGeometry geometry =
                new GridGeometry(
                    grid.size(),
                    arguments.find(ORIGIN).orElse(grid.geometry().origin()),
                    arguments.find(CELL_SIZE).orElse(grid.geometry().cellSize()));
            started =
                new RunningStatistics(
                    geometry,
                    realization,
                    source,
                    new Expectations(
                        arguments.find(IMAGE),
                        arguments.find(CommonParameters.HARD_DATA),
                        arguments.find(TRUTH),
                        arguments.find(CommonParameters.PROPORTIONS),
                        arguments.find(BODY_FACIES),
                        TrendAims.of(arguments, geometry),
                        arguments.find(CommonParameters.PROPORTION_SPREAD)),
                    listener);
            assessment = started;
          }
          started.add(grid.size(), realization, source);
        };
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

  /** The text of the job that was recorded with a result. */
  public static Optional<String> jobBeside(Path result) {
    Path path = ResolvedJob.beside(result);
    try {
      return Files.isRegularFile(path)
          ? Optional.of(ResolvedJob.withoutMark(new Source(path).text(MOST_JOB_BYTES)))
          : Optional.empty();
    } catch (IOException e) {
      throw FileNames.unreadable(path, e);
    }
  }
}
