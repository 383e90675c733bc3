package org.thalweg.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.stats.proportion.Declustering;

/** The share of each facies in each layer, from a table or from declustered wells. */
final class VerticalCurve {
  /** Layers of wells are pooled with their neighbours until they hold about so many samples. */
  private static final int SAMPLES_PER_ESTIMATE = 40;

  private VerticalCurve() {}

  /** By layer and facies. Throws {@link InputException} for a table that does not fit. */
  static double[][] of(
      Input input, Arguments arguments, GridGeometry grid, Facies facies, Monitor monitor) {
    if (grid.size().nz() == 1) {
      throw new InputException("the grid has one layer; give proportions instead");
    }
    return input.dataset() instanceof PointSet
        ? ofWells(input, arguments, grid, facies, monitor)
        : ofTable(input, grid, facies, monitor);
  }

  private static double[][] ofTable(
      Input input, GridGeometry grid, Facies facies, Monitor monitor) {
    GridSize size = input.grid().size();
    if (size.cells() != Math.max(size.nx(), size.nz())) {
      throw new InputException(
          "%s is a %s grid; give a table with a row per layer, or wells"
              .formatted(input.source(), size));
    }
    List<Property> columns = new ArrayList<>(input.dataset().properties());
    Optional<Property> height =
        columns.stream()
            .filter(column -> column.name().matches("(?i)(z|elev|elevation)(\\b|_).*"))
            .findFirst();
    Optional<Property> layer =
        columns.stream().filter(column -> column.name().matches("(?i)layer|k")).findFirst();
    Stream.of(height, layer).flatMap(Optional::stream).forEach(columns::remove);
    ProportionColumns shares = ProportionColumns.of(input.source(), columns, facies);
    if (columns.stream()
        .allMatch(
            column ->
                column.name().matches(".*\\d\\)?")
                    || facies.type().codeOf(column.name()).isPresent())) {
      monitor.note(shares.describe(input.source(), facies));
    } else {
      monitor.warn(shares.describe(input.source(), facies));
    }
    int layers = grid.size().nz();
    if (height.isEmpty() && size.cells() != layers) {
      throw new InputException(
          "%s has %s rows for %s layers; give one for each, or a column z"
              .formatted(input.source(), size.cells(), layers));
    }
    NavigableMap<Double, double[]> rows = new TreeMap<>();
    for (int row = 0; row < size.cells(); row++) {
      double key =
          height.or(() -> layer).isPresent() ? height.or(() -> layer).get().value(row) : row;
      if (!shares.sound(row) || Double.isNaN(key) || rows.containsKey(key)) {
        throw new InputException(
            "%s: row %s has %s; %s, and give each row a level of its own"
                .formatted(
                    input.source(),
                    row + 1,
                    GridMap.describe(input.dataset().properties(), row),
                    ProportionColumns.CURE));
      }
      double[] read = new double[facies.count()];
      shares.read(row, read);
      rows.put(key, read);
    }
    return height.isEmpty()
        ? rows.values().toArray(double[][]::new)
        : IntStream.range(0, layers)
            .mapToObj(
                z ->
                    between(
                        rows, grid.origin().z() + z * grid.cellSize().z(), grid, input.source()))
            .toArray(double[][]::new);
  }

  private static double[] between(
      NavigableMap<Double, double[]> rows, double z, GridGeometry grid, String source) {
    double slack =
        Math.max(
                grid.cellSize().z(),
                (rows.lastKey() - rows.firstKey()) / Math.max(1, rows.size() - 1))
            / 2;
    if (z < rows.firstKey() - slack || z > rows.lastKey() + slack) {
      throw new InputException(
          "%s runs from z %s to %s, and does not cover the layer at %s; extend it, and mind that z is upwards"
              .formatted(
                  source,
                  Numbers.format(rows.firstKey()),
                  Numbers.format(rows.lastKey()),
                  Numbers.format(z)));
    }
    double within = Math.max(rows.firstKey(), Math.min(rows.lastKey(), z));
    Map.Entry<Double, double[]> below = rows.floorEntry(within);
    Map.Entry<Double, double[]> above = rows.ceilingEntry(within);
    double share =
        above.getKey() > below.getKey()
            ? (within - below.getKey()) / (above.getKey() - below.getKey())
            : 0;
    return IntStream.range(0, below.getValue().length)
        .mapToDouble(i -> below.getValue()[i] * (1 - share) + above.getValue()[i] * share)
        .toArray();
  }

  private static double[][] ofWells(
      Input input, Arguments arguments, GridGeometry grid, Facies facies, Monitor monitor) {
    HardData wells = HardData.ofFacies(input, "facies", facies, () -> grid, monitor);
    int layers = grid.size().nz();
    Declustering declustering = Declustering.of(arguments, wells, grid);
    double[][] counts = new double[layers][facies.count()];
    for (int datum = 0; datum < wells.count(); datum++) {
      counts[grid.size().coordinate(wells.cell(datum), 2)][facies.indexOf(wells.value(datum))] +=
          declustering.weight(datum);
    }
    // Reports the overall proportions, naive and declustered.
    declustering.proportions(
        input.source(), facies.count(), datum -> facies.indexOf(wells.value(datum)), monitor);
    double[][] curve = new double[layers][facies.count()];
    for (int z = 0; z < layers; z++) {
      for (int reach = 0;
          reach < layers && DoubleStream.of(curve[z]).sum() < SAMPLES_PER_ESTIMATE;
          reach++) {
        // Adding every wider window again weighs the near layers most.
        for (int other = Math.max(0, z - reach);
            other <= Math.min(layers - 1, z + reach);
            other++) {
          add(curve[z], counts[other]);
        }
      }
      ProportionColumns.normalize(curve[z]);
    }
    return curve;
  }

  static void add(double[] sum, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += term[i];
    }
  }
}
