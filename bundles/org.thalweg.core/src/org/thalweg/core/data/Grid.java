package org.thalweg.core.data;

import java.util.List;
import java.util.Optional;

/**
 * Properties on the cells of a grid.
 *
 * @param geometry if it has a {@link #frame}, only the mean size of its cells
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

  /** The true shape of its cells, which its properties carry. Empty for a regular grid. */
  public Optional<Frame> frame() {
    return properties.stream().flatMap(property -> property.frame().stream()).findFirst();
  }

  /** Its {@link #frame}, or else one made from its geometry. */
  public Frame shape() {
    return frame().orElseGet(() -> Frame.of(geometry));
  }

  /** Where a cell's centre lies on the map. */
  public Vector3 centre(int cell) {
    Frame own = properties.isEmpty() ? null : properties.get(0).frame().orElse(null);
    return own == null
        ? new Vector3(geometry.centre(cell, 0), geometry.centre(cell, 1), geometry.centre(cell, 2))
        : own.centre(cell);
  }

  /** Whether it says where it lies. Many files hold only the values. */
  public boolean isPlaced() {
    return frame().isPresent() || !geometry.equals(GridGeometry.of(size()));
  }

  public GridSize size() {
    return geometry.size();
  }

  @Override
  public Grid with(List<Property> others) {
    Optional<Frame> own = frame();
    return new Grid(
        geometry,
        own.isEmpty() ? others : others.stream().map(other -> other.in(own.get())).toList());
  }
}
