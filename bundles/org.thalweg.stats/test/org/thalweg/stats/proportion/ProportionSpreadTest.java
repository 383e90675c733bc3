package org.thalweg.stats.proportion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.core.parameter.CommonParameters.PROPORTION_SPREAD;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.parameter.Arguments;

class ProportionSpreadTest {
  private static final Facies THREE = new Facies(0, 1, 2);
  private static final double[] TARGET = {0.7, 0.2, 0.1};
  private static final GridSize SQUARE = new GridSize(100, 100, 1);

  /** Independent boxes of 8x4x2 cells. Facies 1 and 2 share theirs, two to one. */
  private static FaciesImage mosaic(GridSize size, long seed) {
    byte[] cells = new byte[size.cells()];
    RandomStream random = new RandomStream(seed, 0);
    int[] shift = {random.nextInt(8), random.nextInt(4), random.nextInt(2)};
    for (int cell = 0; cell < cells.length; cell++) {
      long box =
          (size.coordinate(cell, 0) + shift[0]) / 8
              + 1000 * ((size.coordinate(cell, 1) + shift[1]) / 4)
              + 1_000_000 * ((size.coordinate(cell, 2) + shift[2]) / 2);
      boolean body = new RandomStream(seed, box + 1).nextDouble() < 0.3;
      cells[cell] = (byte) (!body ? 0 : random.nextInt(3) < 2 ? 1 : 2);
    }
    return new FaciesImage(size, THREE, cells);
  }

  /** The variance of the mean of a row over that of a cell, if correlation falls linearly. */
  private static double reduction(int cells, int box) {
    double sum = 0;
    for (int lag = 1 - cells; lag < cells; lag++) {
      sum += (cells - Math.abs(lag)) * Math.max(0, 1 - Math.abs(lag) / (double) box);
    }
    return sum / cells / cells;
  }

  @ParameterizedTest
  @CsvSource({"200,1,40,1", "200,1,200,1", "200,1,700,1", "80,16,30,4", "80,16,120,30"})
  void chanceIsTheIntegralOfTheCovariance(int side, int layers, int gridSide, int gridLayers) {
    GridSize grid = new GridSize(gridSide, gridSide, gridLayers);
    double exact =
        Math.sqrt(
            0.21 * reduction(gridSide, 8) * reduction(gridSide, 4) * reduction(gridLayers, 2));
    double found =
        IntStream.range(0, 12)
            .mapToObj(seed -> mosaic(new GridSize(side, side, layers), seed))
            .mapToDouble(image -> ChanceSpread.ofImage(image, grid, TARGET).deviations()[0])
            .average()
            .orElseThrow();
    assertEquals(1, found / exact, 0.25);
    assertEquals(
        1, ChanceSpread.ofRanges(new Vector3(8, 4, 2), grid, TARGET).deviations()[0] / exact, 0.2);
  }

  @ParameterizedTest
  @CsvSource({"0.01", "0.08", "0.2"})
  void drawsHaveTheMeanAndTheSpreadAndCompanionsVaryTogether(double stated) {
    ProportionSpread spread =
        ProportionSpread.of(
            Arguments.NONE.with(PROPORTION_SPREAD, stated),
            ChanceSpread.ofImage(mosaic(new GridSize(250, 250, 1), 1), SQUARE, TARGET));
    List<double[]> draws =
        IntStream.range(0, 5000).mapToObj(k -> spread.draw(new RandomStream(3, k))).toList();
    ToDoubleBiFunction<Integer, Integer> covariance =
        (i, j) ->
            draws.stream().mapToDouble(d -> (d[i] - TARGET[i]) * (d[j] - TARGET[j])).sum() / 5000;
    assertArrayEquals(TARGET, Tilt.none(3).mean(draws, row -> 1), 0.05 * stated);
    assertEquals(stated, Math.sqrt(covariance.applyAsDouble(0, 0)), 0.05 * stated);
    assertEquals(2.0 / 9, covariance.applyAsDouble(1, 2) / covariance.applyAsDouble(0, 0), 0.03);
  }

  @Test
  void zeroPinsAndTheImpossibleIsRefusedWithALimitThatWorks() {
    ChanceSpread chance = ChanceSpread.ofRanges(Vector3.ONE, SQUARE, new double[] {0.97, 0.03, 0});
    DoubleFunction<ProportionSpread> of =
        value -> ProportionSpread.of(Arguments.NONE.with(PROPORTION_SPREAD, value), chance);
    assertArrayEquals(new double[] {0.97, 0.03, 0}, of.apply(0).draw(new RandomStream(1, 1)));
    String message =
        String.valueOf(assertThrows(InputException.class, () -> of.apply(0.3)).getMessage());
    double limit = Double.parseDouble(message.substring(message.lastIndexOf(' ') + 1));
    assertTrue(limit > 0.05 && limit < Math.sqrt(0.97 * 0.03), message);
    assertEquals(0, of.apply(limit).draw(new RandomStream(1, 1))[2]);
  }

  private static HardData wells(IntToDoubleFunction code) {
    Property column =
        Property.of("facies", IntStream.range(0, SQUARE.cells()).mapToDouble(code).toArray());
    GridGeometry geometry = GridGeometry.of(SQUARE);
    return HardData.ofFacies(
        new Input("wells", new Grid(geometry, List.of(column))),
        "facies",
        THREE,
        () -> geometry,
        Monitor.SILENT);
  }

  /** The truths' proportions lie about the corrected mean as widely as the spread says. */
  @ParameterizedTest
  @CsvSource({"0.002", "0.03", "0.2"})
  void wellsNarrowTheSpreadAndMoveItsMeanAsFarAsTheyTell(double drilled) {
    ChanceSpread chance = ChanceSpread.ofRanges(new Vector3(8, 4, 1), SQUARE, TARGET);
    double squares = 0;
    for (int seed = 0; seed < 80; seed++) {
      FaciesImage truth = mosaic(SQUARE, seed);
      RandomStream random = new RandomStream(seed, -1);
      HardData wells = wells(cell -> random.nextDouble() < drilled ? truth.at(cell) : Double.NaN);
      ProportionSpread spread =
          ProportionSpread.of(Arguments.NONE, chance.givenWells(wells, THREE, true));
      squares += Math.pow((truth.proportions()[0] - spread.mean()[0]) / spread.deviation(), 2);
    }
    assertEquals(1, Math.sqrt(squares / 80), 0.3);
  }

  @Test
  void aClusterOfWellsCountsAsFewAndAStatedTargetStays() {
    ChanceSpread chance = ChanceSpread.ofRanges(new Vector3(10, 10, 1), SQUARE, TARGET);
    HardData cluster = wells(cell -> cell < 900 && cell % 100 < 9 ? 1 : Double.NaN);
    assertEquals(0.212, chance.givenWells(cluster, THREE, true).mean()[1], 0.008);
    assertArrayEquals(TARGET, chance.givenWells(cluster, THREE, false).mean(), 1e-12);
  }

  @Test
  void aTiltMeetsItsTargetAndLeavesCertainties() {
    List<double[]> rows = List.of(new double[] {1, 0}, new double[] {0.5, 0.5});
    double[] second = rows.get(1).clone();
    Tilt.towards(new double[] {0.4, 0.6}, rows, row -> 1 + 2 * row).apply(second);
    assertArrayEquals(new double[] {0.2, 0.8}, second, 1e-4);
  }
}
