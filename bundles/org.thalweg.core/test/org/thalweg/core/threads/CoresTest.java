package org.thalweg.core.threads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoresTest {
  @Test
  void nestedWorkKeepsItsOrderAndTheLimit() {
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    Cores.limitedTo(
        1,
        () ->
            Cores.forEach(
                20, outer -> Cores.forEach(20, inner -> used.add(Thread.currentThread()))));
    assertEquals(1, used.size());
    Cores.limitedTo(
        3,
        () ->
            assertEquals(
                IntStream.range(0, 600).boxed().toList(),
                Cores.map(30, outer -> Cores.map(20, inner -> 20 * outer + inner)).stream()
                    .flatMap(List::stream)
                    .toList()));
  }

  @Test
  void aFailureIsThrownAsItIsAndStopsTheRest() {
    RuntimeException failure = new IllegalStateException("the cause");
    Set<Integer> begun = ConcurrentHashMap.newKeySet();
    Runnable work =
        () ->
            Cores.forEach(
                1000,
                number -> {
                  begun.add(number);
                  throw failure;
                });
    assertSame(failure, assertThrows(RuntimeException.class, () -> Cores.limitedTo(3, work)));
    assertTrue(begun.size() <= 3, begun.toString());
  }
}
