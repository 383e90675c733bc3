package org.thalweg.core.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.thalweg.core.data.Vector3;

class RotationTest {
  /** Against GSLIB's matrix, which is built from other angles. */
  @net.jqwik.api.Property(seed = "1", tries = 200)
  void measuresDistanceAsGslibDoes(
      @ForAll @IntRange(max = 359) int azimuth,
      @ForAll @IntRange(min = -90, max = 90) int dip,
      @ForAll @IntRange(min = -90, max = 90) int rake) {
    double sa = Math.sin(Math.toRadians(90 - azimuth));
    double ca = Math.cos(Math.toRadians(90 - azimuth));
    double sb = Math.sin(Math.toRadians(-dip));
    double cb = Math.cos(Math.toRadians(-dip));
    double st = Math.sin(Math.toRadians(rake));
    double ct = Math.cos(Math.toRadians(rake));
    double u = (cb * ca * 1 + cb * sa * 2 - sb * 3) / 9;
    double v = ((-ct * sa + st * sb * ca) * 1 + (ct * ca + st * sb * sa) * 2 + st * cb * 3) / 4;
    double w = ((st * sa + ct * sb * ca) * 1 + (-st * ca + ct * sb * sa) * 2 + ct * cb * 3) / 2;
    assertEquals(
        u * u + v * v + w * w,
        Rotation.of(azimuth, dip, rake).squaredDistance(1, 2, 3, new Vector3(9, 4, 2)),
        1e-12);
  }
}
