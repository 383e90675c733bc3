package org.thalweg.core.conditioning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;

class HardDataTest {
  private final List<String> warnings = new ArrayList<>();

  /** Each well is x, y and a code. */
  private HardData place(double[]... wells) {
    IntFunction<Property> column =
        index ->
            Property.of("c" + index, Stream.of(wells).mapToDouble(well -> well[index]).toArray());
    Input input =
        new Input(
            "wells.csv",
            new PointSet(column.apply(0), column.apply(1), null, List.of(column.apply(2))));
    return HardData.ofFacies(
        input,
        "facies",
        new Facies(1, 3, 7),
        () -> GridGeometry.of(new GridSize(10, 10, 1)),
        new Monitor() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        });
  }

  @Test
  void aCellTakesTheMajorityAndThenTheNearest() {
    HardData data =
        place(
            new double[] {0, 0, 1},
            new double[] {0.3, 0, 3},
            new double[] {0.4, 0, 3},
            new double[] {5.4, 2, 1},
            new double[] {5.1, 2, 7});
    assertEquals(
        List.of(0, 3.0, 25, 7.0),
        List.of(data.cell(0), data.value(0), data.cell(1), data.value(1)));
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("disagree in 2 of 2 cells"), warnings.get(0));
  }

  @Test
  void wellsOutsideAreCountedAndAllOutsideIsAnError() {
    assertEquals(1, place(new double[] {1, 1, 1}, new double[] {50, 1, 1}).count());
    assertTrue(warnings.get(0).contains("1 of 2 samples lie outside"), warnings.get(0));
    String error =
        assertThrows(InputException.class, () -> place(new double[] {50, 1, 1})).getMessage();
    assertTrue(error.contains("x -0.5 to 9.5") && error.contains("set origin"), error);
  }

  @Test
  void aCodeThatTheImageLacksIsNamed() {
    String error =
        assertThrows(InputException.class, () -> place(new double[] {1, 1, 2})).getMessage();
    assertTrue(
        error.contains("wells.csv") && error.contains("code 2") && error.contains("1, 3, 7"),
        error);
  }

  @Test
  void aGridThatStatesNoPlaceIsLaidCellForCell() {
    GridSize size = new GridSize(2, 2, 1);
    Input data =
        new Input(
            "data",
            new Grid(
                GridGeometry.of(size),
                List.of(Property.of("f", new double[] {Double.NaN, 1, Double.NaN, 0}))));
    HardData placed =
        HardData.ofValues(
            data,
            data.property(),
            new GridGeometry(size, new Vector3(505, 5, 0), new Vector3(10, 10, 1)),
            Monitor.SILENT);
    assertEquals(List.of(1, 3), List.of(placed.cell(0), placed.cell(1)));
  }
}
