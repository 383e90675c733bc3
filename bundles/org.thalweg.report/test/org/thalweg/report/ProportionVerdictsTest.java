package org.thalweg.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.report.ChannelFixture.verdict;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.Numbers;
import org.thalweg.core.analysis.Table;
import org.thalweg.core.analysis.Verdict;
import org.thalweg.core.analysis.Verdict.Grade;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;

class ProportionVerdictsTest {
  private static final GridSize SIZE = new GridSize(20, 10, 5);
  private static final GridSize IMAGE = new GridSize(60, 60, 5);

  /** So many of each layer's 200 cells are sand. */
  private static double[] filled(int cells) {
    return IntStream.range(0, SIZE.cells())
        .mapToDouble(cell -> cell % 200 < cells ? 1 : 0)
        .toArray();
  }

  private static double[] noise(GridSize size, Random random) {
    return random.doubles(size.cells()).map(draw -> draw < 0.3 ? 1 : 0).toArray();
  }

  /** The target of every layer is 60 cells. */
  private static Report report(Optional<Double> spread, Stream<double[]> realizations) {
    Arguments layers =
        ChannelFixture.image(IMAGE, noise(IMAGE, new Random(1)))
            .with(
                TrendParameters.VERTICAL_PROPORTIONS,
                ChannelFixture.input(
                    new GridSize(1, 1, 5), new double[] {0.3, 0.3, 0.3, 0.3, 0.3}));
    return ChannelFixture.report(
        new GridGeometry(SIZE, Vector3.ZERO, new Vector3(50, 20, 0.5)),
        spread
            .map(stated -> layers.with(CommonParameters.PROPORTION_SPREAD, stated))
            .orElse(layers),
        realizations);
  }

  /** Eleven realizations, whose standard deviation is step / 60. */
  private static Report ladder(double spread, int middle, int step) {
    return report(
        Optional.of(spread), IntStream.rangeClosed(-5, 5).mapToObj(i -> filled(middle + step * i)));
  }

  @ParameterizedTest
  @CsvSource({
    "0.08, 60, 5, GOOD, GOOD",
    "0.08, 68, 5, GOOD, GOOD",
    "0.08, 68, 0, FAIR, POOR",
    "0.08, 90, 5, POOR, GOOD",
    "0, 60, 0, GOOD, GOOD",
    "0, 60, 5, GOOD, POOR",
    "0.02, 60, 5, GOOD, FAIR"
  })
  void theMeanIsAllowedOnlyTheSpreadThatItHas(
      double spread, int middle, int step, Grade ofMean, Grade ofSpread) {
    Report report = ladder(spread, middle, step);
    assertEquals(ofMean, verdict(report, "proportion").grade());
    assertEquals(ofMean, verdict(report, "layer_gap").grade());
    assertEquals((middle - 60) / 200.0, verdict(report, "layer_gap").figure(), 1e-9);
    assertEquals(ofSpread, verdict(report, "proportion_spread").grade());
    assertEquals(step * Math.sqrt(11) / 200, verdict(report, "proportion_spread").figure(), 1e-9);
  }

  @Test
  void byDefaultTheSpreadIsThatOfChance() {
    Random random = new Random(2);
    Report free = report(Optional.empty(), Stream.generate(() -> noise(SIZE, random)).limit(30));
    assertEquals(
        Math.sqrt(0.3 * 0.7 / SIZE.cells()),
        free.statistics().spread().orElseThrow().deviations().getOrDefault(1, 0.0),
        0.005);
    assertEquals(Grade.GOOD, verdict(free, "proportion_spread").grade());
    Verdict pinned =
        verdict(
            report(Optional.empty(), Stream.generate(() -> filled(60)).limit(30)),
            "proportion_spread");
    assertEquals(Grade.POOR, pinned.grade());
    assertTrue(pinned.advice().contains("too close"));
    double recorded = free.statistics().spread().orElseThrow().deviations().getOrDefault(1, 0.0);
    assertEquals(
        pinned,
        verdict(
            report(
                Optional.of(Numbers.round(recorded, 2)),
                Stream.generate(() -> filled(60)).limit(30)),
            "proportion_spread"));
  }

  @Test
  void volumesAreInTheUnitsOfTheCells() {
    // The second, sixth and tenth of eleven: 40, 60 and 80 cells of 500 in each of five layers.
    Report report = ladder(0.08, 60, 5);
    assertEquals(
        List.of("1", 100_000.0, 150_000.0, 200_000.0, 150_000.0),
        ChannelFixture.parts(report, "Volumes", Table.class).get(0).rows().get(1));
    assertEquals(
        200_000,
        JsonParser.parseString(report.json())
            .getAsJsonObject()
            .getAsJsonArray("volumes")
            .get(1)
            .getAsJsonObject()
            .get("p90")
            .getAsDouble());
  }
}
