package org.thalweg.io.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Vector3;
import org.thalweg.io.files.Formats;

class ProjectFormatTest extends FormatFixture {
  private static final Formats OWN =
      new Formats(List.of(new ProjectFormat(), new CsvReader()), List.of(new ProjectFormat()));
  private static final Grid SMALL =
      new Grid(
          new GridGeometry(
              new GridSize(3, 1, 1), new Vector3(0.1, 6.2e6, -9), new Vector3(25, 25, 0.5)),
          List.of(column("a", 1, Double.NaN, -999), column("b", 0.5, 1e300, -9966699)));

  private static org.thalweg.core.data.Property column(String name, double... values) {
    return org.thalweg.core.data.Property.of(name, values);
  }

  private static byte[] bytes(Dataset dataset) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new ProjectFormat().write(dataset, out, Monitor.SILENT);
    return out.toByteArray();
  }

  private static Dataset readBack(byte[] bytes) throws IOException {
    Path file = Files.createTempFile("dataset", ".any");
    try {
      return OWN.read(Files.write(file, bytes), Monitor.SILENT);
    } finally {
      Files.delete(file);
    }
  }

  @Property(seed = "1", tries = 60)
  void keepsEveryValueAndName(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 70_000) int size,
      @ForAll @IntRange(min = 1, max = 300) int kinds,
      @ForAll String name)
      throws IOException {
    Random random = new Random(seed);
    double[] codes =
        random
            .ints(size, 0, kinds)
            .mapToDouble(i -> i == 3 ? Double.NaN : 1000 * i - 999)
            .toArray();
    PointSet points =
        new PointSet(
            column("east", random.doubles(size).toArray()),
            column("north", codes),
            seed % 2 == 0 ? null : column("up", codes),
            List.of(column(name, codes)));
    Dataset read = readBack(bytes(points));
    assertEquals(columns(points), columns(read));
    assertEquals(name, read.properties().get(0).name());
  }

  @Test
  void keepsAGridsPlaceAndTheCodesThatTextTakesForMissing() throws IOException {
    Grid read = (Grid) readBack(bytes(SMALL));
    assertEquals(SMALL.geometry(), read.geometry());
    assertEquals(columns(SMALL), columns(read));
  }

  @Test
  void neverMisreadsACutOrDamagedFile() throws IOException {
    byte[] whole = bytes(SMALL);
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThrows(InputException.class, () -> readBack(cut));
      byte[] damaged = whole.clone();
      damaged[length] ^= 2;
      try {
        // Some changes to packed bytes unpack to the same data.
        assertArrayEquals(whole, bytes(readBack(damaged)), "byte " + length);
      } catch (InputException refused) {
        assertTrue(refused.getMessage().contains("dataset"), refused.getMessage());
      }
    }
  }

  @Test
  void refusesANewerFormat() throws IOException {
    byte[] newer = bytes(SMALL);
    newer[8] = 3;
    assertTrue(
        assertThrows(InputException.class, () -> readBack(newer))
            .getMessage()
            .contains("use a newer Thalweg"));
  }

  @Test
  void remembersAFileOnlyUntilItChangesOrMemoryIsShort() {
    Path file = folder.resolve("grid.thalweg");
    OWN.write(SMALL, file, this);
    Formats remembering = OWN.remembering(1000);
    assertSame(remembering.read(file, this), remembering.read(file, this));
    Formats forgetful = OWN.remembering(1);
    assertNotSame(forgetful.read(file, this), forgetful.read(file, this));
    OWN.write(SMALL.with(SMALL.properties().subList(0, 1)), file, this);
    assertEquals(1, remembering.read(file, this).properties().size());
  }
}
