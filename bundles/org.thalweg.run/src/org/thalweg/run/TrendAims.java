package org.thalweg.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.model.FaciesInputs;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.io.files.Formats;
import org.thalweg.job.Recipe;
import org.thalweg.job.RunParameters;
import org.thalweg.mps.trend.Modules;
import org.thalweg.mps.trend.ProportionTargets;
import org.thalweg.mps.trend.TrendParameters;
import org.thalweg.mps.trend.Trends;
import org.thalweg.stats.LocalTargets;

/** Reads the targets of a non-stationary run, for its report. */
public final class TrendAims {
  /** The keys that set them. */
  static final List<Parameter<?>> KEYS =
      TrendParameters.ALL.stream()
          .filter(key -> key != TrendParameters.TAU && key != TrendParameters.PREVIOUS)
          .toList();

  private TrendAims() {}

  /**
   * Empty if the run is stationary or continuous. Throws {@link InputException} for maps that do
   * not fit.
   */
  static Optional<LocalTargets> of(Arguments given, GridGeometry grid) {
    if (KEYS.stream().allMatch(key -> given.find(key).isEmpty())
        || !PropertySummary.of(given.get(CommonParameters.TRAINING_IMAGE).property())
            .categorical()) {
      return Optional.empty();
    }
    Arguments arguments =
        given
            .with(CommonParameters.GRID, grid.size())
            .with(CommonParameters.ORIGIN, grid.origin())
            .with(CommonParameters.CELL_SIZE, grid.cellSize());
    Trends trends = Trends.of(arguments, new FaciesInputs(arguments), Monitor.SILENT);
    Modules modules = trends.modules();
    ProportionTargets targets = trends.targets();
    LocalTargets.Proportions wanted =
        (cell, shares) ->
            modules.active(cell) && copy(targets.wanted(targets.zoneAt(cell)), shares);
    LocalTargets.Proportions soft =
        (cell, shares) -> modules.active(cell) && trends.soft().read(cell, shares);
    LocalTargets.Proportions softWells =
        (cell, shares) -> modules.active(cell) && copy(trends.soft().wells().get(cell), shares);
    boolean severalImages = modules.regionImages().size() > 1;
    return Optional.of(
        new LocalTargets(
            DoubleStream.of(targets.overall()).boxed().toList(),
            arguments.find(TrendParameters.VERTICAL_PROPORTIONS).map(curve -> wanted),
            Optional.of(wanted)
                .filter(
                    shares ->
                        severalImages
                            || arguments.find(TrendParameters.AREAL_PROPORTIONS).isPresent()),
            Optional.of(soft).filter(shares -> trends.soft().hasCube()),
            Optional.of(softWells).filter(shares -> !trends.soft().wells().isEmpty()),
            trends
                .transforms()
                .filter(all -> !severalImages)
                .map(
                    all ->
                        new LocalTargets.Shapes(
                            all.imageAzimuth(),
                            cell -> modules.active(cell) ? all.azimuthAt(cell) : Double.NaN,
                            all::widthAt)),
            severalImages || modules.levelImages() > 0));
  }

  private static boolean copy(double @Nullable [] from, double[] to) {
    if (from != null) {
      System.arraycopy(from, 0, to, 0, to.length);
    }
    return from != null;
  }

  /** Empty too if the algorithm means something else by those keys. */
  public static Optional<LocalTargets> of(
      Recipe recipe, Path folder, Formats formats, GridGeometry grid, Monitor monitor) {
    if (KEYS.stream().allMatch(key -> recipe.text(key.key()).isEmpty())) {
      return Optional.empty();
    }
    List<Parameter<?>> keys = new ArrayList<>(KEYS);
    keys.addAll(List.of(CommonParameters.TRAINING_IMAGE, CommonParameters.PROPORTIONS));
    try {
      return of(
          new Binding(
                  recipe.step(folder), keys, formats, path -> false, monitor, RunParameters.REPORT)
              .arguments(),
          grid);
    } catch (InputException otherMeaning) {
      return Optional.empty();
    }
  }
}
