package org.thalweg.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.analysis.Table;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.data.Wells;
import org.thalweg.structure.Crossings.Piece;

/** Logs as cells: in each, the facies with the most length, or a mean. */
public final class BlockedWells {
  private final Input wells;
  private final Frame frame;
  private final List<Property> logs;
  private final List<Piece> pieces;
  private final SortedMap<Integer, List<Piece>> byCell = new TreeMap<>();

  /** See {@link Crossings} for the zones. */
  public BlockedWells(
      Input wells,
      List<Property> logs,
      Locator locator,
      IntFunction<Optional<IntPredicate>> zoneOfRow,
      Monitor monitor) {
    this.wells = wells;
    this.logs = logs;
    frame = locator.frame();
    IntPredicate logged = row -> logs.stream().anyMatch(log -> !Double.isNaN(log.value(row)));
    pieces = new Crossings(wells, locator, logged, zoneOfRow, monitor).pieces();
    pieces.stream()
        .filter(piece -> piece.cell() >= 0)
        .forEach(
            piece -> byCell.computeIfAbsent(piece.cell(), any -> new ArrayList<>()).add(piece));
  }

  public BlockedWells(Input wells, Locator locator, Monitor monitor) {
    this(
        wells,
        wells.values().stream().filter(column -> column.texts().isEmpty()).toList(),
        locator,
        row -> Optional.empty(),
        monitor);
  }

  /** Throws {@link InputException} if no sample lies in an active cell. */
  public BlockedWells requireAny() {
    if (byCell.isEmpty()) {
      PointSet points = (PointSet) wells.dataset();
      List<PropertySummary> spans = points.coordinates().stream().map(PropertySummary::of).toList();
      boolean elsewhere =
          IntStream.range(0, 2)
              .anyMatch(
                  axis ->
                      spans.get(axis).maximum() < frame.low().along(axis)
                          || spans.get(axis).minimum() > frame.high().along(axis));
      throw new InputException(
          "%s: no sample lies in an active cell (the wells span %s; the grid spans %s); %s"
              .formatted(
                  wells.source(),
                  spans(
                      spans.size(),
                      axis -> spans.get(axis).minimum(),
                      axis -> spans.get(axis).maximum()),
                  spans(3, frame.low()::along, frame.high()::along),
                  elsewhere
                      ? "they seem to be in another coordinate system, so export them in the grid's"
                      : "check the sign, the datum and the unit of their depths with 'thalweg"
                          + " info'"));
    }
    return this;
  }

  private static String spans(int axes, IntToDoubleFunction from, IntToDoubleFunction to) {
    return IntStream.range(0, axes)
        .mapToObj(
            axis ->
                "%s %s to %s"
                    .formatted(
                        "xyz".charAt(axis),
                        Numbers.format(Numbers.round(from.applyAsDouble(axis), 7)),
                        Numbers.format(Numbers.round(to.applyAsDouble(axis), 7))))
        .collect(Collectors.joining(", "));
  }

  /** All of the logged wells, those outside too. */
  public List<Piece> pieces() {
    return pieces;
  }

  /** In rising order. */
  public int[] cells() {
    return byCell.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  /** A log's value in each of the {@link #cells}. */
  public Property blocked(Property log, Mean mean) {
    return Property.of(
            log.name(),
            byCell.values().stream().mapToDouble(within -> value(log, mean, within)).toArray())
        .as(log.type());
  }

  private static double value(Property log, Mean mean, List<Piece> within) {
    Mean.Sum sum = mean.of(log);
    within.forEach(piece -> sum.add(log.value(piece.row()), piece.length()));
    return sum.value();
  }

  /** A point in each of the {@link #cells}, with the name of its well and the logs. */
  public PointSet points(IntFunction<Vector3> place, Mean mean) {
    List<Vector3> places = IntStream.of(cells()).mapToObj(place).toList();
    List<Property> columns = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      columns.add(
          Property.of(
              "xyz".substring(axis, axis + 1),
              places.stream().mapToDouble(at -> at.along(along)).toArray()));
    }
    logs.forEach(log -> columns.add(blocked(log, mean)));
    if (Wells.namesIn((PointSet) wells.dataset()).isPresent()) {
      columns.add(
          Property.ofTexts(
              "well", byCell.values().stream().map(within -> within.get(0).well()).toList()));
    }
    return PointSet.ofColumns(3, columns);
  }

  /** The cells where two wells give different facies: a row for each well in each. */
  public Table conflicts() {
    List<List<Object>> rows = new ArrayList<>();
    GridSize size = frame.size();
    byCell.forEach(
        (cell, within) -> {
          Map<String, List<Piece>> byWell =
              within.stream()
                  .collect(
                      Collectors.groupingBy(Piece::well, LinkedHashMap::new, Collectors.toList()));
          for (Property log : byWell.size() > 1 ? logs : List.<Property>of()) {
            ToDoubleFunction<List<Piece>> facies = own -> value(log, Mean.ARITHMETIC, own);
            if (log.isCategorical()
                && byWell.values().stream()
                        .mapToDouble(facies)
                        .filter(Double::isFinite)
                        .distinct()
                        .count()
                    > 1) {
              byWell.forEach(
                  (well, own) ->
                      rows.add(
                          List.of(
                              well,
                              depth(own.get(0).depth()),
                              Cells.name(size, cell),
                              log.name(),
                              Cells.code(log, facies.applyAsDouble(own)),
                              Cells.code(log, facies.applyAsDouble(within)))));
            }
          }
        });
    return new Table(
        "Conflicts", List.of("Well", "Depth", "Cell", "Log", "It has", "The cell takes"), rows);
  }

  /** The logged stretches that lie in no active cell. */
  public Table outside() {
    List<List<Object>> rows = new ArrayList<>();
    for (int from = 0, to = 0; from < pieces.size(); from = ++to) {
      Piece first = pieces.get(from);
      while (first.cell() < 0
          && to + 1 < pieces.size()
          && pieces.get(to + 1).cell() < 0
          && pieces.get(to + 1).well().equals(first.well())) {
        to++;
      }
      if (first.cell() < 0) {
        Piece last = pieces.get(to);
        rows.add(
            List.of(
                first.well(),
                depth(first.depth() - first.length() / 2),
                depth(last.depth() + last.length() / 2)));
      }
    }
    return new Table("Outside the active cells", List.of("Well", "From depth", "To depth"), rows);
  }

  private static String depth(double value) {
    return Numbers.format(Math.rint(value * 100) / 100);
  }
}
