package org.thalweg.core.data;

import java.util.List;
import java.util.Optional;

/**
 * Properties on the cells of a regular grid.
 *
 * @param lines the geometry that the cells were drawn from, if any; formats that can hold lines
 *     write those
 */
public record Grid(GridGeometry geometry, List<Property> properties, Optional<Polylines> lines)
    implements Dataset {
  public Grid {
    properties = List.copyOf(properties);
    for (Property property : properties) {
      if (property.size() != geometry.size().cells()) {
        throw new IllegalArgumentException(property.name() + " does not have one value per cell");
      }
    }
  }

  public Grid(GridGeometry geometry, List<Property> properties) {
    this(geometry, properties, Optional.empty());
  }

  public GridSize size() {
    return geometry.size();
  }

  @Override
  public Grid with(List<Property> others) {
    return new Grid(geometry, others);
  }
}
