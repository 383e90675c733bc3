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
import static org.thalweg.tools.internal.places.Calls.wedge;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.operation.Results;

class StatisticsTest {
  private static final double NONE = Double.NaN;

  private static void assertFigures(double[] found, double... expected) {
    assertArrayEquals(expected, found, 1e-9);
  }

  @Test
  void describesEachFaciesAndTheWhole() {
    Results found =
        run(
            new Describe(),
            "data",
            grid(
                6, 1, 1, column("poro", 1, 2, 3, 10, 20, NONE), column("facies", 0, 0, 0, 7, 7, 7)),
            "by",
            "facies");
    assertFigures(figures(found, "statistics", "mean"), 7.2, 2, 15);
    assertFigures(
        figures(found, "statistics", "standard_deviation"),
        Math.sqrt(514 / 5.0 - 7.2 * 7.2),
        Math.sqrt(2 / 3.0),
        5);
    assertFigures(figures(found, "statistics", "missing"), 1, 0, 1);
    assertFigures(figures(found, "statistics", "p50"), 3, 2, 15);
    assertFigures(figures(found, "proportions", "proportion"), 0.5, 0.5);
  }

  @Test
  void quantilesFollowHazensRule() {
    Distribution values = Distribution.of(new double[] {40, 10, 30, 20});
    assertFigures(
        DoubleStream.of(0, 0.1, 0.25, 0.7, 1).map(values::quantile).toArray(), 10, 10, 15, 33, 40);
  }

  @net.jqwik.api.Property(tries = 30, seed = "1")
  void aWholeWeightCountsAsSoManyCopies(@ForAll long seed) {
    Random random = new Random(seed);
    double[] values = random.doubles(12).toArray();
    int[] weights = random.ints(12, 1, 5).toArray();
    Distribution weighted =
        Distribution.of(
            column("v", values),
            IntStream.range(0, 12).toArray(),
            Optional.of(row -> weights[row]));
    double[] copies =
        IntStream.range(0, 12)
            .flatMap(row -> IntStream.generate(() -> row).limit(weights[row]))
            .mapToDouble(row -> values[row])
            .toArray();
    assertEquals(StatUtils.mean(copies), weighted.mean(), 1e-12);
    assertEquals(Math.sqrt(StatUtils.populationVariance(copies)), weighted.deviation(), 1e-12);
    assertEquals(
        DoubleStream.of(copies).filter(value -> value < 0.5).count() / (double) copies.length,
        weighted.proportionBelow(0.5),
        1e-12);
  }

  @Test
  void intervalsWeighByTheirLengthWellByWell() {
    PointSet wells =
        PointSet.ofColumns(
            3,
            List.of(
                column("x", 0, 0, 5),
                column("y", 0, 0, 5),
                column("z", 0.5, 2.5, 2),
                Property.ofTexts("well", List.of("A", "A", "B")),
                column("facies", 0, 1, 0),
                column(Input.INTERVAL, 1, 3, 4)));
    assertFigures(
        figures(run(new Describe(), "data", wells, "by", "well"), "proportions", "proportion"),
        5 / 8.0,
        3 / 8.0,
        0.25,
        0.75,
        1,
        0);
    assertEquals("by", refused(new Describe(), "data", wells, "by", "zone"));
  }

  @Test
  void zonesAndLayersOfAFrameLeaveOutInactiveCells() {
    Grid model = wedge().where(cell -> cell > 0).grid(List.of(column("poro", 24, cell -> cell)));
    Results found = run(new Describe(), "data", model, "by", "zone");
    assertFigures(figures(found, "statistics", "mean"), 12, 17.5, 6);
    List<Chart> charts =
        run(new Describe(), "data", model).report().sections().get(2).all(Chart.class);
    assertEquals(1, DoubleStream.of(charts.get(0).series().get(0).y()).sum(), 1e-12);
    assertFigures(charts.get(1).series().get(0).y(), 6, 17.5);
  }

  @Test
  void aCrossplotFitsAnExponentialByItsLogarithm() {
    Grid both =
        grid(
            50,
            1,
            1,
            column("poro", 50, cell -> cell / 100.0),
            column("perm", 50, cell -> Math.pow(10, 2 + 0.08 * cell)));
    Results found = run(new Crossplot(), "x", both, "log-y", "yes");
    assertFigures(figures(found, "correlations", "slope"), 8);
    assertFigures(figures(found, "correlations", "intercept"), 2);
    assertFigures(figures(run(new Crossplot(), "x", both), "correlations", "rank_correlation"), 1);
    assertEquals(2 + 8 * 0.245, ((double[]) member(found, "quantiles_y"))[49], 1e-9);
  }

  @Test
  void aCrossplotReadsAGridAtTheWellsAndAgreesWithCommonsMath() {
    Random random = new Random(1);
    double[] map = random.doubles(40).toArray();
    double[] logs =
        IntStream.range(0, 40)
            .mapToDouble(cell -> Math.round(5 * (map[39 - cell] + random.nextDouble())) + 0.5)
            .toArray();
    double[] atWells = IntStream.range(0, 40).mapToDouble(cell -> map[39 - cell]).toArray();
    Results found =
        run(
            new Crossplot(),
            "x",
            grid(40, 1, 1, column("seismic", map)),
            "y",
            points(
                column("x", 40, row -> 39 - row), column("y", 40, row -> 0), column("poro", logs)));
    assertFigures(
        figures(found, "correlations", "rank_correlation"),
        new SpearmansCorrelation().correlation(atWells, logs));
  }

  @Test
  void aClusterCountsAsOneWell() {
    PointSet wells =
        points(
            column("x", 0, 1000, 0, 1000, 1000.1, 1000),
            column("y", 0, 0, 1000, 1000, 1000, 1000.1),
            column("poro", 0.1, 0.1, 0.1, 0.3, 0.3, 0.3));
    Results found = run(new Decluster(), "data", wells, "decluster-cell", "77");
    assertFigures(figures(found, "declustering", "naive", "mean"), 0.2);
    assertFigures(figures(found, "declustering", "declustered", "mean"), 0.15);
    assertFigures(
        figures(
            run(new Describe(), "data", found.dataset("weighted"), "weights", "weight"),
            "statistics",
            "mean"),
        0.15);
  }

  @Test
  void volumesOfAWedgeAreExact() {
    // Each layer's four columns of cells hold 900, 1500, 2100 and 2700.
    Grid facies =
        wedge()
            .grid(
                List.of(
                    column("facies_1", 24, cell -> cell % 4 / 2),
                    column("facies_2", 24, cell -> 1)));
    Results found =
        run(
            new Volumes(),
            "facies",
            facies,
            "porosity",
            grid(4, 3, 2, column("poro", 24, cell -> cell < 12 ? 0.1 : 0.3)));
    assertFigures(figures(found, "volumes", "mean", "upper", "1", "bulk"), (4800 + 7200) / 2.0);
    assertFigures(figures(found, "volumes", "mean", "lower", "0", "pore"), 240 / 2.0);
    assertFigures(figures(found, "volumes", "p90", "all", "1", "pore"), 7200 * 0.4);
    assertFigures(
        figures(run(new Volumes(), "grid", facies), "volumes", "mean"), 7200, 7200, 14400);
    assertEquals(
        "porosity", refused(new Volumes(), "porosity", grid(2, 1, 1, column("poro", 12.5, 25.5))));
  }
}
