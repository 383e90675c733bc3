package org.thalweg.gridless.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.core.parameter.CommonParameters.GRID;
import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.raster.LineRaster;

class FractureHeightsTest extends GridlessFixture {
  private static final Fractures FRACTURES = new Fractures();
  private static final GridSize SIZE = new GridSize(60, 60, 20);
  private static final Arguments BLOCK =
      Arguments.NONE.with(GRID, SIZE).with(Fractures.LENGTHS, List.of(30.0, 15.0));

  /** From the lines alone, without the wells' cells stamped in. */
  private static byte[] cells(Realization network) {
    return LineRaster.draw(
        network.lines().orElseThrow(), line -> true, GridGeometry.of(SIZE), Monitor.SILENT);
  }

  private static double fractured(List<Realization> ensemble, int fromLayer, int toLayer) {
    return ensemble.stream()
        .map(FractureHeightsTest::cells)
        .flatMapToInt(cells -> IntStream.range(3600 * fromLayer, 3600 * toLayer).map(i -> cells[i]))
        .average()
        .orElseThrow();
  }

  @Test
  void heightsHaveTheirMeanAndLeaveEveryLayerTheIntensityOfAMap() {
    List<Realization> low = draw(FRACTURES, BLOCK.with(Fractures.HEIGHTS, List.of(3.0)), 6);
    // Cutting at the grid's top and base leaves a mean of h H / (h + H).
    assertEquals(
        3.0 * 20 / 23,
        column(low, "thickness").stream().mapToDouble(line -> line[0]).average().orElseThrow(),
        0.1);
    double expected =
        fractured(draw(FRACTURES, BLOCK.with(GRID, new GridSize(60, 60, 1)), 40), 0, 1);
    for (int layer : new int[] {0, 9, 18}) {
      assertEquals(expected, fractured(low, layer, layer + 2), 0.012);
    }
  }

  @ParameterizedTest
  @CsvSource({"60,60", "90,90", "30,90"})
  void logsFromItsOwnNetworksAreHonouredAndAddNoFractures(double first, double second) {
    Arguments arguments = BLOCK.with(Fractures.DIPS, List.of(first, second));
    List<Realization> truths = draw(FRACTURES, arguments, 20);
    List<Realization> drilled = new ArrayList<>();
    Random random = new Random(1);
    for (Realization network : truths) {
      byte[] truth = cells(network);
      List<double[]> logs = new ArrayList<>();
      for (int column : random.ints(0, 3600).distinct().limit(5).toArray()) {
        for (int z = 0; z < 20; z++) {
          logs.add(new double[] {column % 60, column / 60, z, truth[column + 3600 * z]});
        }
      }
      Realization drawn =
          FRACTURES
              .prepare(arguments.with(HARD_DATA, points(3, logs, "facies")), Monitor.SILENT)
              .realize(1, new RandomStream(1, drilled.size()), Monitor.SILENT);
      byte[] cells = cells(drawn);
      for (double[] sample : logs) {
        assertEquals(
            sample[3], cells[SIZE.index((int) sample[0], (int) sample[1], (int) sample[2])]);
      }
      drilled.add(drawn);
    }
    assertEquals(1, fractured(drilled, 0, 20) / fractured(truths, 0, 20), 0.15);
  }

  @Test
  void aKnownTraceEndsAboveAnUnfracturedSample() {
    Realization network =
        draw(
                FRACTURES,
                BLOCK
                    .with(Fractures.HEIGHTS, List.of(1e6))
                    .with(
                        Fractures.TRACES,
                        points(
                            2,
                            List.of(new double[] {10, 30, 0, 1}, new double[] {50, 30, 0, 1}),
                            "line"))
                    .with(HARD_DATA, points(3, List.of(new double[] {30, 30, 12, 0}), "facies")),
                1)
            .get(0);
    assertEquals(7, column(List.of(network), "thickness").get(0)[0], 1e-9);
    assertTrue(IntStream.range(13, 20).allMatch(z -> cells(network)[SIZE.index(30, 30, z)] == 1));
  }
}
