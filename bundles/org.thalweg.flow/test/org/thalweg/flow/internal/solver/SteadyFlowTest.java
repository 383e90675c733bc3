package org.thalweg.flow.internal.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;

class SteadyFlowTest {
  /** Any graph, against a dense factorization. A chain keeps it in one piece. */
  @net.jqwik.api.Property(tries = 25, seed = "1")
  void pressuresAreThoseOfADirectSolver(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(250);
    int[] starts =
        IntStream.rangeClosed(0, size).map(node -> 3 * Math.min(node, size - 1)).toArray();
    int[] to =
        IntStream.range(0, starts[size])
            .map(
                link ->
                    link / 3
                        + 1
                        + (link % 3 == 0 ? 0 : random.nextInt(Math.min(20, size - 1 - link / 3))))
            .toArray();
    double[] conductances =
        random.doubles(to.length, -6, 0).map(power -> Math.pow(10, power)).toArray();
    double[] inlets = new double[size];
    double[] outlets = new double[size];
    inlets[0] = 0.5;
    outlets[size - 1] = 2;
    RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
    matrix.addToEntry(0, 0, 0.5);
    matrix.addToEntry(size - 1, size - 1, 2);
    for (int link = 0; link < to.length; link++) {
      for (int a : new int[] {link / 3, to[link]}) {
        matrix.addToEntry(a, a, conductances[link]);
        matrix.addToEntry(a, link / 3 + to[link] - a, -conductances[link]);
      }
    }
    double[] exact =
        new LUDecomposition(matrix)
            .getSolver()
            .solve(MatrixUtils.createRealVector(inlets))
            .toArray();
    SteadyFlow flow =
        new SteadyFlow(
            new Links(starts, to), conductances, inlets, outlets, SteadyFlow.EXACT, Monitor.SILENT);
    assertArrayEquals(exact, IntStream.range(0, size).mapToDouble(flow::pressure).toArray(), 1e-6);
    assertEquals(1, flow.rate() / (2 * exact[size - 1]), 1e-7);
  }

  /** A square of sand and shale at random, near the threshold of percolation: the hardest kind. */
  private static SteadyFlow square(int side, double contrast, Monitor monitor) {
    return square(3, side, contrast, SteadyFlow.EXACT, monitor);
  }

  private static SteadyFlow square(
      long seed, int side, double contrast, double tolerance, Monitor monitor) {
    Random random = new Random(seed);
    double[] k = random.doubles(side * side).map(draw -> draw < 0.55 ? 1 : 1 / contrast).toArray();
    int[] starts = new int[k.length + 1];
    int[] to = new int[2 * k.length];
    double[] conductances = new double[to.length];
    int count = 0;
    for (int cell = 0; cell < k.length; cell++) {
      for (int other : new int[] {cell % side < side - 1 ? cell + 1 : k.length, cell + side}) {
        if (other < k.length) {
          to[count] = other;
          conductances[count++] = 2 / (1 / k[cell] + 1 / k[other]);
        }
      }
      starts[cell + 1] = count;
    }
    return new SteadyFlow(
        new Links(starts, to),
        conductances,
        IntStream.range(0, k.length).mapToDouble(cell -> cell < side ? 1 : 0).toArray(),
        IntStream.range(0, k.length).mapToDouble(cell -> cell >= k.length - side ? 1 : 0).toArray(),
        tolerance,
        monitor);
  }

  @net.jqwik.api.Property(tries = 40, seed = "2")
  void looserTolerancesKeepTheirDigitsOfTheRate(
      @ForAll long seed, @ForAll @IntRange(max = 6) int decades) {
    double contrast = Math.pow(10, decades);
    double exact = square(seed, 50, contrast, SteadyFlow.EXACT, Monitor.SILENT).rate();
    assertEquals(
        1, square(seed, 50, contrast, SteadyFlow.RATE_ONLY, Monitor.SILENT).rate() / exact, 5e-9);
    assertEquals(
        1, square(seed, 50, contrast, SteadyFlow.ROUGH, Monitor.SILENT).rate() / exact, 5e-3);
  }

  @Test
  void massIsConservedAtAContrastOfAMillionInIterationsThatHardlyGrow() {
    for (int side : new int[] {60, 240}) {
      SteadyFlow flow = square(side, 1e6, Monitor.SILENT);
      double in = IntStream.range(0, side).mapToDouble(cell -> 1 - flow.pressure(cell)).sum();
      double out =
          IntStream.range(0, side).mapToDouble(cell -> flow.pressure(side * side - 1 - cell)).sum();
      assertEquals(1, in / out, 1e-8);
      assertEquals(1, flow.rate() / out, 1e-8);
      assertEquals(40, flow.iterations(), 25);
    }
  }

  @Test
  void whatDoublesCannotResolveIsAnErrorAndNoResult() {
    assertThrows(InputException.class, () -> square(60, 1e40, Monitor.SILENT));
  }

  @Test
  void itCanBeCancelled() {
    AtomicInteger asked = new AtomicInteger();
    assertThrows(
        CancellationException.class,
        () -> square(60, 1e3, Monitor.cancelledBy(() -> asked.incrementAndGet() > 10)));
  }
}
