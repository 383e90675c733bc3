package org.thalweg.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.thalweg.core.Monitor;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.report.Analyses;
import org.thalweg.report.Assessment;
import org.thalweg.report.Report;

/** Judges a step's realizations as they end, against what it drew them for. Any thread may add. */
public final class OrderedAssessment {
  private final String source;
  private final GridGeometry grid;
  private final Assessment assessment;

  /** Those that ended ahead of their turn. Sums taken in order do not depend on the threads. */
  private final Map<Integer, Property> early = new HashMap<>();

  private List<Trace> traces = List.of();
  private int next = 1;

  public OrderedAssessment(CheckedStep step, Model model, Analyses analyses, Monitor monitor) {
    source = "the result of " + step.step.name();
    grid = model.geometry();
    assessment =
        analyses.start(
            Analyses.conditioning(
                analyses.sharedWith(step.operation.parameters()),
                model.arguments(),
                step.arguments()),
            monitor);
  }

  public synchronized void add(int number, Realization realization) {
    if (number == 1) {
      traces = realization.traces();
    }
    Property result = realization.properties().get(0);
    early.put(number, result.named(result.name() + "_" + number));
    while (early.containsKey(next)) {
      Property due = Objects.requireNonNull(early.remove(next++));
      assessment.add(new Input(source, new Grid(grid, List.of(due))));
    }
  }

  /** Empty if none was added. */
  public synchronized Optional<Report> finish(String name, Optional<String> job) {
    return assessment.report(new Report.Origin(name, job, traces), Map.of());
  }
}
