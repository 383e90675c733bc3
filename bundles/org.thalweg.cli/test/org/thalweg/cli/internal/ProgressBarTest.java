package org.thalweg.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private static final long SECOND = 1_000_000_000L;

  private final StringWriter text = new StringWriter();
  private final AtomicLong clock = new AtomicLong();

  @Test
  void aSlowStartIsSoonForgotten() {
    ProgressBar bar = new ProgressBar(new PrintWriter(text), true, clock::get);
    bar.start("snesim");
    // Two seconds for the first hundredth, and then a tenth in each second.
    for (int tenths = 20; tenths <= 50; tenths++) {
      clock.set(tenths * SECOND / 10);
      bar.update(0.01 + (tenths - 20) / 100.0);
    }
    assertTrue(text.toString().strip().endsWith("31 %, 7 s left"), text.toString());
  }

  @Test
  void showsTheTimeLeftAndWipesItself() {
    ProgressBar bar = new ProgressBar(new PrintWriter(text), true, clock::get);
    bar.start("snesim");
    clock.set(30 * SECOND);
    bar.update(0.25);
    bar.clear();
    String line = "snesim [######------------------] 25 %, 1 min 30 s left";
    assertEquals("\r" + line + "\r" + " ".repeat(line.length()) + "\r", text.toString());
  }

  @Test
  void anHourLeavesFewLinesInALog() {
    ProgressBar bar = new ProgressBar(new PrintWriter(text), false, clock::get);
    bar.start("snesim");
    for (int second = 1; second <= 3600; second++) {
      clock.set(second * SECOND);
      bar.update(second / 3600.0);
    }
    assertEquals(30, text.toString().lines().count(), 15);
    assertFalse(text.toString().contains("\rsnesim"));
  }
}
