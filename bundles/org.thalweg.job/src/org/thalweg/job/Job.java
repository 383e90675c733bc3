package org.thalweg.job;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.core.operation.Operation;

/** Steps that run in order. A step may read what an earlier one wrote. */
public record Job(List<Step> steps) {
  public Job {
    steps = List.copyOf(steps);
  }

  /**
   * The job with some settings replaced. Each goes to the last step whose algorithm has its key,
   * except that the number of threads goes to all.
   *
   * @param stepName if not null, all go to the step of this name
   */
  public Job override(
      Map<String, Setting> flags, @Nullable String stepName, List<Operation> installed) {
    List<Step> changed = new ArrayList<>(steps);
    List<String> names = steps.stream().map(Step::name).toList();
    if (stepName != null && Collections.frequency(names, stepName) != 1) {
      throw new InputException(
          "--step",
          names.contains(stepName)
              ? "several steps are called '" + stepName + "'; give each a name of its own"
              : "the job has no step '" + stepName + "'; " + Spelling.advice(stepName, names));
    }
    flags.forEach(
        (key, setting) -> {
          if (stepName == null && key.equals(RunParameters.THREADS.key())) {
            changed.replaceAll(step -> step.with(key, setting));
          } else {
            int target = stepName == null ? lastWith(key, installed) : names.indexOf(stepName);
            changed.set(target, changed.get(target).with(key, setting));
          }
        });
    return new Job(changed);
  }

  /** A key that no step has goes to the last, which then reports it. */
  private int lastWith(String key, List<Operation> installed) {
    Set<String> having =
        installed.stream()
            .filter(
                algorithm ->
                    RunParameters.of(algorithm).stream()
                        .anyMatch(parameter -> parameter.key().equals(key)))
            .map(Operation::id)
            .collect(Collectors.toSet());
    return IntStream.range(0, steps.size())
        .filter(i -> having.contains(steps.get(i).algorithm()))
        .max()
        .orElse(steps.size() - 1);
  }
}
