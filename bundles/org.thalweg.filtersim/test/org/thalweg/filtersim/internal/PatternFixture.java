package org.thalweg.filtersim.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.core.parameter.CommonParameters.TRAINING_IMAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;

/** Images made by formula, and runs whose warnings are kept. */
abstract class PatternFixture {
  static final GridSize SQUARE = new GridSize(72, 72, 1);
  static final Input WAVES =
      field((x, y) -> 100 + 20 * Math.sin(y / 2.5 + 1.5 * Math.sin(x / 7.0 + y / 17.0)));
  static final Input BANDS = recoded(WAVES, value -> value > 110 ? 1 : 0);

  final List<String> warnings = new ArrayList<>();

  static Input input(GridSize size, IntToDoubleFunction byCell) {
    return new Input(
        "image",
        new Grid(
            GridGeometry.of(size),
            List.of(
                Property.of(
                    "value", IntStream.range(0, size.cells()).mapToDouble(byCell).toArray()))));
  }

  static Input field(DoubleBinaryOperator byPosition) {
    return input(SQUARE, cell -> byPosition.applyAsDouble(cell % 72, cell / 72));
  }

  static Input recoded(Input input, DoubleUnaryOperator code) {
    return input(SQUARE, cell -> code.applyAsDouble(input.property().value(cell)));
  }

  static Arguments on(Input image) {
    return Arguments.NONE.with(TRAINING_IMAGE, image);
  }

  static Model prepare(Algorithm method, Arguments arguments) {
    Problems problems = new Problems();
    method.check(arguments, problems);
    problems.throwIfAny();
    return method.prepare(arguments, Monitor.SILENT);
  }

  double[] draw(Algorithm method, Arguments arguments) {
    return values(
        prepare(method, arguments)
            .realize(
                1,
                new RandomStream(5, 1),
                new Monitor() {
                  @Override
                  public void warn(String message) {
                    warnings.add(message);
                  }
                })
            .properties()
            .get(0));
  }

  double[] draw(Arguments arguments) {
    return draw(new ModifiedFiltersim(), arguments);
  }

  static double[] values(Property property) {
    return IntStream.range(0, property.size()).mapToDouble(property::value).toArray();
  }

  static void assertRefused(Arguments arguments, String words) {
    String message =
        assertThrows(InputException.class, () -> prepare(new ModifiedFiltersim(), arguments))
            .getMessage();
    assertTrue(message.contains(words), message);
  }
}
