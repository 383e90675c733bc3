package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulation on corner-point grids, and what goes to simulators. */
class FieldTest {
  private static final int SIDE = 70;

  @TempDir private Path folder;

  private String run(String command) throws Exception {
    try (InProcess thalweg = new InProcess(Product.PLUGINS)) {
      Product.Outcome outcome =
          thalweg.run(
              Stream.of(command.split(" ")).map(word -> word.replace("@", folder + "/")).toList());
      assertEquals(0, outcome.exitCode(), outcome.err());
      return outcome.out();
    }
  }

  private List<double[]> rows(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .skip(1)
        .map(
            line ->
                Stream.of(line.split(",", -1))
                    .mapToDouble(
                        cell -> cell.matches("[-\\d.E]+") ? Double.parseDouble(cell) : Double.NaN)
                    .toArray())
        .toList();
  }

  /** A mirrored grid that bends through 50 degrees. */
  private void writeFan() throws IOException {
    StringBuilder deck = new StringBuilder("SPECGRID\n%1$s %1$s 1 1 F /\nCOORD\n".formatted(SIDE));
    for (int pillar = 0; pillar < (SIDE + 1) * (SIDE + 1); pillar++) {
      double radius = 450 + 10 * (pillar / (SIDE + 1));
      double angle = Math.toRadians(20 + 50.0 * (pillar % (SIDE + 1)) / SIDE);
      deck.append(
          "%1$s %2$s 0 %1$s %2$s 5\n"
              .formatted(radius * Math.cos(angle), radius * Math.sin(angle)));
    }
    Files.writeString(
        folder.resolve("fan.grdecl"),
        deck + "/\nZCORN\n%1$s*0 %1$s*5 /\n".formatted(4 * SIDE * SIDE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sgsim --variogram gaussian(400,40;70)",
        "snesim --training-image @image.gslib --azimuth 70",
        "channels --azimuth 70 --azimuth-spread 5 --width 40",
        "objects --azimuth 70 --width 40 --amplitude 0"
      })
  void azimuthsAreThoseOfTheMapOnACurvedAndMirroredGrid(String method) throws Exception {
    writeFan();
    run("objects --grid 150x150 --width 4 --amplitude 0 --seed 1 --out @image.gslib");
    run(method + " --grid @fan.grdecl --realizations 4 --seed 1 --out @cells.csv");
    List<double[]> cells = rows("cells.csv");
    // In each half of the bend, the direction in which cells 40 to 60 apart differ least.
    for (int half = 0; half < 2; half++) {
      double[] sums = new double[18];
      int[] pairs = new int[18];
      for (int one = 0; one < cells.size(); one++) {
        for (int other = one + 1;
            2 * (one % SIDE) / SIDE == half && other < Math.min(cells.size(), one + 7 * SIDE);
            other++) {
          double[] a = cells.get(one);
          double[] b = cells.get(other);
          if (Math.abs(Math.hypot(b[0] - a[0], b[1] - a[1]) - 50) < 10) {
            int sector =
                Math.floorMod(
                    Math.round(Math.toDegrees(Math.atan2(b[0] - a[0], b[1] - a[1])) / 10), 18);
            sums[sector] +=
                IntStream.range(3, 7).mapToDouble(column -> Math.abs(a[column] - b[column])).sum();
            pairs[sector]++;
          }
        }
      }
      assertEquals(
          70,
          10
              * IntStream.range(0, 18)
                  .boxed()
                  .min(Comparator.comparingDouble(sector -> sums[sector] / pairs[sector]))
                  .orElseThrow(),
          10);
    }
    String first = Files.readString(folder.resolve("cells.csv"));
    run("run @cells.csv.job.yaml");
    assertEquals(first, Files.readString(folder.resolve("cells.csv")));
  }

  @Test
  void theExampleHonoursItsWellsInBothZonesAndExportsThem() throws Exception {
    Files.createDirectory(folder.resolve("field"));
    try (Stream<Path> files = Files.list(Product.ROOT.resolve("examples/field"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve("field/" + file.getFileName()));
      }
    }
    Product.withExamples(folder, "field.yaml");
    run("run @field.yaml");
    String wells = "@field/collars.csv,@field/surveys.csv,@field/logs.csv";
    run("block-wells " + wells + " --grid @out/field-grid.roff --logs facies --out @blocked.csv");
    List<Integer> regions =
        Stream.of(
                Files.readString(folder.resolve("out/field-eclipse/realization-2/SATNUM.INC"))
                    .replaceAll("--.*|SATNUM|/", "")
                    .strip()
                    .split("\\s+"))
            .flatMap(
                word ->
                    Collections.nCopies(
                        word.contains("*") ? Integer.parseInt(word.split("\\*")[0]) : 1,
                        Integer.valueOf(word.replaceFirst(".*\\*", "")))
                        .stream())
            .toList();
    assertEquals(80 * 60 * 20, regions.size());
    List<double[]> blocked = rows("blocked.csv");
    assertTrue(blocked.size() >= 5 * 20, "each of five wells crosses twenty layers");
    blocked.forEach(
        cell ->
            assertEquals(
                cell[3] + 1,
                (double)
                    regions.get((int) (cell[4] - 1 + 80 * (cell[5] - 1 + 60 * (cell[6] - 1))))));
    String report =
        run("report @out/field-facies.thalweg --hard-data " + wells + " --json --out @report.html");
    double volume =
        Pattern.compile("\"p90\":[^,]*,\"mean\":([\\d.E]+)")
            .matcher(report)
            .results()
            .limit(2)
            .mapToDouble(found -> Double.parseDouble(found.group(1)))
            .sum();
    // By the trapezoid rule on the surfaces' nodes, which faults do not change.
    assertEquals(6.58e8, volume, 1e3);
  }

  @Test
  void modflowGetsItsRowsFromTheNorthAndMetresADay() throws Exception {
    Files.writeString(
        folder.resolve("k.gslib"), "1 2 2 10 20 3 100 200 -6\n1\nk\n1000\n2000\nnan\n4000\n");
    run(
        "export --format modflow6 --permeability @k.gslib --permeability-unit mD --vertical-ratio"
            + " 0.5 --out @model");
    String dis =
        Files.readString(folder.resolve("model/model.dis"))
            .replaceAll("\\s+(INTERNAL FACTOR 1\\s+)?", " ");
    assertTrue(
        dis.contains("XORIGIN 100 YORIGIN 200 ANGROT 0")
            && dis.contains("DELR 10 DELC 20 20 TOP 0 0 BOTM -3 -3 -6 -6 IDOMAIN 1 0 1 1"),
        dis);
    String[] words =
        Files.readString(folder.resolve("model/model.npf"))
            .replaceAll("(?s).*K33\\s+INTERNAL FACTOR 1", "")
            .strip()
            .split("\\s+");
    // A darcy conducts 0.833 m of water a day.
    assertEquals(0.5 * 4 * 0.833, Double.parseDouble(words[0]), 2e-3);
    assertEquals(0.5 * 0.833, Double.parseDouble(words[3]), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"proportional,-10.625,4", "top,-11,3", "base,-10.5,3"})
  void layersFollowTheirSurfaces(String layering, double firstCentre, int active) throws Exception {
    // The zone is 5 thick in the west, and 8 at the eastern edge.
    Files.writeString(folder.resolve("top"), "DSAA\n3 2\n0 20\n0 10\n0 0\n10 10 10 10 10 10\n");
    Files.writeString(folder.resolve("base"), "DSAA\n3 2\n0 20\n0 10\n0 0\n15 15 18 15 15 18\n");
    run(
        "make-grid --surfaces @top,@base --cell-size 10 --layers 4 --layering "
            + layering
            + " --out @grid.csv");
    List<double[]> west =
        rows("grid.csv").stream().filter(cell -> cell[0] == 5 && cell[3] == 1).toList();
    assertEquals(active, west.size());
    assertEquals(firstCentre, west.get(active - 1)[2], 1e-9);
  }
}
