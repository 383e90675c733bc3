package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtremeValuesTest {
  /** So many are drawn for each algorithm. -Dthalweg.extremes=9999 tries them all. */
  private static final int DRAWN = Integer.getInteger("thalweg.extremes", 10);

  /** Only tells a hang from a slow machine. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @Test
  void valuesThatOnceCrashedOrHungAreRefusedByName(@TempDir Path folder) throws Exception {
    try (ExtremeValues extremes = new ExtremeValues(Product.PLUGINS, folder)) {
      for (String known :
          List.of(
              "snesim --grid=1x1x1",
              "sgsim --variogram=spherical(1e300)",
              "objects --levee-width=1e6",
              "channels --levee-width=1e6",
              "channels --count=100000")) {
        String[] words = known.split("[ =]");
        Product.Outcome outcome =
            assertTimeoutPreemptively(
                PATIENCE,
                () ->
                    extremes.run(
                        extremes.command(
                            words[0],
                            extremes.run(List.of(words[0], "--help")).out(),
                            words[1].substring(2),
                            words[2])));
        assertEquals(2, outcome.exitCode(), known);
        assertTrue(outcome.err().contains(words[1] + ":"), outcome.err());
      }
    }
  }

  @Test
  void anExtremeValueGivesAResultOrAClearError(@TempDir Path folder) throws Exception {
    try (ExtremeValues extremes = new ExtremeValues(Product.PLUGINS, folder)) {
      for (List<List<String>> all : extremes.commands().values()) {
        Product.Outcome plain = extremes.run(all.get(0));
        assertEquals(0, plain.exitCode(), all.get(0) + plain.err());
        List<List<String>> commands = new ArrayList<>(all.subList(1, all.size()));
        Collections.shuffle(commands, new Random(1));
        for (List<String> command : commands.subList(0, Math.min(DRAWN, commands.size()))) {
          Product.Outcome outcome =
              assertTimeoutPreemptively(PATIENCE, () -> extremes.run(command), command.toString());
          assertTrue(outcome.exitCode() == 0 || outcome.exitCode() == 2, command + outcome.err());
        }
      }
    }
  }
}
