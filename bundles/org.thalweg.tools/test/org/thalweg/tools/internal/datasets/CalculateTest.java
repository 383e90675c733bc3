package org.thalweg.tools.internal.datasets;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tools.internal.places.Calls.column;
import static org.thalweg.tools.internal.places.Calls.grid;
import static org.thalweg.tools.internal.places.Calls.points;
import static org.thalweg.tools.internal.places.Calls.run;
import static org.thalweg.tools.internal.places.Calls.values;
import static org.thalweg.tools.internal.places.Calls.wedge;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.operation.Results;

class CalculateTest {
  private static final double NONE = Double.NaN;

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      value = {
        "-v^2:-4",
        "10^-v*3:0.03",
        "2^3^v:512",
        "1-v-1:-2",
        "1+v*3%4:3",
        "Perm_mD/V:4",
        "round(-2.5):-3",
        "sin(30):0.5",
        "atan2(1,-1):135",
        "if(v>1 && !(v==3),5,6):5",
        "recode(v,1,10,2,20):20",
        "recode(v,1,10):2",
        "classify(v,1,2,3):2",
        "max(1,v,0):2",
        "gap>0:NaN",
        "gap^0:NaN",
        "v>1||gap:1",
        "if(missing(gap),7,gap):7",
        "1/(v-2):NaN",
        "w=v+1;value=w*w:9"
      })
  void expressionsMeanWhatTheyDoInPrint(String expression, double expected) {
    Grid cell = grid(1, 1, 1, column("v", 2.0), column("Perm (mD)", 8), column("gap", NONE));
    assertArrayEquals(
        new double[] {expected},
        values(run(new Calculate(), "data", cell, "expression", expression), "value"),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"w", "1+", "if(1,2)", "v.getClass()", "str_upper(v)", "\"v\"", "2 v", ";"})
  void anythingElseIsRefused(String expression) {
    assertThrows(
        InputException.class,
        () ->
            run(
                new Calculate(),
                "data",
                grid(1, 1, 1, column("v", 2.0)),
                "expression",
                expression));
  }

  @Test
  void ensemblesArePairedAndASinglePropertyServesAll() {
    Grid two = grid(2, 1, 1, column("poro_1", 1, 2), column("poro_2", 3, 4));
    Results found =
        run(
            new Calculate(),
            "a",
            two,
            "b",
            grid(2, 1, 1, column("f_1", 0, 1), column("f_2", 1, 0)),
            "c",
            grid(2, 1, 1, column("shift", 10, 20)),
            "expression",
            "t=a*b; perm=t+c");
    assertEquals(
        List.of("perm_1", "perm_2"),
        found.dataset().properties().stream().map(Property::name).toList());
    assertArrayEquals(new double[] {10, 22}, values(found, "perm_1"));
    assertArrayEquals(new double[] {13, 20}, values(found, "perm_2"));
    Grid three = grid(2, 1, 1, column("f_1", 0, 1), column("f_2", 1, 0), column("f_3", 1, 0));
    assertThrows(
        InputException.class,
        () -> run(new Calculate(), "a", two, "b", three, "expression", "a*b"));
  }

  @Test
  void aPolygonWithAHoleAndASurfaceMakeRegions() {
    PointSet rings =
        points(
            column("x", -0.5, 9, -0.5, 0.5, 2.5, 2.5, 0.5),
            column("y", -0.5, -0.5, 9, 0.5, 0.5, 2.5, 2.5),
            column("line", 1, 1, 1, 2, 2, 2, 2));
    assertArrayEquals(
        column(
                "",
                100,
                cell ->
                    cell % 10 + cell / 10 <= 8 && !Set.of(11, 12, 21, 22).contains(cell) ? 1 : 0)
            .toArray(),
        values(
            run(
                new Calculate(),
                "data",
                grid(10, 10, 1, column("v", 100, cell -> 0)),
                "polygons",
                rings,
                "expression",
                "polygon"),
            "value"));
    Grid plane =
        Frame.of(
                new GridGeometry(
                    new GridSize(30, 30, 1), new Vector3(-100, 30, 0), new Vector3(7, 7, 1)),
                45)
            .grid(List.of());
    Grid surface =
        plane.with(List.of(column("elevation", 900, cell -> plane.centre(cell).x() / 8 + 0.01)));
    Grid model = wedge().grid(List.of());
    Results found =
        run(
            new Calculate(),
            "data",
            model,
            "a",
            surface,
            "expression",
            "height=z-a; size=volume; layer=k*10+zone");
    assertArrayEquals(
        column(
                "",
                24,
                cell -> (cell / 12 + 0.5) * (cell % 4 + 1.5) - (cell % 4 * 10 + 5) / 8.0 - 0.01)
            .toArray(),
        values(found, "height"),
        1e-6);
    assertEquals(14400, DoubleStream.of(values(found, "size")).sum(), 1e-6);
    assertEquals(22, values(found, "layer")[0]);
    assertTrue(((Grid) found.dataset()).frame().isPresent());
  }
}
