package org.thalweg.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.report.ChannelFixture.verdict;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.analysis.Verdict;
import org.thalweg.core.analysis.Verdict.Grade;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.stats.WellGap;

class WellVerdictsTest {
  private static final GridSize MAP = new GridSize(30, 70, 1);
  private static final int WELL = MAP.index(15, 35, 0);

  private static Report report(GridSize size, double[] wells, Stream<double[]> realizations) {
    return ChannelFixture.report(
        GridGeometry.of(size),
        Arguments.NONE.with(CommonParameters.HARD_DATA, ChannelFixture.input(size, wells)),
        realizations);
  }

  /** Keeping the draws that honour the well is exact conditioning; a further demand is a bias. */
  private static Report loneWell(int facies, Predicate<double[]> demand) {
    Random random = new Random(facies);
    return report(
        MAP,
        IntStream.range(0, MAP.cells())
            .mapToDouble(cell -> cell == WELL ? facies : Double.NaN)
            .toArray(),
        Stream.generate(() -> ChannelFixture.draw(MAP, random))
            .filter(draw -> draw[WELL] == facies && demand.test(draw))
            .limit(200));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void exactConditioningPasses(int facies) {
    Report report = loneWell(facies, draw -> true);
    assertEquals(Grade.GOOD, verdict(report, "well_surroundings").grade());
    assertEquals(Grade.GOOD, verdict(report, "well_contacts").grade());
  }

  @Test
  void channelsCentredOnASandWellAreCaught() {
    Report report = loneWell(1, draw -> draw[WELL - 2 * MAP.nx()] + draw[WELL + 2 * MAP.nx()] == 2);
    Verdict contacts = verdict(report, "well_contacts");
    assertEquals(Grade.POOR, contacts.grade(), contacts.finding());
    // A channel is eight rows wide, and two are banks unless another channel covers the next row.
    WellGap gap = report.statistics().roundWells().get(0);
    assertEquals(2 / 8.0 * 0.86, gap.elsewhere(), 0.04);
    assertEquals(0, gap.atWells(), 0.06);
  }

  @Test
  void channelsDrawnToADryWellAreCaught() {
    Verdict ring =
        verdict(
            loneWell(0, draw -> draw[WELL - 4 * MAP.nx()] + draw[WELL + 4 * MAP.nx()] > 0),
            "well_surroundings");
    assertEquals(Grade.POOR, ring.grade(), ring.finding());
    assertTrue(ring.figure() < 0);
  }

  @Test
  void whatTheWellsHappenedToMeetIsNoBiasHoweverManyRealizationsAgreeOnIt() {
    GridSize size = new GridSize(70, 70, 6);
    Random random = new Random(1);
    DoubleSummaryStatistics overMargin = new DoubleSummaryStatistics();
    int alarms = 0;
    for (int trial = 0; trial < 8; trial++) {
      double[] truth = ChannelFixture.draw(size, random);
      Set<Integer> columns = random.ints(10, 0, 4900).boxed().collect(Collectors.toSet());
      Report report =
          report(
              size,
              IntStream.range(0, truth.length)
                  .mapToDouble(cell -> columns.contains(cell % 4900) ? truth[cell] : Double.NaN)
                  .toArray(),
              Stream.of(truth, truth, truth, truth));
      report
          .statistics()
          .roundWells()
          .forEach(gap -> overMargin.accept(Math.abs(gap.gap()) / gap.margin()));
      alarms += verdict(report, "well_surroundings").grade() == Grade.GOOD ? 0 : 1;
    }
    assertEquals(0, alarms);
    // A normal gap is on average 0.31 of its 99 % margin.
    assertEquals(0.31, overMargin.getAverage(), 0.12);
  }

  @Test
  void aHorizontalWellIsNotJudged() {
    double[] truth = ChannelFixture.draw(MAP, new Random(1));
    double[] row =
        IntStream.range(0, truth.length)
            .mapToDouble(cell -> cell / MAP.nx() == 35 ? truth[cell] : Double.NaN)
            .toArray();
    assertEquals(List.of(), report(MAP, row, Stream.of(truth, truth)).statistics().roundWells());
  }
}
