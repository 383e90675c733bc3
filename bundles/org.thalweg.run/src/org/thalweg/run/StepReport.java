package org.thalweg.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.io.files.Formats;
import org.thalweg.job.RunParameters;
import org.thalweg.report.Analyses;

/** Measures a step's realizations as they end, and writes its report. Any thread may add. */
final class StepReport {
  private final CheckedStep step;
  private final RunListener listener;
  private final OrderedAssessment assessment;

  /** Kept until the end, so that a report that fails costs no realization. */
  private @Nullable InputException failure;

  StepReport(CheckedStep step, Model model, Analyses analyses, RunListener listener) {
    this.step = step;
    assessment = new OrderedAssessment(step, model, analyses, listener);
    this.listener = listener;
  }

  synchronized void add(int number, Realization realization) {
    if (step.reports.isEmpty() || failure != null) {
      return;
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
    assessment
        .finish(String.valueOf(step.firstOutput().path().getFileName()), Optional.of(job))
        .ifPresent(
            report -> {
              listener.judged(report.summary());
              ReportFiles.write(report, step.reports, formats, listener);
            });
  }
}
