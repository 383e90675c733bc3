package org.thalweg.run;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiConsumer;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.threads.Background;
import org.thalweg.core.threads.Cores;
import org.thalweg.job.RunParameters;

/** Draws a model's realizations on several threads. Each has a random stream of its own. */
public final class Scheduler {
  /** Where realizations come from: as a rule, {@link Model#realize}. */
  public interface Source {
    Realization realize(int number, RandomStream random, Monitor monitor);
  }

  private final Source source;
  private final long seed;
  private final int[] numbers;
  private final Monitor monitor;
  private final AtomicInteger taken = new AtomicInteger();
  private final DoubleAdder done = new DoubleAdder();
  private final AtomicLong leastNanos = new AtomicLong(Long.MAX_VALUE);
  private final AtomicBoolean failed = new AtomicBoolean();
  private volatile boolean unstored;

  public Scheduler(Source source, long seed, int[] numbers, Monitor monitor) {
    this.source = source;
    this.seed = seed;
    this.numbers = numbers;
    this.monitor = monitor;
  }

  /**
   * How many realizations to draw at once: as many as were asked for and fit in memory.
   *
   * @param keptBytes what finished realizations will take
   */
  public static int threads(
      Arguments arguments, Model model, int count, double keptBytes, Monitor monitor) {
    requireMemory(model);
    int wanted = Math.min(count, RunParameters.threads(arguments));
    int fitting =
        (int)
            Math.max(1, Math.min(wanted, (Memory.available() - keptBytes) / model.workingBytes()));
    if (fitting < wanted) {
      monitor.warn("memory allows only %s of %s threads".formatted(fitting, wanted));
    }
    return fitting;
  }

  static void requireMemory(Model model) {
    Memory.require(
        model.workingBytes(),
        "a " + model.geometry().size() + " grid",
        "give a grid of fewer, larger cells");
  }

  /**
   * Returns when all threads have stopped. The first failure or cancellation stops the others, and
   * is thrown again here.
   *
   * @param sink takes each realization with its number, on the thread that drew it
   */
  public void draw(int threads, BiConsumer<Integer, Realization> sink) {
    Cores.forEach(threads, thread -> work(sink));
  }

  /**
   * Likewise, with realizations stored as they come. A failure to store one outranks any other.
   *
   * @param overlaps whether a further thread may store one while the next is drawn
   */
  void draw(
      int threads,
      boolean overlaps,
      BiConsumer<Integer, Realization> store,
      BiConsumer<Integer, Realization> sink) {
    // Several threads overlap each other, and would only wait for a single writer.
    if (!overlaps || threads > 1 || Runtime.getRuntime().availableProcessors() == 1) {
      draw(threads, store.andThen(sink));
      return;
    }
    Background writer = new Background();
    try {
      draw(
          threads,
          (number, realization) -> {
            writer.run(() -> storeOrStop(store, number, realization));
            sink.accept(number, realization);
          });
    } finally {
      writer.close();
    }
  }

  private void storeOrStop(
      BiConsumer<Integer, Realization> store, int number, Realization realization) {
    try {
      store.accept(number, realization);
    } catch (RuntimeException | Error e) {
      unstored = true;
      throw e;
    }
  }

  /** What the quickest realization took. */
  public double leastSeconds() {
    return leastNanos.get() / 1e9;
  }

  private void work(BiConsumer<Integer, Realization> sink) {
    try {
      for (int next = taken.getAndIncrement();
          next < numbers.length;
          next = taken.getAndIncrement()) {
        RealizationMonitor own = new RealizationMonitor();
        own.checkCancelled();
        long start = System.nanoTime();
        Realization realization =
            source.realize(numbers[next], new RandomStream(seed, numbers[next]), own);
        leastNanos.accumulateAndGet(System.nanoTime() - start, Math::min);
        sink.accept(numbers[next], realization);
        own.progress(1);
      }
    } catch (RuntimeException | Error e) {
      // Those that this failure cancels must not hide it.
      if (!failed.getAndSet(true)) {
        throw e;
      }
    }
  }

  /** One realization's part of the whole run's progress. */
  private final class RealizationMonitor implements Monitor {
    private double reported;

    @Override
    public synchronized void progress(double fraction) {
      if (fraction > reported) {
        done.add(fraction - reported);
        reported = fraction;
        monitor.progress(done.sum() / numbers.length);
      }
    }

    @Override
    public void warn(String message) {
      monitor.warn(message);
    }

    @Override
    public boolean cancelled() {
      return failed.get() || unstored || monitor.cancelled();
    }
  }
}
