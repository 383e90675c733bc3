package org.thalweg.io.files;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.ValueType;

/**
 * What the user changes in how a file was understood. Each text is as typed, and empty for no
 * change. Problems carry the keys of the constants here.
 *
 * @param roles one per column, coordinates first
 */
public record Correction(
    String size, String origin, String cellSize, String missing, List<Role> roles) {
  public static final String SIZE = "size";
  public static final String ORIGIN = "origin";
  public static final String CELL_SIZE = "cell size";
  public static final String MISSING = "missing value";

  private static final int MOST_STACKED = 10_000;

  /** Codes such as -3.4e38 lie beyond the bounds of a measure. */
  private static final ValueType<Double> ANY_NUMBER =
      ValueType.text(
          "X",
          text ->
              Double.isNaN(Numbers.parse(text))
                  ? ValueType.number().parse(text)
                  : Numbers.parse(text),
          Numbers::format);

  /** What a column is taken for. Any of the first three makes points of a table. */
  public enum Role {
    X,
    Y,
    Z,
    VALUES,
    LEFT_OUT
  }

  public Correction {
    roles = List.copyOf(roles);
  }

  /** Every column of a dataset, coordinates first. */
  public static List<Property> columns(Dataset dataset) {
    return Stream.concat(
            dataset instanceof PointSet points ? points.coordinates().stream() : Stream.empty(),
            dataset.properties().stream())
        .toList();
  }

  /** Whether it is a table that states neither a grid's size nor coordinates. */
  public static boolean isBareTable(Dataset dataset) {
    return dataset instanceof Grid grid
        && grid.geometry().equals(GridGeometry.of(new GridSize(grid.size().cells(), 1, 1)));
  }

  /** The roles that a reader gave the columns. */
  public static List<Role> rolesIn(Dataset dataset) {
    int coordinates = dataset instanceof PointSet points ? points.coordinates().size() : 0;
    return IntStream.range(0, coordinates + dataset.properties().size())
        .mapToObj(column -> column < coordinates ? Role.values()[column] : Role.VALUES)
        .toList();
  }

  /** Throws {@link InputException} for a correction that does not fit the dataset. */
  public Dataset apply(Dataset dataset) {
    List<Property> values = having(Role.VALUES, dataset);
    if (values.isEmpty()) {
      throw new InputException("no column holds values; keep at least one");
    }
    double code = parse(MISSING, missing, ANY_NUMBER, Double.NaN);
    List<Property> cleaned = values.stream().map(column -> without(code, column)).toList();
    if (dataset instanceof Grid grid
        && !roles.contains(Role.X)
        && !roles.contains(Role.Y)
        && !roles.contains(Role.Z)) {
      GridGeometry geometry = geometry(grid.geometry());
      if (grid.frame().isPresent() && !geometry.equals(grid.geometry())) {
        throw new InputException(
            ORIGIN,
            "the file states where each cell lies; leave its size, origin and cell size as they"
                + " are");
      }
      return grid.frame().isPresent()
          ? grid.with(cleaned)
          : new Grid(geometry, unstacked(cleaned, geometry.size().cells()));
    }
    return new PointSet(
        coordinate(Role.X, dataset),
        coordinate(Role.Y, dataset),
        roles.contains(Role.Z) ? coordinate(Role.Z, dataset) : null,
        cleaned);
  }

  /** Values for several whole grids are realizations, one after the other. */
  private static List<Property> unstacked(List<Property> columns, int cells) {
    int grids = columns.get(0).size() / cells;
    List<Property> all = new ArrayList<>();
    for (int grid = 0; grids > 1 && grid < grids; grid++) {
      for (Property column : columns) {
        Property.Builder part = new Property.Builder(column.name() + "_" + (grid + 1));
        IntStream.range(grid * cells, (grid + 1) * cells)
            .mapToDouble(column::value)
            .forEach(part::add);
        all.add(column.type().stated() ? part.build().as(column.type()) : part.build());
      }
    }
    return grids > 1 ? all : columns;
  }

  private GridGeometry geometry(GridGeometry read) {
    GridSize cells = parse(SIZE, size, ValueType.gridSize(), read.size());
    if (read.size().cells() % cells.cells() != 0
        || read.size().cells() / cells.cells() > MOST_STACKED) {
      throw new InputException(
          SIZE,
          "%s has %s cells, but the file has %s values in each column"
              .formatted(cells, cells.cells(), read.size().cells()));
    }
    return new GridGeometry(
        cells,
        parse(ORIGIN, origin, CommonParameters.ORIGIN.type(), read.origin()),
        parse(CELL_SIZE, cellSize, CommonParameters.CELL_SIZE.type(), read.cellSize()));
  }

  private static <T> T parse(String key, String text, ValueType<T> type, T ifEmpty) {
    try {
      return text.isBlank() ? ifEmpty : type.parse(text);
    } catch (InputException e) {
      throw e.about(key);
    }
  }

  private List<Property> having(Role role, Dataset dataset) {
    List<Property> all = columns(dataset);
    return IntStream.range(0, all.size())
        .filter(column -> roles.get(column) == role)
        .mapToObj(all::get)
        .toList();
  }

  private Property coordinate(Role axis, Dataset dataset) {
    List<Property> chosen = having(axis, dataset);
    if (chosen.size() != 1) {
      throw new InputException(
          "%s columns are taken for %s; choose one".formatted(chosen.size(), axis));
    }
    if (PropertySummary.of(chosen.get(0)).missing() > 0) {
      throw new InputException(
          "'%s' has missing values, so it cannot be %s".formatted(chosen.get(0).name(), axis));
    }
    return chosen.get(0);
  }

  private static Property without(double code, Property column) {
    if (Double.isNaN(code)) {
      return column;
    }
    return column.map(value -> value == code ? Double.NaN : value);
  }
}
