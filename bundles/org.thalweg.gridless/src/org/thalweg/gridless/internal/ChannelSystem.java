package org.thalweg.gridless.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.model.ChannelRaster;
import org.thalweg.core.model.Segment;

/**
 * One realization: the paper's seeds on the sand wells, and then more up to the target. Not
 * thread-safe.
 */
final class ChannelSystem {
  private static final int SEEDS_PER_WELL = 1500;
  private static final int SEEDS_PER_CHANNEL = 300;
  private static final int RIVALS = 3;

  /** The last channel is drawn again while it would pass the target by more than this. */
  private static final double OVERSHOOT = 0.008;

  private static final int LAST_DRAWS = 12;
  private static final double NOTABLE_MISS = 0.05;

  private final ChannelModel model;
  private final int number;
  private final RandomStream random;
  private final Monitor monitor;
  private final GridGeometry grid;
  private final ChannelGrowth growth;
  private final Centreline line;
  private final ChannelRaster raster;
  private final List<Polylines> channels = new ArrayList<>();
  private final byte[] parts;
  private final double[] distances;

  private long sand;
  private long added;

  ChannelSystem(ChannelModel model, int number, RandomStream random, Monitor monitor) {
    this.model = model;
    this.number = number;
    this.random = random;
    this.monitor = monitor;
    grid = model.geometry();
    growth = new ChannelGrowth(model, random);
    line = growth.line;
    raster = new ChannelRaster(grid);

    parts = new byte[grid.size().cells()];
    distances =
        new double
            [model.arguments().find(ChannelParameters.AXIS_DISTANCE).isPresent()
                ? parts.length
                : 0];
    Arrays.fill(distances, Double.NaN);
  }

  Realization draw() {
    coverSand();
    Optional<Integer> count = model.arguments().find(ChannelParameters.COUNT);
    if (count.isPresent()) {
      fillTo(count.get());
    } else {
      fillTo(model.arguments().get(ChannelParameters.NET_TO_GROSS));
    }
    return new Realization(
        List.of(model.wells.facies(parts)),
        distances.length == 0
            ? Map.of()
            : Map.of(
                ChannelParameters.AXIS_DISTANCE.key(),
                List.of(Property.of("axis_distance", distances))),
        List.of(),
        Polylines.join(channels)
            .or(() -> Optional.of(ChannelShape.builder(model, number, 1).build())));
  }

  /** In 3D from the top down, so that a thick interval is a stack of whole channels. */
  private void coverSand() {
    List<Vector3> samples = model.wells.inBodies;
    int[] order = IntStream.range(0, samples.size()).toArray();
    random.shuffle(order, 0, order.length);
    List<Vector3> failed = new ArrayList<>();
    for (int sample :
        IntStream.of(order)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> model.solid ? -samples.get(i).z() : 0))
            .toList()) {
      if (!growth.covered.get(sample) && failed.size() < Wells.MOST_LISTED && !cover(sample)) {
        failed.add(samples.get(sample));
      }
    }
    Wells.requireHonoured(
        failed,
        "channel",
        growth.ranOutOfSteps()
            ? "it never leaves the grid, so check the azimuths for a closed loop"
            : "shale samples leave it no way through; lower the width"
                + (model.solid ? " or the thickness" : "")
                + ", raise width-spread or azimuth-spread, or shorten the variogram's range");
  }

  /**
   * Of several channels through a sample, keeps the one that covers most others, to leave room for
   * the target.
   */
  private boolean cover(int sample) {
    Vector3 place = model.wells.inBodies.get(sample);
    Optional<Polylines> best = Optional.empty();
    BitSet mostCovered = new BitSet();
    int found = 0;
    for (int attempt = 0;
        attempt < (found == 0 ? SEEDS_PER_WELL : SEEDS_PER_CHANNEL) && found < RIVALS;
        attempt += growth.ranOutOfSteps() ? 50 : 1) {
      monitor.checkCancelled();
      drawThickness();
      double offAxis = model.solid ? fitInterval(place, attempt) : random.nextDouble();
      line.seed(place.x(), place.y(), (random.nextInt(2) * 2 - 1) * 0.98 * offAxis, random);
      BitSet covers = growth.grow() ? growth.newlyCovered() : new BitSet();
      found += covers.get(sample) ? 1 : 0;
      if (covers.get(sample) && covers.cardinality() > mostCovered.cardinality()) {
        mostCovered = covers;
        best = Optional.of(shape());
      }
    }
    growth.covered.or(mostCovered);
    best.ifPresent(this::keep);
    return best.isPresent();
  }

  private void drawThickness() {
    line.thickness =
        model.arguments().get(ChannelParameters.THICKNESS)
            * (1
                + model.widthSpread
                    * Math.max(
                        -Centreline.WIDEST, Math.min(Centreline.WIDEST, random.nextGaussian())));
  }

  /**
   * Puts the top below the shale above a sample, and returns how far off the axis the base clears
   * the shale below.
   */
  private double fitInterval(Vector3 place, int attempt) {
    double above = line.thickness;
    double below = Double.POSITIVE_INFINITY;
    for (int sample : model.shale.at(place.x(), place.y())) {
      Vector3 shale = model.wells.clear.get(sample);
      if (Math.abs(shale.x() - place.x()) + Math.abs(shale.y() - place.y()) < model.step / 4) {
        above = shale.z() > place.z() ? Math.min(above, shale.z() - place.z()) : above;
        below = shale.z() < place.z() ? Math.min(below, place.z() - shale.z()) : below;
      }
    }
    // A top just above the sample leaves most of the channel for the sand below, so that is tried
    // first.
    double rise =
        random.nextDouble()
            * (attempt < SEEDS_PER_WELL / 10 ? Math.min(above, grid.cellSize().z()) : above);
    line.top = place.z() + rise;
    double nearest = ChannelRaster.widthAt((rise + below) / line.thickness);
    double farthest = ChannelRaster.widthAt(rise / line.thickness);
    double share = random.nextDouble();
    return nearest + (farthest - nearest) * (attempt < SEEDS_PER_WELL / 10 ? share * share : share);
  }

  private void fillTo(int count) {
    if (channels.size() > count) {
      monitor.warn(
          "the sand wells need more than %s channels in some realizations".formatted(count));
    }
    while (channels.size() < count && growAnywhere()) {
      keep(shape());
    }
  }

  private void fillTo(double share) {
    double target = share * parts.length;
    int redraws = 0;
    // Shale wells may leave room only for channels that add nothing.
    int idle = 0;
    while (sand < target - OVERSHOOT * parts.length / 2
        && redraws < LAST_DRAWS
        && idle < SEEDS_PER_CHANNEL
        && growAnywhere()) {
      monitor.progress(sand / target);
      Polylines shape = shape();
      added = 0;
      raster.visit(
          shape,
          0,
          (cell, part, distance) -> added += part != ChannelRaster.LEVEE && !isSand(cell) ? 1 : 0);
      boolean fits = sand + added <= target + OVERSHOOT * parts.length;
      redraws += fits ? 0 : 1;
      if (fits
          || redraws == LAST_DRAWS
              && (channels.isEmpty() || sand + added - target < target - sand)) {
        keep(shape);
      }
      idle = added == 0 ? idle + 1 : 0;
    }
    if (Math.abs(sand - target) > NOTABLE_MISS * parts.length) {
      monitor.warn(
          "some realizations miss the net-to-gross by over %s, because of the wells or the size of one channel; change it, or the width"
              .formatted(NOTABLE_MISS));
    }
  }

  /** From a seed that is clear of other channels if it can be, which spreads them evenly. */
  private boolean growAnywhere() {
    Segment box = model.box;
    for (int attempt = 0; attempt < SEEDS_PER_CHANNEL; attempt += growth.ranOutOfSteps() ? 30 : 1) {
      monitor.checkCancelled();
      drawThickness();
      double x = box.x(random.nextDouble());
      double y = box.y(random.nextDouble());
      // Tops above the grid too, or its upper layers would miss the roots of younger channels.
      line.top =
          grid.origin().z()
              + random.nextDouble(
                      -0.5, grid.size().nz() - 0.5 + line.thickness / grid.cellSize().z())
                  * grid.cellSize().z();
      int cell = grid.cellAt(x, y, line.top);
      line.seed(x, y, 0, random);
      if ((cell < 0 || !isSand(cell) || attempt > 20) && growth.grow()) {
        return true;
      }
    }
    if (channels.isEmpty() && model.wells.clear.isEmpty()) {
      throw new InputException(
          ChannelParameters.AZIMUTH.key(),
          "no channel gets out of the grid; check the azimuths for a closed loop, or lower"
              + " azimuth-spread");
    }
    monitor.warn(
        "no further channel finds a way between the shale wells; lower the width or the target");
    return false;
  }

  private boolean isSand(int cell) {
    return parts[cell] == ChannelRaster.CHANNEL || parts[cell] == ChannelRaster.BAR;
  }

  private Polylines shape() {
    return ChannelShape.of(line, model, ChannelShape.builder(model, number, channels.size() + 1));
  }

  private void keep(Polylines shape) {
    channels.add(shape);
    raster.visit(
        shape,
        0,
        (cell, part, distance) -> {
          if (part != ChannelRaster.LEVEE) {
            sand += isSand(cell) ? 0 : 1;
            if (distances.length > 0) {
              distances[cell] = Math.rint(1000 * distance) / 1000;
            }
          }
          ChannelRaster.paint(parts, cell, part);
        });
  }
}
