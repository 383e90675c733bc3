package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each facies method against its own unconditional realizations, with one for the three that paste
 * patterns. Data taken from those must leave the ensemble unbiased. The bounds allow for the chance
 * in ensembles this small.
 */
class HonestEnsemblesTest {
  private static final int SIDE = 32;
  private static final int CELLS = SIDE * SIDE;
  private static final int WELL = CELLS / 2 + SIDE / 2;
  private static final double SPREAD = 0.04;

  @TempDir static Path folder;
  private static InProcess thalweg;

  @BeforeAll
  static void start() throws Exception {
    thalweg = new InProcess(Product.PLUGINS);
    run("objects --grid 120x120 --width 4 --net-to-gross 0.3 --seed 1 --out image.gslib");
  }

  @AfterAll
  static void stop() throws IOException {
    thalweg.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "snesim",
        "patch-optimization",
        "gibbs",
        "direct-sampling",
        "modified-filtersim",
        "sisim",
        "indicator-threads",
        "channels"
      })
  void edgesSpreadWellsAndSoftDataAreUnbiased(String method) throws Exception {
    List<double[]> free = draw(method, 150, 1, "--proportion-spread " + SPREAD);
    double sand = share(free, cell -> true);
    double variance =
        free.stream()
            .mapToDouble(cells -> Math.pow(share(List.of(cells), cell -> true) - sand, 2))
            .sum();
    List<Executable> checks = new ArrayList<>();
    check(checks, "mean", 0.3, sand, 0.02);
    // One patch is nearly as wide as this grid, and adds chance of its own.
    double bound = (method.equals("patch-optimization") ? 0.5 : 0.3) * SPREAD;
    check(checks, "spread", SPREAD, Math.sqrt(variance / free.size()), bound);
    check(checks, "edges", sand, share(free, c -> c % SIDE % 31 == 0 || c / SIDE % 31 == 0), 0.03);
    for (int facies = 0; facies < 2; facies++) {
      Files.writeString(folder.resolve("well.csv"), "x,y,facies\n16,16," + facies + "\n");
      List<double[]> drilled = draw(method, 100, 2 + facies, "--hard-data well.csv");
      check(checks, "well of " + facies, usual(free, facies), share(drilled, near(WELL)), 0.06);
    }
    checkDrilledArea(checks, method, free);
    if (!method.equals("channels")) {
      checkSoftData(checks, method, free.subList(0, 4));
    }

    assertAll(checks);
  }

  private static void check(
      List<Executable> checks, String name, double expected, double found, double bound) {

    checks.add(() -> assertEquals(expected, found, bound, name));
  }

  /** The sand round any cell of a facies. */
  private static double usual(List<double[]> free, int facies) {
    return free.stream()
        .flatMapToDouble(
            cells ->
                IntStream.range(0, 16)
                    .map(i -> WELL + (i % 4 * 4 - 6) + (i / 4 * 4 - 6) * SIDE)
                    .filter(cell -> cells[cell] == facies)
                    .mapToDouble(cell -> share(List.of(cells), near(cell))))
        .average()
        .orElseThrow();
  }

  /** The drilled half must hold as much sand as it does in the realizations that were drilled. */
  private static void checkDrilledArea(List<Executable> checks, String method, List<double[]> free)
      throws Exception {
    Random random = new Random(1);
    List<double[]> truths = free.subList(0, 12);
    List<double[]> found = new ArrayList<>();
    for (double[] truth : truths) {
      StringBuilder wells = new StringBuilder("x,y,facies\n");
      random
          .ints(0, CELLS / 2)
          .distinct()
          .limit(30)
          .forEach(c -> wells.append(c % SIDE + "," + c / SIDE + "," + (int) truth[c] + "\n"));
      Files.writeString(folder.resolve("wells.csv"), wells);
      found.addAll(draw(method, 3, random.nextInt(1000), "--hard-data wells.csv"));
    }
    IntPredicate south = cell -> cell < CELLS / 2;
    check(checks, "drilled area", share(truths, south), share(found, south), 0.045);
  }

  /** The probabilities blur the method's own realizations, so they can be met. */
  private static void checkSoftData(List<Executable> checks, String method, List<double[]> truths)
      throws Exception {
    double low = 0;
    double high = 0;
    for (int i = 0; i < truths.size(); i++) {
      List<double[]> truth = List.of(truths.get(i));
      double[] chance =
          IntStream.range(0, CELLS).mapToDouble(c -> 0.06 + 0.8 * share(truth, near(c))).toArray();
      StringBuilder text = new StringBuilder(SIDE + " " + SIDE + " 1\n1\np_1\n");
      DoubleStream.of(chance).forEach(p -> text.append(p).append('\n'));
      Files.writeString(folder.resolve("soft.gslib"), text);
      List<double[]> found = draw(method, 6, 4 + i, "--soft-data soft.gslib");
      low += gap(chance, found, cell -> chance[cell] < 0.2);
      high += gap(chance, found, cell -> chance[cell] > 0.45);
    }
    check(checks, "low probabilities", 0, low / truths.size(), 0.07);
    check(checks, "high probabilities", 0, high / truths.size(), 0.07);
  }

  private static double gap(double[] chance, List<double[]> found, IntPredicate where) {
    return share(found, where) - share(List.of(chance), where);
  }

  private static IntPredicate near(int centre) {
    return cell ->
        Math.abs(cell % SIDE - centre % SIDE) <= 2 && Math.abs(cell / SIDE - centre / SIDE) <= 2;
  }

  private static double share(List<double[]> ensemble, IntPredicate where) {
    IntToDoubleFunction mean =
        cell -> ensemble.stream().mapToDouble(cells -> cells[cell]).average().orElseThrow();
    return IntStream.range(0, CELLS).filter(where).mapToDouble(mean).average().orElseThrow();
  }

  private static List<double[]> draw(String method, int count, int seed, String flags)
      throws Exception {
    run(
        "%s --training-image image.gslib --grid 32x32 --realizations %s --seed %s --out drawn.gslib %s"
            .formatted(method, count, seed, flags));
    List<double[]> rows =
        Files.readAllLines(folder.resolve("drawn.gslib")).stream()
            .skip(2 + count)
            .map(
                row ->
                    Stream.of(row.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    return IntStream.range(0, count)
        .mapToObj(column -> rows.stream().mapToDouble(row -> row[column]).toArray())
        .toList();
  }

  private static void run(String command) throws ReflectiveOperationException {
    Product.Outcome outcome =
        thalweg.run(
            Stream.of(command.split(" "))
                .map(word -> word.matches(".*\\.[a-z]+") ? folder.resolve(word) + "" : word)
                .toList());
    assertEquals(0, outcome.exitCode(), command + "\n" + outcome.err());
  }
}
