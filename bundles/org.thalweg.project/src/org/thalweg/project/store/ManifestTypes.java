package org.thalweg.project.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.drawing.FaciesStyle;

/**
 * What a project's manifest adds to the types in a dataset's file. The file is never rewritten,
 * since recorded jobs hold its checksum.
 *
 * @param continuous whether a run drew it as a continuous variable, which format 1 did not store
 */
record ManifestTypes(Map<Integer, FaciesStyle> legend, boolean continuous) {
  Input apply(Input stored) {
    Dataset dataset = stored.dataset();
    List<Property> values = stored.values();
    List<Property> columns =
        dataset.properties().stream()
            .map(column -> typed(column, values.size() == 1 && values.contains(column)))
            .toList();
    return new Input(
        stored.source(),
        dataset instanceof Grid grid
            ? new Grid(grid.geometry(), columns, grid.lines())
            : dataset.with(columns));
  }

  /** Among several columns of codes, the legend is that of the facies. */
  private Property typed(Property column, boolean alone) {
    PropertyType type = column.type();
    if (continuous && !type.stated()) {
      return column.as(PropertyType.continuous(type.unit()));
    }
    boolean facies =
        alone || !type.names().isEmpty() || column.name().matches("(?i)facies(_\\d+)?");
    if (!facies || !column.isCategorical() || column.lacksCodes()) {
      return column;
    }
    Map<Integer, String> names = new HashMap<>(type.names());
    legend.forEach(
        (code, style) -> {
          if (!style.name().isEmpty()) {
            names.put(code, style.name());
          }
        });
    return names.isEmpty() ? column : column.as(PropertyType.categorical(names));
  }
}
