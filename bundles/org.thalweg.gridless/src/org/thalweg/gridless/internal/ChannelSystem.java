package org.thalweg.gridless.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.raster.ChannelRaster;

/**
 * One realization: Srivastava et al.'s seeds on the sand wells, and then more up to the target. Not
 * thread-safe.
 */
final class ChannelSystem {
  /**
   * Channels are exchanged until the net-to-gross is this near its target, or a twentieth of it.
   */
  private static final double TOLERANCE = 0.004;

  private static final int MOST_EXCHANGES = 100;

  /** So many channels in a row that add no sand mean that the shale wells leave no more room. */
  private static final int MOST_IDLE = 300;

  private static final double NOTABLE_MISS = 0.05;

  /**
   * A finished channel.
   *
   * @param cells those that it makes sand
   * @param seeds how many were tried to get it
   */
  private record Channel(Centreline line, int[] cells, BitSet samples, long seeds) {}

  private final ChannelModel model;
  private final int number;
  private final RandomStream random;
  private final Monitor monitor;
  private final double netToGross;
  private final SandSamples samples;
  private final ChannelSampler sampler;
  private final ChannelRaster raster;
  private final List<Channel> throughWells = new ArrayList<>();
  private final List<Channel> others = new ArrayList<>();

  /** The sand samples that a channel was seeded on. */
  private final BitSet seeded = new BitSet();

  /** How many channels cover each cell. */
  private final int[] depths;

  private long sand;
  private long seedsLeft;

  ChannelSystem(
      ChannelModel model, int number, double netToGross, RandomStream random, Monitor monitor) {
    this.model = model;
    this.number = number;
    this.netToGross = netToGross;
    this.random = random;
    this.monitor = monitor;
    samples = new SandSamples(model, netToGross, model.logSurvivals);
    sampler = new ChannelSampler(model, samples, random, monitor);
    raster = new ChannelRaster(model.geometry());
    depths = new int[model.geometry().size().cells()];
    seedsLeft = model.mostSeeds(netToGross);
  }

  Realization draw() {
    coverSand();
    model.arguments().find(ChannelParameters.COUNT).ifPresentOrElse(this::fillTo, this::fill);
    return paint();
  }

  /** In 3D from the top down, so that a thick interval is a stack of whole channels. */
  private void coverSand() {
    List<Vector3> places = model.wells.inBodies;
    int[] order = IntStream.range(0, places.size()).toArray();
    random.shuffle(order, 0, order.length);
    List<Vector3> failed = new ArrayList<>();
    List<Integer> seededOn = new ArrayList<>();
    for (int sample :
        IntStream.of(order)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> model.solid ? -places.get(i).z() : 0))
            .toList()) {
      if (!samples.covered.get(sample) && failed.size() < Wells.MOST_LISTED) {
        Optional<ChannelGrowth> found = sampler.through(sample);
        if (found.isPresent()) {
          samples.covered.or(found.get().covers);
          seededOn.add(sample);
          add(throughWells, finish(found.get(), 0));
        } else {
          failed.add(places.get(sample));
        }
      }
    }
    Wells.requireHonoured(
        failed,
        "channel",
        sampler.looped
            ? "it never leaves the grid, so check the azimuths for a closed loop"
            : "shale samples leave it no way through; lower the width"
                + (model.solid ? " or the thickness" : "")
                + ", raise width-spread or azimuth-spread, or shorten the variogram's range");
    dropSpare(seededOn);
  }

  /**
   * Later channels may have covered all the samples of one. It is then no likelier than any other.
   */
  private void dropSpare(List<Integer> seededOn) {
    int[] covers = new int[model.wells.inBodies.size()];
    throughWells.forEach(channel -> channel.samples().stream().forEach(sample -> covers[sample]++));
    for (int i = throughWells.size() - 1; i >= 0; i--) {
      BitSet own = throughWells.get(i).samples();
      if (own.stream().allMatch(sample -> covers[sample] > 1)) {
        own.stream().forEach(sample -> covers[sample]--);
        remove(throughWells, i);
      } else {
        seeded.set(seededOn.get(i));
      }
    }
  }

  private void fillTo(int count) {
    if (throughWells.size() > count) {
      monitor.warn(
          "the sand wells need more than %s channels in some realizations".formatted(count));
    }
    boolean room = true;
    while (room && throughWells.size() + others.size() < count) {
      room = addAnother();
    }
  }

  /**
   * Past the target, any one channel goes. Drawing the last again until it fits would favour those
   * that only graze the grid.
   */
  private void fill() {
    double target = netToGross * depths.length;
    double tolerance = Math.min(TOLERANCE * depths.length, target / 20);
    List<Channel> best = List.of();
    double leastMiss = throughWells.isEmpty() ? Double.POSITIVE_INFINITY : Math.abs(sand - target);
    double fewest =
        Math.max(1, 0.8 * model.channelsBetween(sand / (double) depths.length, netToGross));
    boolean room = sand < target;
    for (int exchanges = 0, idle = 0; room && exchanges < MOST_EXCHANGES; ) {
      long before = sand;
      if (sand < target) {
        room = addAnother() && idle < MOST_IDLE;
        idle = sand == before ? idle + 1 : 0;
        monitor.progress(Math.min(1, sand / target));
      } else {
        remove(others, random.nextInt(others.size()));
        exchanges++;
      }
      boolean reached = exchanges > 0 || sand >= target || !room;
      // Exchanges linger among many small channels, in proportion to their number.
      boolean counts = !room || best.isEmpty() || random.nextDouble() * others.size() < fewest;
      if (reached && counts && sand > 0 && Math.abs(sand - target) < leastMiss) {
        leastMiss = Math.abs(sand - target);
        best = List.copyOf(others);
        room &= leastMiss > tolerance;
      }
    }
    others.clear();
    others.addAll(best);
    if (leastMiss > (NOTABLE_MISS + 2 * model.spread()) * depths.length) {
      monitor.warn(
          "some realizations miss their net-to-gross by over %s, because of the wells or the size of one channel; change it, or the width"
              .formatted(NOTABLE_MISS));
    }
  }

  private boolean addAnother() {
    long seeds = 0;
    while (seeds < seedsLeft) {
      monitor.checkCancelled();
      seeds++;
      Optional<ChannelGrowth> found = sampler.anywhere().filter(this::comesLater);
      if (found.isPresent()) {
        Channel channel = finish(found.get(), seeds);
        if (channel.cells().length > 0) {
          add(others, channel);
          return true;
        }
      }
    }
    seedsLeft = 0;
    Optional<ChannelGrowth> found = sampler.betweenWells();
    if (found.isPresent()) {
      add(others, finish(found.get(), 0));
    } else if (model.wells.clear.isEmpty()) {
      throw new InputException(
          ChannelParameters.AZIMUTH.key(),
          "no channel gets out of the grid; check the azimuths for a closed loop, or lower"
              + " azimuth-spread");
    } else {
      monitor.warn(
          "no further channel finds a way between the shale wells; lower the width or the target");
    }
    return found.isPresent();
  }

  /**
   * The channel seeded on a sample stands for the first of all that cover it. Another is as likely
   * to have come before it as after, and then it is already counted.
   */
  private boolean comesLater(ChannelGrowth growth) {
    return growth.covers.stream().filter(seeded::get).allMatch(sample -> random.nextInt(2) == 0);
  }

  private Channel finish(ChannelGrowth growth, long seeds) {
    Centreline line = new Centreline(model);
    line.copy(growth.line);
    IntStream.Builder cells = IntStream.builder();
    raster.visit(
        ChannelShape.of(line, model, ChannelShape.builder(model, number, 1)),
        0,
        (cell, part, distance) -> {
          if (part != ChannelRaster.LEVEE) {
            cells.add(cell);
          }
        });
    return new Channel(line, cells.build().toArray(), (BitSet) growth.covers.clone(), seeds);
  }

  private void add(List<Channel> list, Channel channel) {
    list.add(channel);
    seedsLeft -= channel.seeds();
    for (int cell : channel.cells()) {
      sand += depths[cell]++ == 0 ? 1 : 0;
    }
  }

  private void remove(List<Channel> list, int index) {
    Channel channel = list.remove(index);
    seedsLeft += channel.seeds();
    for (int cell : channel.cells()) {
      sand -= --depths[cell] == 0 ? 1 : 0;
    }
  }

  /** In random order, so that those through wells are no older than the rest. */
  private Realization paint() {
    List<Channel> all = Stream.concat(throughWells.stream(), others.stream()).toList();
    int[] order = IntStream.range(0, all.size()).toArray();
    random.shuffle(order, 0, order.length);
    byte[] parts = new byte[depths.length];
    boolean measured = model.arguments().find(ChannelParameters.AXIS_DISTANCE).isPresent();
    double[] distances = new double[measured ? parts.length : 0];
    Arrays.fill(distances, Double.NaN);
    List<Polylines> shapes = new ArrayList<>();
    for (int index : order) {
      monitor.checkCancelled();
      Polylines shape =
          ChannelShape.of(
              all.get(index).line(), model, ChannelShape.builder(model, number, shapes.size() + 1));
      shapes.add(shape);
      raster.visit(
          shape,
          0,
          (cell, part, distance) -> {
            if (measured && part != ChannelRaster.LEVEE) {
              distances[cell] = Math.rint(1000 * distance) / 1000;
            }
            ChannelRaster.paint(parts, cell, part);
          });
    }
    return new Realization(
        List.of(model.wells.facies(parts)),
        measured
            ? Map.of(
                ChannelParameters.AXIS_DISTANCE.key(),
                List.of(Property.of("axis_distance", distances)))
            : Map.of(),
        List.of(),
        Polylines.join(shapes)
            .or(() -> Optional.of(ChannelShape.builder(model, number, 1).build())));
  }
}
