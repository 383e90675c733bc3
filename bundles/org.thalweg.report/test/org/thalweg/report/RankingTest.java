package org.thalweg.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.stats.Folds;

class RankingTest {
  private static final GridSize SIZE = new GridSize(40, 60, 1);
  private static final double[] IMAGE = ChannelFixture.draw(SIZE, new Random(5));

  private static Report report(double[] realization) {
    return ChannelFixture.report(
        GridGeometry.of(SIZE),
        ChannelFixture.image(SIZE, IMAGE),
        Stream.of(realization, realization));
  }

  @ParameterizedTest
  @CsvSource({
    "a, 0.01, channels, Best: channels. The wells cannot tell it apart from noise. Its verdicts are"
        + " better",
    "a, 0.3, noise, Best: noise. The wells set it clearly apart",
    "b, 0.01, noise, Best: noise. The wells cannot tell it apart from channels."
  })
  void verdictsSettleATieOnOneImageAndNothingElse(
      String image, double behind, String winner, String summary) {
    double[] wells =
        IntStream.range(0, IMAGE.length)
            .mapToDouble(cell -> cell % 407 == 0 ? IMAGE[cell] : Double.NaN)
            .toArray();
    Folds folds =
        new Folds(
            ChannelFixture.input(SIZE, wells),
            Property.of("facies", IMAGE),
            GridGeometry.of(SIZE),
            2,
            1,
            Monitor.SILENT);
    double[] better = {0.2, 0.3, 0.2, 0.3, 0.2, 0.3};
    double[] worse = DoubleStream.of(better).map(score -> 0.5 - score + behind).toArray();
    double[] noise = new Random(1).ints(SIZE.cells(), 0, 2).asDoubleStream().toArray();
    Ranking ranking =
        new Ranking(
            List.of(
                new Ranking.Entry(0, "noise", "a", report(noise), 1, better),
                new Ranking.Entry(1, "channels", image, report(IMAGE), 1, worse)),
            List.of(),
            Optional.of(folds));
    assertEquals(winner, ranking.winner().name());
    assertTrue(ranking.summary().startsWith(summary), ranking.summary());
    assertEquals(
        "1. " + winner,
        new ComparisonReport(ranking, "", Optional.empty()).table().rows().get(0).get(0));
  }
}
