package org.thalweg.tools.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.tools.internal.places.Calls.column;
import static org.thalweg.tools.internal.places.Calls.figures;
import static org.thalweg.tools.internal.places.Calls.grid;
import static org.thalweg.tools.internal.places.Calls.member;
import static org.thalweg.tools.internal.places.Calls.points;
import static org.thalweg.tools.internal.places.Calls.refused;
import static org.thalweg.tools.internal.places.Calls.run;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.thalweg.core.analysis.GridView;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.operation.Results;
import org.thalweg.kriging.Variogram;
import org.thalweg.tools.internal.places.Rows;

class VariographyTest {
  /** The semivariance of each class by the textbook's double loop. */
  private static double[] bruteForce(Dataset data, double azimuth, double lag, int lags) {
    List<Vector3> places = Rows.places(data);
    Property values = data.properties().get(0);
    double[] sums = new double[lags + 1];
    double[] counts = new double[lags + 1];
    for (int a = 0; a < places.size(); a++) {
      for (int b = 0; b < a; b++) {
        double dx = places.get(a).x() - places.get(b).x();
        double dy = places.get(a).y() - places.get(b).y();
        long bin = Math.round(Math.hypot(dx, dy) / lag);
        double difference = values.value(a) - values.value(b);
        if (bin <= lags
            && places.get(a).z() == places.get(b).z()
            && !Double.isNaN(difference)
            && Math.abs(Math.IEEEremainder(Math.toDegrees(Math.atan2(dx, dy)) - azimuth, 180))
                <= 22.5) {
          sums[(int) bin] += difference * difference / 2;
          counts[(int) bin]++;
        }
      }
    }
    return IntStream.rangeClosed(0, lags)
        .filter(bin -> counts[bin] > 0)
        .mapToDouble(bin -> sums[bin] / counts[bin])
        .toArray();
  }

  @net.jqwik.api.Property(tries = 8, seed = "1")
  void pointsAndTurnedGridsAgreeWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    double azimuth = random.nextInt(180) + 0.3;
    PointSet points =
        points(
            column("x", random.doubles(80, 0, 30).toArray()),
            column("y", random.doubles(80, 0, 30).toArray()),
            column("v", random.doubles(80).toArray()));
    Grid turned =
        Frame.of(
                new GridGeometry(new GridSize(12, 9, 2), Vector3.ZERO, new Vector3(2, 3, 1)),
                random.nextInt(90))
            .grid(
                List.of(
                    column("v", 216, cell -> cell % 17 == 0 ? Double.NaN : random.nextDouble())));
    for (Dataset data : List.of(points, turned)) {
      Results found =
          run(
              new Variography(),
              "data",
              data,
              "lag",
              2.3,
              "lags",
              5,
              "azimuths",
              azimuth,
              "variogram",
              "nugget");
      assertArrayEquals(
          bruteForce(data, azimuth, 2.3, 5),
          figures(found, "lags", "semivariance", "azimuth " + azimuth),
          1e-12);
    }
  }

  @Test
  void aVerticalRampGivesAParabolaInCellsAndInWells() {
    Grid cube = grid(3, 3, 10, column("poro", 90, cell -> cell / 9 * 2));
    PointSet well =
        PointSet.ofColumns(
            3,
            List.of(
                column("x", 10, row -> 1),
                column("y", 10, row -> 1),
                column("z", 10, row -> row),
                column("poro", 10, row -> 2 * row)));
    for (Results found :
        List.of(
            run(new Variography(), "data", cube, "lags", 3, "vertical-lag", 1),
            run(new Variography(), "data", well, "lags", 3, "vertical-lag", 1),
            run(new Variography(), "data", well, "grid", cube, "lags", 3, "vertical-lag", 1))) {
      assertArrayEquals(
          new double[] {2, 8, 18}, figures(found, "lags", "semivariance", "vertical"), 1e-9);
    }
  }

  /** A moving sum of white noise has a triangular covariance, which is 0 beyond its window. */
  @Test
  void sampledPairsFindTheRangesOfAMovingAverage() {
    double[] noise = new Random(1).doubles(320 * 320).toArray();
    Grid field =
        grid(
            300,
            300,
            1,
            column(
                "v",
                90_000,
                cell ->
                    IntStream.range(0, 16 * 4)
                        .mapToDouble(n -> noise[cell % 300 + n % 16 + 320 * (cell / 300 + n / 16)])
                        .sum()));
    Results found = run(new Variography(), "data", field, "lag", 1, "lags", 24, "tolerance", 5);
    double sill = 64 / 12.0;
    assertEquals(sill / 2, figures(found, "lags", "semivariance", "azimuth 90")[7], 0.06 * sill);
    assertEquals(sill / 2, figures(found, "lags", "semivariance", "azimuth 0")[1], 0.06 * sill);
    Variogram model = Variogram.parse((String) member(found, "model"));
    assertEquals(sill / 2, model.gamma(8, 0, 0), 0.15 * sill);
    assertEquals(sill, model.gamma(0, 6, 0), 0.1 * sill);
    assertEquals(Optional.of(model), Variography.stated(found.arguments().orElseThrow()));
    Property map = found.report().sections().get(0).all(GridView.class).get(0).values();
    assertEquals(sill / 4, map.value(24 * 49 + 24 - 4), 0.04 * sill);
    assertEquals(sill, map.value(28 * 49 + 24), 0.1 * sill);
  }

  @Test
  void anIndicatorAndNormalScoresHaveTheirVariances() {
    Grid image = grid(400, 1, 1, column("facies", 400, cell -> cell % 4 * 10));
    assertEquals(
        3 / 16.0,
        (double) member(run(new Variography(), "data", image, "indicator", 20), "variance"),
        1e-12);
    assertEquals("indicator", refused(new Variography(), "data", image, "indicator", 2));
    Grid skewed = grid(400, 1, 1, column("perm", 400, cell -> Math.exp(cell / 20.0)));
    assertEquals(
        1,
        (double) member(run(new Variography(), "data", skewed, "normal-score", "yes"), "variance"),
        0.005);
  }
}
