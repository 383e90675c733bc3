package org.thalweg.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;

class GslibTest extends FormatFixture {
  private static final String BODY = "\n1\nfacies\n0\n1\n2\n3\n4\n5\n";
  private static final List<List<Double>> VALUES = List.of(List.of(0.0, 1.0, 2.0, 3.0, 4.0, 5.0));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 2 1" + BODY,
        "3 2" + BODY,
        "image (3x2x1)" + BODY,
        "title\n1 3 2 1\nfacies\n0 1 2\n3 4 5",
        " 3 2 1 \r\n 1\r\nfacies\r\n0.0\r\n1.\r\n2e0\r\n0.3D1\r\n\t4\r\n+5\r\n\r\n",
        "3 2 1\r1\rfacies\r0\r1\r2\r3\r4\r5\r"
      })
  void readsTheDialects(String text) throws IOException {
    Grid grid = (Grid) read(text);
    assertEquals(GridGeometry.of(new GridSize(3, 2, 1)), grid.geometry());
    assertEquals(VALUES, columns(grid));
  }

  @Test
  void theNineNumberTitleGivesACorner() throws IOException {
    assertEquals(
        new GridGeometry(new GridSize(3, 2, 1), new Vector3(105, 210, 0.5), new Vector3(10, 20, 1)),
        ((Grid) read("3 2 1 10 20 1 100 200 0" + BODY)).geometry());
  }

  @Test
  void stackedRealizationsBecomeColumns() throws IOException {
    assertEquals(
        List.of(List.of(0.0, 1.0, 2.0), List.of(3.0, 4.0, 5.0)), columns(read("3 1 1" + BODY)));
    assertEquals(1, warnings.size());
  }

  @ParameterizedTest
  @CsvSource({"3,1,1", "3,4,1", "700,1,1", "700,1,0.37", "12,2,0.37"})
  void columnsOneAtATimeAreThoseOfTheWholeFile(int columns, int stacked, double unit)
      throws IOException {
    Random random = new Random(1);
    Dataset whole =
        read(
            "40 25 1\n"
                + columns
                + "\n"
                + "v\n".repeat(columns)
                + random
                    .ints(1000L * columns * stacked, -3, 9)
                    .mapToObj(value -> Numbers.format(value * unit))
                    .collect(Collectors.joining(" ")));
    List<List<Double>> streamed = new ArrayList<>();
    FORMATS.readColumns(folder.resolve("sample"), this, column -> streamed.addAll(columns(column)));
    assertEquals(columns * stacked, streamed.size());
    assertEquals(columns(whole), streamed);
  }

  @Test
  void readsPointsWithMissingValues() throws IOException {
    assertEquals(
        List.of(List.of(1.5, 3.0), List.of(2.0, 4.0), List.of(Double.NaN, 1.0)),
        columns(read("wells\n3\nX\nY\ncode\n1.5 2 -9966699\n3 4 1\n")));
  }

  @Test
  void namesWhatIsWrong() {
    refuses("4 2 1" + BODY, "is truncated: it has 6 values");
    refuses("2 2 1" + BODY, "does not fit its header");
    refuses("untitled" + BODY, "#size=3x2 would fit");
    refuses("3 2 1" + BODY.replace("4", "four"), "line 8");
    refuses("wells\n3\nx\ny\ncode\n1 2 0\n3 4\n5 6 1\n", "line 7 has 2 values");
    refuses("", "is empty");
  }

  @Test
  void aCutGzipFileIsRefused() throws IOException {
    Path packed = folder.resolve("image.gslib.gz");
    FORMATS.write(read("3 2 1" + BODY), packed, this);
    assertEquals(VALUES, columns(FORMATS.read(packed, this)));
    byte[] whole = Files.readAllBytes(packed);
    for (int length = 2; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertTrue(
          assertThrows(InputException.class, () -> read(cut)).getMessage().contains("truncated"));
    }
  }

  @net.jqwik.api.Property(seed = "1", tries = 40)
  void whatIsWrittenReadsBackExactly(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    GridSize size =
        new GridSize(1 + random.nextInt(40), 1 + random.nextInt(40), 1 + random.nextInt(4));
    Grid grid =
        new Grid(
            new GridGeometry(
                size,
                new Vector3(random.nextInt(9_000_000) / 10.0, -0.3, 0),
                new Vector3(0.1, 12.5, 1)),
            List.of(
                Property.of(
                    "code",
                    random
                        .ints(size.cells(), -2, 12)
                        .mapToDouble(code -> code == 5 ? Double.NaN : code)
                        .toArray()),
                Property.of(
                    "any",
                    random
                        .doubles(size.cells())
                        .map(value -> value * Math.pow(10, random.nextInt(30) - 20))
                        .toArray())));
    Path file = Files.createTempFile("grid", ".gslib");
    try {
      FORMATS.write(grid, file, this);
      Grid again = (Grid) FORMATS.read(file, this);
      assertEquals(grid.geometry(), again.geometry());
      assertEquals(columns(grid), columns(again));
    } finally {
      Files.delete(file);
    }
  }
}
