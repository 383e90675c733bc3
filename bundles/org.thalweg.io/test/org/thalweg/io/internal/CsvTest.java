package org.thalweg.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.data.Dataset;

class CsvTest extends FormatFixture {
  private static final String CLEAN = "x,y,facies\n1200.5,7,1\n3,-4.25,0\n";
  private static final List<List<Double>> VALUES =
      List.of(List.of(1200.5, 3.0), List.of(7.0, -4.25), List.of(1.0, 0.0));

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "X;Y;Facies\r\n1200,5;7;1\r\n3;-4,25;0\r\n",
        "Easting (m)\tNorthing (m)\tcode\r1200.5\t7\t1\r3\t-4.25\t0",
        "  x   y  facies\n 1200.5  7  1\n 3  -4.25  0\n",
        "Wells by x, y\n\nx,y,facies,\n1200.5,7,1,\n,,,\n3,-4.25,0,\n",
        "facies,well,y,x\n1,\"A, north\",7,\"1,200.5\"\n0,B,-4.25,3\n",
        "x,y,facies\nm,m,\n1200.5,7,1\n3,-4.25,0\n",
        "well,x,y,facies\nA,1200.5,7,1\nB,3,-4.25,0\nTotal,1203.5,2.75,1\n"
      })
  void readsWellsAsPeopleSaveThem(String text) throws IOException {
    assertEquals(VALUES, columns(read(text)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsByteOrderMarks(String encoding) throws IOException {
    assertEquals(VALUES, columns(read(("\ufeff" + CLEAN).getBytes(encoding))));
  }

  @Test
  void readsTheWindowsCodePage() throws IOException {
    assertEquals(
        "faci\u00e8s",
        read(CLEAN.replace("facies", "faci\u00e8s").getBytes("windows-1252"))
            .properties()
            .get(0)
            .name());
  }

  @Test
  void namesWhatIsWrong() {
    refuses(CLEAN.replace(",0", ",O"), "line 3 has 'O' in column 'facies'");
    refuses(CLEAN.replace("3,", ","), "line 3 has no value for the coordinate 'x'");
    refuses(CLEAN + "1,2,3,4\n", "line 4 has 4 cells for 3 columns");
    refuses("x;y;facies\n1,234;7;1\n", "may mean 1234 or 1.234");
    refuses("1,2,0\n3,4,1\n", "no header row");
    refuses("x,y,facies\n", "no points");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "z,sand\n0,0.4\n2,0.2\n",
        "z;sand\n(m);-\n0;0,4\n2;0,2\n",
        "Curve, field A\nz,sand\n0,0.4\n2,0.2\n"
      })
  void aTableWithNoCoordinatesKeepsItsNamesUnderATitleOrAboveUnits(String text) throws IOException {
    Dataset table = FORMATS.read(Files.writeString(folder.resolve("curve"), text), true, "", this);
    assertEquals("z", table.properties().get(0).name());
    assertEquals(List.of(List.of(0.0, 2.0), List.of(0.4, 0.2)), columns(table));
  }
}
