package org.thalweg.run;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.Monitor;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.mps.trend.TrendParameters;
import org.thalweg.stats.EnsembleStatistics;
import org.thalweg.stats.Expectations;
import org.thalweg.stats.RunningStatistics;

/**
 * Measures a step's realizations as they end, against what the step was given. Any thread may add.
 */
public final class OrderedAssessment {
  private final CheckedStep step;
  private final GridGeometry grid;
  private final Arguments arguments;
  private final Monitor monitor;

  /** Those that ended ahead of their turn. Sums taken in order do not depend on the threads. */
  private final Map<Integer, Property> early = new HashMap<>();

  private int next = 1;
  private @Nullable RunningStatistics assessment;

  public OrderedAssessment(CheckedStep step, Model model, Monitor monitor) {
    this.step = step;
    grid = model.geometry();
    arguments = model.arguments();
    this.monitor = monitor;
  }

  public synchronized void add(int number, Realization realization) {
    Property result = realization.properties().get(0);
    early.put(number, result.named(result.name() + "_" + number));
    while (early.containsKey(next)) {
      measure(Objects.requireNonNull(early.remove(next++)));
    }
  }

  private void measure(Property realization) {
    String source = "the result of " + step.step.name();
    RunningStatistics started = assessment;
    if (started == null) {
      started =
          new RunningStatistics(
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
                      : Optional.empty(),
                  spread()),
              monitor);
      assessment = started;
    }
    started.add(grid.size(), realization, source);
  }

  /** With an image the report works out chance's spread itself, as it does from the files. */
  private Optional<Double> spread() {
    return given(CommonParameters.PROPORTION_SPREAD)
        .filter(
            resolved ->
                given(CommonParameters.TRAINING_IMAGE).isEmpty()
                    || step.arguments().find(CommonParameters.PROPORTION_SPREAD).isPresent());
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

  /** Empty if none was added. */
  public synchronized Optional<EnsembleStatistics> finish() {
    RunningStatistics started = assessment;
    return started == null ? Optional.empty() : Optional.of(started.finish());
  }
}
