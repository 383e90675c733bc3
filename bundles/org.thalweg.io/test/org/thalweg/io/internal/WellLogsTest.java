package org.thalweg.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.InputException;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;

@SuppressWarnings(
    "restriction") // It follows the logs into the cells, which the bundle itself does not.
class WellLogsTest extends FormatFixture {
  private static final GridGeometry COLUMN =
      new GridGeometry(new GridSize(1, 1, 3), new Vector3(0, 0, 85), new Vector3(1, 1, 10));

  private Input log(String text, String options) throws IOException {
    return new Input("log", read(SampleFiles.text(text), options));
  }

  private static List<Double> values(HardData data) {
    return IntStream.range(0, data.count()).mapToObj(data::value).toList();
  }

  @Test
  void aWorkbookGivesWhatItsCsvWould() throws IOException {
    assertEquals(
        columns(read("x,y,facies\n1.125,2,1\n3,4,\n")), columns(read(SampleFiles.wellsWorkbook())));
    assertTrue(
        assertThrows(InputException.class, () -> read(SampleFiles.wellsWorkbook(), "sheet=Logs"))
            .getMessage()
            .contains("Notes, Wells"));
  }

  @Test
  void namesNeedTheirCodes() throws IOException {
    String text = "Well,X,Y,Lithology\nA,1,2,Sand\nB,3,4,silty  clay\n";
    lacksCodes(text, "#codes=sand:N,silty clay:N");
    assertEquals(
        List.of(1.0, 0.0), columns(log(text, "codes=SAND:1,Silty clay:0").dataset()).get(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y,from,to,facies;0,0,0,3,1;0,0,3,4,1;0,0,4,18,0;0,0,18,30,1|datum=110",
        "x,y,KB (m),Top MD,Base"
            + " MD,facies;0,0,110,0,3,1;0,0,110,3,4,1;0,0,110,4,18,0;0,0,110,18,30,1|''",
        "x,y,top,base,facies;0,0,110,107,1;0,0,107,106,1;0,0,106,92,0;0,0,92,80,1|''"
      })
  void intervalsAreUpscaledByTheirLengthInEachLayer(String rows, String options)
      throws IOException {
    Input wells = log(rows.replace(';', '\n'), options).select("facies");
    assertEquals(
        List.of(1.0, 0.0, 0.0),
        values(HardData.ofFacies(wells, "", new Facies(0, 1), () -> COLUMN, this)));
    assertEquals(
        List.of(1.0, 0.2, 0.4), values(HardData.ofValues(wells, wells.property(), COLUMN, this)));
  }

  @Test
  void depthsNeedADatumUnlessZIsTheCollar() throws IOException {
    refuses("x,y,from,to,facies\n0,0,0,3,1\n", "#datum=");
    assertEquals(
        List.of(99.0, 98.0),
        columns(log("x,y,elevation,depth,facies\n0,0,100,1,1\n0,0,100,2,0\n", "").dataset())
            .get(2));
    assertEquals(
        List.of(-1.0), columns(log("x,y,depth,facies\n0,0,1,1\n", "datum=0").dataset()).get(2));
  }

  @Test
  void optionsSettleDecimalsAndCodePages() throws IOException {
    assertEquals(
        List.of(1.234), columns(log("x;y;v\n1,234;2;3\n", "decimal=comma").dataset()).get(0));
    assertEquals(
        "\u0444",
        read("x,y,\u0444\n1,2,3\n".getBytes("windows-1251"), "encoding=cp1251")
            .properties()
            .get(0)
            .name());
  }
}
