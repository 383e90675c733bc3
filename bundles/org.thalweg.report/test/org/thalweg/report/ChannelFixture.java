package org.thalweg.report;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.stats.Expectations;
import org.thalweg.stats.RunningStatistics;

/** Sinuous channels along x, dropped at random, and reports on them. */
final class ChannelFixture {
  private static final int HALF_WIDTH = 4;
  private static final int DEPTH = 4;
  private static final int OUTSIDE = 20;

  private ChannelFixture() {}

  /** They start outside the grid too, so that all its cells are alike. About a quarter is sand. */
  static double[] draw(GridSize size, Random random) {
    double[] cells = new double[size.cells()];
    int depth = size.nz() == 1 ? 1 : DEPTH;
    int tries = (size.ny() + 2 * OUTSIDE) * (size.nz() + depth - 1);
    for (int i = 0; i < tries; i++) {
      if (random.nextDouble() < (depth == 1 ? 0.036 : 0.0115)) {
        double middle = random.nextDouble(-OUTSIDE, size.ny() + OUTSIDE);
        double phase = random.nextDouble(7);
        double length = random.nextDouble(10, 16);
        double swing = random.nextDouble(4, 10);
        int top = random.nextInt(size.nz() + depth - 1);
        for (int below = 0; below < depth; below++) {
          double reach = HALF_WIDTH * Math.sqrt(1 - below / (double) depth);
          for (int x = 0; x < size.nx(); x++) {
            double axis = middle + swing * StrictMath.sin(phase + x / length);
            for (int y = (int) Math.ceil(axis - reach); y < axis + reach; y++) {
              if (size.contains(x, y, top - below)) {
                cells[size.index(x, y, top - below)] = 1;
              }
            }
          }
        }
      }
    }
    return cells;
  }

  static Optional<Input> input(GridSize size, double[] values) {
    return Optional.of(
        new Input(
            "given", new Grid(GridGeometry.of(size), List.of(Property.of("facies", values)))));
  }

  static Report report(GridGeometry grid, Expectations expected, Stream<double[]> realizations) {
    List<Property> all = realizations.map(values -> Property.of("facies", values)).toList();
    RunningStatistics assessment =
        new RunningStatistics(grid, all.get(0), "result", expected, Monitor.SILENT);
    all.forEach(realization -> assessment.add(grid.size(), realization, "result"));
    return new Report("result", assessment.finish(), Optional.empty());
  }

  static Verdict verdict(Report report, String id) {
    return report.verdicts().stream()
        .filter(found -> found.id().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
