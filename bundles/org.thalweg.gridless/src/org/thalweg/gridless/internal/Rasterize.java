package org.thalweg.gridless.internal;

import static org.thalweg.core.parameter.CommonParameters.CELL_SIZE;
import static org.thalweg.core.parameter.CommonParameters.ORIGIN;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.operation.Output;
import org.thalweg.core.operation.Results;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.core.raster.LineRaster;

/** Draws stored channels or fractures on a grid of any size. */
@Component
public final class Rasterize implements Operation {
  static final Parameter<Input> LINES =
      new Parameter<>(
              "lines",
              "Geometry",
              ValueType.input(),
              "A result of channels or fractures, in a format that keeps lines.")
          .asRequired();

  @Override
  public String id() {
    return "rasterize";
  }

  @Override
  public String label() {
    return "Geometry on a grid";
  }

  @Override
  public String family() {
    return "Object-based";
  }

  @Override
  public String summary() {
    return "Draws stored channels or fractures on any grid, with a column per realization.";
  }

  @Override
  public List<Output<?>> outputs() {
    return List.of(Output.DATASET);
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(LINES, ChannelParameters.DOMAIN, ORIGIN, CELL_SIZE);
  }

  @Override
  public void check(Arguments arguments, Problems problems) {
    problems.check(() -> arguments.get(LINES, Rasterize::read));
  }

  static Polylines read(Input input) {
    return Polylines.in(input.dataset())
        .orElseThrow(
            () ->
                new InputException(
                    input.source()
                        + " holds no lines; give GeoJSON, or points with a column named line"));
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    Polylines lines = arguments.get(LINES, Rasterize::read);
    int[] numbers =
        IntStream.range(0, lines.count())
            .map(
                line ->
                    lines
                        .column(Polylines.REALIZATION)
                        .map(column -> (int) column.value(lines.start(line)))
                        .orElse(1))
            .toArray();
    GridGeometry geometry =
        CommonParameters.geometry(arguments, () -> arguments.get(ChannelParameters.DOMAIN));
    Memory.require(
        (double) geometry.size().cells() * IntStream.of(numbers).distinct().count()
            + 12.0 * geometry.size().nx() * geometry.size().ny(),
        "a " + geometry.size() + " grid",
        "give a grid of fewer, larger cells");
    List<Property> columns =
        IntStream.of(numbers)
            .distinct()
            .mapToObj(
                number ->
                    LineRaster.PARTS.property(
                        "facies_" + number,
                        LineRaster.draw(lines, line -> numbers[line] == number, geometry, monitor)))
            .toList();
    if (columns.stream().allMatch(column -> PropertySummary.of(column).maximum() == 0)) {
      throw new InputException(
          LINES.key(),
          "no line touches the grid; set origin, cell-size and grid so that it covers them");
    }
    return Results.of(Output.DATASET, new Grid(geometry, columns)).resolvedAs(arguments);
  }
}
