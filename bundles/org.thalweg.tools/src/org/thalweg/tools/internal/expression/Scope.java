package org.thalweg.tools.internal.expression;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.tools.internal.places.Rows;

/**
 * The variables of expressions on one dataset, in any case of their names. A later one hides an
 * earlier.
 */
public final class Scope {
  private final Dataset dataset;
  private final Map<String, IntToDoubleFunction> variables =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** With the rows' places and some constants. */
  public Scope(Dataset dataset) {
    this.dataset = dataset;
    List<Vector3> places = Rows.places(dataset);
    put("pi", row -> Math.PI);
    put("nan", row -> Double.NaN);
    put("x", row -> places.get(row).x());
    put("y", row -> places.get(row).y());
    put("z", row -> places.get(row).z());
    put("depth", row -> -places.get(row).z());
    if (dataset instanceof Grid grid) {
      GridSize size = grid.size();
      Vector3 sides = grid.geometry().cellSize();
      put("i", cell -> size.coordinate(cell, 0) + 1);
      put("j", cell -> size.coordinate(cell, 1) + 1);
      put("k", cell -> size.nz() - size.coordinate(cell, 2));
      put("volume", cell -> sides.x() * sides.y() * sides.z());
      grid.frame().ifPresent(frame -> put("volume", frame::volume));
      grid.frame()
          .filter(frame -> !frame.zones().isEmpty())
          .ifPresent(frame -> put("zone", cell -> frame.zoneOf(size.coordinate(cell, 2))));
    }
  }

  /** Whatever cannot stand in a name becomes an underscore, as in Perm_mD for "Perm (mD)". */
  public void put(String name, IntToDoubleFunction values) {
    variables.put(
        name.replaceAll("[^\\p{L}\\d_]+", " ")
            .strip()
            .replace(' ', '_')
            .replaceFirst("^\\d", "_$0"),
        values);
  }

  /** Throws {@link InputException} if it names a variable that there is not. */
  public IntToDoubleFunction compile(Formula formula) {
    return formula.compile(
        name ->
            Optional.ofNullable(variables.get(name))
                .orElseThrow(
                    () ->
                        new InputException(
                            "there is no variable '%s'; choose from %s"
                                .formatted(
                                    name,
                                    variables.keySet().stream()
                                        .limit(40)
                                        .collect(Collectors.joining(", "))))));
  }

  /**
   * Computes a column, and makes it a variable. Inactive cells stay missing, and so does a result
   * that is infinite.
   */
  public Property evaluate(Formula formula, Monitor monitor) {
    IntToDoubleFunction function = compile(formula);
    IntPredicate active = Rows.active(dataset);
    Property.Builder results = new Property.Builder(formula.name());
    int infinite = 0;
    int rows = Rows.count(dataset);
    for (int row = 0; row < rows; row++) {
      if (row % 4096 == 0) {
        monitor.checkCancelled();
      }
      double value = active.test(row) ? function.applyAsDouble(row) : Double.NaN;
      infinite += Double.isInfinite(value) ? 1 : 0;
      // Adding 0 turns -0 into 0, which is one code with it.
      results.add(Double.isFinite(value) ? value + 0.0 : Double.NaN);
    }
    Property column = results.build();
    if (infinite > 0) {
      monitor.warn(
          "'%s' is infinite in %s places, which are left missing"
              .formatted(formula.name(), infinite));
    } else if (IntStream.range(0, rows).allMatch(row -> Double.isNaN(column.value(row)))) {
      monitor.warn(
          "'%s' has no value anywhere: an input is missing, or a root or a logarithm is of a negative number"
              .formatted(formula.name()));
    }
    put(formula.name(), column::value);
    return column;
  }
}
