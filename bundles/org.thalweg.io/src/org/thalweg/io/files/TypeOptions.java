package org.thalweg.io.files;

import java.util.List;
import java.util.Optional;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.Source;

/** The options {@code #kind} and {@code #unit}, by which the user states a type. */
final class TypeOptions {
  /** What can be stated. */
  enum Kind {
    CATEGORICAL,
    CONTINUOUS
  }

  private TypeOptions() {}

  /** They hold for every column of a grid, and for the one log of wells. */
  static Dataset apply(Dataset dataset, Source source) {
    Optional<Kind> kind = source.options().find("kind", ValueType.choice(Kind.class));
    Optional<String> unit = source.options().find("unit");
    if (kind.isEmpty() && unit.isEmpty()) {
      return dataset;
    }
    boolean codes = kind.equals(Optional.of(Kind.CATEGORICAL));
    if (codes && unit.isPresent()) {
      throw new InputException(source.name() + ": codes have no unit; leave out #unit or #kind");
    }
    Input input = new Input(source.name(), dataset);
    List<Property> meant =
        dataset instanceof PointSet
            ? List.of(codes ? input.property("facies") : input.measurements(""))
            : input.values();
    return dataset.with(
        dataset.properties().stream()
            .map(
                column ->
                    !meant.contains(column)
                        ? column
                        : codes
                            ? asCodes(column, source)
                            : column.as(PropertyType.continuous(unit.orElse(column.type().unit()))))
            .toList());
  }

  private static Property asCodes(Property column, Source source) {
    if (!PropertySummary.of(column).categorical()) {
      throw new InputException(
          "%s: column '%s' cannot be categorical, as codes are whole numbers, at most %s different ones; leave out #kind, or choose another column"
              .formatted(source.name(), column.name(), PropertySummary.MOST_CATEGORIES));
    }
    return column.as(PropertyType.categorical(column.type().names()));
  }
}
