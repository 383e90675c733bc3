package org.thalweg.twopoint.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.parameter.CommonParameters;

class LognormalTest {
  /** 41 conductivities, evenly spread in their logarithms from 1e-11 to 1e-3. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void smallValuesKeepTheirHistogram(boolean gaussian) {
    GridSize row = new GridSize(41, 1, 1);
    Input wells =
        new Input(
            "wells",
            new PointSet(
                Runs.column("x", row, i -> 2 + i % 7 * 6),
                Runs.column("y", row, i -> 2 + i / 7 * 6),
                null,
                List.of(Runs.column("k", row, i -> Math.pow(10, -11 + i * 17 % 41 / 5.0)))));
    double[] logs =
        Runs.draw(
                gaussian ? new Sgsim() : new Sisim(),
                Runs.on(new GridSize(40, 40, 1), "spherical(3)")
                    .with(CommonParameters.HARD_DATA, wells),
                4)
            .stream()
            .flatMapToDouble(DoubleStream::of)
            .map(Math::log10)
            .sorted()
            .toArray();
    for (double share : new double[] {0.1, 0.3, 0.5, 0.9}) {
      assertEquals(-11.1 + 8.2 * share, logs[(int) (share * logs.length)], 0.35);
    }
    assertEquals(-11.05, logs[0], 0.06);
    assertEquals(-2.95, logs[logs.length - 1], 0.06);
  }

  @Test
  void quantilesLieEvenlyInTheLogarithm() {
    Histogram histogram = new Histogram(Distribution.of(1e-8, 1e-6, 1e-4, 1e-2), false);
    assertEquals(1e-5, histogram.quantile(0.5), 1e-15);
    assertEquals(1e-6, histogram.value(histogram.score(1e-6)), 1e-15);
  }

  @Test
  void roundingKeepsFiveDigitsOfASmallValue() {
    assertEquals(-1.2346e-12, Rounding.forSpread(1).apply(-1.23456789e-12), 1e-25);
    assertEquals(0.12346, Rounding.forSpread(1).apply(0.123456789));
  }
}
