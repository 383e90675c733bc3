package org.thalweg.twopoint.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.kriging.GridKriging;
import org.thalweg.kriging.KrigingSystem;
import org.thalweg.kriging.VariogramComparison;
import org.thalweg.stats.proportion.Declustering;

/** Draws each cell from the normal distribution that kriging gives it, and transforms back. */
final class GaussianModel implements VariogramComparison.Subject {
  private final GaussianInputs inputs;
  private final HardData wells;
  private final Declustering declustering;
  private final String name;
  private final List<Population> populations = new ArrayList<>();
  private final Optional<Secondary> secondary;

  GaussianModel(GaussianInputs inputs, Monitor monitor) {
    this.inputs = inputs;
    name = inputs.name();
    Memory.require(
        workingBytes(), "a " + geometry().size() + " grid", "give a grid of fewer, larger cells");
    wells = inputs.wells(monitor);
    inputs.warnOfWellsAtOdds(wells, monitor);
    declustering = Declustering.of(inputs.arguments, wells, geometry());
    Problems problems = new Problems();
    for (int index = 0; index < inputs.codes.count(); index++) {
      monitor.checkCancelled();
      int facies = index;
      problems.check(
          () -> populations.add(new Population(inputs, wells, declustering, facies, monitor)));
    }
    problems.throwIfAny();
    secondary = Secondary.of(inputs, wells, populations, index -> cellsOf(index, 1), monitor);
  }

  @Override
  public Realization realize(int number, RandomStream random, Monitor monitor) {
    double[] values = new double[geometry().size().cells()];
    Arrays.fill(values, Double.NaN);
    List<Double> bounds = GaussianInputs.bounds(inputs.arguments);
    RandomStream own = secondary.map(given -> given.apart(number, random)).orElse(random);
    int done = 0;
    for (int index = 0; index < populations.size(); index++) {
      Population population = populations.get(index);
      IntPredicate active = cellsOf(index, number);
      int before = done;
      int facies = index;
      simulateResiduals(
          population,
          secondary
              .map(given -> given.regression(number, facies, active, population.sill))
              .orElse(Secondary.Regression.NONE),
          active,
          values,
          own,
          visited -> {
            monitor.checkCancelled();
            monitor.progress((before + visited) / (double) values.length);
          });
      for (int cell = 0; cell < values.length; cell++) {
        if (active.test(cell)) {
          values[cell] =
              Math.max(
                  bounds.get(0), Math.min(bounds.get(1), population.value(cell, values[cell])));
          done++;
        }
      }
    }
    for (int datum = 0; datum < wells.count(); datum++) {
      if (!Double.isNaN(values[wells.cell(datum)])) {
        values[wells.cell(datum)] = wells.value(datum);
      }
    }
    return Realization.of(Property.of(name, values).as(PropertyType.CONTINUOUS));
  }

  private IntPredicate cellsOf(int index, int number) {
    if (inputs.facies.isEmpty()) {
      return cell -> true;
    }
    Property facies = inputs.facies.get((number - 1) % inputs.facies.size());
    int code = inputs.codes.code(index);
    return cell -> facies.value(cell) == code;
  }

  private void simulateResiduals(
      Population population,
      Secondary.Regression regression,
      IntPredicate active,
      double[] residuals,
      RandomStream random,
      IntConsumer progress) {
    int[] data =
        IntStream.range(0, wells.count()).filter(datum -> active.test(wells.cell(datum))).toArray();
    for (int datum : data) {
      residuals[wells.cell(datum)] =
          population.residual(wells.cell(datum), wells.value(datum))
              - regression.explained(wells.cell(datum));
    }
    population.kriging.sweep(
        IntStream.of(data).map(wells::cell).toArray(),
        active,
        random,
        progress,
        (cell, neighbours) -> {
          KrigingSystem system = neighbours.solve(0);
          double estimate = 0;
          for (int i = 0; i < neighbours.size(); i++) {
            estimate += system.weight(i) * residuals[neighbours.cell(i)];
          }
          residuals[cell] =
              estimate
                  + Math.sqrt(system.simpleVariance())
                      * regression.left(cell)
                      * NormalDraws.quantile(random.nextDouble());
        });
    Arrays.setAll(residuals, cell -> residuals[cell] + regression.explained(cell));
  }

  @Override
  public GridGeometry geometry() {
    return inputs.geometry;
  }

  @Override
  public Arguments arguments() {
    Arguments all =
        TwoPointParameters.withGeometry(
                inputs.learnsFromWells()
                    ? declustering.recordIn(inputs.arguments)
                    : inputs.arguments,
                geometry())
            .with(Sgsim.TRANSFORM, inputs.transform())
            .with(
                Sgsim.VARIOGRAM,
                populations.stream().map(population -> population.variogram).toList());
    return secondary
        .map(given -> all.with(Secondary.CORRELATION, given.correlations()))
        .orElse(all);
  }

  @Override
  public double workingBytes() {
    // The secondary's scores take three arrays of numbers and one of cells.
    int scores =
        inputs.arguments.find(Secondary.KEY).isPresent() ? 3 * Double.BYTES + Integer.BYTES : 0;
    return (double) geometry().size().cells()
        * (Double.BYTES + GridKriging.BYTES_PER_CELL + scores);
  }

  @Override
  public List<VariogramComparison> compareVariograms() {
    return IntStream.range(0, populations.size())
        .mapToObj(index -> populations.get(index).compare(inputs, wells, index))
        .toList();
  }
}
