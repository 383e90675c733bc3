package org.thalweg.core.data;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Properties at scattered points.
 *
 * @param z null for points on a map
 */
public record PointSet(Property x, Property y, @Nullable Property z, List<Property> properties)
    implements Dataset {
  public PointSet {
    properties = List.copyOf(properties);
    boolean ragged = y.size() != x.size() || z != null && z.size() != x.size();
    for (Property property : properties) {
      ragged |= property.size() != x.size();
    }
    if (ragged) {
      throw new IllegalArgumentException("every column needs one value per point");
    }
  }

  /** The first two or three columns are the coordinates. */
  public static PointSet ofColumns(int axes, List<Property> columns) {
    return new PointSet(
        columns.get(0),
        columns.get(1),
        axes == 3 ? columns.get(2) : null,
        columns.subList(axes, columns.size()));
  }

  /** The coordinates, and then the properties. */
  public List<Property> columns() {
    return Stream.concat(coordinates().stream(), properties.stream()).toList();
  }

  public int size() {
    return x.size();
  }

  /** The columns x and y, and z if there is one. */
  public List<Property> coordinates() {
    Property elevation = z;
    return elevation == null ? List.of(x, y) : List.of(x, y, elevation);
  }

  /** A point's place, with z = 0 on a map. */
  public Vector3 position(int point) {
    Property elevation = z;
    return new Vector3(
        x.value(point), y.value(point), elevation == null ? 0 : elevation.value(point));
  }

  /** Some of the points, in this order. */
  public PointSet rows(int[] rows) {
    return ofColumns(
        coordinates().size(), columns().stream().map(column -> column.rows(rows)).toList());
  }

  @Override
  public PointSet with(List<Property> others) {
    return new PointSet(x, y, z, others);
  }
}
