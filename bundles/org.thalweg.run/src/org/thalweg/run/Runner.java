package org.thalweg.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.threads.Cores;
import org.thalweg.job.Job;
import org.thalweg.job.OutputFile;
import org.thalweg.job.RunParameters;
import org.thalweg.job.Step;

/** Runs jobs: checks every step, and then prepares, draws and writes each in turn. */
public final class Runner {
  /** Drawn seeds are short enough to read out and type. */
  private static final long DRAWN_SEEDS = 1_000_000_000;

  private final Catalogue catalogue;

  public Runner(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /**
   * Throws {@link InputException} with all of the job's problems before anything is written, except
   * those that only an earlier step's result can show. Throws {@link CancellationException} once
   * the finished realizations of a cancelled step are written.
   *
   * @param problems those that reading the job has found already
   */
  public void run(Job job, RunMode mode, Problems problems, RunListener listener) {
    List<CheckedStep> steps = check(job, problems, listener);
    mode.only().ifPresent(numbers -> requireShareable(steps, numbers));
    OutputLocks locks =
        new OutputLocks(
            steps.stream().flatMap(step -> step.outputs.stream()).map(OutputFile::path).toList(),
            mode.only().isPresent(),
            listener);
    try (locks) {
      runInTurn(steps, mode, problems, listener);
    }
  }

  private void runInTurn(
      List<CheckedStep> steps, RunMode mode, Problems problems, RunListener listener) {
    boolean underWay = false;
    while (!steps.isEmpty()) {
      CheckedStep next = steps.remove(0);
      boolean follows = underWay || !next.complete();
      if (!next.complete()) {
        next = new CheckedStep(next.given, catalogue, path -> false, listener);
        next.problems().forEach(problems::add);
        problems.throwIfAny();
      }
      try {
        int threads = RunParameters.threads(next.arguments());
        if (next.operation instanceof Simulation simulation) {
          SimulationRun run =
              new SimulationRun(next, simulation, catalogue, mode, follows, listener);
          Cores.limitedTo(threads, run::run);
          underWay |= run.drew();
        } else {
          Cores.limitedTo(threads, new OperationRun(next, catalogue.formats(), listener)::run);
        }
      } catch (InputException e) {
        throw new InputException(e.problems().stream().map(next.step::locate).toList());
      }
    }
  }

  /** Keeps nothing for a later run to resume. */
  public void run(Job job, Problems problems, RunListener listener) {
    run(job, RunMode.PLAIN, problems, listener);
  }

  private static void requireShareable(List<CheckedStep> steps, int[] numbers) {
    Arguments arguments = steps.get(0).arguments();
    if (steps.size() > 1
        || steps.get(0).drawn() == 0
        || arguments.find(RunParameters.SEED).isEmpty()) {
      throw new InputException(
          "--only",
          "needs a job of one step with a seed, so that all processes draw from one ensemble");
    }
    int count = arguments.get(RunParameters.REALIZATIONS);
    if (numbers[numbers.length - 1] > count) {
      throw new InputException(
          "--only", "goes past the job's " + count + " realizations; give lower numbers");
    }
  }

  /**
   * Throws {@link InputException} with all the problems that can be seen before any step has run.
   */
  public List<CheckedStep> check(Job job, Problems problems, Monitor listener) {
    List<CheckedStep> steps = new ArrayList<>();
    for (Step step : job.steps()) {
      try {
        CheckedStep checked =
            new CheckedStep(
                step,
                catalogue,
                path -> steps.stream().anyMatch(earlier -> earlier.writes(path)),
                listener);
        steps.forEach(checked::protect);
        checked.problems().forEach(problems::add);
        steps.add(checked);
      } catch (InputException e) {
        e.problems().stream().map(step::locate).forEach(problems::add);
      }
    }
    problems.throwIfAny();
    return steps;
  }

  /** For a run that states none. */
  public static long drawSeed() {
    return ThreadLocalRandom.current().nextLong(DRAWN_SEEDS);
  }
}
