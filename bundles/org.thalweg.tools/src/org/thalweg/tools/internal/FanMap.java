package org.thalweg.tools.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;

/** Directions that spread from an apex, and sizes that change with the distance from it. */
@Component(service = Operation.class)
public final class FanMap extends MapMaker {
  static final Parameter<Vector3> APEX =
      new Parameter<>(
              "apex",
              "Apex",
              ValueType.vector(ValueType.number(), 0),
              "Where the bodies spread from, in the grid's coordinates. Outside the grid, they"
                  + " spread more gently.")
          .withDerivedDefault("north of the grid's middle");
  static final Parameter<Double> NEAR =
      new Parameter<>(
              "near-affinity",
              "Affinity near the apex",
              ValueType.number(0.05, 20),
              "The factor on the bodies' size in the cell nearest the apex.")
          .withDefault(1.5);
  static final Parameter<Double> FAR =
      new Parameter<>(
              "far-affinity",
              "Affinity far from it",
              ValueType.number(0.05, 20),
              "The factor in the farthest cell. Between the two it is linear in the distance.")
          .withDefault(0.75);

  @Override
  public String id() {
    return "fan-map";
  }

  @Override
  public String label() {
    return "Fan map";
  }

  @Override
  public String summary() {
    return "Maps the azimuth and the affinity of a fan that spreads from an apex.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(GRID, CommonParameters.ORIGIN, CommonParameters.CELL_SIZE, APEX, NEAR, FAR);
  }

  @Override
  MapModel prepare(Arguments arguments, Monitor monitor) {
    GridGeometry grid = plan(arguments);
    int last = grid.size().cells() - 1;
    Vector3 apex =
        arguments
            .find(APEX)
            .orElseGet(
                () ->
                    new Vector3(
                        (grid.centre(0, 0) + grid.centre(last, 0)) / 2,
                        grid.centre(last, 1) + grid.size().ny() * grid.cellSize().y() / 4,
                        0));
    IntToDoubleFunction east = cell -> grid.centre(cell, 0) - apex.x();
    IntToDoubleFunction north = cell -> grid.centre(cell, 1) - apex.y();
    IntToDoubleFunction distance =
        cell -> StrictMath.hypot(east.applyAsDouble(cell), north.applyAsDouble(cell));
    double near = arguments.get(NEAR);
    double far = arguments.get(FAR);
    return new MapModel(
        grid,
        arguments.with(APEX, apex),
        List.of(
            new MapModel.Column(
                "azimuth",
                () -> cell -> azimuth(east.applyAsDouble(cell), north.applyAsDouble(cell))),
            new MapModel.Column(
                "affinity", () -> RampMap.stretched(distance, grid.size(), near, far))));
  }
}
