package org.thalweg.core.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lines with values at their vertices. Successive vertices belong to one line while they agree in
 * the column {@value #LINE}, and in {@value #REALIZATION} if there is one.
 */
public final class Polylines {
  public static final String LINE = "line";
  public static final String REALIZATION = "realization";

  private final PointSet vertices;

  /** The first vertex of each line, and then the number of all. */
  private final int[] starts;

  /** Without a column that tells lines apart, all vertices form one. */
  public Polylines(PointSet vertices) {
    this.vertices = vertices;
    Property[] keys =
        Stream.of(LINE, REALIZATION)
            .flatMap(name -> column(name).stream())
            .toArray(Property[]::new);
    IntStream.Builder found = IntStream.builder();
    for (int vertex = 0; vertex < vertices.size(); vertex++) {
      boolean first = vertex == 0;
      for (Property key : keys) {
        first = first || Double.compare(key.value(vertex), key.value(vertex - 1)) != 0;
      }
      if (first) {
        found.add(vertex);
      }
    }
    starts = found.add(vertices.size()).build().toArray();
  }

  /** Those that a grid was drawn from, or points that have the column {@value #LINE}. */
  public static Optional<Polylines> in(Dataset dataset) {
    return dataset instanceof Grid grid
        ? grid.lines()
        : Optional.of(new Polylines((PointSet) dataset))
            .filter(lines -> lines.column(LINE).isPresent());
  }

  /** One after the other. They must have the same columns. */
  public static Optional<Polylines> join(List<Polylines> parts) {
    if (parts.size() < 2) {
      return parts.stream().findFirst();
    }
    PointSet first = parts.get(0).vertices;
    List<List<Property>> all = parts.stream().map(part -> part.vertices.columns()).toList();
    return Optional.of(
        new Polylines(
            PointSet.ofColumns(
                first.coordinates().size(),
                IntStream.range(0, all.get(0).size())
                    .mapToObj(column -> joined(all.stream().map(part -> part.get(column)).toList()))
                    .toList())));
  }

  private static Property joined(List<Property> parts) {
    double[] values = new double[parts.stream().mapToInt(Property::size).sum()];
    int next = 0;
    for (Property part : parts) {
      for (int i = 0; i < part.size(); i++) {
        values[next++] = part.value(i);
      }
    }
    return Property.of(parts.get(0).name(), values);
  }

  public PointSet vertices() {
    return vertices;
  }

  public int count() {
    return starts.length - 1;
  }

  /** A line's first vertex. The next line's is one past its last. */
  public int start(int line) {
    return starts[line];
  }

  /** In any case of its name. */
  public Optional<Property> column(String name) {
    return vertices.properties().stream()
        .filter(column -> column.name().equalsIgnoreCase(name))
        .findFirst();
  }

  /** Collects lines vertex by vertex. */
  public static final class Builder {
    private final int axes;
    private final List<String> names = new ArrayList<>();
    private final int realization;
    private double[][] values;
    private int size;
    private int line;

    /** The axes are 2 or 3. */
    public Builder(int realization, int axes, List<String> columns) {
      this.realization = realization;
      this.axes = axes;
      names.addAll(List.of("x", "y", "z").subList(0, axes));
      names.addAll(List.of(REALIZATION, LINE));
      names.addAll(columns);
      values = new double[names.size()][64];
    }

    public Builder startLine(int number) {
      line = number;
      return this;
    }

    /** A map has no use for z. Values past the last column are left out. */
    public void add(double x, double y, double z, double... columns) {
      if (size == values[0].length) {
        Arrays.setAll(values, column -> Arrays.copyOf(values[column], 2 * size));
      }
      values[0][size] = x;
      values[1][size] = y;
      values[2][size] = z;
      values[axes][size] = realization;
      values[axes + 1][size] = line;
      for (int column = axes + 2; column < values.length; column++) {
        values[column][size] = columns[column - axes - 2];
      }
      size++;
    }

    public Polylines build() {
      return new Polylines(
          PointSet.ofColumns(
              axes,
              IntStream.range(0, values.length)
                  .mapToObj(
                      column -> Property.of(names.get(column), Arrays.copyOf(values[column], size)))
                  .toList()));
    }
  }
}
