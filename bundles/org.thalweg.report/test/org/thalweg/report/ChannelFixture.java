package org.thalweg.report;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Analysis;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Verdict;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.report.analyses.BodyAnalysis;
import org.thalweg.report.analyses.DistributionAnalysis;
import org.thalweg.report.analyses.FigureAnalysis;
import org.thalweg.report.analyses.PatternAnalysis;
import org.thalweg.report.analyses.RealizationAnalysis;
import org.thalweg.report.analyses.TargetAnalysis;
import org.thalweg.report.analyses.UncertaintyAnalysis;
import org.thalweg.report.analyses.VariogramAnalysis;
import org.thalweg.report.analyses.WellAnalysis;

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

  static Input input(GridSize size, double[] values) {
    return new Input(
        "given", new Grid(GridGeometry.of(size), List.of(Property.of("facies", values))));
  }

  static Arguments image(GridSize size, double[] values) {
    return Arguments.NONE.with(CommonParameters.TRAINING_IMAGE, input(size, values));
  }

  /** Thalweg's own analyses, and some more. */
  static Analyses analyses(Monitor monitor, Analysis... more) {
    return new Analyses(
        Stream.concat(
                Stream.of(more),
                Stream.of(
                    new RealizationAnalysis(),
                    new WellAnalysis(),
                    new DistributionAnalysis(),
                    new TargetAnalysis(),
                    new VariogramAnalysis(),
                    new PatternAnalysis(),
                    new BodyAnalysis(),
                    new UncertaintyAnalysis(),
                    new FigureAnalysis()))
            .toList(),
        Set.of("out"),
        monitor);
  }

  static Ensemble ensemble(
      GridGeometry grid, Arguments conditioning, Stream<double[]> realizations) {
    return Ensemble.of(
        "result",
        conditioning,
        new Grid(grid, realizations.map(values -> Property.of("facies", values)).toList()));
  }

  static Report report(GridGeometry grid, Arguments conditioning, Stream<double[]> realizations) {
    return analyses(Monitor.SILENT)
        .judge(ensemble(grid, conditioning, realizations), Monitor.SILENT);
  }

  static <T extends Section.Part> List<T> parts(Document report, String title, Class<T> kind) {
    return report.sections().stream()
        .filter(section -> section.title().equals(title))
        .findFirst()
        .orElseThrow()
        .all(kind);
  }

  static Verdict verdict(Report report, String id) {
    return report.verdicts().stream()
        .filter(found -> found.id().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
