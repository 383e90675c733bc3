package org.thalweg.twopoint.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.kriging.GridKriging;
import org.thalweg.kriging.Shape;
import org.thalweg.kriging.Variogram;
import org.thalweg.kriging.VariogramComparison;
import org.thalweg.kriging.VariogramFit;

/** Draws each cell's class from its kriged indicators. */
final class IndicatorModel implements VariogramComparison.Subject {
  /** A Gaussian model is too smooth for any indicator. */
  static final List<Shape> SHAPES = List.of(Shape.SPHERICAL, Shape.EXPONENTIAL);

  private final IndicatorInputs inputs;
  private final Classes classes;
  private final HardData wells;
  private final Targets targets;
  private final List<Variogram> variograms;
  private final GridKriging kriging;

  /** For each indicator, its place among the different models. */
  private final int[] modelNumbers;

  IndicatorModel(IndicatorInputs inputs, Monitor monitor) {
    this.inputs = inputs;
    classes = inputs.classes;
    Memory.require(
        workingBytes(), "a " + geometry().size() + " grid", "give a grid of fewer, larger cells");
    wells = inputs.wells(monitor);
    variograms = givenVariograms(inputs).orElseGet(() -> fit(inputs, monitor));
    targets =
        new Targets(inputs, wells, variograms, inputs.arguments.get(TwoPointParameters.SERVO) > 0);
    List<Variogram> different = variograms.stream().distinct().toList();
    modelNumbers = variograms.stream().mapToInt(different::indexOf).toArray();
    kriging =
        new GridKriging(
            geometry(),
            different,
            inputs.arguments.get(TwoPointParameters.KRIGING),
            TwoPointParameters.neighbours(inputs.arguments, variograms));
  }

  static Optional<List<Variogram>> givenVariograms(IndicatorInputs inputs) {
    Classes classes = inputs.classes;
    Optional<List<Variogram>> given =
        inputs.variograms(
            Sisim.VARIOGRAM,
            classes instanceof Classes.Categories ? classes.count() : classes.indicators());
    if (classes.count() == 2 && given.map(Set::copyOf).orElse(Set.of()).size() > 1) {
      throw new InputException(
          Sisim.VARIOGRAM.key(),
          "two facies have the same variogram, since each is where the other is not; give one"
              + " model");
    }
    return given.map(models -> models.subList(0, classes.indicators()));
  }

  private static List<Variogram> fit(IndicatorInputs inputs, Monitor monitor) {
    Evidence evidence = inputs.evidence().orElseThrow();
    List<Variogram> fitted = new ArrayList<>();
    while (fitted.size() < inputs.classes.indicators()) {
      monitor.checkCancelled();
      fitted.add(VariogramFit.of(inputs.measure(evidence, fitted.size()), SHAPES));
      monitor.progress(fitted.size() / (double) inputs.classes.indicators());
    }
    return fitted;
  }

  @Override
  public Realization realize(int number, RandomStream random, Monitor monitor) {
    byte[] cells = inputs.seeded(wells);
    IndicatorDraw draw =
        new IndicatorDraw(inputs, modelNumbers, targets.draw(random), cells, random);
    kriging.sweep(
        IntStream.range(0, wells.count()).map(wells::cell).toArray(),
        cell -> true,
        random,
        visited -> {
          monitor.checkCancelled();
          monitor.progress(visited / (double) cells.length);
        },
        draw);
    return Realization.of(classes.result(inputs.name, cells, wells, random));
  }

  @Override
  public GridGeometry geometry() {
    return inputs.geometry;
  }

  @Override
  public Arguments arguments() {
    Arguments resolved =
        TwoPointParameters.withGeometry(targets.spread.recordIn(inputs.arguments), geometry())
            .with(Sisim.VARIOGRAM, variograms);
    return classes instanceof Classes.Intervals intervals
        ? resolved.with(Sisim.THRESHOLDS, intervals.thresholds())
        : resolved;
  }

  @Override
  public double workingBytes() {
    return resultBytes() + (double) geometry().size().cells() * GridKriging.BYTES_PER_CELL;
  }

  @Override
  public double resultBytes() {
    return geometry().size().cells()
        * (classes instanceof Classes.Intervals ? 1.0 + Double.BYTES : 1.0);
  }

  @Override
  public List<VariogramComparison> compareVariograms() {
    return IntStream.range(0, variograms.size())
        .mapToObj(
            indicator ->
                VariogramComparison.of(
                    classes.describe(indicator),
                    variograms.get(indicator),
                    false,
                    () -> inputs.evidence().map(evidence -> inputs.measure(evidence, indicator))))
        .toList();
  }
}
