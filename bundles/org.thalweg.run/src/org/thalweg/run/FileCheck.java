package org.thalweg.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.thalweg.core.InputException;
import org.thalweg.core.Problem;
import org.thalweg.core.Problems;
import org.thalweg.core.data.Input;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.files.FileNames;
import org.thalweg.io.files.Formats;
import org.thalweg.job.InputFile;
import org.thalweg.job.RunParameters;
import org.thalweg.job.Setting;
import org.thalweg.job.Step;
import org.thalweg.report.ImageReport;
import org.thalweg.report.analyses.Conditioning;
import org.thalweg.stats.ImageSurvey;

/** Checks a training image that is in a file. */
public final class FileCheck {
  private static final Parameter<String> OUT =
      new Parameter<>("out", "Output", ValueType.output(), RunParameters.REPORT_FILES);

  public static final List<Parameter<?>> PARAMETERS =
      List.of(CommonParameters.GRID, OUT, Conditioning.BODY_FACIES);

  private FileCheck() {}

  /**
   * Throws {@link InputException} before anything is written.
   *
   * @param name the file, perhaps with #COLUMN
   * @param problems those that are known already
   * @param answer hears the findings before the files are written
   */
  public static void run(
      String name,
      Map<String, Setting> flags,
      Formats formats,
      Problems problems,
      RunListener listener,
      Consumer<ImageReport> answer) {
    Step step = Step.ofFlags("check", flags);
    Binding binding = new Binding(step, PARAMETERS, formats, path -> false, listener, OUT);
    binding.problems().forEach(problems::add);
    InputFile file = InputFile.of(Path.of(""), name);
    problems.check(file::requireReadable);
    if (binding.reports.stream().anyMatch(file::includes)) {
      problems.add(
          new Problem(
              "--out",
              FileNames.display(file.path())
                  + " holds the image, and would be overwritten; choose another name"));
    }
    problems.throwIfAny();
    Input image = file.load(formats, listener);
    ImageReport report;
    try {
      report =
          new ImageReport(
              String.valueOf(file.path().getFileName()),
              ImageSurvey.of(
                  image,
                  binding.arguments().find(CommonParameters.GRID),
                  binding.arguments().find(Conditioning.BODY_FACIES),
                  listener));
    } catch (InputException e) {
      throw new InputException(e.problems().stream().map(step::locate).toList());
    }
    answer.accept(report);
    ReportFiles.write(report, binding.reports, formats, listener);
  }
}
