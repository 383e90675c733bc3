package org.thalweg.constraints;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Offset;

class TransformTest {
  private static final Vector3 ONES = new Vector3(1, 1, 1);
  private static final Vector3 CELL = new Vector3(50, 20, 2);

  @Test
  void aQuarterTurnClockwiseTakesEastForTheImagesNorth() {
    Vector3 found = Transform.of(0, new Vector3(90, 0, 0), ONES, ONES).inImage(new Offset(3, 0, 1));
    assertEquals(0, found.x(), 1e-12);
    assertEquals(3, found.y(), 1e-12);
    assertEquals(1, found.z(), 1e-12);
  }

  @Property(seed = "1", tries = 100)
  void aRotationKeepsDistancesInTheWorldWhateverTheCells(
      @ForAll @DoubleRange(min = -180, max = 180) double azimuth,
      @ForAll @DoubleRange(min = -90, max = 90) double dip,
      @ForAll @DoubleRange(min = -90, max = 90) double rake) {
    Vector3 found =
        Transform.of(30, new Vector3(azimuth, dip, rake), ONES, CELL).inImage(new Offset(2, -3, 5));
    assertEquals(
        100 * 100 + 60 * 60 + 10 * 10,
        Math.pow(found.x() * 50, 2) + Math.pow(found.y() * 20, 2) + Math.pow(found.z() * 2, 2),
        1e-6);
  }

  @Property(seed = "2", tries = 100)
  void bodiesTurnByTheAngleAndWidenByTheFactorAcrossThem(
      @ForAll @DoubleRange(min = -180, max = 180) double turn,
      @ForAll @DoubleRange(min = 0.2, max = 5) double factor) {
    Transform transform =
        Transform.of(90, new Vector3(turn, 0, 0), new Vector3(1, factor, 1), CELL);
    assertEquals(0, Math.IEEEremainder(transform.azimuthInGrid(90, CELL) - 90 - turn, 360), 1e-9);
    assertEquals(factor, transform.widthFactor(90, CELL), 1e-9);
  }
}
