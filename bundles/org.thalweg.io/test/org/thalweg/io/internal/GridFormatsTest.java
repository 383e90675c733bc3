package org.thalweg.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.Vector3;

class GridFormatsTest extends FormatFixture {
  private static final List<List<Double>> NUMBERS = columns(SampleFiles.NUMBERED);

  private static Property drawn(Random random, String name, int size) {
    boolean codes = random.nextBoolean();
    return Property.of(
        name,
        DoubleStream.generate(
                () ->
                    random.nextInt(9) == 0
                        ? Double.NaN
                        : codes ? random.nextInt(5) : (float) random.nextGaussian())
            .limit(size)
            .toArray());
  }

  @net.jqwik.api.Property(tries = 60, seed = "1")
  void whatIsWrittenIsReadBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Path scratch = Files.createTempDirectory("thalweg");
    GridSize size =
        new GridSize(1 + random.nextInt(5), 1 + random.nextInt(4), 1 + random.nextInt(3));
    List<Property> values =
        IntStream.rangeClosed(0, random.nextInt(3))
            .mapToObj(i -> drawn(random, "v" + i, size.cells()))
            .toList();
    Grid grid =
        new Grid(new GridGeometry(size, new Vector3(0.1, -7, 3), new Vector3(2, 0.5, 1)), values);
    PointSet points =
        PointSet.ofColumns(
            3,
            Stream.concat(
                    Stream.of("x", "y", "z")
                        .map(
                            axis ->
                                Property.of(
                                    axis,
                                    random.ints(size.cells(), -99, 99).asDoubleStream().toArray())),
                    values.stream())
                .toList());
    for (String name :
        List.of(
            "grid.sgems",
            "grid.npy",
            "grid.gslib.gz",
            "grid.csv",
            "points.sgems",
            "points.csv",
            "points.geojson",
            "points.gslib")) {
      Dataset dataset = name.startsWith("grid") ? grid : points;
      FORMATS.write(dataset, scratch.resolve(name), Monitor.SILENT);
      Dataset read = FORMATS.read(scratch.resolve(name), Monitor.SILENT);
      Files.delete(scratch.resolve(name));
      List<List<Double>> all = columns(read);
      assertEquals(
          columns(dataset),
          name.equals("grid.csv") ? all.subList(all.size() - values.size(), all.size()) : all,
          name);
      if (read instanceof Grid again) {
        assertEquals(
            name.endsWith("npy") ? GridGeometry.of(size) : grid.geometry(), again.geometry());
      }
    }
    Files.delete(scratch);
  }

  @net.jqwik.api.Property(tries = 30, seed = "2")
  void simulatorsAndParaViewGetEachCellInTheirOwnOrder(@ForAll long seed) throws IOException {
    Property values =
        Property.of(
            "my value",
            new Random(seed).ints(24, 0, 3).mapToDouble(code -> code / 2.0 + 0.25).toArray());
    Grid grid = SampleFiles.NUMBERED.with(List.of(values));
    String deck =
        new String(
            SampleFiles.written(new GrdeclWriter(), grid, Monitor.SILENT),
            StandardCharsets.US_ASCII);
    Function<String, List<Double>> keyword =
        name ->
            Stream.of(deck.split("\n" + name + "\n")[1].split("/")[0].strip().split("\\s+"))
                .flatMap(
                    word ->
                        Collections.nCopies(
                            word.contains("*") ? Integer.parseInt(word.split("\\*")[0]) : 1,
                            Double.valueOf(word.replaceFirst(".*\\*", "")))
                            .stream())
                .toList();
    assertEquals(
        IntStream.range(0, 24).mapToObj(i -> values.value((i + 12) % 24)).toList(),
        keyword.apply("MYVALUE"));
    assertEquals(
        List.of(9.0, 18.0, -20.0, 9.0, 18.0, 0.0, 11.0), keyword.apply("COORD").subList(0, 7));
    assertEquals(
        IntStream.range(0, 192).mapToObj(i -> -20.0 + (i / 48 + 1) / 2 * 10).toList(),
        keyword.apply("ZCORN"));

    byte[] vtk = SampleFiles.written(new VtkWriter(), grid, Monitor.SILENT);
    assertTrue(
        new String(vtk, StandardCharsets.ISO_8859_1)
            .contains(
                "DIMENSIONS 5 4 3\n"
                    + "ORIGIN 9 18 0\n"
                    + "SPACING 2 4 10\n"
                    + "CELL_DATA 24\n"
                    + "FIELD values 1\n"
                    + "my%20value 1 24 double\n"));
    assertTrue(
        IntStream.range(0, 24)
            .allMatch(
                cell ->
                    ByteBuffer.wrap(vtk).getDouble(vtk.length - 1 - 8 * (24 - cell))
                        == values.value(cell)));
  }

  @Test
  void lossesAreToldAndFormulasStayText() throws IOException {
    PointSet utm =
        PointSet.ofColumns(
            2,
            List.of(
                Property.of("x", new double[] {563_564.3}),
                Property.of("y", new double[] {6_233_181.2}),
                Property.of("=1+1", new double[] {0.1})));
    SampleFiles.written(new SgemsWriter(), utm, this);
    assertTrue(
        warnings.toString().contains("by up to 0.2")
            && warnings.toString().contains("values are rounded"),
        warnings.toString());
    assertEquals(
        "x,y,'=1+1\n563564.3,6233181.2,0.1\n",
        new String(SampleFiles.written(new CsvWriter(), utm, this), StandardCharsets.UTF_8));
  }

  @Test
  void textDialectsHaveTheirOwnOriginsOrdersAndMissingValues() throws IOException {
    Grid esri =
        (Grid)
            read(
                "NCOLS 2\r\n"
                    + "nrows 2\r\n"
                    + "xllcorner 100\r\n"
                    + "yllcorner 200\r\n"
                    + "cellsize 10\r\n"
                    + "NODATA_value -1\r\n"
                    + "1 2\r\n"
                    + "3 -1\r\n");
    assertEquals(List.of(List.of(3.0, Double.NaN, 1.0, 2.0)), columns(esri));
    assertEquals(new Vector3(105, 205, 0), esri.geometry().origin());
    Grid geone =
        (Grid)
            read(
                "#\n"
                    + "# # GRID\n"
                    + "# NX 2\n"
                    + "# NY 2\n"
                    + "# NZ 1\n"
                    + "# SX 2.0\n"
                    + "# OX 10\n"
                    + "# SORTING -Y+X+Z\n"
                    + "#\n"
                    + "a b\n"
                    + "1 0\n"
                    + "2 0\n"
                    + "3 0\n"
                    + "4 -9999999\n");
    assertEquals(
        List.of(List.of(2.0, 4.0, 1.0, 3.0), List.of(0.0, Double.NaN, 0.0, 0.0)), columns(geone));
    assertEquals(new Vector3(11, 0.5, 0.5), geone.geometry().origin());
    assertEquals(
        new GridGeometry(new GridSize(2, 1, 1), new Vector3(2, 3, 0), new Vector3(4, 2, 1)),
        ((Grid) read("t\ngrid\n2 1\n0 2\n4 2\n1\nv\n7\n8\n")).geometry());
    assertEquals(
        List.of(List.of(1.0), List.of(2.0), List.of(3.0)),
        columns(read("t\npset\nEast\nNorth\n3\nEast\nNorth\nv\n1\t2\t3\n")));
    refuses("2 2 1\n1\nv\n1 5\n2 6\n3 7\n4 8\n", "2 values on each line");
  }

  @Test
  void optionsSayWhatAFileDoesNot() throws IOException {
    byte[] sizeless = SampleFiles.text("title\n1\nv\n1\n2\n3\n4\n");
    assertEquals(
        List.of(List.of(9.0, 2.0), List.of(Double.NaN, 4.0)),
        columns(read(sizeless, "size=1x2#missing=3#codes=1:9")));
    assertEquals(
        List.of(List.of(2.0), List.of(3.0), List.of(1.0)),
        columns(read(SampleFiles.text("1 2 3\n"), "x=2#y=3")));
    assertTrue(
        assertThrows(InputException.class, () -> read(sizeless, "size=2x2#sheat=1"))
            .getMessage()
            .contains("#sheat means nothing"));
  }

  @Test
  void aMaskedGridHasHolesAndItsRegionsAreNotTakenForValues() throws IOException {
    Grid grid = (Grid) read(SampleFiles.maskedSgems());
    assertEquals(
        List.of(List.of(8.0, Double.NaN, Double.NaN), List.of(1.0, Double.NaN, 0.0)),
        columns(grid));
    assertEquals(
        new GridGeometry(new GridSize(3, 1, 1), new Vector3(5, 6, 7), new Vector3(0.1, 1, 1)),
        grid.geometry());
    assertEquals("v", new Input("grid", grid).property().name());
  }

  @Test
  void numpyArraysOfEitherOrderAreIndexedYThenX() throws IOException {
    byte[] values = {0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6};
    assertEquals(
        List.of(List.of(1.0, 3.0, 5.0, 2.0, 4.0, 6.0)),
        columns(
            read(
                SampleFiles.npy(
                    "{'descr': '>i2', 'fortran_order': True, 'shape': (2, 3), }", values))));
    assertThrows(
        InputException.class,
        () ->
            read(
                SampleFiles.npy(
                    "{'descr': '|O', 'fortran_order': False, 'shape': (1,), }", values)));
  }

  @Test
  void picturesAreNorthUpAndStackFromTheBottom() throws IOException {
    assertEquals(
        NUMBERS,
        columns(
            read(
                SampleFiles.picture(
                    "tiff",
                    SampleFiles.layer(0, BufferedImage.TYPE_USHORT_GRAY),
                    SampleFiles.layer(1, BufferedImage.TYPE_USHORT_GRAY)))));
    for (int z = 0; z < 2; z++) {
      Files.write(
          folder.resolve("slice" + (9 + z) + ".png"),
          SampleFiles.picture("png", SampleFiles.layer(z, BufferedImage.TYPE_BYTE_GRAY)));
    }
    assertEquals(NUMBERS, columns(FORMATS.read(folder.resolve("slice{z}.png"), this)));
    Grid facies =
        new Grid(
            GridGeometry.of(new GridSize(2, 2, 1)),
            List.of(Property.of("facies", new double[] {3, 3, 0, Double.NaN})));
    assertEquals(
        columns(facies), columns(read(SampleFiles.written(new PngWriter(), facies, this))));
  }

  @Test
  void aSmoothedSketchLosesItsBlendsEvenWhereTheyLookLikeAThirdColour() throws IOException {
    BufferedImage sketch = new BufferedImage(60, 40, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = sketch.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(Color.WHITE);
    pen.fillOval(3, 3, 30, 30);
    pen.setColor(new Color(0xa07070));
    pen.fillRect(45, 5, 10, 10);
    byte[] file = SampleFiles.picture("png", sketch);
    assertTrue(
        assertThrows(InputException.class, () -> read(file)).getMessage().contains("#colours=N"));
    Map<Integer, Integer> counts =
        PropertySummary.of(read(file, "colours=3").properties().get(0)).counts();
    assertEquals(Math.PI * 15 * 15, counts.getOrDefault(1, 0), 12);
    assertEquals(100, counts.getOrDefault(2, 0));
  }
}
