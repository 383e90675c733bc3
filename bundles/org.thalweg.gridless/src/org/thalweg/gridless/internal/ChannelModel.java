package org.thalweg.gridless.internal;

import static org.thalweg.core.parameter.CommonParameters.GRID;

import java.util.List;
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
import org.thalweg.core.model.Segment;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;

/** The trends, the kriging weights and the wells, from which channel systems are drawn. */
final class ChannelModel implements Model {
  /** A channel that has not left the grid after so many diagonals never will. */
  private static final int LONGEST = 60;

  private static final double MOST_CHANNELS_ACROSS = 5000;

  final ChannelTrend trend;
  final Wells wells;
  final Buckets sand;
  final Buckets shale;
  final Segment box;
  final boolean solid;
  final LineProcess bends;
  final LineProcess swells;
  final double step;

  /** The steps in the range of the azimuth. */
  final int bendSteps;

  final int mostSteps;

  /** In radians. */
  final double azimuthSpread;

  final double widthSpread;
  final double leveeWidth;
  final double pointBars;

  private final GridGeometry geometry;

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
    double width = StatUtils.mean(trend.widths);
    requireSizes(width);
    double range = ChannelDefaults.range(all.get(ChannelParameters.VARIOGRAM));
    step = Math.max(width / 20, Math.min(width / 3, Math.min(range / 10, box.length() / 20)));
    bendSteps = (int) Math.max(4, Math.min(range, box.length() / 4) / step);
    mostSteps = (int) (LONGEST * (box.length() + 2 * (width + leveeWidth)) / step);
    bends = new LineProcess(all.get(ChannelParameters.VARIOGRAM), step);
    swells = new LineProcess(all.get(ChannelParameters.WIDTH_VARIOGRAM), step);
    wells = new Wells(given, geometry, leveeWidth > 0 || pointBars > 0, monitor);
    double reach =
        StatUtils.max(trend.widths) * (1 + Centreline.WIDEST * widthSpread) / 2
            + step
            + 2 * leveeWidth;
    sand = buckets(wells.inBodies, reach);
    shale = buckets(wells.clear, reach);
  }

  private void requireSizes(double width) {
    if (width * MOST_CHANNELS_ACROSS < box.length()) {
      throw new InputException(
          ChannelParameters.WIDTH.key(),
          "%s is too narrow for a grid that is %s across; give it in the units of cell-size"
              .formatted(
                  Numbers.format(Numbers.round(width, 3)),
                  Numbers.format(Numbers.round(box.length(), 3))));
    }
    if (solid && arguments().get(ChannelParameters.THICKNESS) < geometry.cellSize().z() / 4) {
      throw new InputException(
          ChannelParameters.THICKNESS.key(),
          "is far less than a layer; give it in the units of cell-size, or use thinner layers");
    }
  }

  private Buckets buckets(List<Vector3> samples, double reach) {
    Buckets buckets = new Buckets(box, reach / 2);
    IntStream.range(0, samples.size())
        .forEach(i -> buckets.add(i, samples.get(i).x(), samples.get(i).y(), reach));
    return buckets;
  }

  @Override
  public Realization realize(int number, RandomStream random, Monitor monitor) {
    return new ChannelSystem(this, number, random, monitor).draw();
  }

  @Override
  public GridGeometry geometry() {
    return geometry;
  }

  @Override
  public Arguments arguments() {
    return trend.arguments;
  }

  @Override
  public double workingBytes() {
    return resultBytes() + 12.0 * geometry.size().nx() * geometry.size().ny();
  }

  /** The cells, and a generous guess at the vertices. */
  @Override
  public double resultBytes() {
    return geometry.size().cells()
        * (arguments().find(ChannelParameters.AXIS_DISTANCE).isPresent() ? 12.0 : 4.0);
  }
}
