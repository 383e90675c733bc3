package org.thalweg.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.io.files.Formats;
import org.thalweg.job.RunParameters;
import org.thalweg.report.Report;
import org.thalweg.stats.EnsembleStatistics;

/** Measures a step's realizations as they end, and writes its report. Any thread may add. */
final class StepReport {
  private final CheckedStep step;
  private final RunListener listener;
  private final OrderedAssessment assessment;
  private List<Trace> traces = List.of();

  /** Kept until the end, so that a report that fails costs no realization. */
  private @Nullable InputException failure;

  StepReport(CheckedStep step, Model model, RunListener listener) {
    this.step = step;
    assessment = new OrderedAssessment(step, model, listener);
    this.listener = listener;
  }

  synchronized void add(int number, Realization realization) {
    if (step.reports.isEmpty() || failure != null) {
      return;
    }
    if (number == 1) {
      traces = realization.traces();
    }
    try {
      assessment.add(number, realization);
    } catch (InputException e) {
      failure = e.about(RunParameters.REPORT.key());
    }
  }

  /** Once all realizations are in. */
  synchronized void write(String job, Formats formats) {
    InputException failed = failure;
    if (failed != null) {
      throw failed;
    }
    Optional<EnsembleStatistics> findings = assessment.finish();
    if (findings.isPresent()) {
      Report report =
          new Report(
              String.valueOf(step.firstOutput().path().getFileName()),
              findings.get(),
              Optional.of(job),
              traces,
              Map.of());
      listener.judged(report.summary());
      ReportFiles.write(report, step.reports, formats, listener);
    }
  }
}
