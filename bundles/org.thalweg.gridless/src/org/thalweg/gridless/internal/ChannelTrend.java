package org.thalweg.gridless.internal;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.constraints.GridMap;
import org.thalweg.constraints.LocalTransforms;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.conditioning.Samples;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Segment;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.kriging.AzimuthKriging;
import org.thalweg.kriging.Drift;
import org.thalweg.kriging.PointKriging;
import org.thalweg.kriging.Shape;
import org.thalweg.kriging.Variogram;

/**
 * The mean azimuth and width over the map, from numbers, maps, scattered readings or a training
 * image.
 */
final class ChannelTrend {
  private static final int MOST_NODES_ACROSS = 100;

  /** The arguments, with what the image or the defaults give filled in. */
  final Arguments arguments;

  /** By node: radians; widths; and the share of the azimuth's spread that nearby readings leave. */
  final double[] azimuths;

  final double[] widths;
  final double[] freedoms;

  /** The training image, as 0 and 1. */
  final Optional<FaciesImage> image;

  private final GridGeometry plan;
  private final int stride;
  private final int columns;

  ChannelTrend(Arguments given, GridGeometry grid, Monitor monitor) {
    GridSize size = grid.size();
    plan = new GridGeometry(new GridSize(size.nx(), size.ny(), 1), grid.origin(), grid.cellSize());
    stride = 1 + (Math.max(size.nx(), size.ny()) - 1) / MOST_NODES_ACROSS;
    columns = 1 + (size.nx() - 1) / stride;
    int[] cells =
        IntStream.range(0, columns * (1 + (size.ny() - 1) / stride))
            .map(
                node ->
                    size.index(
                        Math.min(size.nx() - 1, node % columns * stride + stride / 2),
                        Math.min(size.ny() - 1, node / columns * stride + stride / 2),
                        0))
            .toArray();
    ChannelDefaults defaults = new ChannelDefaults(given, grid);
    image = defaults.sand;
    Arguments filled = defaults.withMeans();
    azimuths =
        IntStream.of(cells)
            .mapToDouble(
                defaults
                    .localAzimuth()
                    .orElseGet(
                        () ->
                            filled.get(
                                ChannelParameters.AZIMUTH, input -> azimuths(input, monitor))))
            .map(Math::toRadians)
            .toArray();
    IntToDoubleFunction width =
        defaults
            .localWidth()
            .orElseGet(() -> filled.get(ChannelParameters.WIDTH, input -> widths(input, monitor)));
    IntToDoubleFunction factor = LocalTransforms.widthFactors(given, plan);
    widths =
        IntStream.of(cells)
            .mapToDouble(cell -> width.applyAsDouble(cell) * factor.applyAsDouble(cell))
            .toArray();
    arguments = defaults.withSizes(filled, StatUtils.mean(widths));
    freedoms = IntStream.of(cells).mapToDouble(freedom()).toArray();
  }

  private IntToDoubleFunction azimuths(Input input, Monitor monitor) {
    if (input.dataset() instanceof Grid) {
      return LocalTransforms.azimuths(input, plan);
    }
    AzimuthKriging kriging =
        new AzimuthKriging(
            AzimuthKriging.read(input, monitor), true, 2 * Segment.across(plan).length());
    return cell -> kriging.at(plan.centre(cell, 0), plan.centre(cell, 1));
  }

  private IntToDoubleFunction widths(Input input, Monitor monitor) {
    Property column = input.property("width");
    PropertySummary range = PropertySummary.of(column);
    if (!(range.minimum() > 0) || input.dataset() instanceof Grid && range.missing() > 0) {
      throw new InputException(
          "%s has a width that is missing or not above 0; give widths in the units of cell-size"
              .formatted(input.source()));
    }
    if (input.dataset() instanceof Grid) {
      GridMap map = new GridMap(input, plan);
      return cell -> column.value(map.cellUnder(cell));
    }
    PointKriging kriging =
        AzimuthKriging.onMap(
            Samples.of(input, column, monitor).list(),
            2 * Segment.across(plan).length(),
            StrictMath::log);
    return cell ->
        StrictMath.exp(
            kriging.estimate(new Vector3(plan.centre(cell, 0), plan.centre(cell, 1), 0)).value());
  }

  /** The kriging deviation, so that a channel which passes a reading has its azimuth. */
  private IntToDoubleFunction freedom() {
    Optional<Input> readings =
        arguments
            .find(ChannelParameters.AZIMUTH)
            .filter(input -> input.dataset() instanceof PointSet);
    if (readings.isEmpty()) {
      return cell -> 1;
    }
    PointKriging kriging =
        new PointKriging(
            Variogram.of(
                Shape.GAUSSIAN, ChannelDefaults.range(arguments.get(ChannelParameters.VARIOGRAM))),
            Drift.SIMPLE,
            place -> 0,
            4);
    AzimuthKriging.read(readings.get(), Monitor.SILENT)
        .forEach(
            sample -> kriging.add(new Vector3(sample.position().x(), sample.position().y(), 0), 0));
    return cell ->
        Math.sqrt(
            kriging
                .estimate(new Vector3(plan.centre(cell, 0), plan.centre(cell, 1), 0))
                .variance());
  }

  /** The nearest node, from outside the grid too. */
  int nodeAt(double x, double y) {
    return along(0, x) / stride + along(1, y) / stride * columns;
  }

  private int along(int axis, double world) {
    int cell = (int) ((world - plan.origin().along(axis)) / plan.cellSize().along(axis) + 0.5);
    return Math.max(0, Math.min(plan.size().along(axis) - 1, cell));
  }
}
