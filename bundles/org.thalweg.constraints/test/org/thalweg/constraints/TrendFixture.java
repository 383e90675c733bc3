package org.thalweg.constraints;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.conditioning.FaciesInputs;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;

/** Small inputs whose trends can be worked out by hand. */
final class TrendFixture {
  private TrendFixture() {}

  /** The values run with x fastest. */
  static Input map(GridSize size, double... values) {
    return new Input("map", new Grid(GridGeometry.of(size), List.of(Property.of("value", values))));
  }

  /** An image with one row of sand in every so many. */
  static Input stripes(int period) {
    return map(
        new GridSize(20, 20, 1),
        IntStream.range(0, 400).mapToDouble(cell -> cell / 20 % period == 0 ? 1 : 0).toArray());
  }

  /** A run on an image with a quarter of sand. */
  static Arguments on(GridSize grid) {
    return Arguments.NONE
        .with(CommonParameters.TRAINING_IMAGE, stripes(4))
        .with(CommonParameters.GRID, grid);
  }

  static Trends trends(Arguments arguments) {
    return Trends.of(arguments, new FaciesInputs(arguments), Monitor.SILENT);
  }
}
