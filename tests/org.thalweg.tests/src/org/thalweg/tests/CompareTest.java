package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
  private static Product thalweg = new Product(Path.of(""));

  /** Channels to the north and to the east, and 150 wells in other channels to the east. */
  @BeforeAll
  static void makeInputs(@TempDir Path folder) throws Exception {
    thalweg = new Product(folder);
    thalweg.output("objects --grid 120x120 --width 6 --azimuth 0 --seed 1 --out north.gslib");
    thalweg.output("objects --grid 120x120 --width 6 --azimuth 90 --seed 2 --out east.gslib");
    thalweg.output("objects --grid 70x70 --width 6 --azimuth 90 --seed 3 --out truth.gslib");
    List<String> truth = thalweg.read("truth.gslib").lines().skip(3).toList();
    List<String> rows =
        new Random(1)
            .ints(0, truth.size())
            .distinct()
            .limit(150)
            .mapToObj(cell -> cell % 70 + "," + cell / 70 + "," + truth.get(cell))
            .toList();
    Files.writeString(folder.resolve("wells.csv"), "x,y,facies\n" + String.join("\n", rows));
    Files.writeString(
        folder.resolve("few.csv"), "x,y,facies\n" + String.join("\n", rows.subList(0, 4)));
    Files.writeString(folder.resolve("<b>.gslib"), "not a grid");
  }

  @Test
  void wellsPickTheirImageAFailureKeepsItsRowAndTheWinnerRuns() throws Exception {
    String table =
        thalweg.output(
            "compare --training-image north.gslib --training-image <b>.gslib --training-image"
                + " east.gslib --hard-data wells.csv --grid 70x70 --realizations 10 --seed 1 --out"
                + " out/c.html");
    assertTrue(
        table.contains("Best: east.gslib. The wells set it clearly apart")
            && table.contains("failed: "),
        table);
    String page = thalweg.read("out/c.html");
    assertTrue(page.contains("&lt;b&gt;.gslib") && !page.contains("<b>"));
    assertTrue(thalweg.read("out/c.winner.yaml").contains("training-image: ../east.gslib"));
    assertTrue(thalweg.output("run out/c.winner.yaml").contains("c.winner.gslib"));
  }

  @Test
  void candidatesThatHardlyDifferAreATie() throws Exception {
    String json =
        thalweg.output(
            "compare --training-image east.gslib --hard-data wells.csv --grid 70x70 --servo 0.9"
                + " --servo 0.91 --realizations 6 --seed 1 --json");
    assertTrue(
        json.contains("cannot tell it apart from servo 0.9")
            && json.contains("\"measure\":\"brier\""),
        json);
  }

  @Test
  void aTieGoesToTheCandidateThatLooksMostLikeTheImage() throws Exception {
    Files.writeString(
        thalweg.folder().resolve("sparse.csv"),
        "x,y,facies\n5,5,0\n60,8,1\n33,30,0\n8,62,0\n64,60,1\n40,50,0\n");
    String table =
        thalweg.output(
            "compare --training-image east.gslib --hard-data sparse.csv --grid 70x70 --algorithm"
                + " sisim,snesim --realizations 4 --seed 1");
    assertTrue(table.contains("Best: snesim. The wells cannot tell it apart from sisim."), table);
  }

  @Test
  void withoutWellsTheVerdictsRank() throws Exception {
    String table =
        thalweg.output(
            "compare --training-image east.gslib --algorithm sisim,snesim --realizations 4 --seed"
                + " 1");
    assertTrue(table.contains("Best: snesim.") && table.contains("2. sisim"), table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--hard-data few.csv|set folds to 4",
        "--training-image north.gslib|give hard-data to choose",
        "--gridz 3|did you mean 'grid",
        "--out east.gslib|would be overwritten",
        "--algorithm fan-map|draws no realizations"
      })
  void badInputNamesItsCure(String flags, String cure) throws Exception {
    Product.Outcome outcome = thalweg.run("compare --training-image east.gslib " + flags);
    assertEquals(2, outcome.exitCode());
    assertTrue(outcome.err().contains(cure), outcome.err());
  }
}
