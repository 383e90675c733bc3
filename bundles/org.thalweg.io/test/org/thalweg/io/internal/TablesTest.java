package org.thalweg.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;

class TablesTest extends FormatFixture {
  private static final String LITHO =
      "Borehole,UTMX,UTMY,Ground level,From,To,Lithology\n"
          + "B1,5,6,-38,2,6,Clay\n"
          + "B2,7,8,-39,1,9,Sand\n";

  private Dataset read(String text, String column, String options) throws IOException {
    return FORMATS.readWithText(
        Files.writeString(folder.resolve("sample"), text), false, column, options, this);
  }

  @Test
  void namesSurviveAConversion() throws IOException {
    Path copy = folder.resolve("copy.csv");
    FORMATS.write(read(LITHO, "", "codes=clay:0,sand:1"), copy, this);
    assertEquals(
        List.of(
            "x,y,z,facies,interval_length,along_hole_depth,along_hole_length,Borehole,facies_name",
            "5,6,-42,0,4,4,4,B1,Clay",
            "7,8,-44,1,8,5,8,B2,Sand"),
        Files.readAllLines(copy));
    Dataset wells = FORMATS.readWithText(copy, false, "", "", this);
    FORMATS.write(wells, folder.resolve("copy.geojson"), this);
    assertEquals(
        List.of("B1", "B2"),
        FORMATS
            .readWithText(folder.resolve("copy.geojson"), false, "", "", this)
            .properties()
            .get(4)
            .texts());
    FORMATS.write(wells, folder.resolve("copy.gslib"), this);
    assertTrue(warnings.toString().contains("cannot hold the names in 'Borehole'"));
  }

  @Test
  void onlyTheChosenColumnNeedsCodes() throws IOException {
    String table = "nr,x,y,porosity,note,formation\nA,1,1,0.2,wet,clay\nB,3,3,0.1,dry,sand\n";
    for (String column : List.of("formation", "facies")) {
      assertEquals(List.of(0.0, 1.0), columns(read(table, column, "codes=clay:0,sand:1")).get(2));
    }
    String rocks = table.replace("formation", "Rock facies");
    lacksCodes(rocks, "#codes=clay:N,sand:N");
    assertEquals(List.of(0.2, 0.1), columns(read(rocks, "porosity", "")).get(2));
  }

  @Test
  void geoJsonNamesNeedCodesToo() throws IOException {
    String feature =
        "{'type':'Feature','geometry':{'type':'Point','coordinates':[1,2]},'properties':{'id':0,'facies':'sand','k':'2.5'}}"
            .replace('\'', '"');
    lacksCodes(feature, "#codes=sand:N");
    assertEquals(List.of(7.0), columns(read(feature, "facies", "codes=sand:7")).get(2));
    assertEquals(List.of(2.5), columns(read(feature, "k", "")).get(2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "well,\"Easting\n(m)\",\"Northing\r\n(m)\",v\nA,1000.5,2,0.25\n",
        "\"X, m\",\"Y, m\",v\n1000.5,2,25 %\n",
        "x;y;v\n1000,5;2;0.25\n",
        "UTM_E,UTM_N,v\n1000.5,2,25%\n",
        "Samples\n3\nXlocation in meter\nYlocation in meter\nv\n1000.5 2 0.25\n",
        "PETREL: Properties\n"
            + "3\n"
            + "x_coord unit1 scale1\n"
            + "y_coord unit1 scale1\n"
            + "v unit1 scale1\n"
            + "1000.5 2 0.25\n",
        "Wells for the 250x250 grid\n3\nx\ny\nv\n1000.5 2 0.25\n"
      })
  void readsOnePoint(String text) throws IOException {
    assertEquals(List.of(List.of(1000.5), List.of(2.0), List.of(0.25)), columns(read(text)));
  }

  @Test
  void aMatrixHasItsFirstRowToTheNorth() throws IOException {
    refuses("1,2,3\n4,5,6\n", "#size=3x2");
    assertEquals(
        List.of(List.of(4.0, 5.0, 6.0, 1.0, 2.0, 3.0)),
        columns(read("1,2,3\n4,5,6\n", "", "size=3x2")));
    assertThrows(InputException.class, () -> read("1,2,3\n4,5,6\n", "", "size=2x3"));
    assertEquals(List.of(List.of(4.0, 2.0, 7.0)), columns(read("4\n2\n7\n", "", "size=3x1")));
  }

  @Test
  void aTableOfCellsBecomesAGridInAnyOrder() throws IOException {
    String table = "x,y,z,v\n15,25,3,4\n5,5,3,1\n5,25,3,3\n";
    Input points = new Input("cells", read(table));
    assertTrue(
        assertThrows(InputException.class, points::grid).getMessage().contains("#size=2x2x1"));
    Grid grid = (Grid) read(table, "v", "size=2x2x1");
    assertEquals(
        new GridGeometry(new GridSize(2, 2, 1), new Vector3(5, 5, 3), new Vector3(10, 20, 1)),
        grid.geometry());
    assertEquals(List.of(List.of(1.0, Double.NaN, 3.0, 4.0)), columns(grid));
    assertThrows(InputException.class, () -> read(table + "7,5,3,2\n", "", "size=2x2"));
  }

  @Test
  void aSizeInATitleYieldsToCoordinates() throws IOException {
    String head = "layers (2x1x1)\n4\nx\ny\nz\nv\n";
    assertEquals(
        new Vector3(10, 1, 1), ((Grid) read(head + "0 0 0 1\n10 0 0 2\n")).geometry().cellSize());
    assertEquals(2, ((PointSet) read(head + "0 0 0 1\n10 0 0.7 2\n")).size());
  }

  @net.jqwik.api.Property(tries = 300, seed = "1")
  void aPlainNumberIsReadAsJavaReadsIt(
      @ForAll long digits, @ForAll @IntRange(min = 0, max = 18) int decimals) {
    String text = BigDecimal.valueOf(digits, decimals).toPlainString();
    assertEquals(Double.parseDouble(text), NumberStyle.POINT.parse(text));
    assertEquals(Double.parseDouble(text), NumberStyle.COMMA.parse(text.replace('.', ',')));
  }

  @Test
  void petrelsLayersRunDown() throws IOException {
    String text = "PETREL: Properties\n4\ni_index\nj_index\nk_index\nv\n1 1 1 7\n1 1 2 8\n";
    assertEquals(List.of(List.of(8.0, 7.0)), columns(read(text, "v", "size=1x1x2")).subList(0, 1));
  }

  @Test
  void indicatorsBecomeFacies() throws IOException {
    String table = "x,y,clay,silt,sand\n1,1,0,0,1\n2,2,1,0,0\n";
    Input columns = new Input("wells", read(table));
    String advice = assertThrows(InputException.class, columns::property).getMessage();
    assertEquals(
        List.of(2.0, 0.0),
        columns(read(table, "", advice.substring(advice.lastIndexOf('#')))).get(2));
  }

  @Test
  void codesNameTheColumnsOfACurve() throws IOException {
    Path curve = Files.writeString(folder.resolve("curve"), "z,sand,shale\n0,20%,80%\n");
    Dataset read = FORMATS.read(curve, true, "codes=shale:0,sand:1", this);
    assertEquals(
        List.of("z", "shale 0", "sand 1"), read.properties().stream().map(Property::name).toList());
    assertEquals(List.of(List.of(0.0), List.of(0.8), List.of(0.2)), columns(read));
  }

  @Test
  void optionsCompleteATable() throws IOException {
    Dataset read = read("a,p\n3,0.75\n", "", "x=1#y=at:0.5#rest=last#names=p7,p3");
    assertEquals(List.of(List.of(3.0), List.of(0.5), List.of(0.75), List.of(0.25)), columns(read));
    assertEquals("p3", read.properties().get(1).name());
  }

  @Test
  void aLoneNegativeCodeGetsAHint() throws IOException {
    String table = "x,y,facies\n1,1,-9\n2,3,1\n";
    read(table);
    assertTrue(warnings.toString().contains("#missing=-9"));
    assertEquals(List.of(Double.NaN, 1.0), columns(read(table, "", "missing=-9")).get(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <VTKFile type="ImageData"> | VTK XML
          <parameters> | thalweg run
          well,latitude,longitude,facies;A,52.01,5.10,0 | project the degrees
          """)
  void aRefusalNamesTheFormat(String text, String name) {
    refuses(text.replace(';', '\n'), name);
  }

  @Test
  void aWorkbookKeepsItsNumbersAndShowsWhatExcelShows() throws IOException {
    String head =
        "<row><c t='str'><v>x</v></c><c t='str'><v>y</v></c><c t='str'><v>k</v></c></row>";
    String shown =
        "<worksheet><sheetData>"
            + head
            + "<row><c><v>1</v></c><c><v>1</v></c><c t='str'><v>2,5</v></c></row>"
            + "<row><c/><c><v>2</v></c><c><v>1.234</v></c></row>"
            + "<row><c><v>3</v></c><c><v>3</v></c><c r='C4'><f>A1</f><v/></c></row>"
            + "</sheetData><mergeCells><mergeCell ref='A2:A3'/></mergeCells></worksheet>";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part :
          Map.of(
                  "xl/workbook.xml",
                  "<w><sheet name='old' state='hidden' id='a'/><sheet name='new' id='b'/></w>",
                  "xl/_rels/workbook.xml.rels",
                  "<r><Relationship Id='a' Target='worksheets/a.xml'/><Relationship Id='b'"
                      + " Target='worksheets/b.xml'/></r>",
                  "xl/worksheets/a.xml",
                  shown.replace("1.234", "9"),
                  "xl/worksheets/b.xml",
                  shown)
              .entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(SampleFiles.text(part.getValue()));
      }
    }
    assertEquals(
        List.of(List.of(1.0, 1.0, 3.0), List.of(1.0, 2.0, 3.0), List.of(2.5, 1.234, Double.NaN)),
        columns(read(bytes.toByteArray())));
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("no stored value, from cell C4"), warnings.get(0));
  }
}
