package org.thalweg.kriging;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.thalweg.core.InputException;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.Series;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;

class VariogramChartTest {
  private static final GridGeometry GRID = GridGeometry.of(new GridSize(90, 90, 9));

  @Test
  void drawsTheModelAlongItsAxesOverThePointsMeasuredThere() {
    ExperimentalVariogram measured =
        new ExperimentalVariogram(
            List.of(
                new ExperimentalVariogram.Lag(new Vector3(20, 0, 0), 1.1, 5),
                new ExperimentalVariogram.Lag(new Vector3(0, 5, 0), 2.2, 5),
                new ExperimentalVariogram.Lag(new Vector3(7, 7, 0), 3.3, 5),
                new ExperimentalVariogram.Lag(new Vector3(0, 0, 1), 4.4, 5)),
            4);
    List<Chart> charts =
        VariogramChart.of(
            VariogramComparison.of(
                "sand",
                Variogram.parse("spherical(40,10,2; 90)"),
                false,
                () -> Optional.of(measured)),
            GRID);
    assertEquals(
        List.of("azimuth 90\u00b0", "azimuth 0\u00b0"),
        charts.get(0).series().stream().map(Series::name).distinct().toList());
    // Each point lies at half its range, where a spherical model has 11/16 of its sill.
    assertArrayEquals(new double[] {2.75, 1.1, 2.75, 2.2}, lastValues(charts.get(0)), 1e-9);
    assertArrayEquals(new double[] {2.75, 4.4}, lastValues(charts.get(1)), 1e-9);
  }

  @Test
  void drawsTheModelAloneWhenNothingCanBeMeasured() {
    VariogramComparison alone =
        VariogramComparison.of(
            "sand",
            Variogram.parse("3 spherical(10)"),
            false,
            () -> {
              throw new InputException("too few values");
            });
    assertEquals(3, lastValues(VariogramChart.of(alone, GRID).get(0))[0], 1e-9);
  }

  private static double[] lastValues(Chart chart) {
    return chart.series().stream()
        .filter(series -> series.y().length > 0)
        .mapToDouble(series -> series.y()[series.y().length - 1])
        .toArray();
  }
}
