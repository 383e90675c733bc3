package org.thalweg.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.eclipse.jface.dialogs.MessageDialog;
import org.thalweg.core.Monitor;
import org.thalweg.job.Recipe;
import org.thalweg.project.store.Content;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.ProjectRun;
import org.thalweg.run.RunListener;

/** The runs that are waiting or drawing. They take turns, since each uses every core. */
public final class Runs {
  /** How far a run has come, from 0 to 1. */
  public record Progress(String stage, double fraction) {}

  private static final long NANOS_BETWEEN_NEWS = 200_000_000;

  private final Session session;
  private final Map<String, RunJob> active = new ConcurrentHashMap<>();
  private final JobGroup turns =
      new JobGroup("Simulations", 1, 0) {
        @Override
        protected boolean shouldCancel(IStatus last, int failed, int cancelled) {
          return false;
        }
      };

  Runs(Session session) {
    this.session = session;
  }

  /** Returns the ensemble that it will fill. */
  public Item start(String name, Recipe recipe) {
    return start(new ProjectRun(session.project(), name, recipe));
  }

  /** Draws the realizations that a stopped or interrupted run lacks. */
  public void resume(Item item) {
    start(ProjectRun.resuming(session.project(), item));
  }

  private Item start(ProjectRun run) {
    RunJob job = new RunJob(run);
    active.put(job.run.run().id(), job);
    job.setJobGroup(turns);
    job.schedule();
    return job.run.ensemble();
  }

  /** Of a run or of its ensemble; empty once it has ended. */
  public Optional<Progress> progress(Item item) {
    return jobOf(item).map(job -> job.progress);
  }

  /** The realizations that are finished stay. */
  public void stop(Item item) {
    jobOf(item).ifPresent(RunJob::stop);
  }

  private Optional<RunJob> jobOf(Item item) {
    return Optional.ofNullable(
        active.get(item.content() instanceof Content.Realizations drawn ? drawn.run() : item.id()));
  }

  /** Waits until all have stopped. Returns false if the user would rather let them go on. */
  public boolean stopAll(boolean ask) {
    if (ask
        && !active.isEmpty()
        && !MessageDialog.openQuestion(
            Editors.shell(),
            "Stop the Simulation?",
            "A simulation is still running, and must be stopped to leave this project. Stop it? Its"
                + " finished realizations are kept.")) {
      return false;
    }
    List<RunJob> jobs = List.copyOf(active.values());
    jobs.forEach(RunJob::stop);
    try {
      for (RunJob job : jobs) {
        job.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return true;
  }

  private final class RunJob extends Job implements RunListener {
    private final ProjectRun run;
    private volatile Progress progress = new Progress("waiting", 0);
    private volatile boolean stopped;
    private volatile Monitor platform = Monitor.SILENT;
    private long lastNews;

    RunJob(ProjectRun run) {
      super("Simulating " + run.run().name());
      this.run = run;
      addJobChangeListener(IJobChangeListener.onDone(event -> end()));
    }

    void stop() {
      stopped = true;
      cancel();
    }

    /** A job that is cancelled while it waits never runs, and must still be recorded. */
    private void end() {
      if (platform == Monitor.SILENT) {
        Errors.guard(getName(), run::abandon);
      }
      active.remove(run.run().id());
      session.changed();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      platform = Background.adapt(getName(), monitor);
      Errors.guard(getName(), () -> run.execute(session.services().catalogue(), this));
      return Status.OK_STATUS;
    }

    @Override
    public boolean cancelled() {
      return stopped || platform.cancelled();
    }

    @Override
    public void stage(String description) {
      progress = new Progress(description.endsWith("preparing") ? "preparing" : "drawing", 0);
      session.changed();
    }

    @Override
    public synchronized void progress(double fraction) {
      progress = new Progress(progress.stage(), fraction);
      if (System.nanoTime() - lastNews > NANOS_BETWEEN_NEWS) {
        lastNews = System.nanoTime();
        platform.progress(progress.stage().equals("preparing") ? 0 : fraction);
        session.changed();
      }
    }

    @Override
    public void wrote(Path file) {
      session.changed();
    }
  }
}
