package org.thalweg.constraints;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;

class GridMapTest {
  /** Its value is x + 2y, at centres 100 apart from 1000, 2000. */
  private static final Input PLANE =
      new Input(
          "plane",
          new Grid(
              new GridGeometry(
                  new GridSize(3, 3, 1), new Vector3(1000, 2000, 0), new Vector3(100, 100, 1)),
              List.of(
                  Property.of(
                      "value",
                      IntStream.range(0, 9)
                          .mapToDouble(cell -> 5000 + cell % 3 * 100 + cell / 3 * 200)
                          .toArray()))));

  private static GridGeometry gridFrom(double x) {
    return new GridGeometry(
        new GridSize(8, 5, 2), new Vector3(x, 2010, -30), new Vector3(20, 35, 4));
  }

  @Test
  void aPlaneIsReadExactlyInEveryLayerOfAFinerGrid() {
    GridMap map = new GridMap(PLANE, gridFrom(1015));
    for (int cell = 0; cell < 80; cell++) {
      assertEquals(
          1015 + cell % 8 * 20 + 2 * (2010 + cell / 8 % 5 * 35),
          map.interpolated(map.columns().get(0), cell, Double.POSITIVE_INFINITY),
          1e-9);
    }
  }

  @Test
  void aMapThatEndsShortOfTheGridNamesTheFirstCellLeftOut() {
    String message =
        assertThrows(InputException.class, () -> new GridMap(PLANE, gridFrom(1115))).getMessage();
    assertTrue(message.contains("cell 7 along x, at 1255"), message);
  }

  @Test
  void aMapWithoutAPlaceIsStretchedAndItsAnglesGoTheShortWayRound() {
    GridMap map =
        new GridMap(
            TrendFixture.map(new GridSize(2, 1, 1), 350, 10),
            GridGeometry.of(new GridSize(4, 1, 1)));
    assertEquals(
        List.of(350.0, 355.0, 5.0, 10.0),
        IntStream.range(0, 4)
            .mapToObj(cell -> map.interpolated(map.columns().get(0), cell, 360))
            .toList());
  }
}
