package org.thalweg.io.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.data.Well;
import org.thalweg.core.data.Wells;

/** Kinds, units, names and wells, from reading to writing and back. */
class TypesTest extends FormatFixture {
  private static final String LOG =
      "Well,x,y,kb,from,to,Lithology,perm;,m,m,m,ft,ft,,mD;"
          + "B\u00f8 1,5,5,100,10,30,Sand,200;B\u00f8 1,5,5,100,0,10,Clay,1;7,9,9,90,0,10,Sand,300";
  private static final Map<Integer, String> NAMES = Map.of(-1, "Shale & <silt>", 4, "Sand, fine");

  private Dataset table(String rows, String options) throws IOException {
    return read(SampleFiles.text(rows.replace(';', '\n')), options);
  }

  private Dataset again(Dataset dataset, String extension, String options) {
    Path file = folder.resolve("again." + extension);
    FORMATS.write(dataset, file, this);
    return FORMATS.read(file, false, options, this);
  }

  private static Property only(Dataset dataset) {
    return new Input("sample", dataset).property();
  }

  @ParameterizedTest
  @ValueSource(strings = {"thalweg", "csv", "geojson"})
  void wellsKeepTheirNamesDepthsAndTypes(String extension) throws IOException {
    PointSet points = (PointSet) again(table(LOG, "codes=clay:0,sand:3"), extension, "");
    Wells wells = new Wells(points);
    assertEquals(List.of("B\u00f8 1", "7"), wells.names());
    Well first = wells.list().get(0);
    assertEquals(List.of(98.476, 93.904), first.path().stream().map(at -> at.z()).toList());
    assertEquals(6.096, first.measuredDepths().orElseThrow().value(1));
    assertEquals(3.048, first.measuredLengths().orElseThrow().value(0));
    Input logs = new Input("sample", first.samples());
    assertEquals(Map.of(0, "Clay", 3, "Sand"), logs.property("facies").type().names());
    assertEquals(3, logs.property("facies").value(1));
    assertEquals(PropertyType.continuous("mD").asInferred(), logs.measurements("").type());
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"thalweg", "csv", "geojson"})
  void namesWithoutCodesStayNames(String extension) throws IOException {
    Input wells = new Input("sample", again(table(LOG, ""), extension, ""));
    assertEquals(
        List.of("Sand", "Clay", "Sand"),
        wells.values().stream().filter(Property::lacksCodes).findFirst().orElseThrow().texts());
    assertThrows(InputException.class, () -> again(wells.dataset(), "gslib", ""));
  }

  @ParameterizedTest
  @CsvSource({"thalweg,''", "tif,''", "csv,size=2x2"})
  void gridsKeepNamesAndUnits(String extension, String options) {
    Grid grid =
        new Grid(
            GridGeometry.of(new GridSize(2, 2, 1)),
            List.of(
                Property.of("unit_1", new double[] {4, -1, Double.NaN, 4})
                    .as(PropertyType.categorical(NAMES)),
                Property.of("k_1", new double[] {1, 2, 2, 3}).as(PropertyType.continuous("m/d"))));
    Dataset read = again(grid, extension, options);
    assertEquals(columns(grid), columns(read));
    assertEquals(PropertyType.categorical(NAMES), read.properties().get(0).type());
    assertFalse(read.properties().get(1).isCategorical());
    assertEquals("m/d", read.properties().get(1).type().unit());
  }

  @Test
  void optionsStateAType() throws IOException {
    String image = "2 2 1;1;v;0;1;1;0";
    assertEquals(PropertyType.continuous("%"), only(table(image, "unit=%")).type());
    assertEquals(PropertyType.CONTINUOUS, only(table(image, "kind=continuous")).type());
    Dataset named = table(image, "codes=Shale:0,Sand:1");
    assertEquals(Map.of(0, "Shale", 1, "Sand"), only(named).type().names());
    for (String swap : List.of("codes=0:1,1:0", "codes=sand:0,shale:1")) {
      Property swapped = only(again(named, "thalweg", swap));
      assertEquals(Map.of(1, "Shale", 0, "Sand"), swapped.type().names());
      assertEquals(1, swapped.value(0));
    }
    assertThrows(InputException.class, () -> table("2 1 1;1;v;0.5;1", "kind=categorical"));
    assertEquals(
        PropertyType.CATEGORICAL, only(table("x,y,porosity;1,1,3", "kind=categorical")).type());
    again(named, "gslib", "");
    assertTrue(notes.toString().contains("cannot hold the names of the codes"));
  }

  @Test
  void codesAndNamesSideBySidePairOffOrStayApart() throws IOException {
    assertEquals(
        Map.of(2, "sand", 5, "clay"),
        only(table("x,y,facies,litho;1,1,2,sand;2,2,5,clay", "")).type().names());
    assertEquals(
        Map.of(), only(table("x,y,facies,litho;1,1,2,sand;2,2,2,clay", "")).type().names());
  }

  @Test
  void aChosenLogKeepsNumberedWellsAndTheirMeasuredDepths() throws IOException {
    PointSet points =
        (PointSet)
            table("HoleID,x,y,md,tvdss,f,g;12,1,1,110,100,0,1;12,5,1,120,104,1,1", "columns=f");
    assertEquals("f", only(points).name());
    assertEquals("12 at 120 along the hole", new Wells(points).describe(1).orElseThrow());
    assertTrue(
        new Wells((PointSet) table("x,y,kb,tvd,f;1,1,0,5,1", "")).at(0).measuredDepths().isEmpty());
  }

  @Test
  void aUnitAfterEveryNumberIsTheColumns() throws IOException {
    PointSet points =
        (PointSet) table("x,y,kb,md,tvd,f;1,1,100 m,50,10 ft,1;2,2,100 m,60,20ft,0", "");
    assertEquals(List.of(96.952, 93.904), columns(points).get(2));
  }

  @Test
  void aDeckNamesItsCodesInComments() throws IOException {
    Path deck = folder.resolve("a.grdecl");
    try (OutputStream out = Files.newOutputStream(deck)) {
      new GrdeclWriter().write(table("2 1 1;1;facies;0;1", "codes=Shale:0,Sand:1"), out, this);
    }
    assertTrue(Files.readString(deck).contains("-- 0: Shale\n-- 1: Sand\n\nFACIES"));
  }

  @Test
  void aNameOrACodeMayStandForNoValue() throws IOException {
    Property named =
        table("x,y,rock;1,1,sand;2,1,lost;3,1,clay", "codes=clay:0,sand:1,lost:missing")
            .properties()
            .get(0);
    assertArrayEquals(new double[] {1, Double.NaN, 0}, named.toArray());
    assertEquals(Map.of(0, "clay", 1, "sand"), named.type().names());
    assertArrayEquals(
        new double[] {Double.NaN, 1},
        table("2 1 1;1;facies;7;1", "codes=7:missing").properties().get(0).toArray());
  }
}
