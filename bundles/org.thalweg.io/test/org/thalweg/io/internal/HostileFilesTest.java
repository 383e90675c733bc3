package org.thalweg.io.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Polylines;
import org.thalweg.io.FormatWriter;

/** A damaged or malicious file gives a result or a clear error, and nothing else. */
class HostileFilesTest extends FormatFixture {
  private List<byte[]> samples() throws IOException {
    List<byte[]> all =
        new ArrayList<>(
            List.of(
                SampleFiles.maskedSgems(),
                SampleFiles.wellsWorkbook(),
                SampleFiles.picture("png", SampleFiles.layer(0, BufferedImage.TYPE_BYTE_GRAY)),
                SampleFiles.picture("tiff", SampleFiles.layer(0, BufferedImage.TYPE_USHORT_GRAY))));
    Stream.of(
            "ncols 2\nnrows 1\nxllcenter 1\nyllcenter 2\ndx 1\ndy 2\n1 2\n",
            "# NX 2\n# NY 1\n# SX 2\n# SORTING +X-Y+Z\na\n1\n2\n",
            "t\ngrid\n2 1\n0 2\n4 2\n1\nv\n7\n8\n",
            "# vtk DataFile Version 3.0\n"
                + "t\n"
                + "ASCII\n"
                + "DATASET STRUCTURED_POINTS\n"
                + "DIMENSIONS 2 1 1\n"
                + "POINT_DATA 2\n"
                + "SCALARS v int 1\n"
                + "1 2\n"
                + "FIELD f 1\n"
                + "w 1 2 int\n"
                + "3 4\n",
            "hole,x (m),y,z,dip,azimuth,from (ft),to,kb (m),f\n"
                + "A,1,2,9,-60,5,0,1,9,1\n"
                + "A,1,2,9,-50,5,1,2,9,0\n",
            "2\n3\nx\ny\nv\n1 2 3\n4 5 6\n",
            "well;x;y;kb;from;to;facies\nA;1,5;2;9;0;1;1\nA;1,5;2;9;1;2;0\n")
        .map(SampleFiles::text)
        .forEach(all::add);
    addFieldFiles(all);
    Polylines.Builder line = new Polylines.Builder(1, 3, List.of("width"));
    IntStream.range(0, 3).forEach(i -> line.add(i, 2 * i, 1, i));
    for (FormatWriter writer :
        List.of(
            new GslibWriter(),
            new SgemsWriter(),
            new NpyFormat(),
            new ProjectFormat(),
            new GeoTiffWriter(),
            new GeoJsonFormat())) {
      all.add(
          SampleFiles.written(
              writer,
              new Grid(
                  SampleFiles.NUMBERED.geometry(),
                  SampleFiles.NUMBERED.properties(),
                  Optional.of(line.build())),
              Monitor.SILENT));
    }
    all.add(SampleFiles.written(new VtkWriter(), SampleFiles.NUMBERED, Monitor.SILENT));
    all.add(SampleFiles.written(new SgemsWriter(), line.build().vertices(), Monitor.SILENT));
    return all;
  }

  private void addFieldFiles(List<byte[]> all) throws IOException {
    Stream.of(
            "DIMENS|2 1 1 /|DX|2*5 /|DY|2*5 /|DZ|1 2 /|TOPS|2*9 /|EQUALS|PORO .2 1 1 1 1 1 1"
                + " /|/|ACTNUM|1 0 /",
            "'FILEHEAD' 1 'INTE'|3|'GRIDHEAD' 27 'INTE'|1 1 1 1"
                + " 0".repeat(23)
                + "|'COORD   ' 24 'REAL'|0 0 0 0 0 9 4 0 0 4 0 9 0 2 0 0 2 9 4 2 0 4 2 9|'ZCORN   '"
                + " 8 'REAL'|1 1 1 1 2 4 2 4|'ENDGRID ' 0 'INTE'",
            "-996 3 10 10|100 110 200 220|2 30 100 200|0 0 0 0 0 0 0|1 2 3 4 5 9999900",
            "DSAA|2 3|100 110|200 220|1 5|1 2|3 4|5 1.70141e38",
            "@map, GRID, 3|6, -99.00, , 2, 1|3, 2, 100, 110, 200, 220|0, 0, 0|@|   500   300  "
                + " 100|-99.00  4.00  2.00",
            "~V|VERS. 2.0 :|WRAP. NO :|~W|NULL. -9 :|WELL. A :|~C|DEPT.M :|GR.API :|~A|10 1|20 -9",
            "1.0|Oil|A 10 20 25|2|Facies DISC 0 Shale 1 Sand|MD 1 lin|10 20 1500 1 1525|10 20 1501"
                + " 0 1526",
            "# WELL TRACE FROM PETREL|# WELL NAME: a|#==|MD X Y Z INCL|#==|0 5 5 100 0|50 35 5 60"
                + " 37")
        .forEach(text -> all.add(SampleFiles.text(text.replace('|', '\n') + "\n")));
    Grid framed =
        (Grid)
            FORMATS.read(
                Files.write(folder.resolve("deck"), all.get(all.size() - 8)), false, "", this);
    for (FormatWriter writer :
        List.of(new GrdeclWriter(), new RoffWriter(), new VtkWriter(), new ProjectFormat())) {
      all.add(SampleFiles.written(writer, framed, Monitor.SILENT));
    }
  }

  private static byte[] mutated(byte[] sound, Random random) {
    List<String> words =
        List.of("-1", "0", "1e999", "99999999", "\n", "\"", "[", ".5", "#", " ", "null");
    String text = new String(sound, StandardCharsets.ISO_8859_1);
    for (int changes = 1 + random.nextInt(3); changes > 0 && !text.isEmpty(); changes--) {
      int at = random.nextInt(text.length());
      text =
          text.substring(0, at)
              + switch (random.nextInt(8)) {
                case 0 -> "";
                case 1 -> text.substring(Math.min(text.length(), at + 1 + random.nextInt(6)));
                case 2, 3 ->
                    words.get(random.nextInt(words.size()))
                        + text.substring(at + random.nextInt(2));
                default -> (char) random.nextInt(256) + text.substring(at + 1);
              };
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  @Test
  void mutationsAreReadOrRefused() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (byte[] sound : samples()) {
      read(sound);
      for (int i = 0; i < Integer.getInteger("thalweg.mutations", 200); i++) {
        try {
          read(mutated(sound, random));
        } catch (InputException expected) {
          refused++;
        }
      }
    }
    assertTrue(refused > 1000);
  }

  @Test
  void claimsAndBombsAreRefused() throws IOException {
    refuses("10000 10000 10000\n1\nv\n1\n", "1,000,000,000,000 cells");
    refuses(
        "ncols 1000000\nnrows 1000000\nxllcorner 0\nyllcorner 0\ncellsize 1\n1\n",
        "1,000,000,000,000 cells");
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (GZIPOutputStream zip = new GZIPOutputStream(bomb)) {
      zip.write(SampleFiles.text("t\n1\nv\n" + "0\n".repeat(10_000_000)));
    }
    assertTrue(
        assertThrows(InputException.class, () -> read(bomb.toByteArray()))
            .getMessage()
            .contains("compression bomb"));
    refuses("1 1 1\n1\nv\n" + "0\n".repeat(20_000), "does not fit");
    refuses("1 1 1\n1\nv\n" + " ".repeat(5_000_000), "millions of blanks");
    refuses("{\"type\":\"Feature\",\"geometry\":" + "[".repeat(100_000), "not valid GeoJSON");
    assertThrows(
        InputException.class,
        () ->
            read(
                SampleFiles.npy(
                    "{'descr': '|u1', 'fortran_order': False, 'shape': (10000, 10000, 10000), }")));
    byte[] entity =
        SampleFiles.workbook("<!DOCTYPE a [<!ENTITY b SYSTEM 'secret.txt'>]><a>&b;</a>");
    assertTrue(
        assertThrows(InputException.class, () -> read(entity)).getMessage().contains("DOCTYPE"));
  }
}
