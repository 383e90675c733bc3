package org.thalweg.snesim.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.threads.Cores;

/** A grid this large is drawn in bands. */
class BandsTest extends SnesimFixture {
  private static final GridSize LARGE = new GridSize(400, 400, 1);

  private static double[] drawnOn(int threads, Arguments arguments) {
    List<double[]> drawn = new ArrayList<>();
    Cores.limitedTo(threads, () -> drawn.add(draw(prepare(arguments), 1)));
    return drawn.get(0);
  }

  @Test
  void aLargeRealizationIsTheSameOnAnyNumberOfThreads() {
    Grid wells = image(LARGE, (x, y, z) -> x % 50 == 7 && y % 43 == 5 ? (x + y) % 2 : Double.NaN);
    Arguments arguments =
        on(CHANNELS)
            .with(CommonParameters.GRID, LARGE)
            .with(CommonParameters.HARD_DATA, new Input("wells", wells));
    double[] alone = drawnOn(1, arguments);
    assertArrayEquals(alone, drawnOn(2, arguments));
    assertArrayEquals(alone, drawnOn(7, arguments));
    double[] known = values(wells.properties().get(0));
    assertTrue(
        IntStream.range(0, known.length)
            .allMatch(cell -> Double.isNaN(known[cell]) || known[cell] == alone[cell]));
  }

  @Test
  void bandsLeaveNoSeams() {
    double[] cells = drawnOn(2, on(CHANNELS).with(CommonParameters.GRID, LARGE));
    // A seam would gather boundaries at one place in the bands, which are 16 rows wide.
    double[] boundaries = new double[16];
    for (int cell = 0; cell < 384 * LARGE.nx(); cell++) {
      boundaries[cell / LARGE.nx() % 16] += Math.abs(cells[cell] - cells[cell + LARGE.nx()]);
    }
    double mean = DoubleStream.of(boundaries).average().orElseThrow();
    assertTrue(
        DoubleStream.of(boundaries).allMatch(count -> Math.abs(count / mean - 1) < 0.25),
        Arrays.toString(boundaries));
    assertEquals(
        DoubleStream.of(values(CHANNELS.properties().get(0))).average().orElseThrow(),
        DoubleStream.of(cells).average().orElseThrow(),
        0.01);
  }
}
