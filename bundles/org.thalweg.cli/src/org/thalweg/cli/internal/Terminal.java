package org.thalweg.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.GridView;
import org.thalweg.io.files.FileNames;
import org.thalweg.report.Document;
import org.thalweg.report.Report;
import org.thalweg.report.render.PlainText;
import org.thalweg.run.RunListener;

/** Results go to standard output; progress, warnings and errors go to standard error. */
final class Terminal implements RunListener {
  private static final int FILE_TYPE = 0xf000;
  private static final int PIPE = 0x1000;

  private final PrintWriter out;
  private final PrintWriter err;
  private final Set<String> warned = new HashSet<>();
  private final ProgressBar bar;
  private volatile boolean cancelled;
  private boolean reserved;
  private boolean answering;

  Terminal(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
    // Java cannot tell whether standard error is a terminal, so the launcher says.
    bar = new ProgressBar(err, Boolean.getBoolean("thalweg.terminal"), System::nanoTime);
  }

  synchronized void result(String text) {
    bar.clear();
    out.println(text);
    out.flush();
  }

  @Override
  public synchronized void note(String text) {
    bar.clear();
    err.println(text);
    err.flush();
  }

  void error(String message) {
    note("error: " + message);
  }

  synchronized void fault(Throwable cause) {
    error(
        "this is a fault in Thalweg or in a plug-in, not in your input; please report what"
            + " follows");
    cause.printStackTrace(err);
  }

  synchronized void flush() {
    bar.clear();
    err.flush();
  }

  /**
   * A PrintWriter keeps its errors to itself. A pipe's reader that has seen enough, as head has, is
   * none.
   */
  synchronized boolean outputFailed() {
    try {
      return out.checkError()
          && ((int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE) != PIPE;
    } catch (IOException | UnsupportedOperationException noUnix) {
      return true;
    }
  }

  void cancel() {
    cancelled = true;
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public synchronized void warn(String message) {
    if (warned.add(message)) {
      note("warning: " + message);
    }
  }

  @Override
  public synchronized void stage(String description) {
    bar.start(description);
  }

  @Override
  public synchronized void progress(double fraction) {
    bar.update(fraction);
  }

  @Override
  public void judged(String summary) {
    note("verdicts: " + summary);
  }

  /** For a command of one operation, whose document is its answer. */
  synchronized void printAnswers(boolean asJson) {
    answering = true;
    reserved = asJson;
  }

  @Override
  public synchronized void answered(Document document, boolean written) {
    boolean brief = !answering || written && document instanceof Report;
    if (document instanceof Report) {
      judged(document.summary());
    } else if (brief && written) {
      note(PlainText.plain(document.summary()));
    }
    if (reserved) {
      result(document.json());
    } else if (!brief || !written) {
      result(document.text());
      if (!written
          && answering
          && document.sections().stream()
              .anyMatch(
                  section ->
                      !section.all(Chart.class).isEmpty()
                          || !section.all(GridView.class).isEmpty())) {
        note("add --out NAME.html for a page with the charts and maps");
      }
    }
  }

  @Override
  public synchronized void wrote(Path file) {
    if (reserved) {
      note("wrote " + FileNames.display(file));
    } else {
      result(FileNames.display(file));
    }
  }

  @Override
  public synchronized void drew(String step, int finished, int asked, long seed) {
    note(
        "%s: %s %s in %s, seed %s"
            .formatted(
                step,
                finished == asked ? asked : finished + " of " + asked,
                asked == 1 ? "realization" : "realizations",
                bar.elapsed(),
                seed));
  }
}
