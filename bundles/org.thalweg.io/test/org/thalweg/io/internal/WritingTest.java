package org.thalweg.io.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.drawing.Palette;
import org.thalweg.io.files.AtomicFile;

class WritingTest extends FormatFixture {
  @Test
  void aPictureHasNorthUp() throws IOException {
    Path picture = folder.resolve("map.png");
    Dataset grid = read("2 2 1\n1\nfacies\n0\n0\n1\n0\n");
    FORMATS.write(grid, picture, this);
    BufferedImage image = ImageIO.read(picture.toFile());
    Palette palette = Palette.of(grid.properties());
    assertEquals(palette.colour(1), image.getRGB(0, 0) & 0xffffff);
    assertEquals(palette.colour(0), image.getRGB(0, image.getHeight() - 1) & 0xffffff);
    assertEquals(palette.colour(0), image.getRGB(image.getWidth() - 1, 0) & 0xffffff);
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("result.gslib"), "old");
    assertThrows(
        UncheckedIOException.class,
        () ->
            AtomicFile.write(
                file,
                out -> {
                  out.write(new byte[200_000]);
                  throw new IOException("No space left on device");
                }));
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"result.gslib"}, folder.toFile().list());
  }

  /** Long enough for several blocks, which start as single digits. */
  @ParameterizedTest
  @CsvSource({
    "7,7",
    "10,10",
    "-1,-1",
    "0.25,0.25",
    "-1.2345678901234567E-100,-1.2345678901234567E-100"
  })
  void aLateValueThatIsNoDigitGetsItsRoom(double value, String text) throws IOException {
    GridSize size = new GridSize(100_000, 1, 1);
    Path file = folder.resolve("late.gslib");
    FORMATS.write(
        new Grid(
            GridGeometry.of(size),
            List.of(
                Property.lazy("a", size.cells(), cell -> cell % 10),
                Property.lazy("b", size.cells(), cell -> cell < 70_000 ? 1 : value))),
        file,
        this);
    assertEquals(
        IntStream.range(0, size.cells())
            .mapToObj(cell -> cell % 10 + " " + (cell < 70_000 ? "1" : text))
            .toList(),
        Files.readAllLines(file).stream().skip(4).toList());
  }
}
