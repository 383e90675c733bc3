package org.thalweg.twopoint.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.kriging.ExperimentalVariogram;
import org.thalweg.kriging.GridLevel;
import org.thalweg.kriging.Variogram;
import org.thalweg.kriging.VariogramComparison;
import org.thalweg.kriging.VariogramFit;
import org.thalweg.stats.ImageScales;

/** The kriging weights of each lattice, along which realizations' threads run. */
final class ThreadModel implements VariogramComparison.Subject {
  private static final int NEIGHBOURS_2D = 12;
  private static final int NEIGHBOURS_3D = 26;

  /** The classes, the wells' flags, and the lists of nodes, with a usual margin. */
  private static final int BYTES_PER_CELL = 24;

  /**
   * What all realizations share of one lattice.
   *
   * @param weights the kriging weight of each step, with negative ones taken for 0
   * @param kept by step, the correlation that threads give
   * @param freshShare the share of nodes that start afresh: 1 less the neighbours' correlation
   */
  record Level(
      GridLevel lattice,
      double[] weights,
      double[] kept,
      double freshShare,
      List<CleanUp.Lag> lags) {}

  final IndicatorInputs inputs;
  final HardData wells;
  final Margin margin;

  /** The cells that are not in the margin. */
  final BitSet inside;

  private final Targets targets;
  private final Variogram variogram;
  private final List<Level> levels;

  ThreadModel(IndicatorInputs inputs, Monitor monitor) {
    this.inputs = inputs;
    Memory.require(
        workingBytes(), "a " + geometry().size() + " grid", "give a grid of fewer, larger cells");
    wells = inputs.wells(monitor);
    variogram =
        inputs
            .variograms(IndicatorThreads.VARIOGRAM, 1)
            .map(given -> given.get(0))
            .orElseGet(() -> fit(inputs));
    targets = new Targets(inputs, wells, List.of(variogram), true);
    margin = new Margin(geometry(), variogram);
    inside = margin.inside();
    levels =
        GridLevel.nested(
                margin.outer,
                variogram,
                cells -> geometry().size().nz() > 1 ? NEIGHBOURS_3D : NEIGHBOURS_2D)
            .stream()
            .map(this::level)
            .toList();
  }

  private static Variogram fit(IndicatorInputs inputs) {
    return VariogramFit.of(measure(inputs, inputs.evidence().orElseThrow()), IndicatorModel.SHAPES);
  }

  @Override
  public List<VariogramComparison> compareVariograms() {
    return List.of(
        VariogramComparison.of(
            "the facies",
            variogram,
            false,
            () -> inputs.evidence().map(evidence -> measure(inputs, evidence))));
  }

  /** The sum of the facies' variograms. */
  private static ExperimentalVariogram measure(IndicatorInputs inputs, Evidence evidence) {
    List<ExperimentalVariogram> each =
        IntStream.range(0, inputs.classes.indicators())
            .mapToObj(indicator -> inputs.measure(evidence, indicator))
            .toList();
    List<ExperimentalVariogram.Lag> first = each.get(0).lags();
    List<ExperimentalVariogram.Lag> summed =
        IntStream.range(0, first.size())
            .mapToObj(
                i ->
                    new ExperimentalVariogram.Lag(
                        first.get(i).offset(),
                        each.stream().mapToDouble(facies -> facies.lags().get(i).gamma()).sum(),
                        first.get(i).pairs()))
            .toList();
    return new ExperimentalVariogram(
        summed, each.stream().mapToDouble(ExperimentalVariogram::variance).sum());
  }

  private Level level(GridLevel lattice) {
    double[] weights =
        DoubleStream.of(lattice.weights(variogram)).map(weight -> Math.max(0, weight)).toArray();
    double total = DoubleStream.of(weights).sum();
    double correlation =
        total == 0
            ? 0
            : IntStream.range(0, weights.length)
                    .mapToDouble(step -> weights[step] * correlation(lattice, step))
                    .sum()
                / total;
    return new Level(
        lattice,
        weights,
        IntStream.range(0, weights.length)
            .mapToDouble(step -> correlation(lattice, step))
            .toArray(),
        Math.min(1, 1 - correlation),
        CleanUp.lags(lattice, margin.outer, variogram));
  }

  /** The chance that two unrelated cells differ. */
  double sill() {
    return ImageScales.sill(targets.spread.mean());
  }

  /**
   * Threads make correlations decay exponentially, and would outrun a model that falls faster. So a
   * coarse lattice takes the exponential that meets the model three steps away, if that is lower.
   */
  private double correlation(GridLevel lattice, int step) {
    double near = lattice.covariance(variogram, step) / variogram.sill();
    double far = Math.max(0, lattice.covarianceBeyond(variogram, step, 3) / variogram.sill());
    return lattice.cellsPerNode() == 1 ? near : Math.min(near, StrictMath.cbrt(far));
  }

  /** The model's correlation between two cells of the grid with its margin. */
  double correlation(int cell, int other) {
    GridSize size = margin.outer.size();
    Vector3 step = geometry().cellSize();
    return variogram.covariance(
            (size.coordinate(other, 0) - size.coordinate(cell, 0)) * step.x(),
            (size.coordinate(other, 1) - size.coordinate(cell, 1)) * step.y(),
            (size.coordinate(other, 2) - size.coordinate(cell, 2)) * step.z())
        / variogram.sill();
  }

  @Override
  public Realization realize(int number, RandomStream random, Monitor monitor) {
    byte[] cells = margin.around(inputs.seeded(wells));
    Targets.Own own = targets.draw(random).through(margin::toInner);
    int anchor = random.nextInt(cells.length);
    for (Level level : levels) {
      ThreadSimulation simulation =
          new ThreadSimulation(this, own, level, cells, anchor, random, monitor);
      simulation.propagate();
      simulation.cleanUp(inputs.arguments.get(IndicatorThreads.CLEAN_UP));
      monitor.progress(simulation.nodeCount() / (double) cells.length);
    }
    return Realization.of(inputs.classes.result(inputs.name, margin.cut(cells), wells, random));
  }

  @Override
  public GridGeometry geometry() {
    return inputs.geometry;
  }

  @Override
  public Arguments arguments() {
    return TwoPointParameters.withGeometry(targets.spread.recordIn(inputs.arguments), geometry())
        .with(IndicatorThreads.VARIOGRAM, List.of(variogram));
  }

  @Override
  public double workingBytes() {
    return (double) geometry().size().cells() * BYTES_PER_CELL;
  }

  @Override
  public double resultBytes() {
    return geometry().size().cells();
  }
}
