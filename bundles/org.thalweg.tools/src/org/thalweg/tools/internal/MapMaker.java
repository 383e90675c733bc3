package org.thalweg.tools.internal;

import java.util.List;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.operation.Output;
import org.thalweg.core.operation.Results;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;

/** An operation that computes one map, with no part for chance. */
abstract class MapMaker implements Operation {
  static final Parameter<GridSize> GRID =
      CommonParameters.GRID.withDefault(new GridSize(250, 250, 1));

  @Override
  public String family() {
    return "Trend maps";
  }

  @Override
  public List<Output<?>> outputs() {
    return List.of(Output.DATASET);
  }

  /** Quick, since no cell is computed yet. */
  abstract MapModel prepare(Arguments arguments, Monitor monitor);

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    MapModel map = prepare(arguments, monitor);
    return Results.of(Output.DATASET, map.compute(monitor)).resolvedAs(map.arguments());
  }

  @Override
  public void check(Arguments arguments, Problems problems) {
    problems.check(() -> prepare(arguments, Monitor.SILENT));
  }

  /** The grid's first layer, which holds for all its layers. */
  static GridGeometry plan(Arguments arguments) {
    GridGeometry grid = CommonParameters.geometry(arguments, () -> arguments.get(GRID));
    return new GridGeometry(
        new GridSize(grid.size().nx(), grid.size().ny(), 1), grid.origin(), grid.cellSize());
  }

  /** The direction of a vector, from 0 up to 360 degrees clockwise from north. */
  static double azimuth(double east, double north) {
    return (Math.toDegrees(StrictMath.atan2(east, north)) + 360) % 360;
  }
}
