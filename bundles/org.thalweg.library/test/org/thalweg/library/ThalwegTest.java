package org.thalweg.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problem;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.operation.NamedOperation;
import org.thalweg.core.operation.Output;
import org.thalweg.core.operation.Results;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.DatasetKind;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;

class ThalwegTest {
  private static final Parameter<Input> DATA =
      new Parameter<>("data", "", ValueType.input(DatasetKind.GRID), "").asRequired();
  private static final Parameter<Double> FACTOR =
      new Parameter<>("factor", "", ValueType.number(0, 10), "").withDefault(1.0);
  private static final Grid GRID =
      new Grid(
          GridGeometry.of(new GridSize(2, 1, 1)), List.of(Property.of("k", new double[] {1, 2.5})));
  private final Thalweg thalweg = Thalweg.of(List.of(new Scale()));

  private static final class Scale extends NamedOperation {
    Scale() {
      super("scale", "", "", "");
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(DATA, FACTOR);
    }

    @Override
    public List<Output<?>> outputs() {
      return List.of(Output.DATASET);
    }

    @Override
    public Results run(Arguments arguments, Monitor monitor) {
      Input data = arguments.get(DATA);
      return Results.of(
          Output.DATASET,
          data.dataset()
              .with(List.of(data.property().map(value -> value * arguments.get(FACTOR)))));
    }
  }

  @Test
  void runsOnDataInMemory() {
    assertArrayEquals(
        new double[] {4, 10},
        thalweg
            .run("scale", Map.of("data", GRID, "factor", 4))
            .dataset()
            .properties()
            .get(0)
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fator|4|'factor'",
        "factor|11|0 to 10",
        "out|a.gslib|write()",
        "data|absent.gslib|does not exist"
      })
  void refusesWhatTheCommandLineWould(String key, String value, String cure) {
    Map<String, Object> arguments = new HashMap<>(Map.of("data", GRID));
    arguments.put(key, value);
    Problem problem =
        assertThrows(InputException.class, () -> thalweg.run("scale", arguments)).problems().get(0);
    assertEquals(key, problem.key());
    assertTrue(problem.message().contains(cure.replace("'", "")), problem.message());
  }

  @Test
  void refusesADatasetOfAnotherKind() {
    Property axis = Property.of("x", new double[] {0, 7, 9});
    assertTrue(
        assertThrows(
                InputException.class,
                () ->
                    thalweg.run(
                        "scale", Map.of("data", new PointSet(axis, axis, null, List.of(axis)))))
            .getMessage()
            .contains("give a grid"));
  }
}
