package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real window of the Linux archive, worked by the driver bundle's scenarios. */
class WorkbenchTest {
  @Test
  void aStudyFromImportToReopeningHasTheCommandLinesRealizations(@TempDir Path scratch)
      throws Exception {
    try (Installation thalweg = Installation.ofLinuxArchive(scratch)) {
      thalweg.addDriver();
      Product plain = new Product(thalweg.work);
      plain.output("objects --grid 120x100 --seed 1 --out image.gslib");
      Files.writeString(
          thalweg.work.resolve("wells.csv"), "x;y;facies\n20;30;1\n60;50;0\n90;80;1\n");
      plain.output(
          "snesim --training-image image.gslib --hard-data wells.csv --realizations 3 --seed 7"
              + " --out expected.gslib");

      thalweg.passed(thalweg.startWindow("study", ""));
      thalweg.passed(thalweg.startWindow("reopen", ""));

      thalweg.shell(plain.read("command"));
      assertEquals(plain.read("expected.gslib"), plain.read("copied.gslib"));
      try (Stream<Path> folders = Files.list(thalweg.work.resolve("saved study/ensembles"))) {
        List<Path> ensembles =
            folders
                .filter(
                    folder -> !String.valueOf(folder.getFileName()).matches("(pasted|grown)-.*"))
                .toList();
        assertEquals(2, ensembles.size());
        for (Path ensemble : ensembles) {
          thalweg.shell("thalweg convert '" + ensemble + "/{n}.thalweg' found.gslib");
          assertEquals(plain.read("expected.gslib"), plain.read("found.gslib"));
        }
      }
    }
  }

  @Test
  void boreholesBecomeASimulatorsInputWithNoCoordinateTyped(@TempDir Path scratch)
      throws Exception {
    try (Installation thalweg = Installation.ofLinuxArchive(scratch)) {
      thalweg.addDriver();
      Product plain = new Product(thalweg.work);
      plain.output("objects --grid 80x80x16 --seed 1 --out image.gslib");
      for (String table : List.of("collars.csv", "surveys.csv", "logs.csv")) {
        // Without their codes, the facies' names are the import's to map.
        Files.writeString(
            thalweg.work.resolve(table),
            Files.readString(Product.ROOT.resolve("examples/field").resolve(table))
                .replace("facies,facies_name", "facies")
                .replaceAll(",[01],S", ",S"));
      }
      thalweg.passed(thalweg.startWindow("field", "study"));
      assertTrue(plain.output("info deck/GRID.GRDECL").contains("593"));
      for (String keyword : List.of("PORO", "PERMX", "SATNUM")) {
        assertTrue(
            plain.read("deck/realization-2/" + keyword + ".INC").contains("\n" + keyword + "\n"));
      }
      thalweg.passed(thalweg.startWindow("unsent", "study"));
    }
  }

  @Test
  void aFanIsMappedSimulatedAndFlaggedAsATrainingImage(@TempDir Path scratch) throws Exception {
    try (Installation thalweg = Installation.ofLinuxArchive(scratch)) {
      thalweg.addDriver();
      thalweg.passed(thalweg.startWindow("fan", ""));
    }
  }

  @Test
  void killingItWhileItDrawsAndSavesLosesNothing(@TempDir Path scratch) throws Exception {
    try (Installation thalweg = Installation.ofLinuxArchive(scratch)) {
      thalweg.addDriver();
      Product.Running busy = thalweg.startWindow("busy", "study");
      while (busy.process().isAlive() && !Files.readString(busy.out()).contains("saved edit 20")) {
        Thread.sleep(20);
      }
      List<Path> finished = realizations(thalweg.work);
      busy.process().descendants().forEach(ProcessHandle::destroyForcibly);
      Product.Outcome killed = busy.finish();
      assertTrue(killed.out().contains("saved edit 20"), killed.toString());

      String recovered = thalweg.passed(thalweg.startWindow("recover", "study"));
      assertTrue(lastEdit(recovered) >= lastEdit(killed.out()), recovered + killed.out());
      assertTrue(finished.size() >= 2 && realizations(thalweg.work).containsAll(finished));
      new Product(thalweg.work)
          .output("info " + thalweg.work.relativize(finished.get(finished.size() - 1)));
    }
  }

  private static int lastEdit(String printed) {
    return Pattern.compile("edit (\\d+)")
        .matcher(printed)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .max()
        .orElseThrow();
  }

  private static List<Path> realizations(Path work) throws IOException {
    // Not Files.walk, which fails on a temporary file that is moved while it looks.
    return Stream.of(work.resolve("study/ensembles").toFile().listFiles())
        .flatMap(folder -> Stream.of(folder.listFiles()))
        .filter(file -> file.getName().endsWith(".thalweg"))
        .sorted(Comparator.comparingLong(File::lastModified))
        .map(File::toPath)
        .toList();
  }

  @Test
  void aNewerProjectIsRefusedAndLeftAlone(@TempDir Path scratch) throws Exception {
    try (Installation thalweg = Installation.ofLinuxArchive(scratch)) {
      Path manifest =
          Files.createDirectory(thalweg.work.resolve("later")).resolve("thalweg-project.json");
      Files.writeString(manifest, "{\"format\": 99}");
      Product.Outcome outcome = thalweg.startWindow("none", "later").finish();
      assertEquals(2, outcome.exitCode());
      assertTrue(
          outcome.err().contains("format 99") && outcome.err().contains("newer Thalweg"),
          outcome.err());
      assertEquals("{\"format\": 99}", Files.readString(manifest));
    }
  }
}
