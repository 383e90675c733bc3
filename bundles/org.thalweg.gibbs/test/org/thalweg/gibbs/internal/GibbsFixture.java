package org.thalweg.gibbs.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.core.parameter.CommonParameters.TRAINING_IMAGE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;

/** Images made by formula, and runs whose warnings are kept. */
abstract class GibbsFixture {
  static final GridSize SQUARE = new GridSize(90, 90, 1);
  static final Grid BANDS = map(SQUARE, (x, y) -> across(x, y) < 5 ? 1 : 0);

  /** Bands of facies 3 with rims of 7 and a rare spine of 9, in a background of 1. */
  static final Grid RIMMED =
      map(
          SQUARE,
          (x, y) -> across(x, y) >= 5 ? 1 : across(x, y) < 1 ? 7 : across(x, y) > 4.5 ? 9 : 3);

  final List<String> warnings = new ArrayList<>();
  final Monitor monitor =
      new Monitor() {
        @Override
        public void warn(String message) {
          warnings.add(message);
        }
      };

  private static double across(int x, int y) {
    return (y + 20 + 4 * Math.sin(x / 8.0 + y / 13.0)) % 16;
  }

  static Grid map(GridSize size, ByPosition value) {
    return new Grid(
        GridGeometry.of(size),
        List.of(
            Property.of(
                "facies",
                IntStream.range(0, size.cells())
                    .mapToDouble(
                        cell -> value.at(size.coordinate(cell, 0), size.coordinate(cell, 1)))
                    .toArray())));
  }

  interface ByPosition {
    double at(int x, int y);
  }

  static Input input(ByPosition value) {
    return new Input("map", map(SQUARE, value));
  }

  static Arguments on(Grid image) {
    return Arguments.NONE.with(TRAINING_IMAGE, new Input("image", image));
  }

  Model prepare(Arguments arguments) {
    Problems problems = new Problems();
    new Gibbs().check(arguments, problems);
    problems.throwIfAny();
    return new Gibbs().prepare(arguments, monitor);
  }

  Realization realize(Arguments arguments) {
    return prepare(arguments).realize(1, new RandomStream(3, 1), monitor);
  }

  double[] draw(Arguments arguments) {
    Property facies = realize(arguments).properties().get(0);
    return IntStream.range(0, facies.size()).mapToDouble(facies::value).toArray();
  }

  static double share(double[] cells, int code, IntPredicate where) {
    return IntStream.range(0, cells.length)
        .filter(where)
        .mapToDouble(cell -> cells[cell] == code ? 1 : 0)
        .average()
        .orElseThrow();
  }

  void assertRefused(Arguments arguments, String... words) {
    String message = assertThrows(InputException.class, () -> prepare(arguments)).getMessage();
    assertTrue(Stream.of(words).allMatch(message::contains), message);
  }
}
