package org.thalweg.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.InputException;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.io.files.AtomicFile;
import org.thalweg.job.Numbering;

class ResumeTest extends DiceFixture {
  private static final String NINE = "realizations: 9\nthreads: 1\n";

  private void stopAt(int number, String settings, RunMode mode) {
    stopAt = number;
    assertThrows(CancellationException.class, () -> runDice(settings, mode));
    stopAt = 0;
    drawn.clear();
  }

  @ParameterizedTest
  @ValueSource(strings = {"all.txt", "'each-{n}.txt'", "[all.txt, 'each-{n}.txt']"})
  void aResumedRunDrawsOnlyTheRestWithTheSeedThatWasDrawn(String out) throws IOException {
    stopAt(5, NINE + "out: " + out, RunMode.whole(false));
    runDice(NINE + "out: " + out, RunMode.whole(true));
    assertEquals(List.of(5, 6, 7, 8, 9), drawn);
    String record = out.contains("all") ? "all.txt.job.yaml" : "each-all.txt.job.yaml";
    long seed = ResolvedJob.seedIn(Files.readString(folder.resolve(record))).orElseThrow();
    for (int number = 1; number <= 9; number++) {
      assertEquals(
          thrown(seed, number),
          out.contains("all")
              ? lines("all.txt").get(number - 1)
              : lines("each-" + number + ".txt").get(0));
    }
    assertFalse(Files.exists(folder.resolve(record.replace("job.yaml", "parts"))));
    drawn.clear();
    runDice(NINE + "out: " + out, RunMode.whole(true));
    assertEquals(List.of(), drawn);
  }

  @Test
  void finishedStepsAreKept() throws IOException {
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"),
            "format: 1\n"
                + "steps:\n"
                + "- {algorithm: dice, out: a.txt}\n"
                + "- {algorithm: dice, base: a.txt, realizations: 3, threads: 1, out: b.txt}");
    stopAt = 3;
    assertThrows(CancellationException.class, () -> run(job, RunMode.whole(false)));
    stopAt = 0;
    drawn.clear();
    run(job, RunMode.whole(true));
    assertEquals(List.of(3), drawn);
  }

  @Test
  void damagedPartsAreDrawnAgain() throws IOException {
    String job = NINE + "seed: 4\nout: all.txt";
    stopAt(9, job, RunMode.whole(false));
    Path parts = folder.resolve("all.txt.parts");
    Files.write(parts.resolve("2.realization"), new byte[0]);
    Files.write(parts.resolve("3.realization"), new byte[8]);
    byte[] bytes = Files.readAllBytes(parts.resolve("4.realization"));
    bytes[14] ^= 1;
    Files.write(parts.resolve("4.realization"), bytes);
    runDice(job, RunMode.whole(true));
    assertEquals(List.of(2, 3, 4, 9), drawn);
    assertEquals(
        IntStream.rangeClosed(1, 9).mapToObj(number -> thrown(4, number)).toList(),
        lines("all.txt"));
  }

  @Test
  void partsOfOtherInputsAreRefusedAndKept() throws IOException {
    Files.writeString(folder.resolve("base.txt"), "1");
    String job = NINE + "base: base.txt\nout: all.txt";
    stopAt(3, job, RunMode.whole(false));
    Files.writeString(folder.resolve("base.txt"), "2");
    assertTrue(
        assertThrows(InputException.class, () -> runDice(job, RunMode.whole(true)))
            .getMessage()
            .contains("other settings, inputs"));
    assertTrue(Files.exists(folder.resolve("all.txt.parts/2.realization")));
  }

  @Test
  void aFullDiskLeavesTheEarlierResultWhole() throws IOException {
    String job = NINE + "seed: 1\nout: [all.txt, 'each-{n}.txt']";
    Files.writeString(folder.resolve("all.txt"), "earlier");
    writesLeft = 3;
    String message =
        assertThrows(UncheckedIOException.class, () -> runDice(job, RunMode.whole(false)))
            .getMessage();
    assertTrue(message.contains("each-4.txt could not be written: No space left"), message);
    assertEquals(List.of("earlier"), lines("all.txt"));
    assertFalse(Files.exists(folder.resolve("each-4.txt")));
    writesLeft = Integer.MAX_VALUE;
    runDice(job, RunMode.whole(true));
    assertEquals(9, lines("all.txt").size());
  }

  @Test
  void sharesMergeIntoTheWhole() throws IOException {
    String job = NINE + "seed: 6\nout: all.txt";
    runDice(job, RunMode.only(Numbering.parse("5-9")));
    runDice(job, RunMode.only(Numbering.parse("1,2-5")));
    assertFalse(Files.exists(folder.resolve("all.txt")));
    runDice(job, RunMode.whole(true));
    assertEquals(List.of(5, 6, 7, 8, 9, 1, 2, 3, 4), drawn);
    assertEquals(
        IntStream.rangeClosed(1, 9).mapToObj(number -> thrown(6, number)).toList(),
        lines("all.txt"));
    assertThrows(
        InputException.class, () -> runDice(NINE + "out: all.txt", RunMode.only(new int[] {1})));
    assertThrows(InputException.class, () -> runDice(job, RunMode.only(new int[] {10})));
  }

  @net.jqwik.api.Property(tries = 50, seed = "1")
  void numbersSurviveTheirText(@ForAll long seed) {
    int[] numbers = new Random(seed).ints(15, 1, 30).distinct().sorted().toArray();
    assertArrayEquals(numbers, Numbering.parse(Numbering.format(numbers)));
  }

  @Test
  void everyPartOfARealizationSurvivesItsFile() throws IOException {
    byte[] codes = new byte[700];
    Arrays.fill(codes, 300, 699, (byte) 1);
    codes[699] = -1;
    Property exact = Property.of("poro\u00e9", new double[] {0.1 + 0.2, -0.0, Double.NaN});
    Realization given =
        new Realization(
            List.of(Property.ofCategories("facies", codes, new int[] {7, 128})),
            Map.of("extra", List.of(exact)),
            List.of(
                new Trace(
                    "t",
                    "a",
                    "u",
                    Trace.Style.BARS,
                    List.of(new Trace.Series("s", new double[] {1}, new double[] {1 / 3.0})))),
            Optional.of(
                new Polylines(
                    PointSet.ofColumns(
                        2, List.of(exact.named("x"), exact.named("y"), exact.named("line"))))));
    Path file = folder.resolve("part");
    AtomicFile.write(file, out -> RealizationFile.write(given, out));
    assertEquals(spelt(given), spelt(RealizationFile.read(file)));
  }

  private static String spelt(Realization realization) {
    return TraceFile.text(realization.traces())
        + Stream.of(
                realization.properties(),
                Objects.requireNonNull(realization.extras().get("extra")),
                realization.lines().orElseThrow().vertices().columns())
            .flatMap(List::stream)
            .map(
                column ->
                    column.name()
                        + IntStream.range(0, column.size()).mapToObj(column::value).toList())
            .toList();
  }
}
