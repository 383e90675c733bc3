package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kinds, units and names, from the inputs through a run to its files and its report. */
class TypedDataTest {
  private static final String SNESIM =
      "snesim --grid 12x12 --template-nodes 8 --grids 1 --seed 1 --training-image ";
  private static Product thalweg = new Product(Path.of(""));

  @BeforeAll
  static void makeInputs(@TempDir Path folder) throws Exception {
    thalweg = new Product(folder);
    thalweg.output("objects --grid 40x40 --width 4 --seed 1 --out plain.gslib");
    thalweg.output("convert plain.gslib#codes=Mudstone:0,Arenite:1 image.thalweg");
    Files.writeString(
        folder.resolve("names.csv"), "well,x,y,rock\nA,2,2,arenite\nB,3,9,MUDSTONE\n");
    Files.writeString(
        folder.resolve("swapped.csv"),
        "well,x,y,facies,facies_name\nA,2,2,0,Arenite\nB,3,9,1,Mudstone\n");
    Files.writeString(folder.resolve("codes.csv"), "x,y,facies\n2,2,1\n3,9,0\n");
    for (int values : new int[] {6, 31}) {
      Files.writeString(
          folder.resolve(values + ".gslib"),
          IntStream.range(0, 900)
              .mapToObj(cell -> Integer.toString((cell % 30 + cell / 30) % values))
              .collect(Collectors.joining("\n", "30 30 1\n1\nvalue\n", "\n")));
    }
  }

  private static void assertHas(String text, String part) {
    assertTrue(text.contains(part), text);
  }

  @Test
  void wellsAreMatchedToTheImageByName() throws Exception {
    for (String wells : new String[] {"codes", "names", "swapped"}) {
      thalweg.output(
          SNESIM
              + "image.thalweg --hard-data %1$s.csv --out %1$s-out.csv --report %1$s.html"
                  .formatted(wells));
      assertEquals(thalweg.read("codes-out.csv"), thalweg.read(wells + "-out.csv"));
    }
    assertHas(thalweg.read("names-out.csv"), "\n2,2,1,Arenite\n");
    assertHas(thalweg.read("names.html"), "Arenite");
    assertHas(thalweg.output("info names.csv --json"), "\"wells\":[\"A\",\"B\"]");
  }

  @Test
  void wholeNumbersThatWereDrawnAsContinuousAreReportedSo() throws Exception {
    for (String image : new String[] {"6", "31"}) {
      thalweg.output(
          "direct-sampling --training-image %1$s.gslib --variable continuous --grid 12x12 --seed 1 --out %1$s-out.gslib --report run.json"
              .formatted(image));
      thalweg.output(
          "report %1$s-out.gslib --training-image %1$s.gslib --out later.json".formatted(image));
      for (String report : new String[] {"run.json", "later.json"}) {
        assertHas(thalweg.read(report).replace(" ", ""), "\"kind\":\"continuous\"");
      }
    }
  }

  @Test
  void aRealizationHasTheUnitOfItsImage() throws Exception {
    thalweg.output(
        "direct-sampling --training-image 6.gslib#unit=mD --grid 12x12 --out unit.thalweg");
    assertHas(
        thalweg.output("info unit.thalweg --json"), "\"kind\":\"continuous\",\"unit\":\"mD\"");
  }
}
