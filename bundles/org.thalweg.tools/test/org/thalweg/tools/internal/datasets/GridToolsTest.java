package org.thalweg.tools.internal.datasets;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tools.internal.places.Calls.column;
import static org.thalweg.tools.internal.places.Calls.grid;
import static org.thalweg.tools.internal.places.Calls.points;
import static org.thalweg.tools.internal.places.Calls.refused;
import static org.thalweg.tools.internal.places.Calls.run;
import static org.thalweg.tools.internal.places.Calls.values;
import static org.thalweg.tools.internal.places.Calls.wedge;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.operation.Results;

class GridToolsTest {
  private static final double NONE = Double.NaN;

  @net.jqwik.api.Property(tries = 20, seed = "1")
  void croppedCellsKeepTheirPlacesShapesAndValues(@ForAll long seed) {
    Random random = new Random(seed);
    Property numbers = column("v", 24, cell -> cell);
    Grid whole =
        random.nextBoolean()
            ? wedge().grid(List.of(numbers))
            : new Grid(
                new GridGeometry(new GridSize(4, 3, 2), new Vector3(5, 6, 7), new Vector3(2, 3, 4)),
                List.of(numbers));
    int i = 1 + random.nextInt(4);
    int k = 1 + random.nextInt(2);
    Grid part =
        (Grid)
            run(new Crop(), "data", whole, "i", i + ",4", "j", "2,3", "k", k + "," + k).dataset();
    assertEquals(new GridSize(5 - i, 2, 1), part.size());
    assertEquals(whole.size().index(i - 1, 1, 2 - k), part.properties().get(0).value(0));
    for (int cell = 0; cell < part.size().cells(); cell++) {
      int was = (int) part.properties().get(0).value(cell);
      assertEquals(whole.centre(was), part.centre(cell));
      assertEquals(whole.shape().volume(was), part.shape().volume(cell), 1e-9);
    }
  }

  @Test
  void zonesPolygonsAndPointsAreCropped() {
    Grid model = wedge().grid(List.of(column("v", 24, cell -> cell)));
    Results found =
        run(
            new Crop(),
            "data",
            model,
            "zone",
            "upper",
            "polygons",
            points(column("x", 0, 25, 0), column("y", 0, 0, 50)));
    assertArrayEquals(new double[] {12, 13, 16, NONE}, values(found, "v"));
    assertEquals(3, ((Grid) found.dataset()).shape().activeCells());
    assertEquals("x", refused(new Crop(), "data", model, "x", "500,600"));
    assertArrayEquals(
        new double[] {8, 9},
        values(
            run(
                new Crop(),
                "data",
                points(column("x", 1, 2, 3), column("y", 0, 0, 0), column("v", 7, 8, 9)),
                "x",
                "3,2"),
            "v"));
  }

  @Test
  void aTurnedPlaneIsResampledExactly() {
    Grid turned =
        Frame.of(
                new GridGeometry(new GridSize(20, 20, 1), Vector3.ZERO, new Vector3(10, 10, 1)), 30)
            .grid(List.of());
    Grid surface =
        turned.with(
            List.of(
                column(
                    "depth", 400, cell -> 2 * turned.centre(cell).x() - turned.centre(cell).y())));
    assertArrayEquals(
        column("", 12, cell -> 2 * (100 + cell % 4 * 7) - cell / 4 * 9).toArray(),
        values(
            run(
                new Resample(),
                "data",
                surface,
                "grid",
                "4x3",
                "origin",
                "100,0",
                "cell-size",
                "7,9"),
            "depth"),
        1e-6);
    assertEquals(
        "grid", refused(new Resample(), "data", surface, "grid", "4x3", "origin", "9000,0"));
  }

  @Test
  void coarseCellsTakeMeansAndTheCommonestFacies() {
    Grid fine =
        grid(
            4,
            2,
            1,
            column("perm", 1, 4, 2, 2, 4, 16, 2, 2),
            column("facies", 1, 5, 0, 0, 5, 5, 0, 1));
    Results found = run(new Resample(), "data", fine, "cell-size", "2,2", "method", "geometric");
    assertArrayEquals(new double[] {4, 2}, values(found, "perm"), 1e-9);
    assertArrayEquals(new double[] {5, 0}, values(found, "facies"));
    assertEquals(new Vector3(0.5, 0.5, 0), ((Grid) found.dataset()).geometry().origin());
    Grid stretched =
        (Grid)
            run(new Resample(), "data", fine, "cell-size", "25,50", "method", "stretch").dataset();
    assertEquals(
        new Grid(
            new GridGeometry(fine.size(), Vector3.ZERO, new Vector3(25, 50, 1)), fine.properties()),
        stretched);
  }

  @Test
  void framesAreSourcesAndTargets() {
    Grid model = wedge().grid(List.of(column("poro", 24, cell -> cell % 4)));
    assertArrayEquals(
        new double[] {(1500 + 2 * 2100 + 3 * 2700) / 7200.0},
        values(run(new Resample(), "data", model, "grid", "1x1x1", "method", "arithmetic"), "poro"),
        1e-9);
    assertArrayEquals(
        new double[] {NONE, 1, 2, 3},
        values(
            run(
                new Resample(),
                "data",
                model,
                "grid",
                "4x1x1",
                "origin",
                "5,10,4",
                "cell-size",
                "10,20,1"),
            "poro"));
    Grid map =
        new Grid(
            new GridGeometry(new GridSize(2, 1, 1), new Vector3(10, 30, 0), new Vector3(20, 60, 1)),
            List.of(column("facies", 3, 4)));
    assertArrayEquals(
        column("", 24, cell -> 3 + cell % 4 / 2).toArray(),
        values(run(new Resample(), "data", map, "grid-file", model), "facies"));
  }

  @Test
  void anEnsembleIsSummarizedCellByCell() {
    Results found =
        run(
            new Summarize(),
            "ensemble",
            grid(
                2,
                1,
                1,
                IntStream.rangeClosed(1, 10)
                    .mapToObj(n -> column("poro_" + n, new double[] {11 - n, NONE}))
                    .toArray(Property[]::new)));
    assertArrayEquals(
        new double[] {5.5, Math.sqrt(99 / 12.0), 1.5, 5.5, 9.5},
        found.dataset().properties().stream().mapToDouble(map -> map.value(0)).toArray(),
        1e-12);
    assertEquals(NONE, values(found, "P50")[1]);
    Results facies =
        run(
            new Summarize(),
            "ensemble",
            grid(2, 1, 1, column("facies_1", 3, 9), column("facies_2", 9, 9)));
    assertArrayEquals(new double[] {0.5, 1}, values(facies, "probability_9"));
    assertArrayEquals(new double[] {1, 0}, values(facies, "entropy"));
    assertArrayEquals(new double[] {3, 9}, values(facies, "most_probable"));
  }

  /** The system with a Lagrange multiplier, solved whole. */
  @net.jqwik.api.Property(tries = 10, seed = "1")
  void ordinaryKrigingAgreesWithTheFullSystem(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 9;
    double[] xs = random.doubles(n, -2, 8).toArray();
    double[] ys = random.doubles(n, -2, 8).toArray();
    double[] logs = random.doubles(n).toArray();
    DoubleBinaryOperator gamma =
        (dx, dy) ->
            dx == 0 && dy == 0 ? 0 : 0.5 + 2 * (1 - Math.exp(-3 * Math.hypot(dx / 9, dy / 4)));
    Results found =
        run(
            new Krige(),
            "hard-data",
            points(column("x", xs), column("y", ys), column("v", logs)),
            "grid",
            "6x5",
            "variogram",
            "0.5 nugget + 2 exponential(9,4; 90)");
    double[][] left = new double[n + 1][n + 1];
    IntStream.rangeClosed(0, n)
        .forEach(
            a ->
                Arrays.setAll(
                    left[a],
                    b ->
                        a == b
                            ? 0
                            : a == n || b == n
                                ? 1
                                : gamma.applyAsDouble(xs[a] - xs[b], ys[a] - ys[b])));
    for (int cell = 0; cell < 30; cell++) {
      int at = cell;
      double[] right =
          column("", n + 1, a -> a == n ? 1 : gamma.applyAsDouble(xs[a] - at % 6, ys[a] - at / 6))
              .toArray();
      double[] weights = MatrixUtils.inverse(MatrixUtils.createRealMatrix(left)).operate(right);
      assertEquals(
          IntStream.range(0, n).mapToDouble(a -> weights[a] * logs[a]).sum(),
          values(found, "v")[cell],
          1e-8);
      assertEquals(
          IntStream.rangeClosed(0, n).mapToDouble(a -> weights[a] * right[a]).sum(),
          values(found, "kriging_variance")[cell],
          1e-8);
    }
  }

  @Test
  void krigingFollowsTheLayersOfAFrame() {
    Grid model = wedge().grid(List.of());
    PointSet well =
        PointSet.ofColumns(
            3,
            List.of(
                column("x", 5, 5),
                column("y", 10, 10),
                column("z", 0.75, 2.25),
                column("poro", 0.1, 0.3)));
    Results found =
        run(
            new Krige(),
            "hard-data",
            well,
            "grid-file",
            model,
            "grid",
            "4x3x2",
            "mean",
            0.2,
            "variogram",
            "exponential(60,60,0.001)");
    double rho = Math.exp(-3 * 30 / 60.0);
    assertEquals(0.2 - 0.1 * rho, values(found, "poro")[3], 1e-6);
    assertEquals(0.2 + 0.1 * rho, values(found, "poro")[15], 1e-6);
    assertEquals(1 - rho * rho, values(found, "kriging_variance")[15], 1e-6);
    assertEquals(model.centre(15), ((Grid) found.dataset()).centre(15));
  }
}
