package org.thalweg.flow.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.operation.Results;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.structure.Rock;

/** Small models, and the flow operation on them. */
final class Cases {
  private Cases() {}

  static Grid grid(GridSize size, Vector3 sides, IntToDoubleFunction... realizations) {
    return new Grid(
        new GridGeometry(size, Vector3.ZERO, sides),
        Stream.of(realizations).map(values -> values(size, values)).toList());
  }

  static Property values(GridSize size, IntToDoubleFunction values) {
    return Property.of("value", IntStream.range(0, size.cells()).mapToDouble(values).toArray());
  }

  static Ensemble ensemble(Grid grid) {
    return Ensemble.of("model", Arguments.NONE, grid);
  }

  static Arguments permeability(Grid grid) {
    return Arguments.NONE.with(Rock.PERMEABILITY, ensemble(grid));
  }

  static Arguments wells(Arguments rock, String injectors, String producers) {
    return rock.with(FlowKeys.INJECTORS, WellList.TYPE.parse(injectors))
        .with(FlowKeys.PRODUCERS, WellList.TYPE.parse(producers));
  }

  /** Cells of 10 x 10 on vertical pillars, with the elevation of each cell's corners. */
  static Frame frame(GridSize size, ToDoubleBiFunction<Integer, Integer> elevation) {
    Frame box = Frame.of(new GridGeometry(size, new Vector3(5, 5, 0), new Vector3(10, 10, 1)));
    return new Frame(
        size,
        IntStream.range(0, 6 * (size.nx() + 1) * (size.ny() + 1))
            .mapToDouble(n -> box.pillar(n / 6, n / 3 % 2, n % 3))
            .toArray(),
        IntStream.range(0, 8 * size.cells())
            .mapToDouble(n -> elevation.applyAsDouble(n / 8, n % 8))
            .toArray());
  }

  static Results run(Operation operation, Arguments arguments, Monitor monitor) {
    Problems problems = new Problems();
    operation.check(arguments, problems);
    problems.throwIfAny();
    return operation.run(arguments, monitor);
  }

  static Results flow(Arguments arguments) {
    return run(new Flow(), arguments, Monitor.SILENT);
  }

  static Object member(Results results, String id) {
    return results.report().sections().stream()
        .flatMap(section -> section.all(Section.Member.class).stream())
        .filter(member -> member.id().equals(id))
        .findFirst()
        .orElseThrow()
        .value();
  }

  static double first(Results results, String id) {
    return ((double[]) member(results, id))[0];
  }

  /** The first realization's figure in an item of a list, such as a well. */
  static double first(Results results, String list, int item, String id) {
    return ((double[])
            Objects.requireNonNull(
                ((Map<?, ?>) ((List<?>) member(results, list)).get(item)).get(id)))
        [0];
  }

  static List<String> warnings(Arguments arguments) {
    List<String> heard = new ArrayList<>();
    run(
        new Flow(),
        arguments,
        new Monitor() {
          @Override
          public void warn(String message) {
            heard.add(message);
          }
        });
    return heard;
  }

  static void assertRefused(Arguments arguments, String... words) {
    String message =
        String.valueOf(assertThrows(InputException.class, () -> flow(arguments)).getMessage());
    Stream.of(words).forEach(word -> assertTrue(message.contains(word), message));
  }
}
