package org.thalweg.project.store;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.thalweg.core.InputException;
import org.thalweg.core.Problems;
import org.thalweg.job.Job;
import org.thalweg.job.Recipe;
import org.thalweg.job.RunParameters;
import org.thalweg.job.Step;
import org.thalweg.run.Catalogue;
import org.thalweg.run.RunListener;
import org.thalweg.run.RunMode;
import org.thalweg.run.Runner;

/** A run that draws an ensemble into a project, through the command line's runner. */
public final class ProjectRun {
  private final Project project;
  private final Content.Run record;
  private final Item run;
  private final Item ensemble;

  /** Enters the run and its empty ensemble, with the seed, before anything is drawn. */
  public ProjectRun(Project project, String name, Recipe recipe) {
    this.project = project;
    String seed = RunParameters.SEED.key();
    record =
        new Content.Run(
            recipe.text(seed).isEmpty()
                ? recipe.with(seed, Long.toString(Runner.drawSeed()))
                : recipe,
            Instant.now().truncatedTo(ChronoUnit.SECONDS),
            Content.Outcome.RUNNING,
            List.of());
    run = project.newItem(name, record);
    ensemble = project.newItem(name, new Content.Realizations(run.id()));
    project.addAll(List.of(ensemble, run));
  }

  private ProjectRun(Project project, Item run, Content.Run past, Item ensemble) {
    this.project = project;
    this.run = run;
    this.ensemble = ensemble;
    record = past.ended(Content.Outcome.RUNNING, List.of());
    project.update(run.id(), item -> item.with(record));
  }

  /**
   * Whether it is a run, or the ensemble of one, that was stopped or interrupted with some
   * realizations drawn.
   */
  public static boolean canResume(Project project, Item item) {
    return project
        .ensembleOf(item)
        .flatMap(project::runOf)
        .filter(
            run ->
                Set.of(Content.Outcome.STOPPED, Content.Outcome.INTERRUPTED)
                    .contains(run.outcome()))
        .isPresent();
  }

  /** Goes on with the realizations that are missing. It must be one that {@link #canResume}. */
  public static ProjectRun resuming(Project project, Item item) {
    Item ensemble = project.ensembleOf(item).orElseThrow();
    Item run = project.item(((Content.Realizations) ensemble.content()).run()).orElseThrow();
    return new ProjectRun(project, run, (Content.Run) run.content(), ensemble);
  }

  public Item run() {
    return run;
  }

  public Item ensemble() {
    return ensemble;
  }

  /** Records how it ends, and throws as {@link Runner#run} does. */
  public void execute(Catalogue catalogue, RunListener listener) {
    Set<String> messages = Collections.synchronizedSet(new LinkedHashSet<>());
    Content.Outcome outcome = Content.Outcome.FAILED;
    try {
      Step step =
          record
              .recipe()
              .with(
                  RunParameters.OUT.key(), Reference.toRealization(ensemble, RunParameters.NUMBER))
              .step(project.folder());
      new Runner(project.knownTo(catalogue))
          .run(
              new Job(List.of(step)),
              RunMode.whole(!project.realizations(ensemble).isEmpty()),
              new Problems(),
              new Recording(listener, messages));
      outcome = Content.Outcome.FINISHED;
    } catch (CancellationException e) {
      outcome = Content.Outcome.STOPPED;
      throw e;
    } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
      messages.add(e instanceof InputException ? e.getMessage() : e.toString());
      throw e;
    } finally {
      end(outcome, List.copyOf(messages));
    }
  }

  /** Records that it was stopped before it began. */
  public void abandon() {
    end(Content.Outcome.STOPPED, List.of());
  }

  private void end(Content.Outcome outcome, List<String> messages) {
    project.update(run.id(), item -> item.with(record.ended(outcome, messages)));
    if (project.realizations(ensemble).isEmpty()) {
      project.update(ensemble.id(), item -> item.withDeleted(true));
    }
  }

  /** Keeps the warnings on their way to the listener. */
  private record Recording(RunListener listener, Set<String> messages) implements RunListener {
    @Override
    public void warn(String message) {
      messages.add(message);
      listener.warn(message);
    }

    @Override
    public void progress(double fraction) {
      listener.progress(fraction);
    }

    @Override
    public boolean cancelled() {
      return listener.cancelled();
    }

    @Override
    public void stage(String description) {
      listener.stage(description);
    }

    @Override
    public void wrote(Path file) {
      listener.wrote(file);
    }
  }
}
