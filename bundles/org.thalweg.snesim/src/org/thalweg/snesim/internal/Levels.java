package org.thalweg.snesim.internal;

import static org.thalweg.snesim.internal.SnesimParameters.CONSISTENCY_THRESHOLD;
import static org.thalweg.snesim.internal.SnesimParameters.MIN_REPLICATES;
import static org.thalweg.snesim.internal.SnesimParameters.POST_PROCESSING;
import static org.thalweg.snesim.internal.SnesimParameters.SMOOTHING_LIMIT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.thalweg.constraints.LocalTransforms;
import org.thalweg.constraints.Transform;
import org.thalweg.constraints.Trends;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.threads.Cores;
import org.thalweg.mps.GroupedIndex;
import org.thalweg.mps.ImagePlanes;
import org.thalweg.mps.IndexStore;
import org.thalweg.mps.PatternIndex;
import org.thalweg.mps.RotatedTemplate;
import org.thalweg.mps.WellTemplate;
import org.thalweg.stats.ImageScales;

/** Builds what realizations share of each of the multiple grids. */
final class Levels {
  /** A turned datum that lies farther than this share of the image from its node is not used. */
  private static final double USABLE_REACH = 0.4;

  private static final int SOFT_REPLICATES = 10;
  private static final int SOFT_GRIDS = 3;

  private final Design design;
  private final Arguments given;
  private final Trends trends;
  private final GridSize grid;
  private final boolean hasWells;
  private final Map<FaciesImage, ImagePlanes> planes = new IdentityHashMap<>();

  Levels(Design design, Trends trends, GridSize grid, boolean hasWells) {
    this.design = design;
    this.trends = trends;
    this.grid = grid;
    this.hasWells = hasWells;
    given = design.arguments();
  }

  /** From coarse to fine. */
  List<Level> build(Monitor monitor) {
    AtomicInteger built = new AtomicInteger();
    int count = design.spacings().size();
    return Cores.map(
        count,
        number -> {
          Level level = build(number, monitor);
          monitor.progress(built.incrementAndGet() / (double) count);
          return level;
        });
  }

  private Level build(int number, Monitor monitor) {
    Offset spacing = design.spacings().get(number);
    List<FaciesImage> images =
        trends.regionalImages().images(design.spacings().size() - 1 - number);
    List<Patterns> patterns = new ArrayList<>();
    int passes = Integer.MAX_VALUE;
    int threshold = 0;
    for (FaciesImage image : images) {
      PatternIndex index =
          IndexStore.index(
              image,
              design.template().times(spacing),
              given.get(SnesimParameters.SCAN_FRACTION),
              monitor);
      passes = Math.min(passes, Level.defaultPasses(index));
      threshold = Math.max(threshold, Level.defaultThreshold(index));
      patterns.add(patterns(image, index, spacing, monitor));
    }
    return new Level(
        spacing,
        patterns,
        forLevel(POST_PROCESSING, number).orElse(passes),
        forLevel(CONSISTENCY_THRESHOLD, number).orElse(threshold),
        (1 - given.get(SMOOTHING_LIMIT)) * boundaries(images, spacing));
  }

  private Optional<Integer> forLevel(Parameter<List<Integer>> perGrid, int level) {
    return given.find(perGrid).map(values -> values.get(values.size() == 1 ? 0 : level));
  }

  private Patterns patterns(
      FaciesImage image, PatternIndex index, Offset spacing, Monitor monitor) {
    if (trends.transforms().isPresent()) {
      LocalTransforms transforms = trends.transforms().get();
      return new Patterns.Turned(
          new RotatedTemplate(
              transforms.distinct(),
              design.neighbours(),
              design.template(),
              design.shape(),
              spacing,
              image,
              planes(image),
              monitor),
          transforms);
    }
    boolean finest = spacing.equals(new Offset(1, 1, 1));
    return new Patterns.Indexed(
        new GroupedIndex(index, minReplicates(spacing)),
        hasWells && !finest
            ? Optional.of(
                new WellTemplate(design.template(), spacing, design.shape(), planes(image)))
            : Optional.empty(),
        finest && design.spacings().size() > 1);
  }

  /**
   * After a dozen data one replicate is left, and soft data have nothing to choose from. So they
   * get more on the coarsest grids, which lay out the bodies.
   */
  private int minReplicates(Offset spacing) {
    boolean soft =
        trends.soft().hasCube()
            && given.get(SnesimParameters.SERVO) > 0
            && design.spacings().indexOf(spacing)
                < Math.min(SOFT_GRIDS, design.spacings().size() - 1);
    return Math.max(given.get(MIN_REPLICATES), soft ? SOFT_REPLICATES : 1);
  }

  private synchronized ImagePlanes planes(FaciesImage image) {
    Offset reach =
        trends.transforms().isEmpty()
            ? design.template().reach().times(design.spacings().get(0))
            : Offset.of(
                axis ->
                    Math.min(
                        image.size().along(axis) - 1,
                        (int) Math.ceil(USABLE_REACH * image.size().along(axis))));
    return planes.computeIfAbsent(image, unscanned -> new ImagePlanes(image, reach));
  }

  /** The density of facies boundaries that a grid would have if it were just like its images. */
  private double boundaries(List<FaciesImage> images, Offset spacing) {
    List<ImageScales> scales = images.stream().map(ImageScales::new).toList();
    Map<List<Object>, Double> measured = new HashMap<>();
    // A prime number of cells, so that they do not line up with the rows.
    int samples = trends.vary() ? 61 : 1;
    return IntStream.range(0, samples)
        .map(i -> (int) ((i + 0.5) * grid.cells() / samples))
        .filter(trends.regionalImages()::active)
        .mapToDouble(
            cell -> {
              int image = images.size() == 1 ? 0 : trends.regionalImages().regionImageAt(cell);
              Transform transform = trends.transformAt(cell);
              double sum = 0;
              for (int axis = 0; axis < 3; axis++) {
                Vector3 exact = transform.inImage(Offset.along(axis, spacing.along(axis)));
                // A step under one cell is measured at a longer one, and scaled back.
                double scale =
                    Math.max(
                        1,
                        1
                            / Math.max(
                                Math.abs(exact.x()),
                                Math.max(Math.abs(exact.y()), Math.abs(exact.z()))));
                Offset lag = Offset.of(along -> (int) Math.round(exact.along(along) * scale));
                sum +=
                    grid.along(axis) == 1
                        ? 0
                        : measured.computeIfAbsent(
                                List.of(image, lag), key -> scales.get(image).differing(lag))
                            / scale;
              }
              // Other proportions than the image's bring more boundaries or fewer.
              int zone = trends.targets().zoneAt(cell);
              return sum
                  * ImageScales.sill(trends.targets().wanted(zone))
                  / Math.max(1e-9, ImageScales.sill(trends.targets().ofImage(zone)));
            })
        .average()
        .orElse(0);
  }
}
