package org.thalweg.core.threads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BackgroundTest {
  @Test
  void tasksRunInOrderBesideTheCallerAndClosingWaitsForThem() {
    Semaphore go = new Semaphore(0);
    List<Integer> done = new CopyOnWriteArrayList<>();
    try (Background background = new Background()) {
      background.run(
          () -> {
            go.acquireUninterruptibly();
            done.add(1);
          });
      done.add(0);
      go.release();
      IntStream.range(2, 100).forEach(number -> background.run(() -> done.add(number)));
    }
    assertEquals(IntStream.range(0, 100).boxed().toList(), done);
  }

  @Test
  void aFailureIsThrownAsItIs() {
    RuntimeException failure = new IllegalStateException("full");
    Background background = new Background();
    background.run(
        () -> {
          throw failure;
        });
    assertSame(failure, assertThrows(IllegalStateException.class, background::close));
  }
}
