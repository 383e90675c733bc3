package org.thalweg.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.job.InputFile;

class LostWorkTest extends DiceFixture {
  private static final String NINE = "realizations: 9\nthreads: 1\n";
  private static final RunMode FRESH = RunMode.whole(false);
  private static final RunMode RESUME = RunMode.whole(true);

  private static List<String> throwsOf(long seed, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> thrown(seed, number)).toList();
  }

  private void stopAt(int number, String settings, RunMode mode) {
    stopAt = number;
    assertThrows(CancellationException.class, () -> runDice(settings, mode));
    stopAt = 0;
  }

  private static void assertRefused(String cause, Executable run) {
    String message = assertThrows(InputException.class, run).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.txt", "a-{n}.txt", "{n}/a.txt"})
  void aSecondRunIsRefusedWhileTheFirstHoldsItsOutput(String out) throws IOException {
    OutputLocks first = new OutputLocks(List.of(folder.resolve(out)), false, Monitor.SILENT);
    try (first) {
      assertRefused("another run", () -> runDice("out: [other.txt, '" + out + "']", FRESH));
      assertRefused(
          "another run", () -> runDice("seed: 1\nout: '" + out + "'", RunMode.only(new int[] {1})));
    }
    assertArrayEquals(new String[] {"job.yaml"}, folder.toFile().list());
    runDice("out: [other.txt, '" + out + "']", FRESH);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "base: wells.txt, out: a.txt|wells.txt",
        "out: a.txt|a.txt",
        "out: 'a{n}.txt'|a1.txt",
        "out: a1.txt|\"a{n}.txt\""
      })
  void aLaterStepMayNotOverwriteWhatAnEarlierOneUses(String first, String out) throws IOException {
    Files.writeString(folder.resolve("wells.txt"), "7");
    assertRefused(
        "the earlier step",
        () ->
            run(
                "format: 1\nsteps:\n- {algorithm: dice, %s}\n- {algorithm: dice, out: %s}"
                    .formatted(first, out)));
    assertEquals(List.of(), drawn);
  }

  @Test
  void resumingNeverReplacesAnotherSeedsResult() throws IOException {
    runDice(NINE + "seed: 1\nout: a.txt", FRESH);
    assertRefused("leave out --resume", () -> runDice(NINE + "seed: 7\nout: a.txt", RESUME));
    assertEquals(throwsOf(1, 9), lines("a.txt"));
    Files.writeString(folder.resolve("a.txt"), "");
    runDice(NINE + "seed: 7\nout: a.txt", RESUME);
    assertEquals(throwsOf(7, 9), lines("a.txt"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "12\n"})
  void aResultThatWasCutShortIsDrawnAgain(String left) throws IOException {
    runDice(NINE + "seed: 1\nout: a.txt", FRESH);
    Files.writeString(folder.resolve("a.txt"), left);
    runDice(NINE + "seed: 1\nout: a.txt", RESUME);
    assertEquals(throwsOf(1, 9), lines("a.txt"));
    assertTrue(warnings.toString().contains("drawn again"));
  }

  @Test
  void aReplacedResultCanBeDrawnAgainFromItsKeptJob() throws IOException {
    runDice(NINE + "out: a.txt", FRESH);
    List<String> first = lines("a.txt");
    runDice(NINE + "seed: -1\nout: a.txt", FRESH);
    assertTrue(notes.toString().contains("replacing the earlier"), notes.toString());
    run(folder.resolve("a.txt.previous.job.yaml"));
    assertEquals(first, lines("a.txt"));
  }

  @Test
  void aStoppedRerunLeavesTheWholeResultAndItsRecord() throws IOException {
    runDice(NINE + "seed: 1\nout: a.txt", FRESH);
    stopAt(4, NINE + "seed: 2\nout: a.txt", FRESH);
    stopAt(6, NINE + "seed: 2\nout: a.txt", RESUME);
    assertEquals(throwsOf(1, 9), lines("a.txt"));
    assertTrue(lines("a.txt.job.yaml").contains("seed: 1"));
    runDice(NINE + "seed: 2\nout: a.txt", RESUME);
    assertEquals(throwsOf(2, 9), lines("a.txt"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.txt", "a-{n}.txt"})
  void readingAnUnfinishedResultWarns(String out) {
    stopAt(3, NINE + "seed: 2\nout: " + out, FRESH);
    stopAt(5, NINE + "seed: 2\nout: " + out, RESUME);
    InputFile.of(folder, out)
        .load(
            catalogue().formats(),
            new Monitor() {
              @Override
              public void warn(String message) {
                warnings.add(message);
              }
            });
    assertTrue(warnings.toString().contains("unfinished"), warnings.toString());
  }

  @Test
  void aResumedJobRenewsTheStepsAfterTheOneThatWasStopped() throws IOException {
    String steps =
        "format: 1\n"
            + "steps:\n"
            + "- {algorithm: dice, seed: %s, realizations: 3, threads: 1, out: a.txt}\n"
            + "- {algorithm: dice, seed: %1$s, out: b.txt}";
    run(steps.formatted(1));
    Path job = Files.writeString(folder.resolve("job.yaml"), steps.formatted(2));
    stopAt = 2;
    assertThrows(CancellationException.class, () -> run(job, FRESH));
    stopAt = 0;
    run(job, RESUME);
    assertEquals(throwsOf(2, 1), lines("b.txt"));
  }

  /** A NUL is to Linux what a colon is to Windows. */
  @Test
  void optionsNeedNotBeALegalFileName() {
    assertEquals(
        new InputFile(folder.resolve("a.csv"), "region\0west#codes=a\0"),
        InputFile.of(folder, "a.csv#region\0west#codes=a\0"));
  }
}
