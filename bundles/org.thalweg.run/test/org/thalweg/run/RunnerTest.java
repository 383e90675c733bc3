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
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.InputException;
import org.thalweg.core.Problem;
import org.thalweg.job.Version;

/** The runner and job files. */
class RunnerTest extends DiceFixture {
  @Test
  void theRecordedJobRepeatsADrawnSeedAndNoticesAChangedInput() throws IOException {
    Files.writeString(folder.resolve("base.txt"), "10");
    runDice("base: base.txt\nrealizations: 3\nout: results/a.txt");
    List<String> first = lines("results/a.txt");
    Files.delete(folder.resolve("results/a.txt"));
    run(folder.resolve("results/a.txt.job.yaml"));
    assertEquals(first, lines("results/a.txt"));
    assertEquals(List.of(), warnings);

    Files.writeString(folder.resolve("base.txt"), "11");
    run(folder.resolve("results/a.txt.job.yaml"));
    assertTrue(warnings.get(0).contains("base.txt differs"), warnings.toString());
  }

  @Test
  void jobOfAnotherVersionRunsWithWarning() throws IOException {
    runDice("thalweg: 0.0.9\nout: a.txt");
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).matches("Thalweg 0.0.9 recorded .* may differ.*"), warnings.get(0));

    run(folder.resolve("a.txt.job.yaml"));
    assertEquals(1, warnings.size(), "the new record is this version's");
  }

  @Test
  void aStepReadsWhatAnEarlierOneWrote() throws IOException {
    run(
        "format: 1\n"
            + "steps:\n"
            + "- {algorithm: dice, seed: 1, out: a.txt}\n"
            + "- {algorithm: dice, seed: 2, base: a.txt, out: b.txt}");
    assertEquals(
        Integer.parseInt(thrown(1, 1)) + Integer.parseInt(thrown(2, 1)),
        Integer.parseInt(lines("b.txt").get(0)));
  }

  @Test
  void aSeriesIsReadAsColumnsAndLeftoversOfALongerOneAreReported() throws IOException {
    runDice("realizations: 3\nout: a{n}.txt");
    assertTrue(
        assertThrows(InputException.class, () -> runDice("base: a{n}.txt\nout: b.txt"))
            .getMessage()
            .contains("several columns (v, v, v)"));
    assertTrue(
        assertThrows(InputException.class, () -> runDice("base: a{n}.txt\nout: a2.txt"))
            .getMessage()
            .contains("overwritten"));
    assertEquals(List.of(), warnings);
    runDice("realizations: 2\nout: a{n}.txt");
    assertTrue(warnings.toString().contains("a3.txt and any later"), warnings.toString());
  }

  @Test
  void cancellingKeepsTheFinishedRealizations() throws IOException {
    assertThrows(
        CancellationException.class,
        () -> runDice("seed: 5\nrealizations: 9\nfail-at: 3\nthreads: 1\nout: a.txt"));
    assertEquals(List.of(thrown(5, 1), thrown(5, 2)), lines("a.txt"));
  }

  @Test
  void allStepsProblemsComeAtOnceAndNothingIsWritten() {
    List<Problem> problems =
        assertThrows(
                InputException.class,
                () ->
                    run(
                        """
                        format: 1
                        steps:
                          - algorithm: dice
                            out: a.txt
                          - algorithm: dice
                            realisations: 2
                            base: absent.txt
                            out: b.xyz
                          - algorithm: dise
                        """))
            .problems();
    List<String> expected =
        List.of(
            "line 6: realisations: .*did you mean 'realizations'",
            "line 7: base: .*does not exist",
            "line 8: out: .*\\.txt",
            "did you mean 'dice'");
    assertEquals(expected.size(), problems.size(), problems.toString());
    for (int i = 0; i < expected.size(); i++) {
      assertTrue(
          Pattern.compile(expected.get(i)).matcher(problems.get(i).toString()).find(),
          problems.get(i).toString());
    }
    assertArrayEquals(new String[] {"job.yaml"}, folder.toFile().list());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "algorithm: dice/out: a.txt|format: 1", "format: 2/algorithm: dice|newer Thalweg",
        "format: 1/algorithm: dice/out: a.txt/out: b.txt|given twice",
            "format: 1/algorithm: dice/seed:/out: a.txt|has no value",
        "format: 1/algorithm: dice/base: job.txt/out: job.txt|overwritten",
            "format: 1/algorithm: dice|out: is missing",
        "format: 1/algorithm: !!java.io.File {path: x}|plain value", "just words|key: value"
      })
  void badJobsNameTheCause(String yaml, String cause) {
    String message =
        assertThrows(InputException.class, () -> run(yaml.replace('/', '\n'))).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void theVersionIsTheBundles() throws IOException {
    assertTrue(
        Files.readString(Path.of("META-INF/MANIFEST.MF"))
            .contains("Bundle-Version: " + Version.CURRENT + "."));
  }
}
