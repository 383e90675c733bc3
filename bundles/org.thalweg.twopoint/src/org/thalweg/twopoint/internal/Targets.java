package org.thalweg.twopoint.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.core.RandomStream;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.kriging.Variogram;
import org.thalweg.stats.ImageScales;
import org.thalweg.stats.proportion.ChanceSpread;
import org.thalweg.stats.proportion.ProportionSpread;
import org.thalweg.stats.proportion.Tilt;

/** The proportions of an indicator method, overall and from cell to cell, and their spread. */
final class Targets {
  /** A prime, so that the cells do not line up with the rows. */
  private static final int SAMPLED_CELLS = 1009;

  /** What one realization aims at. */
  record Own(
      double[] overall, @Nullable LocalProbabilities local, Tilt tilt, IntUnaryOperator place) {
    /** For cells that are numbered otherwise than the grid's. */
    Own through(IntUnaryOperator toGrid) {
      return new Own(overall, local, tilt, toGrid);
    }

    boolean vary() {
      return local != null;
    }

    /** Writes the probabilities of a cell. */
    void read(int cell, double[] byClass) {
      LocalProbabilities soft = local;
      if (soft == null) {
        System.arraycopy(overall, 0, byClass, 0, overall.length);
      } else {
        soft.read(place.applyAsInt(cell), byClass);
        tilt.apply(byClass);
      }
    }
  }

  final ProportionSpread spread;

  private final Own run;
  private final List<double[]> sample = new ArrayList<>();

  /**
   * Throws {@link InputException} for a spread that the proportions cannot have.
   *
   * @param steered false if realizations are left to vary by themselves
   */
  Targets(IndicatorInputs inputs, HardData wells, List<Variogram> models, boolean steered) {
    double[] overall = inputs.proportions();
    Optional<LocalProbabilities> local = inputs.localProbabilities();
    run =
        new Own(
            overall,
            local.isPresent() ? local.get() : null,
            Tilt.none(overall.length),
            cell -> cell);
    int cells = inputs.geometry.size().cells();
    int samples = local.isPresent() ? Math.min(cells, SAMPLED_CELLS) : 0;
    for (int i = 0; i < samples; i++) {
      double[] probabilities = new double[overall.length];
      run.read((int) ((i + 0.5) * cells / samples), probabilities);
      sample.add(probabilities);
    }
    ChanceSpread chance =
        inputs
            .classImage()
            .map(image -> ChanceSpread.ofImage(image, inputs.geometry.size(), overall))
            .orElseGet(() -> ofVariograms(models, inputs.geometry, overall));
    spread =
        ProportionSpread.of(
            inputs.arguments,
            chance
                .times(steered ? 1 : 0)
                .givenSoft(sample)
                .givenWells(
                    wells.map(inputs.classes::indexOf),
                    new Facies(IntStream.range(0, overall.length).toArray()),
                    inputs.statedProportions().isEmpty(),
                    run::read));
  }

  /** The variance of a grid's mean is the mean covariance among its cells. */
  private static ChanceSpread ofVariograms(
      List<Variogram> models, GridGeometry grid, double[] target) {
    ToDoubleFunction<GridSize> correlation =
        part ->
            models.stream()
                .distinct()
                .mapToDouble(model -> model.meanCorrelation(part, grid.cellSize()))
                .average()
                .orElseThrow();
    GridSize size = grid.size();
    ChanceSpread shape =
        ChanceSpread.ofRanges(
            new Vector3(
                size.nx() * correlation.applyAsDouble(new GridSize(size.nx(), 1, 1)),
                size.ny() * correlation.applyAsDouble(new GridSize(1, size.ny(), 1)),
                size.nz() * correlation.applyAsDouble(new GridSize(1, 1, size.nz()))),
            size,
            target);
    double variance = StatUtils.sumSq(shape.deviations());
    double wanted = Math.max(0, correlation.applyAsDouble(size)) * ImageScales.sill(target);
    return variance == 0 ? shape : shape.times(wanted / variance);
  }

  /** Local probabilities have their odds scaled, so that their mean is the realization's target. */
  Own draw(RandomStream random) {
    double[] own = spread.draw(random);
    return new Own(own, run.local(), Tilt.towards(own, sample, row -> 1), run.place());
  }
}
