package org.thalweg.project.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.job.Setting;
import org.thalweg.run.FilePicture;
import org.thalweg.run.RunListener;

class FilePictureTest extends ProjectFixture {
  /** A grain of facies 1 within a cube of facies 0. */
  private byte[] picture(String... keysAndValues) throws IOException {
    Path file = folder.resolve("cube.thalweg");
    double[] cells = IntStream.range(0, 27).mapToDouble(cell -> cell == 13 ? 1 : 0).toArray();
    FORMATS.write(
        new Grid(GridGeometry.of(new GridSize(3, 3, 3)), List.of(Property.of("facies", cells))),
        file,
        Monitor.SILENT);
    Path out = folder.resolve("cube.png");
    Map<String, Setting> flags =
        new HashMap<>(Map.of("out", Setting.ofFlag(List.of(out.toString()))));
    for (int i = 0; i < keysAndValues.length; i += 2) {
      flags.put(keysAndValues[i], Setting.ofFlag(List.of(keysAndValues[i + 1])));
    }
    FilePicture.run(
        List.of(file.toString()),
        flags,
        FORMATS,
        new RunListener() {
          @Override
          public void warn(String message) {
            throw new AssertionError(message);
          }
        });
    return Files.readAllBytes(out);
  }

  @Test
  void hidesTheCommonestFaciesUnlessToldOtherwise() throws IOException {
    byte[] plain = picture();
    assertEquals("PNG", new String(plain, 1, 3, StandardCharsets.US_ASCII));
    assertEquals(1000, ByteBuffer.wrap(plain).getInt(16));
    assertArrayEquals(plain, picture("hide", "0"));
    assertFalse(Arrays.equals(plain, picture("hide", "none")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hide|7|the only facies are [0, 1]",
        "out|cube.svg|end the name in .png",
        "titles|a,b|give one for each"
      })
  void namesTheCure(String key, String value, String cure) {
    String message = assertThrows(InputException.class, () -> picture(key, value)).getMessage();
    assertTrue(message.contains(cure), message);
  }
}
