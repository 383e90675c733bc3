package org.thalweg.run;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.io.files.FileNames;
import org.thalweg.io.files.Formats;
import org.thalweg.job.Numbering;
import org.thalweg.job.OutputFile;
import org.thalweg.job.RunParameters;
import org.thalweg.report.Analyses;

/** One checked simulation on its way: it prepares the model, draws what is missing, and writes. */
final class SimulationRun {
  /** Stands in the parts for a realization that its own files hold. */
  private static final Realization WRITTEN = new Realization(List.of(), Map.of());

  /** A realization of fewer cells is too soon written to be worth handing to another thread. */
  private static final int FEWEST_OVERLAPPED = 10_000;

  private final CheckedStep step;
  private final Simulation simulation;
  private final Formats formats;
  private final Analyses analyses;
  private final RunMode mode;
  private final RunListener listener;
  private final ResolvedJob record;
  private final Parts parts;
  private final int count;
  private final long seed;
  private final boolean follows;
  private boolean drew;

  /** A step that follows from what an earlier one has drawn is renewed by a resumed job too. */
  SimulationRun(
      CheckedStep step,
      Simulation simulation,
      Catalogue catalogue,
      RunMode mode,
      boolean follows,
      RunListener listener) {
    this.follows = follows;
    this.step = step;
    formats = catalogue.formats();
    analyses = catalogue.analyses();
    this.simulation = simulation;
    this.mode = mode;
    this.listener = listener;
    record = new ResolvedJob(step, listener);
    parts = new Parts(step);
    count = step.arguments().get(RunParameters.REALIZATIONS);
    seed =
        step.arguments()
            .find(RunParameters.SEED)
            .or(
                () ->
                    mode.resumes()
                        ? parts.job().or(record::recorded).flatMap(ResolvedJob::seedIn)
                        : Optional.empty())
            .orElseGet(Runner::drawSeed);
  }

  void run() {
    String given = record.text(step.arguments().with(RunParameters.SEED, seed), parts.folder);
    if (mode.resumes() && !parts.job().orElse(given).equals(given)) {
      throw new InputException(
          FileNames.display(parts.folder)
              + " holds a run with other settings, inputs or another release, as its job.yaml"
              + " shows; give the same again, or remove that folder to start over");
    }
    listener.stage(step.step.name() + ": preparing");
    Model model = simulation.prepare(step.arguments(), listener);
    step.warnOfMismatches(model.geometry(), count, listener);
    Arguments resolved = model.arguments().with(RunParameters.SEED, seed);
    if (mode.resumes() && mode.only().isEmpty() && parts.job().isEmpty() && isFinished(resolved)) {
      listener.note(step.step.name() + ": finished already");
      return;
    }
    drew = true;
    tellOfReplacing(resolved);
    StepReport report = new StepReport(step, model, analyses, listener);
    boolean whole = mode.only().isEmpty();
    try (RealizationWriter results = results(model, resolved)) {
      results.requireRoomFor(whole ? count : 0);
      draw(model, given, results, report);
      if (whole && !step.reports.isEmpty()) {
        report.write(record.text(resolved), formats);
      }
    } catch (RuntimeException | Error e) {
      if (whole && mode.keepsParts()) {
        leaveUnfinished(e);
      }
      throw e;
    }
    if (whole) {
      record.markWhole(resolved);
    }
    if (whole && mode.keepsParts()) {
      parts.discard();
    }
  }

  /** Whether it had realizations to draw. */
  boolean drew() {
    return drew;
  }

  /** Throws {@link InputException} if the result that is there is another run's. */
  private boolean isFinished(Arguments resolved) {
    if (record.isWhole(resolved)) {
      return true;
    }
    List<Path> standing = step.standing();
    if (standing.isEmpty()) {
      return false;
    }
    if (record.recorded().equals(Optional.of(record.text(resolved)))) {
      listener.warn(
          step.step.name()
              + ": its results are not as a finished run left them, so they are drawn again");
    } else if (!follows && step.bytesWritten() > 0) {
      throw new InputException(
          FileNames.display(standing.get(0))
              + " is the result of other settings, inputs or another release, and there is nothing"
              + " to resume; leave out --resume to replace it, or choose another name");
    }
    return false;
  }

  private void tellOfReplacing(Arguments resolved) {
    List<Path> standing = step.standing();
    if (!standing.isEmpty() && !(mode.resumes() && parts.job().isPresent())) {
      listener.note(
          "%s: replacing the earlier %s%s"
              .formatted(
                  step.step.name(),
                  standing.stream().map(FileNames::display).collect(Collectors.joining(", ")),
                  record
                      .recorded()
                      .filter(earlier -> !earlier.equals(record.text(resolved)))
                      .map(
                          any ->
                              "; its job will be kept as " + FileNames.display(record.previous()))
                      .orElse("")));
    }
  }

  private RealizationWriter results(Model model, Arguments resolved) {
    Map<String, Dataset> products = model.products();
    boolean whole = mode.only().isEmpty();
    for (OutputFile output : step.outputs) {
      Dataset product = products.get(output.key());
      if (product != null && whole) {
        formats.write(product, output.path("all"), listener);
        listener.wrote(output.path("all"));
      }
    }
    return new RealizationWriter(
        step.outputs.stream()
            .filter(output -> !output.key().equals(RunParameters.REPORT.key()))
            .filter(output -> !products.containsKey(output.key()))
            .toList(),
        model.geometry(),
        formats,
        listener,
        whole ? () -> record.write(resolved, listener) : () -> {});
  }

  private void draw(Model model, String given, RealizationWriter results, StepReport report) {
    boolean whole = mode.only().isEmpty();
    boolean neededAgain = results.keepsAll() || !step.reports.isEmpty();
    int[] asked = mode.only().orElse(Numbering.upTo(count));
    // A realization that is being written waits in memory beside those that are being drawn.
    boolean overlaps =
        asked.length > 1
            && model.geometry().size().cells() >= FEWEST_OVERLAPPED
            && Memory.available() > 2 * (model.workingBytes() + model.resultBytes());
    double spared = overlaps ? model.resultBytes() : 0;
    int threads =
        Scheduler.threads(
            step.arguments(),
            model,
            asked.length,
            (results.keepsAll() ? 2.0 * Spool.BUDGET_BYTES : 0) + spared,
            listener);
    beginParts(given);
    IntPredicate kept = number -> mode.resumes() && parts.has(number) && results.hasFilesOf(number);
    int[] numbers =
        IntStream.of(asked).filter(number -> whole && neededAgain || !kept.test(number)).toArray();
    listener.stage(
        step.step.name()
            + ": "
            + asked.length
            + (asked.length == 1 ? " realization" : " realizations"));
    Scheduler.Source source =
        (number, random, monitor) ->
            (neededAgain && mode.resumes()
                    ? parts.load(number, monitor)
                    : Optional.<Realization>empty())
                .orElseGet(() -> realize(model, number, random, monitor));
    AtomicInteger finished = new AtomicInteger(asked.length - numbers.length);

    BiConsumer<Integer, Realization> store =
        (number, realization) -> {
          if (!kept.test(number)) {
            results.writeFilesOf(number, realization);
            if (mode.keepsParts()) {
              parts.save(number, neededAgain ? realization : WRITTEN);
            }
          }
          finished.incrementAndGet();
          if (whole) {
            results.keep(number, realization);
          }
        };
    boolean diskWorks = true;
    try {
      new Scheduler(source, seed, numbers, listener)
          .draw(threads, overlaps, store, whole ? report::add : (number, realization) -> {});
    } catch (UncheckedIOException e) {
      diskWorks = false;
      throw e;
    } finally {
      listener.drew(step.step.name(), finished.get(), asked.length, seed);
      if (whole && finished.get() == asked.length) {
        results.finish();
      } else if (whole && finished.get() > 0 && (diskWorks || !mode.keepsParts())) {
        finishPartly(results);
      }
    }
  }

  private Realization realize(Model model, int number, RandomStream random, Monitor monitor) {
    Realization drawn = model.realize(number, random, monitor);
    SharedTypes types = SharedTypes.of(step.arguments());
    if (number == 1) {
      types.warnIfTakenForFacies(drawn, monitor);
    }
    return types.handDown(drawn);
  }

  /** Some realizations never take the place of an earlier result. */
  private void finishPartly(RealizationWriter results) {
    List<Path> standing = results.standing();
    if (!standing.isEmpty() && !parts.wrotePartial()) {
      listener.note(
          "%s: this run is unfinished, so the earlier %s is kept"
              .formatted(step.step.name(), FileNames.display(standing.get(0))));
      return;
    }
    if (mode.keepsParts() && results.keepsAll()) {
      parts.markPartial();
    }
    results.finish();
  }

  private void beginParts(String given) {
    if (!mode.keepsParts()) {
      return;
    }
    if (parts.job().isPresent() && mode.resumes()) {
      listener.note(
          "%s: %s of %s realizations are kept from before"
              .formatted(step.step.name(), parts.count(), count));
      return;
    }
    if (parts.job().isPresent()) {
      listener.warn(
          "starting over, in place of the unfinished run in "
              + FileNames.display(parts.folder)
              + "; --resume would have finished it");
    }
    if (mode.only().isEmpty()) {
      parts.discard();
    }
    parts.begin(given);
  }

  /** Bad input would only stop a resumed run at the same place. */
  private void leaveUnfinished(Throwable cause) {
    if (parts.count() == 0) {
      parts.discard();
    } else if (!(cause instanceof InputException)) {
      listener.note(step.step.name() + ": the same command with --resume will finish this run");
    }
  }
}
