package org.thalweg.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;

class ImageScalesTest {
  private static FaciesImage stripes(double azimuth, int width) {
    GridSize size = new GridSize(200, 200, 1);
    byte[] cells = new byte[size.cells()];
    for (int cell = 0; cell < cells.length; cell++) {
      double across =
          size.coordinate(cell, 0) * Math.cos(Math.toRadians(azimuth))
              - size.coordinate(cell, 1) * Math.sin(Math.toRadians(azimuth));
      cells[cell] = (byte) Math.floorMod((int) Math.floor(across / width + 1e-9), 2);
    }
    return new FaciesImage(size, new Facies(0, 1), cells);
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 45, 90, 120, 160})
  void findsTheDirectionOfStripes(int azimuth) {
    assertEquals(azimuth, new ImageScales(stripes(azimuth, 10)).grain().azimuth(), 2);
  }

  /**
   * Pairs at lag h differ h/width of the time, which reaches 0.9 of the sill of 0.5 at 0.45 widths.
   */
  @Test
  void findsTheRangeAcrossStripes() {
    assertEquals(4.5, new ImageScales(stripes(0, 10)).range(0), 0.3);
  }
}
