package org.thalweg.constraints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.Problems;
import org.thalweg.core.conditioning.FaciesInputs;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Rotation;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.stats.ImageScales;

/** All that makes a run non-stationary, read from its arguments and checked against its grid. */
public record Trends(
    RegionalImages regionalImages,
    Optional<LocalTransforms> transforms,
    SoftData soft,
    ProportionTargets targets) {
  /** Farther than this from the image's proportions, bodies thicken, thin or break. */
  private static final double FAR = 0.15;

  /** Throws {@link InputException} with all the problems that do not hide one another. */
  public static Trends of(Arguments arguments, FaciesInputs inputs, Monitor monitor) {
    GridGeometry grid = inputs.geometry();
    FaciesImage image = inputs.image();
    if (TrendParameters.ALL.stream()
        .anyMatch(key -> key != TrendParameters.TAU && arguments.find(key).isPresent())) {
      Memory.require(
          7.0 * grid.size().cells(),
          "maps on a " + grid.size() + " grid",
          "give a grid of fewer, larger cells");
    }
    RegionalImages regionalImages = new RegionalImages(arguments, image, grid);
    List<Optional<LocalTransforms>> transforms = new ArrayList<>();
    List<SoftData> soft = new ArrayList<>();
    List<ProportionTargets> targets = new ArrayList<>();
    Problems problems = new Problems();
    problems.check(
        () ->
            transforms.add(
                LocalTransforms.of(
                    arguments,
                    grid,
                    regionalImages::active,
                    () -> imageAzimuth(arguments, image, grid))));
    problems.check(
        () -> {
          soft.add(new SoftData(arguments, grid, image.facies(), monitor));
          Optional<double[]> stated =
              arguments.find(CommonParameters.PROPORTIONS).map(given -> inputs.targetProportions());
          targets.add(
              new ProportionTargets(
                  arguments, stated, grid, image.facies(), regionalImages, soft.get(0), monitor));
        });
    problems.throwIfAny();
    return new Trends(regionalImages, transforms.get(0), soft.get(0), targets.get(0));
  }

  /** Finds the problems of the common keys and of the trends. */
  public static void check(Arguments arguments, FaciesInputs inputs, Problems problems) {
    problems.check(inputs::geometry);
    problems.check(inputs::targetProportions);
    problems.check(() -> inputs.hardData(Monitor.SILENT));
    problems.check(
        () -> TargetSpread.check(arguments, inputs, of(arguments, inputs, Monitor.SILENT)));
  }

  /** As it is stated, or else measured in the world's proportions and rounded to a degree. */
  private static double imageAzimuth(Arguments arguments, FaciesImage image, GridGeometry grid) {
    return arguments
        .find(TrendParameters.IMAGE_AZIMUTH)
        .orElseGet(
            () -> {
              Vector3 way = Rotation.of(new ImageScales(image).grain().azimuth(), 0, 0).major();
              return Math.rint(
                  Math.toDegrees(
                      StrictMath.atan2(
                          way.x() * grid.cellSize().x(), way.y() * grid.cellSize().y())));
            });
  }

  public Transform transformAt(int cell) {
    return transforms.map(all -> all.distinct().get(all.numberAt(cell))).orElse(Transform.NONE);
  }

  /** Whether nodes must know where they are. */
  public boolean vary() {
    return transforms.isPresent()
        || soft.hasCube()
        || targets.zones() > 1
        || regionalImages.regionImages().size() > 1
        || !regionalImages.allActive();
  }

  public void warn(HardData wells, Facies facies, Monitor monitor) {
    soft.warnOfContradictions(wells, facies, monitor);
    for (int index = 0; index < facies.count(); index++) {
      int kind = index;
      IntToDoubleFunction gap =
          zone -> Math.abs(targets.wanted(zone)[kind] - targets.ofImage(zone)[kind]);
      int worst =
          IntStream.range(0, targets.zones())
              .boxed()
              .max(Comparator.comparingDouble(gap::applyAsDouble))
              .orElseThrow();
      if (gap.applyAsDouble(worst) > FAR && (index > 0 || facies.count() > 2)) {
        monitor.warn(
            "the target for facies %s is %s%s, against %s in the image; so far from it, bodies may not keep their shapes, and an image nearer the target would be better"
                .formatted(
                    facies.code(index),
                    Numbers.format(Numbers.round(targets.wanted(worst)[index], 2)),
                    targets.zones() > 1 ? " in places" : "",
                    Numbers.format(Numbers.round(targets.ofImage(worst)[index], 2))));
      }
    }
  }

  /**
   * Warns once the realizations so far fall short of their targets on average. Ask each
   * realization's own trends.
   */
  public void warnOfMissedTargets(
      byte[] cells, Arguments arguments, Facies facies, Monitor monitor) {
    // Four tables, lest each count wait for the one before.
    int[] counts = new int[4 * facies.count()];
    for (int cell = 0; cell < cells.length; cell++) {
      if (regionalImages.active(cell)) {
        counts[4 * cells[cell] + (cell & 3)]++;
      }
    }
    double[] reached = new double[facies.count()];
    for (int i = 0; i < counts.length; i++) {
      reached[i / 4] += counts[i];
    }
    ProportionColumns.normalize(reached);
    targets.misses.add(targets.overall(), reached, facies, monitor);
  }
}
