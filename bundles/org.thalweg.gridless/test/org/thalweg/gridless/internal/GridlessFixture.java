package org.thalweg.gridless.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.ValueType;

/** Wells and runs, and the vertices of their lines. */
abstract class GridlessFixture {
  /** Rows of x, y, z and then the named columns; z is left out of a map. */
  static Input points(int axes, List<double[]> rows, String... names) {
    List<Property> columns = new ArrayList<>();
    for (int i = 0; i < axes + names.length; i++) {
      int column = i < axes ? i : i + 3 - axes;
      columns.add(
          Property.of(
              i < axes ? "xyz".substring(i, i + 1) : names[i - axes],
              rows.stream().mapToDouble(row -> row[column]).toArray()));
    }
    return new Input("points", PointSet.ofColumns(axes, columns));
  }

  static Input number(String text) {
    return ValueType.map().parse(text);
  }

  static List<Realization> draw(Algorithm method, Arguments arguments, int count) {
    Problems problems = new Problems();
    method.check(arguments, problems);
    problems.throwIfAny();
    Model model = method.prepare(arguments, Monitor.SILENT);
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> model.realize(number, new RandomStream(9, number), Monitor.SILENT))
        .toList();
  }

  /** For each line, a column's values. */
  static List<double[]> column(List<Realization> ensemble, String name) {
    return ensemble.stream()
        .map(each -> each.lines().orElseThrow())
        .flatMap(
            lines -> {
              Property values =
                  lines.vertices().columns().stream()
                      .filter(column -> column.name().equals(name))
                      .findFirst()
                      .orElseThrow();
              return IntStream.range(0, lines.count())
                  .mapToObj(
                      line ->
                          IntStream.range(lines.start(line), lines.start(line + 1))
                              .mapToDouble(values::value)
                              .toArray());
            })
        .toList();
  }

  static double[] flat(List<double[]> lines) {
    return lines.stream().flatMapToDouble(DoubleStream::of).toArray();
  }

  static void assertRefused(Algorithm method, Arguments arguments, String... words) {
    String message =
        assertThrows(InputException.class, () -> draw(method, arguments, 1)).getMessage();
    assertTrue(Stream.of(words).allMatch(message::contains), message);
  }
}
