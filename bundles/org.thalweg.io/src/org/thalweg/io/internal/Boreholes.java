package org.thalweg.io.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.io.files.Names;

/**
 * The rows of a table, well by well. Rows belong together if they share a well's name, or else x
 * and y.
 */
record Boreholes(List<int[]> rows) {
  /** Values that differ by less are taken to be rounded copies of one. */
  static final double SAME = 1e-6;

  static Boreholes of(PointSet points) {
    Optional<Property> names = points.properties().stream().filter(Names::ofWells).findFirst();
    Boreholes byName =
        group(
            points,
            row ->
                names
                    .map(
                        column ->
                            column.texts().isEmpty()
                                ? Double.isNaN(column.value(row))
                                    ? ""
                                    : Double.toString(column.value(row))
                                : column.texts().get(row))
                    .orElse(""));
    // An "id" may number the samples.
    return byName.hasLogs() ? byName : group(points, row -> "");
  }

  private static Boreholes group(PointSet points, IntFunction<String> name) {
    Map<Object, List<Integer>> wells = new LinkedHashMap<>();
    for (int row = 0; row < points.size(); row++) {
      String own = name.apply(row);
      wells
          .computeIfAbsent(
              own.isEmpty() ? List.of(points.x().value(row), points.y().value(row)) : own,
              any -> new ArrayList<>())
          .add(row);
    }
    return new Boreholes(
        wells.values().stream()
            .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
            .toList());
  }

  /** Whether any well has several rows. */
  boolean hasLogs() {
    return rows.stream().anyMatch(well -> well.length > 1);
  }

  static double spread(int[] well, IntToDoubleFunction value) {
    DoubleSummaryStatistics range =
        IntStream.of(well).mapToDouble(value).filter(Double::isFinite).summaryStatistics();
    return range.getCount() == 0 ? 0 : range.getMax() - range.getMin();
  }

  /** The most that a value changes down any one well. */
  double spread(IntToDoubleFunction value) {
    return rows.stream().mapToDouble(well -> spread(well, value)).max().orElse(0);
  }

  /**
   * 1 if two values mostly rise together down the wells, -1 if one falls as the other rises, and
   * otherwise 0.
   */
  int trend(IntToDoubleFunction one, IntToDoubleFunction other) {
    long votes = 0;
    for (int[] well : rows) {
      for (int i = 1; i < well.length; i++) {
        votes +=
            (long)
                Math.signum(
                    (one.applyAsDouble(well[i]) - one.applyAsDouble(well[i - 1]))
                        * (other.applyAsDouble(well[i]) - other.applyAsDouble(well[i - 1])));
      }
    }
    return Long.signum(votes);
  }

  /** The same wells, each in rising order of a value. */
  Boreholes sorted(IntToDoubleFunction value) {
    return new Boreholes(
        rows.stream()
            .map(
                well ->
                    IntStream.of(well)
                        .boxed()
                        .sorted(Comparator.comparingDouble(value::applyAsDouble))
                        .mapToInt(Integer::intValue)
                        .toArray())
            .toList());
  }
}
