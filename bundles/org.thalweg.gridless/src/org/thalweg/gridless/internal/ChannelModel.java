package org.thalweg.gridless.internal;

import static org.thalweg.core.parameter.CommonParameters.GRID;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Segment;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.stats.proportion.ChanceSpread;
import org.thalweg.stats.proportion.ProportionSpread;

/** The trends, the kriging weights and the wells, from which channel systems are drawn. */
final class ChannelModel implements Model {
  /** A channel that has not left the grid after so many diagonals never will. */
  private static final int LONGEST = 60;

  /** The area of a channel's section, over its width and its thickness. */
  private static final double SECTION = 0.7;

  /** Shale wells may kill all but one in so many channels before others are searched for. */
  private static final double PATIENCE = 4;

  /**
   * Training images of channels vary less from window to window than independent channels would, so
   * without an image this part of that standard deviation is taken.
   */
  private static final double EVENNESS = 0.5;

  /** The last of the shale would take channels without end. */
  private static final double FULLEST = 0.99;

  private static final double MOST_CHANNELS_ACROSS = 5000;
  private static final int WIDEST_LEVEE = 100;

  /** Channels that cover each cell so often leave no shale, and more would only take time. */
  private static final int DEEPEST_COVER = 100;

  final ChannelTrend trend;
  final Wells wells;
  final Buckets sand;
  final Buckets shale;
  final Segment box;
  final boolean solid;
  final LineProcess bends;
  final LineProcess swells;
  final double step;

  /** The steps that rival channels grow between two resamplings: a third of a bend. */
  final int stretch;

  /** How far beyond the grid channels are seeded and grown. */
  final double margin;

  /** No channel that touches the grid is shorter within the margin. */
  final double shortest;

  /** Tops lie up to this far above the lowest layer's centre. */
  final double heightOfTops;

  final double thickness;

  /** A channel's section over its width. */
  final double meanDepth;

  final SandColumns columns;
  final double[] logSurvivals;

  final int mostSteps;

  /** In radians. */
  final double azimuthSpread;

  final double widthSpread;
  final double leveeWidth;
  final double pointBars;

  private final GridGeometry geometry;
  private final double width;
  private final double chord;

  /** Empty if the channels are counted instead. */
  private final Optional<ProportionSpread> spread;

  ChannelModel(Arguments given, Monitor monitor) {
    geometry = CommonParameters.geometry(given, () -> given.get(ChannelParameters.DOMAIN));
    box = Segment.across(geometry);
    solid = geometry.size().nz() > 1;
    widthSpread = given.get(ChannelParameters.WIDTH_SPREAD);
    leveeWidth = given.get(ChannelParameters.LEVEE_WIDTH);
    pointBars = given.get(ChannelParameters.POINT_BARS);
    trend =
        new ChannelTrend(given.with(GRID, given.get(ChannelParameters.DOMAIN)), geometry, monitor);
    Arguments all = trend.arguments;
    azimuthSpread = Math.toRadians(all.get(ChannelParameters.AZIMUTH_SPREAD));
    width = StatUtils.mean(trend.widths);
    thickness = all.get(ChannelParameters.THICKNESS);
    requireSizes();
    double range = ChannelDefaults.range(all.get(ChannelParameters.VARIOGRAM));
    step = Math.max(width / 20, Math.min(width / 3, Math.min(range / 10, box.length() / 20)));
    stretch = (int) Math.max(2, Math.min(range, box.length() / 4) / step / 3);
    bends = new LineProcess(all.get(ChannelParameters.VARIOGRAM), step);
    swells = new LineProcess(all.get(ChannelParameters.WIDTH_VARIOGRAM), step);
    wells = new Wells(given, geometry, leveeWidth > 0 || pointBars > 0, monitor);
    double reach =
        StatUtils.max(trend.widths) * (1 + Centreline.WIDEST * widthSpread) / 2
            + step
            + 2 * leveeWidth;
    sand = buckets(wells.inBodies, reach);
    shale = buckets(wells.clear, reach);
    columns = new SandColumns(this);
    shortest = Math.max(2 * width, box.length() / 8);
    margin = reach + shortest / 2;
    mostSteps = (int) (LONGEST * (box.length() + 2 * margin) / step);
    meanDepth = SECTION * thickness;
    heightOfTops =
        (geometry.size().nz() - 1) * geometry.cellSize().z()
            + thickness * (1 + Centreline.WIDEST * widthSpread);
    chord = meanChord();
    all.find(ChannelParameters.COUNT).ifPresent(this::requireRoomFor);
    spread = all.find(ChannelParameters.NET_TO_GROSS).map(this::spreadAbout);
    logSurvivals = SandSamples.logSurvivals(this, monitor);
  }

  private void requireSizes() {
    if (width * MOST_CHANNELS_ACROSS < box.length()) {
      throw new InputException(
          ChannelParameters.WIDTH.key(),
          "%s is too narrow for a grid that is %s across; give it in the units of cell-size"
              .formatted(
                  Numbers.format(Numbers.round(width, 3)),
                  Numbers.format(Numbers.round(box.length(), 3))));
    }
    if (leveeWidth > WIDEST_LEVEE * width) {
      throw new InputException(
          ChannelParameters.LEVEE_WIDTH.key(),
          "is more than "
              + WIDEST_LEVEE
              + " times the channels' width; give both in the units of cell-size");
    }
    if (solid && thickness < geometry.cellSize().z() / 4) {
      throw new InputException(
          ChannelParameters.THICKNESS.key(),
          "is far less than a layer; give it in the units of cell-size, or use thinner layers");
    }
  }

  private void requireRoomFor(int count) {
    long most = (long) Math.ceil(DEEPEST_COVER / shareOfOne());
    if (count > most) {
      throw new InputException(
          ChannelParameters.COUNT.key(),
          "so many channels would cover the grid over %s times; give at most %s, or narrower ones"
              .formatted(DEEPEST_COVER, most));
    }
  }

  private Buckets buckets(List<Vector3> samples, double reach) {
    Buckets buckets = new Buckets(box, reach / 2);
    IntStream.range(0, samples.size())
        .forEach(i -> buckets.add(i, samples.get(i).x(), samples.get(i).y(), reach));
    return buckets;
  }

  /** The part of the sand that one channel brings, if it is so long and none overlap. */
  private double shareOf(double length, double beyond, double height) {
    return length
        * width
        * (solid ? meanDepth / height : 1)
        / ((box.x1() - box.x0() + 2 * beyond) * (box.y1() - box.y0() + 2 * beyond));
  }

  /** Of a channel that crosses the grid. */
  private double shareOfOne() {
    return shareOf(chord, 0, Math.max(meanDepth, geometry.size().nz() * geometry.cellSize().z()));
  }

  /** The mean length of a straight line along the trend within the grid. */
  private double meanChord() {
    double east = box.x1() - box.x0();
    double north = box.y1() - box.y0();
    return east
        * north
        / DoubleStream.of(trend.azimuths)
            .map(
                way -> east * Math.abs(StrictMath.cos(way)) + north * Math.abs(StrictMath.sin(way)))
            .average()
            .orElseThrow();
  }

  /** From the image, or else from the number of channels that the grid holds. */
  private ProportionSpread spreadAbout(double netToGross) {
    double[] target = {1 - netToGross, netToGross};
    Vector3 cell = geometry.cellSize();
    ChanceSpread chance =
        trend
            .image
            .map(image -> ChanceSpread.ofImage(image, geometry.size(), target))
            .orElseGet(
                () -> {
                  ChanceSpread shape =
                      ChanceSpread.ofRanges(
                          new Vector3(width / cell.x(), width / cell.y(), meanDepth / cell.z()),
                          geometry.size(),
                          target);
                  // Of a Poisson number of channels.
                  double poisson =
                      target[0] * shareOfOne() * Math.sqrt(channelsBetween(0, netToGross));
                  double ratio = EVENNESS * poisson / shape.deviations()[1];
                  return shape.times(ratio * ratio);
                });
    return ProportionSpread.of(trend.arguments, wells.narrow(chance));
  }

  /** How many channels that cross the grid raise the net-to-gross from one value to another. */
  double channelsBetween(double from, double to) {
    return (StrictMath.log1p(-from) - StrictMath.log1p(-to)) / shareOfOne();
  }

  /** Some times the seeds that {@link ChannelSampler#anywhere} needs where there are no wells. */
  long mostSeeds(double netToGross) {
    double cover =
        arguments()
            .find(ChannelParameters.COUNT)
            .map(count -> count * shareOfOne())
            .orElse(-StrictMath.log1p(-netToGross));
    return (long) (PATIENCE * (cover + 3 * shareOfOne()) / shareOf(shortest, margin, heightOfTops));
  }

  double spread() {
    return spread.map(ProportionSpread::deviation).orElse(0.0);
  }

  @Override
  public Realization realize(int number, RandomStream random, Monitor monitor) {
    double netToGross =
        spread
            .map(targets -> targets.draw(random)[1])
            .orElseGet(
                () -> -StrictMath.expm1(-arguments().get(ChannelParameters.COUNT) * shareOfOne()));
    return new ChannelSystem(this, number, Math.min(FULLEST, netToGross), random, monitor).draw();
  }

  @Override
  public GridGeometry geometry() {
    return geometry;
  }

  @Override
  public Arguments arguments() {
    return spread.map(targets -> targets.recordIn(trend.arguments)).orElse(trend.arguments);
  }

  @Override
  public double workingBytes() {
    return resultBytes()
        + 12.0 * geometry.size().cells()
        + 12.0 * geometry.size().nx() * geometry.size().ny();
  }

  /** The cells, and a generous guess at the vertices. */
  @Override
  public double resultBytes() {
    return geometry.size().cells()
        * (arguments().find(ChannelParameters.AXIS_DISTANCE).isPresent() ? 12.0 : 4.0);
  }
}
