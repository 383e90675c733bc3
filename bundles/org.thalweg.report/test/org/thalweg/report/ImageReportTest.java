package org.thalweg.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Verdict;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.stats.ImageSurvey;

class ImageReportTest {
  private static final GridSize SIZE = new GridSize(300, 300, 1);

  private static ImageReport check(BiPredicate<Integer, Integer> inBody, GridSize grid) {
    Property facies =
        Property.of(
            "facies",
            IntStream.range(0, SIZE.cells())
                .mapToDouble(cell -> inBody.test(cell % 300, cell / 300) ? 1 : 0)
                .toArray());
    Input image = new Input("image", new Grid(GridGeometry.of(SIZE), List.of(facies)));
    return new ImageReport(
        "image", ImageSurvey.of(image, Optional.of(grid), Optional.of(1), Monitor.SILENT));
  }

  private static List<String> faults(BiPredicate<Integer, Integer> inBody, int nx) {
    return check(inBody, new GridSize(nx, 100, 1)).verdicts().stream()
        .filter(verdict -> verdict.grade() != Verdict.Grade.GOOD)
        .map(Verdict::id)
        .toList();
  }

  private static boolean channel(int x, int y) {
    return (y + 20 + 4 * Math.sin(x / 8.0)) % 17 < 6;
  }

  @Test
  void channelsNeedAnImageTwiceAsLongAsTheGrid() {
    assertEquals(List.of(), faults(ImageReportTest::channel, 150));
    assertEquals(List.of("ergodicity_x"), faults(ImageReportTest::channel, 151));
    assertTrue(
        check(ImageReportTest::channel, SIZE)
            .text()
            .contains("an image of 600 cells along x, or a grid of up to 150"));
  }

  @Test
  void lensesNeedNoMoreThanTwiceTheirOwnSize() {
    assertEquals(List.of(), faults((x, y) -> Math.hypot(x % 25 - 12, y % 25 - 12) < 7, 2000));
  }

  @Test
  void eachKindOfDriftIsToldFromTheOthers() {
    assertEquals(
        List.of("direction_drift"), faults((x, y) -> Math.hypot(x + 40, y + 40) % 17 < 6, 100));
    assertEquals(
        List.of("size_drift"), faults((x, y) -> 14 * Math.log(1 + y / 100.0) % 1 < 0.35, 100));
    // Bands of one width that come ever closer.
    DoubleUnaryOperator bands = y -> y / 40 + y * y / 7000;
    assertEquals(
        List.of("proportion_drift"),
        faults((x, y) -> (int) bands.applyAsDouble(y + 5) > (int) bands.applyAsDouble(y), 100));
  }

  @Test
  void thePageHasTicksAndNoHoles() {
    String page =
        check(ImageReportTest::channel, SIZE).html(Monitor.SILENT).replaceAll("base64,[^\"]*", "");
    assertTrue(Pattern.compile("<line [^>]*rotate\\((8[5-9]|9[0-5])\\)").matcher(page).find());
    assertFalse(page.contains("NaN"));
  }
}
