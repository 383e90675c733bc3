package org.thalweg.report.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Axis;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.Figure;
import org.thalweg.core.analysis.GridView;
import org.thalweg.core.analysis.Legend;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Series;
import org.thalweg.core.analysis.Table;
import org.thalweg.core.analysis.Verdict;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.report.picture.ChartPicture;

class RenderingTest {
  private static final double[] X = {1, 2, 3};
  private static final double[] Y = {0.5, Double.NaN, 0};
  private static final Table TABLE =
      new Table(
          "Counts",
          List.of("Zone", "Cells", "Mean"),
          List.of(List.of("upper", 123_456, 0.123456789), List.of("b", 7L, Double.NaN)));

  private static String page(String text) {
    Axis axis = Axis.of(text, Axis.Scale.LINEAR);
    Legend legend = new Legend(List.of(new Legend.Entry(1, text, 0xff0000)), 1, 1);
    Section section =
        new Section(
            text,
            text,
            new Verdict(text, text, Verdict.Grade.POOR, 1, text, text),
            new Figure(text, text, 1),
            new Table(text, List.of(text), List.of(List.of(text))),
            new Chart(text, axis, axis, List.of(Series.of(Series.Style.LINE, X, Y).named(text))),
            new GridView(
                text, GridGeometry.of(new GridSize(3, 1, 1)), Property.of(text, X), legend),
            new Section.Listing(text));
    return Html.page(text, text, text, List.of(section), Monitor.SILENT)
        .replaceAll("base64,[^\"]*", "");
  }

  @Test
  void noTextOfAnyPartBecomesMarkup() {
    assertEquals(
        page("WORD").replace("WORD", "&lt;/style&gt;&quot; onload=&quot;&amp;amp; %s"),
        page("</style>\" onload=\"&amp; %s"));
  }

  @Test
  void aSectionWithNothingToShowHasNoHeading() {
    List<Section> unseen =
        List.of(
            new Section(
                "Unseen", "", new Section.Member("a", 1), new Table("", List.of("b"), List.of())));
    assertFalse(Html.page("", "", "", unseen, Monitor.SILENT).contains("Unseen"));
    assertEquals("", PlainText.of(unseen));
    assertEquals("{\"a\":1,\"verdicts\":[],\"sections\":[]}", Json.of(unseen));
  }

  @Test
  void tablesAreRoundedForReadersAndAligned() {
    assertEquals(
        """
        Zones
        Counts
        Zone    Cells   Mean
        upper  123456  0.123
        b           7   none\
        """,
        PlainText.of(List.of(new Section("Zones", "", TABLE))));
  }

  @Test
  void jsonHasTheNumbersOfTablesAndCharts() {
    Chart chart =
        new Chart(
            "Bars",
            Axis.named("Zone", List.of("a")),
            Axis.of("Mean", Axis.Scale.LOGARITHMIC),
            List.of(Series.of(Series.Style.BAND, X, Y, X, X).named("all")));
    assertEquals(
        JsonParser.parseString(
            """
            {"verdicts": [], "sections": [{"title": "Zones", "lead": "Lead.",
              "tables": [{"title": "Counts", "headings": ["Zone", "Cells", "Mean"],
                "rows": [["upper", 123456, 0.12345679], ["b", 7, null]]}],
              "charts": [{"title": "Bars",
                "x": {"label": "Zone", "logarithmic": false, "names": ["a"]},
                "y": {"label": "Mean", "logarithmic": true},
                "series": [{"name": "all", "style": "band", "x": [1, 2, 3], "y": [0.5, null, 0],
                  "low": [1, 2, 3], "high": [1, 2, 3]}]}]}]}
            """),
        JsonParser.parseString(Json.of(List.of(new Section("Zones", "Lead.", TABLE, chart)))));
  }

  @ParameterizedTest
  @EnumSource
  void everyStyleIsDrawnInItsColourOnEveryScale(Series.Style style) {
    double[] y = {2, 3, 1};
    Series series = style.hasIntervals() ? Series.of(style, X, y, y, y) : Series.of(style, X, y);
    for (Axis.Scale scale : List.of(Axis.Scale.FROM_ZERO, Axis.Scale.LOGARITHMIC)) {
      Axis axis = Axis.of("", scale);
      ChartPicture picture =
          new ChartPicture(new Chart("", axis, axis, List.of(series.coloured(0xff0000))), false);
      int[] pixels =
          picture.render(200, 200, 1, 1, Monitor.SILENT).getRGB(0, 0, 200, 200, null, 0, 200);
      assertTrue(
          IntStream.of(pixels).anyMatch(rgb -> (rgb >> 16 & 0xff) > 60 + (rgb & 0xff)), "" + scale);
      assertEquals("", picture.valuesAt(0, 0));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTipTellsOfThePointThatIsDrawnThere(boolean upright) {
    Series dot = Series.of(Series.Style.DOTS, new double[] {1}, new double[] {0.2});
    ChartPicture picture =
        new ChartPicture(
            new Chart(
                "",
                Axis.named("Facies", List.of("shale", "sand")),
                Axis.of("Proportion", Axis.Scale.LINEAR).between(0, 1),
                List.of(dot.coloured(0xff0000)),
                upright),
            true);
    BufferedImage drawn = picture.render(300, 300, 1, 1, Monitor.SILENT);
    int at =
        IntStream.range(0, 300 * 300)
            .filter(pixel -> drawn.getRGB(pixel % 300, pixel / 300) == 0xffff0000)
            .findFirst()
            .orElseThrow();
    assertEquals(upright, at % 300 < 150 && at / 300 < 150);
    assertEquals("Facies: sand\nProportion: 0.2", picture.valuesAt(at % 300, at / 300));
  }
}
