package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each line of the pins has a hash of a result's values, and the command that gives them. The
 * inputs come from formulas, so that a change to one algorithm moves its own pins alone.
 */
class PinnedResultsTest {
  private static final Path PINS =
      Product.ROOT.resolve("tests/org.thalweg.tests/resources/pinned-results.txt");

  private static final Pattern SIMULATION =
      Pattern.compile("\\{\"id\":\"([^\"]+)\"[^{]*\"simulation\":true");

  private interface Field {
    double at(int x, int y, int z);
  }

  @Test
  void everyAlgorithmGivesTheValuesThatItGaveBefore(@TempDir Path folder) throws Exception {
    writeInputs(folder);
    List<String> pinned = Files.readAllLines(PINS);
    List<String> found = new ArrayList<>();
    try (InProcess thalweg = new InProcess(Product.PLUGINS)) {
      for (String line : pinned) {
        String command = line.substring(line.indexOf(' ') + 1);
        found.add(line.startsWith("#") ? line : hash(thalweg, command, folder) + " " + command);
      }
      List<String> simulations =
          SIMULATION
              .matcher(thalweg.run(List.of("algorithms", "--json")).out())
              .results()
              .map(match -> match.group(1))
              .toList();
      assertTrue(simulations.contains("snesim"), simulations.toString());
      assertEquals(
          List.of(),
          simulations.stream()
              .filter(id -> pinned.stream().noneMatch(line -> line.split(" ")[1].equals(id)))
              .toList(),
          "simulations without a pin");
    }
    if (Boolean.getBoolean("thalweg.pin")) {
      Files.write(PINS, found);
    } else {
      found.removeAll(pinned);
      assertEquals("", String.join("\n", found), "changed; if that is meant, see " + PINS);
    }
  }

  private static String hash(InProcess thalweg, String command, Path folder) throws Exception {
    Path result = folder.resolve("result.gslib");
    Product.Outcome outcome =
        thalweg.run(
            Stream.concat(Stream.of(command.split(" ")), Stream.of("--out", "result.gslib"))
                .map(word -> word.matches(".*\\.[a-z]+(#.*)?") ? folder.resolve(word) + "" : word)
                .toList());
    assertEquals(0, outcome.exitCode(), command + "\n" + outcome.err());
    List<String> lines = Files.readAllLines(result);
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    lines.stream()
        .skip(2 + Integer.parseInt(lines.get(1).strip()))
        .flatMap(row -> Stream.of(row.strip().split("\\s+")))
        .mapToDouble(Double::parseDouble)
        .forEach(value -> digest.update(ByteBuffer.allocate(8).putDouble(value).array()));
    return HexFormat.of().formatHex(digest.digest(), 0, 6);
  }

  private static void writeInputs(Path folder) throws IOException {
    Field wave = (x, y, z) -> StrictMath.sin(0.55 * y + 0.8 * z + StrictMath.sin(0.25 * x + z / 3));
    Field facies = (x, y, z) -> wave.at(x, y, z) > 0.5 ? 1 : 0;
    Field porosity = (x, y, z) -> Math.round(200 + 90 * wave.at(x, y, z) + x * y % 7) / 1000.0;
    grid(folder.resolve("image.gslib"), 48, 48, 1, "facies", facies);
    grid(folder.resolve("cube.gslib"), 24, 24, 12, "facies", facies);
    grid(folder.resolve("porosity.gslib"), 48, 48, 1, "porosity", porosity);
    grid(folder.resolve("zones.gslib"), 24, 24, 1, "facies", facies);
    grid(folder.resolve("soft.gslib"), 24, 24, 1, "sand", (x, y, z) -> (10 + 2 * y) / 100.0);
    grid(folder.resolve("azimuth.gslib"), 24, 24, 1, "azimuth", (x, y, z) -> 60 + 2 * x);
    grid(folder.resolve("curve.gslib"), 1, 1, 6, "sand", (x, y, z) -> (45 - 5 * z) / 100.0);
    StringBuilder wells = new StringBuilder("x,y,facies,porosity\n");
    StringBuilder logs = new StringBuilder("x,y,z,facies,porosity\n");
    for (int well = 0; well < 20; well++) {
      int x = 7 * well % 23;
      int y = (5 * well + 3) % 22;
      wells.append(row(x, y, (int) facies.at(x, y, 2), porosity.at(x, y, 2)));
      for (int z = 0; z < 6 && well < 4; z++) {
        logs.append(row(x / 2, y / 2, z, (int) facies.at(x, y, z), porosity.at(x, y, z)));
      }
    }
    Files.writeString(folder.resolve("wells.csv"), wells);
    Files.writeString(folder.resolve("logs.csv"), logs);
    Files.writeString(folder.resolve("dips.csv"), "x,y,azimuth\n2,3,10\n20,4,30\n9,19,50\n");
    Files.writeString(folder.resolve("traces.csv"), "x,y,line\n2,3,1\n20,9,1\n4,20,2\n9,12,2\n");
  }

  private static String row(Object... values) {
    return String.join(",", Stream.of(values).map(String::valueOf).toList()) + "\n";
  }

  private static void grid(Path file, int nx, int ny, int nz, String name, Field field)
      throws IOException {
    StringBuilder text = new StringBuilder(nx + " " + ny + " " + nz + "\n1\n" + name + "\n");
    for (int cell = 0; cell < nx * ny * nz; cell++) {
      text.append(field.at(cell % nx, cell / nx % ny, cell / nx / ny)).append('\n');
    }
    Files.writeString(file, text);
  }
}
