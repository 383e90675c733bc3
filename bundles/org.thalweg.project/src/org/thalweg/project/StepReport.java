package org.thalweg.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.io.files.Formats;
import org.thalweg.mps.trend.TrendParameters;
import org.thalweg.report.Report;
import org.thalweg.stats.Assessment;
import org.thalweg.stats.Expectations;

/** Measures a step's realizations as they end, and writes its report. Any thread may add. */
final class StepReport {
  private final CheckedStep step;
  private final GridGeometry grid;
  private final Arguments arguments;
  private final RunListener listener;

  /** Those that ended ahead of their turn. Sums taken in order do not depend on the threads. */
  private final Map<Integer, Property> early = new HashMap<>();

  private int next = 1;
  private List<Trace> traces = List.of();
  private @Nullable Assessment assessment;

  /** Kept until the end, so that a report that fails costs no realization. */
  private @Nullable InputException failure;

  StepReport(CheckedStep step, Model model, RunListener listener) {
    this.step = step;
    grid = model.geometry();
    arguments = model.arguments();
    this.listener = listener;
  }

  synchronized void add(int number, Realization realization) {
    if (step.reports.isEmpty() || failure != null) {
      return;
    }
    if (number == 1) {
      traces = realization.traces();
    }
    Property result = realization.properties().get(0);
    early.put(number, result.named(result.name() + "_" + number));
    try {
      while (early.containsKey(next)) {
        measure(Objects.requireNonNull(early.remove(next++)));
      }
    } catch (InputException e) {
      failure = e.about(RunParameters.REPORT.key());
    }
  }

  private void measure(Property realization) {
    String source = "the result of " + step.step.name();
    Assessment started = assessment;
    if (started == null) {
      started =
          new Assessment(
              grid,
              realization,
              source,
              new Expectations(
                  given(CommonParameters.TRAINING_IMAGE),
                  given(CommonParameters.HARD_DATA),
                  Optional.empty(),
                  given(CommonParameters.PROPORTIONS),
                  Optional.empty(),
                  step.algorithm.parameters().containsAll(TrendParameters.UNTURNED)
                      ? TrendAims.of(arguments, grid)
                      : Optional.empty()),
              listener);
      assessment = started;
    }
    started.add(grid.size(), realization, source);
  }

  /** A common argument, unless the algorithm uses its key for something else. */
  private <T> Optional<T> given(Parameter<T> common) {
    boolean shared =
        step.algorithm.parameters().stream()
            .anyMatch(
                own ->
                    own.key().equals(common.key())
                        && own.type().placeholder().equals(common.type().placeholder()));
    return shared ? arguments.find(common) : Optional.empty();
  }

  /** Once all realizations are in. */
  synchronized void write(String job, Formats formats) {
    InputException failed = failure;
    if (failed != null) {
      throw failed;
    }
    Assessment finished = assessment;
    if (finished != null) {
      Report report =
          new Report(
              String.valueOf(step.firstOutput().path().getFileName()),
              finished.finish(),
              Optional.of(job),
              traces,
              Map.of());
      listener.judged(report.summary());
      ReportFiles.write(report, step.reports, formats, listener);
    }
  }
}
