package org.thalweg.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;

/** Straight stripes have a known direction and width. */
class ShapesTest {
  private static final GridSize SIZE = new GridSize(180, 180, 1);
  private static final Facies FACIES = new Facies(0, 1);

  /** They fill a third of the map. */
  private static Property stripes(double azimuth, double width, Vector3 cellSize) {
    double sin = Math.sin(Math.toRadians(azimuth));
    double cos = Math.cos(Math.toRadians(azimuth));
    return Property.of(
        "facies",
        IntStream.range(0, SIZE.cells())
            .mapToDouble(cell -> cell % 180 * cellSize.x() * cos - cell / 180 * cellSize.y() * sin)
            .map(across -> (across + 1000.3) % (3 * width) < width ? 1 : 0)
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({"90,8,1", "30,8,1", "135,12,1", "60,14,2"})
  void theAzimuthAndTheWidthAreThoseOfTheWorld(double azimuth, double width, double dy) {
    Vector3 cellSize = new Vector3(1, dy, 1);
    BodyShapes shapes =
        new BodyShapes(
            FaciesImage.of(SIZE, stripes(azimuth, width, cellSize), FACIES), 1, cellSize);
    assertEquals(azimuth, shapes.azimuth(), 1.5);
    assertEquals(width, shapes.width(), 0.06 * width);
    assertEquals(0, shapes.spread(), 9);
  }

  @ParameterizedTest
  @CsvSource({"30,12,0,0", "50,12,20,0.064", "30,6,0,0.5"})
  void theGapsAreThoseFromTheWantedShapes(
      double azimuth, double width, double directionGap, double widthGap) {
    LocalShapes wanted =
        new LocalShapes(
            new LocalTargets.Shapes(90, cell -> 30, cell -> 1.5),
            FaciesImage.of(SIZE, stripes(90, 8, Vector3.ONE), FACIES),
            1,
            GridGeometry.of(SIZE));
    Map<Measure, Curve> found = new HashMap<>();
    wanted.measure(stripes(azimuth, width, Vector3.ONE), found);
    assertArrayEquals(new double[] {azimuth}, y(found, Statistic.DIRECTION), 1.5);
    assertArrayEquals(new double[] {directionGap}, y(found, Statistic.DIRECTION_GAP), 1.5);
    // Widths are chords across the wanted direction, which a body that is turned away lengthens.
    assertArrayEquals(new double[] {widthGap}, y(found, Statistic.WIDTH_GAP), 0.04);
  }

  private static double[] y(Map<Measure, Curve> found, Statistic statistic) {
    return Objects.requireNonNull(found.get(statistic.of(1))).y();
  }
}
