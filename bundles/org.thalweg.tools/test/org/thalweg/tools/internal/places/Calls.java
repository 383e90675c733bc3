package org.thalweg.tools.internal.places;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.operation.Results;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.structure.Placing;

/** Runs operations as the runner does, on small datasets. */
public final class Calls {
  private Calls() {}

  /** Keys and values in turn. A text is parsed, and a dataset becomes an input or an ensemble. */
  public static Results run(Operation operation, Object... settings) {
    List<Parameter<?>> known = new ArrayList<>(operation.parameters());
    known.add(Placing.GRID_FILE);
    Arguments arguments = Arguments.NONE;
    for (int at = 0; at < settings.length; at += 2) {
      Object key = settings[at];
      arguments =
          with(
              arguments,
              known.stream().filter(each -> each.key().equals(key)).findFirst().orElseThrow(),
              settings[at + 1]);
    }
    Problems problems = new Problems();
    operation.check(arguments, problems);
    problems.throwIfAny();
    return operation.run(arguments, Monitor.SILENT);
  }

  @SuppressWarnings("unchecked") // The parameter's kind tells its type.
  private static <T> Arguments with(Arguments arguments, Parameter<T> parameter, Object value) {
    if (!(value instanceof Dataset dataset)) {
      return arguments.with(parameter, parameter.type().parse(value.toString()));
    }
    return arguments.with(
        parameter,
        (T)
            (parameter.type().kind() == ValueType.Kind.ENSEMBLE
                ? Ensemble.of(parameter.key(), Arguments.NONE, (Grid) dataset)
                : new Input(parameter.key(), dataset)));
  }

  /** The key that a run is refused for. */
  public static String refused(Operation operation, Object... settings) {
    return String.valueOf(
        assertThrows(InputException.class, () -> run(operation, settings)).problems().get(0).key());
  }

  public static Property column(String name, double... values) {
    return Property.of(name, values);
  }

  public static Property column(String name, int size, IntToDoubleFunction value) {
    return Property.of(name, IntStream.range(0, size).mapToDouble(value).toArray());
  }

  public static Grid grid(int nx, int ny, int nz, Property... columns) {
    return new Grid(GridGeometry.of(new GridSize(nx, ny, nz)), List.of(columns));
  }

  /** x, y, and then the other columns. */
  public static PointSet points(Property... columns) {
    return PointSet.ofColumns(2, List.of(columns));
  }

  /**
   * 4x3x2 cells of 10x20 on the map, whose thickness grows from 1 at x = 0 to 5 at x = 40. The
   * zones are a layer each.
   */
  public static Frame wedge() {
    GridSize size = new GridSize(4, 3, 2);
    double[] pillars = new double[6 * 5 * 4];
    Arrays.setAll(
        pillars, n -> n % 3 == 0 ? n / 6 % 5 * 10 : n % 3 == 1 ? n / 6 / 5 * 20 : n / 3 % 2 * 10);
    double[] corners = new double[8 * size.cells()];
    Arrays.setAll(
        corners,
        n ->
            (size.coordinate(n / 8, 2) + (n >> 2 & 1)) * (1 + size.coordinate(n / 8, 0) + (n & 1)));
    return new Frame(size, pillars, corners)
        .withZones(List.of(new Frame.Zone("upper", 1), new Frame.Zone("lower", 1)));
  }

  public static double[] values(Results results, String name) {
    return results.dataset().properties().stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow()
        .toArray();
  }

  public static Object member(Results results, String id) {
    return results.report().sections().stream()
        .flatMap(section -> section.all(Section.Member.class).stream())
        .filter(member -> member.id().equals(id))
        .findFirst()
        .orElseThrow()
        .value();
  }

  /** One figure of each row of a tabulation that holds all of some cells. */
  public static double[] figures(Results results, String id, String figure, Object... cells) {
    return ((List<?>) member(results, id))
        .stream()
            .map(row -> (Map<?, ?>) row)
            .filter(row -> Stream.of(cells).allMatch(row::containsValue))
            .mapToDouble(row -> ((Number) Objects.requireNonNull(row.get(figure))).doubleValue())
            .toArray();
  }
}
