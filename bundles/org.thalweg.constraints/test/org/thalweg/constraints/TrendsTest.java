package org.thalweg.constraints;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.constraints.TrendFixture.map;
import static org.thalweg.constraints.TrendFixture.on;
import static org.thalweg.constraints.TrendFixture.stripes;
import static org.thalweg.constraints.TrendFixture.trends;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.parameter.Arguments;

class TrendsTest {
  private static final GridSize GRID = new GridSize(4, 2, 1);
  private static final GridSize HALVES = new GridSize(2, 1, 1);

  private static double[] sandAlongX(ProportionTargets targets) {
    return IntStream.range(0, 4).mapToDouble(x -> targets.wanted(targets.zoneAt(x))[1]).toArray();
  }

  /** Journel (2002) states the model in distances, each the odds against the facies. */
  @Property(seed = "1", tries = 100)
  void softDataJoinTheImageByTheTauModel(
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double image,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double soft,
      @ForAll @DoubleRange(min = 0.1, max = 3) double imageTau,
      @ForAll @DoubleRange(min = 0.1, max = 3) double softTau) {
    double distance =
        3 * Math.pow((1 / image - 1) / 3, imageTau) * Math.pow((1 / soft - 1) / 3, softTau);
    double[] counts = {70 * (1 - image), 70 * image};
    trends(on(GRID).with(TrendParameters.TAU, List.of(imageTau, softTau)))
        .soft()
        .combine(counts, new double[] {1 - soft, soft}, new double[] {0.75, 0.25});
    assertEquals(1 / (1 + distance), counts[1], 1e-9);
  }

  @Test
  void aMapSetsTheTargetOfEachPartAndOfTheWhole() {
    ProportionTargets targets =
        trends(on(GRID).with(TrendParameters.AREAL_PROPORTIONS, map(HALVES, 0.1, 0.5))).targets();
    assertArrayEquals(new double[] {0.1, 0.1, 0.5, 0.5}, sandAlongX(targets), 1e-12);
    assertArrayEquals(new double[] {0.7, 0.3}, targets.overall(), 1e-12);
  }

  @Property(seed = "2", tries = 30)
  void aRealizationsOwnTargetKeepsTheMapsOddsRatio(
      @ForAll @DoubleRange(min = 0.05, max = 0.9) double sand) {
    double[] own =
        sandAlongX(
            trends(on(GRID).with(TrendParameters.AREAL_PROPORTIONS, map(HALVES, 0.1, 0.5)))
                .targets()
                .tilted(new double[] {1 - sand, sand}));
    assertEquals(sand, DoubleStream.of(own).average().orElseThrow(), 1e-4);
    assertEquals(9, own[3] / (1 - own[3]) / (own[0] / (1 - own[0])), 1e-9);
  }

  @Test
  void eachRegionAimsAtItsOwnImageAndInactiveOnesDoNotCount() {
    Arguments arguments =
        on(GRID)
            .with(TrendParameters.REGIONS, map(new GridSize(4, 1, 1), 1, 2, 2, 3))
            .with(TrendParameters.REGION_IMAGES, List.of(stripes(2), stripes(5), stripes(10)));
    assertArrayEquals(
        new double[] {0.5, 0.2, 0.2, 0.1}, sandAlongX(trends(arguments).targets()), 1e-12);
    Trends part = trends(arguments.with(TrendParameters.ACTIVE_REGIONS, List.of(1, 2)));
    assertEquals(0.3, part.targets().overall()[1], 1e-12);
    assertArrayEquals(
        new int[] {3, 7},
        IntStream.range(0, 8).filter(cell -> !part.regionalImages().active(cell)).toArray());
  }
}
