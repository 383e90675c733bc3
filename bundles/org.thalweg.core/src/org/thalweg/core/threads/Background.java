package org.thalweg.core.threads;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;

/**
 * One further thread, for reading and writing files while others compute. It has no queue, so it
 * holds the memory of one task at most.
 */
public final class Background implements AutoCloseable {
  /** A pool, so that {@link Cores} keeps a task's work on its one thread. */
  private final ForkJoinPool pool = new ForkJoinPool(1);

  private final Semaphore idle = new Semaphore(1);
  private final Failure failure = new Failure();

  /** Waits for the task before, throws its failure as it is, and else hands this one over. */
  public void run(Runnable task) {
    await();
    idle.acquireUninterruptibly();
    pool.execute(
        () -> {
          failure.catching(task);
          idle.release();
        });
  }

  private void await() {
    idle.acquireUninterruptibly();
    idle.release();
    failure.rethrow();
  }

  /** Waits for the last task, and throws the failure of any. */
  @Override
  public void close() {
    pool.shutdown();
    await();
  }
}
