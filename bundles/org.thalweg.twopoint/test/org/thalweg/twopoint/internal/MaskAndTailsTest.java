package org.thalweg.twopoint.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;

class MaskAndTailsTest {
  private static final GridSize MAP = new GridSize(40, 40, 1);

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void onlyActiveRegionsHaveValues(boolean gaussian) {
    Algorithm algorithm = gaussian ? new Sgsim() : new Sisim();
    Arguments open =
        Runs.on(MAP, "spherical(5)").with(CommonParameters.PROPORTIONS, List.of(0.5, 0.5));
    GridSize halves = new GridSize(2, 1, 1);
    double[] whole = Runs.draw(algorithm, open, 1).get(0);
    Arrays.setAll(whole, cell -> cell % 40 < 20 ? Double.NaN : whole[cell]);
    assertArrayEquals(
        whole,
        Runs.draw(
                algorithm,
                open.with(
                        TrendParameters.REGIONS,
                        Runs.grid(halves, Runs.column("r", halves, i -> i)))
                    .with(TrendParameters.ACTIVE_REGIONS, List.of(1)),
                1)
            .get(0));
  }

  /** With a power w, a class's mean lies w / (w + 1) of the way up. */
  @Test
  void sisimDrawsFromThresholdsProportionsAndTails() {
    List<double[]> drawn =
        Runs.draw(
            new Sisim(),
            Runs.on(MAP, "spherical(2)")
                .with(Sisim.THRESHOLDS, List.of(1.0, 3.0))
                .with(CommonParameters.PROPORTIONS, List.of(0.25, 0.5, 0.25))
                .with(Sisim.BOUNDS, List.of(0.0, 6.0))
                .with(Sisim.TAIL_POWERS, List.of(3.0, 0.5)),
            4);
    assertEquals(
        0.25 * 0.75 + 0.5 * 2 + 0.25 * 4, Runs.mean(drawn, cell -> true, value -> value), 0.06);
    assertEquals(0.25 / 8, Runs.mean(drawn, cell -> true, value -> value < 0.5 ? 1 : 0), 0.008);
  }
}
