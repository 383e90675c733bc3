package org.thalweg.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.parameter.Arguments;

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
  public void run(Job job, Problems problems, RunListener listener) {
    List<CheckedStep> steps = new ArrayList<>();
    for (Step step : job.steps()) {
      try {
        CheckedStep checked =
            new CheckedStep(
                step,
                catalogue.algorithm(step.algorithm()),
                catalogue.formats(),
                path -> steps.stream().anyMatch(earlier -> earlier.writes(path)),
                listener);
        checked.problems().forEach(problems::add);
        steps.add(checked);
      } catch (InputException e) {
        e.problems().stream().map(step::locate).forEach(problems::add);
      }
    }
    problems.throwIfAny();
    while (!steps.isEmpty()) {
      CheckedStep next = steps.remove(0);
      if (!next.complete()) {
        next =
            new CheckedStep(
                next.step, next.algorithm, catalogue.formats(), path -> false, listener);
        next.problems().forEach(problems::add);
        problems.throwIfAny();
      }
      try {
        runStep(next, listener);
      } catch (InputException e) {
        throw new InputException(e.problems().stream().map(next.step::locate).toList());
      }
    }
  }

  /** For a run that states none. */
  public static long drawSeed() {
    return ThreadLocalRandom.current().nextLong(DRAWN_SEEDS);
  }

  private void runStep(CheckedStep step, RunListener listener) {
    boolean stochastic = step.algorithm.stochastic();
    ResolvedJob record = new ResolvedJob(step, listener);
    listener.stage(step.step.name() + ": preparing");
    Model model = step.algorithm.prepare(step.arguments(), listener);
    int count = step.arguments().get(RunParameters.REALIZATIONS);
    step.warnOfMismatches(model.geometry(), count, listener);
    long seed = step.arguments().find(RunParameters.SEED).orElseGet(Runner::drawSeed);
    Arguments resolved = model.arguments().with(RunParameters.SEED, seed);
    Map<String, Dataset> products = model.products();
    Results results =
        new Results(
            step.outputs.stream()
                .filter(output -> !output.key().equals(RunParameters.REPORT.key()))
                .filter(output -> !products.containsKey(output.key()))
                .toList(),
            stochastic,
            model.geometry(),
            catalogue.formats(),
            listener,
            () -> record.write(resolved, listener));
    StepReport report = new StepReport(step, model, listener);
    for (OutputFile output : step.outputs) {
      Dataset product = products.get(output.key());
      if (product != null) {
        catalogue.formats().write(product, output.path("all"), listener);
        listener.wrote(output.path("all"));
      }
    }
    int threads = threads(step, model, count, results.keepsAll(), listener);
    listener.stage(
        step.step.name()
            + ": "
            + (!stochastic
                ? "computing"
                : count + (count == 1 ? " realization" : " realizations")));
    try {
      new Ensemble(model, seed, count, listener)
          .draw(
              threads,
              (number, realization) -> {
                results.accept(number, realization);
                report.add(number, realization);
              });
    } finally {
      if (stochastic) {
        listener.drew(step.step.name(), results.count(), count, seed);
      }
      results.finish();
    }
    if (!step.reports.isEmpty()) {
      report.write(record.text(resolved), catalogue.formats());
    }
  }

  /** As many as were asked for and fit in memory. */
  private static int threads(
      CheckedStep step, Model model, int count, boolean keepsAll, Monitor monitor) {
    GridSize size = model.geometry().size();
    Memory.require(
        model.workingBytes(), "a " + size + " grid", "give a grid of fewer, larger cells");
    double kept = keepsAll ? model.resultBytes() * (count - 1) : 0;
    Memory.require(
        model.workingBytes() + kept,
        "holding " + count + " realizations of " + size + " for one file",
        "put "
            + RunParameters.NUMBER
            + " in the name of each output to write a file per realization");
    int wanted =
        Math.min(
            count,
            step.arguments()
                .find(RunParameters.THREADS)
                .orElse(Runtime.getRuntime().availableProcessors()));
    int fitting =
        (int) Math.max(1, Math.min(wanted, (Memory.available() - kept) / model.workingBytes()));
    if (fitting < wanted) {
      monitor.warn("memory allows only %s of %s threads".formatted(fitting, wanted));
    }
    return fitting;
  }
}
