package org.thalweg.core.threads;

import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.data.Input;

/**
 * Takes an ensemble's realizations one by one, so that several ensembles can be read side by side.
 * A thread of its own reads one realization ahead.
 */
public final class Cursor implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 50;

  /** A realization, or an empty one at the end, or what the reader threw. */
  private final BlockingQueue<Supplier<Optional<Input>>> ahead = new ArrayBlockingQueue<>(1);

  private final Monitor monitor;
  private volatile boolean closed;
  private boolean ended;

  public Cursor(Ensemble ensemble, Monitor monitor) {
    this.monitor = monitor;
    Thread reader = new Thread(() -> read(ensemble), "Reading " + ensemble.name());
    reader.setDaemon(true);
    reader.start();
  }

  private void read(Ensemble ensemble) {
    try {
      ensemble
          .realizations()
          .forEach(
              each -> {
                if (!offer(() -> Optional.of(each))) {
                  throw new CancellationException();
                }
              },
              monitor);
      offer(Optional::empty);
    } catch (RuntimeException | Error e) {
      offer(
          () -> {
            throw e;
          });
    }
  }

  private boolean offer(Supplier<Optional<Input>> item) {
    try {
      while (!closed) {
        if (ahead.offer(item, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
          return true;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  /** Empty once all have been taken. */
  public Optional<Input> next() {
    monitor.checkCancelled();
    try {
      Optional<Input> next = ended ? Optional.empty() : ahead.take().get();
      ended = next.isEmpty();
      return next;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  @Override
  public void close() {
    closed = true;
  }
}
