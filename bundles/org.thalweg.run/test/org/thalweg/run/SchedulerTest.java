package org.thalweg.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thalweg.core.Monitor;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.Property;

class SchedulerTest {
  private static final Realization ANY = Realization.of(Property.of("value", new double[1]));

  @Test
  void everyRealizationIsStoredInOrderByTheEnd() {
    List<Integer> stored = new CopyOnWriteArrayList<>();
    int[] numbers = IntStream.rangeClosed(1, 200).toArray();
    new Scheduler((number, random, monitor) -> ANY, 1, numbers, Monitor.SILENT)
        .draw(1, true, (number, each) -> stored.add(number), (number, each) -> {});
    assertArrayEquals(numbers, stored.stream().mapToInt(Integer::intValue).toArray());
  }

  @Test
  void aFailureToStoreStopsTheNextRealizationAndIsWhatIsThrown() {
    UncheckedIOException full = new UncheckedIOException(new IOException("full"));
    Scheduler.Source endless =
        (number, random, monitor) -> {
          while (number > 1) {
            monitor.checkCancelled();
          }
          return ANY;
        };
    Scheduler scheduler = new Scheduler(endless, 1, new int[] {1, 2}, Monitor.SILENT);
    assertSame(
        full,
        assertThrows(
            UncheckedIOException.class,
            () ->
                scheduler.draw(
                    1,
                    true,
                    (number, each) -> {
                      throw full;
                    },
                    (number, each) -> {})));
  }
}
