package org.thalweg.core.threads;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Shares work among the threads that a run may use. The work must not depend on how it is shared.
 */
public final class Cores {
  private Cores() {}

  /** Runs some work, within which {@link #forEach} uses at most so many threads in all. */
  public static void limitedTo(int threads, Runnable work) {
    Failure failure = new Failure();
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      pool.submit(() -> failure.catching(work)).quietlyJoin();
    } finally {
      pool.shutdown();
    }
    failure.rethrow();
  }

  /**
   * Runs a task for each number from 0, on this thread and on any that are idle. The first failure
   * stops the rest, and is thrown here as it is.
   */
  public static void forEach(int count, IntConsumer task) {
    AtomicInteger taken = new AtomicInteger();
    Failure failure = new Failure();
    Runnable worker =
        () ->
            failure.catching(
                () -> {
                  for (int next = taken.getAndIncrement();
                      next < count && !failure.happened();
                      next = taken.getAndIncrement()) {
                    task.accept(next);
                  }
                });
    int threads =
        ForkJoinTask.inForkJoinPool()
            ? ForkJoinTask.getPool().getParallelism()
            : ForkJoinPool.getCommonPoolParallelism() + 1;
    Deque<ForkJoinTask<?>> helpers = new ArrayDeque<>();
    while (helpers.size() + 1 < Math.min(count, threads)) {
      helpers.push(ForkJoinTask.adapt(worker).fork());
    }
    worker.run();
    for (ForkJoinTask<?> helper : helpers) {
      if (!helper.tryUnfork()) {
        helper.quietlyJoin();
      }
    }
    failure.rethrow();
  }

  /** The results in the order of their numbers. */
  public static <T> List<T> map(int count, IntFunction<T> task) {
    SortedMap<Integer, T> results = new ConcurrentSkipListMap<>();
    forEach(count, number -> results.put(number, task.apply(number)));
    return List.copyOf(results.values());
  }
}
