package org.thalweg.filtersim.internal;

import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.mps.variable.Variable;

/** What the three methods share. Each states how it sorts patterns and chooses among them. */
abstract class PatternMethod implements Algorithm {
  /** A search makes up for coarse bins, and few prototypes are soon compared. */
  private static final int SEARCHED_BINS = 500;

  /** All that six scores of five classes can fill. */
  private static final int DRAWN_BINS = 15_625;

  private static final int K_MEANS_BINS = 200;

  /** How many bins are searched; 0 if a pattern is drawn from the nearest. */
  abstract int searchedBins(Arguments arguments);

  int mostBins(Arguments arguments) {
    int crossed = searchedBins(arguments) == 0 ? DRAWN_BINS : SEARCHED_BINS;
    return arguments
        .find(PatternParameters.BINS)
        .orElse(
            arguments.get(PatternParameters.PARTITION) == Partition.CROSS ? crossed : K_MEANS_BINS);
  }

  @Override
  public final String family() {
    return "Multiple-point";
  }

  @Override
  public final void check(Arguments arguments, Problems problems) {
    problems.check(
        () -> {
          Variable variable = new Variable(arguments);
          variable.check(problems);
          problems.check(() -> new Levels(arguments, variable));
          problems.check(
              () ->
                  Design.choose(
                      arguments,
                      variable.inputs(),
                      variable.trends(Monitor.SILENT).regionalImages()));
        });
  }

  @Override
  public final Model prepare(Arguments arguments, Monitor monitor) {
    int searched = searchedBins(arguments);
    Prototypes.Metric metric =
        arguments
            .find(PatternParameters.PROTOTYPE_DISTANCE)
            .orElse(searched == 0 ? Prototypes.Metric.MANHATTAN : Prototypes.Metric.SQUARED);
    return new PatternModel(
        arguments
            .with(PatternParameters.BINS, mostBins(arguments))
            .with(PatternParameters.PROTOTYPE_DISTANCE, metric)
            .with(
                PatternParameters.PASSES,
                arguments.find(PatternParameters.PASSES).orElse(searched == 0 ? 6 : 3)),
        searched,
        monitor);
  }
}
