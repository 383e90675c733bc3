package org.thalweg.core.threads;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The first failure of some threads. It is kept apart from their pool, which would throw a copy
 * without the message.
 */
final class Failure {
  private final AtomicReference<Optional<Throwable>> first =
      new AtomicReference<>(Optional.empty());

  void catching(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error e) {
      first.updateAndGet(earlier -> earlier.or(() -> Optional.of(e)));
    }
  }

  boolean happened() {
    return first.get().isPresent();
  }

  void rethrow() {
    first
        .get()
        .ifPresent(
            cause -> {
              if (cause instanceof Error error) {
                throw error;
              }
              throw (RuntimeException) cause;
            });
  }
}
