package org.thalweg.io.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.FormatReader;
import org.thalweg.io.Source;
import org.thalweg.io.files.Codes;

/** Reads points from a table with a header row, as spreadsheets and scripts save it. */
@Component
public final class CsvReader implements FormatReader {
  /** The rows are held as text while the columns' kinds are worked out. */
  static final int MEMORY_PER_BYTE = 40;

  private static final Pattern FACIES =
      Pattern.compile("(?i).*(faci[e\u00e8]s|fazies|litho|rock|categor).*");
  private static final Pattern WELL_NAME =
      Pattern.compile("(?i)(well|borehole|hole)?[ _-]?(name|id)?|uwi");

  @Override
  public String name() {
    return "CSV";
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    return source.head().isEmpty() ? Recognition.NO : Recognition.PLAUSIBLE;
  }

  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    int mostBytes = (int) Math.min(1 << 30, Memory.available() / MEMORY_PER_BYTE);
    return parse(source.text(mostBytes), source, monitor);
  }

  static Dataset parse(String text, Source source, Monitor monitor) {
    Table table = Table.parse(text, source).pointsOnly(source.name(), monitor);
    if (table.rows().isEmpty()) {
      throw new InputException(
          source.name() + " has a header row but no points; add some, or copy it again");
    }
    table.rows().forEach(row -> requireNoStrayCells(table, row, source.name()));
    Memory.require(
        table.names().size() * (GridValues.BYTES_PER_COLUMN + 16.0 * table.rows().size()),
        source.name(),
        "remove some of its columns");
    List<Integer> numeric =
        IntStream.range(0, table.names().size())
            .filter(column -> isNumeric(table, column))
            .boxed()
            .toList();
    NumberStyle style =
        source
            .options()
            .find("decimal", ValueType.choice(NumberStyle.class))
            .orElseGet(() -> NumberStyle.of(table, numeric, source.name(), monitor));
    MissingValues missing = new MissingValues();
    SortedMap<Integer, Property> columns = new TreeMap<>();
    for (int column : numeric) {
      monitor.checkCancelled();
      columns.put(column, readColumn(table, column, style, missing, source.name()));
    }
    missing.warn(source.name(), monitor);
    readNames(table, columns, source, monitor);
    return Depths.resolve(table.coordinates().dataset(columns), source);
  }

  private static void requireNoStrayCells(Table table, Table.Row row, String source) {
    int columns = table.names().size();
    // Between spaces an empty cell leaves no trace, so a short row may have shifted.
    boolean shortRow = table.delimiter() == ' ' && row.cells().size() < columns;
    if (shortRow || row.cells().stream().skip(columns).anyMatch(cell -> !cell.isEmpty())) {
      throw new InputException(
          "%s: line %s has %s cells for %s columns; give each column one, and quote any that holds a separator"
              .formatted(source, row.line(), row.cells().size(), columns));
    }
  }

  /** A column of mostly numbers is numeric, so that a typing slip in it is an error. */
  private static boolean isNumeric(Table table, int column) {
    long filled =
        table.rows().stream().filter(row -> !MissingValues.isWord(row.cell(column))).count();
    long numbers =
        table.rows().stream().filter(row -> NumberStyle.looksNumeric(row.cell(column))).count();
    return table.coordinates().includes(column)
        || 2 * numbers >= filled && (filled > 0 || !table.names().get(column).isEmpty());
  }

  /**
   * Turns the column of facies names into codes, unless the table has those already. Other text is
   * not used.
   */
  private static void readNames(
      Table table, SortedMap<Integer, Property> columns, Source source, Monitor monitor) {
    List<Integer> texts =
        IntStream.range(0, table.names().size())
            .filter(
                column ->
                    !columns.containsKey(column)
                        && !WELL_NAME.matcher(table.names().get(column)).matches())
            .boxed()
            .toList();
    boolean coded =
        columns.values().stream().anyMatch(column -> FACIES.matcher(column.name()).matches());
    boolean bare = columns.keySet().stream().allMatch(table.coordinates()::includes);
    Optional<Integer> facies =
        texts.stream()
            .filter(column -> FACIES.matcher(name(table, column)).matches())
            .findFirst()
            .or(
                () ->
                    texts.stream()
                        .findFirst()
                        .filter(any -> bare || source.options().has(Codes.KEY)))
            .filter(any -> !coded);
    for (int column : texts) {
      if (facies.equals(Optional.of(column))) {
        columns.put(column, coded(table, column, source));
      } else {
        monitor.warn(
            "%s: column '%s' holds text, and is not used"
                .formatted(source.name(), name(table, column)));
      }
    }
  }

  private static Property coded(Table table, int column, Source source) {
    Map<String, Double> codes = Codes.of(source).map(Codes::byName).orElse(Map.of());
    List<String> cells = table.rows().stream().map(row -> Codes.plain(row.cell(column))).toList();
    List<String> unknown =
        cells.stream()
            .filter(cell -> !codes.containsKey(cell) && !MissingValues.isWord(cell))
            .distinct()
            .limit(PropertySummary.MOST_CATEGORIES)
            .toList();
    if (!unknown.isEmpty()) {
      throw new InputException(
          "%s: column '%s' has names with no code; after the file's name, give each the code that it has in the training image: #codes=%s%s"
              .formatted(
                  source.name(),
                  name(table, column),
                  codes.isEmpty() ? "" : "...,",
                  unknown.stream().map(name -> name + ":N").collect(Collectors.joining(","))));
    }
    return Property.of(
        "facies",
        cells.stream().mapToDouble(cell -> codes.getOrDefault(cell, Double.NaN)).toArray());
  }

  private static Property readColumn(
      Table table, int column, NumberStyle style, MissingValues missing, String source) {
    String name = name(table, column);
    Property.Builder values = new Property.Builder(name);
    for (Table.Row row : table.rows()) {
      String cell = row.cell(column);
      double value = style.parse(cell);
      if (Double.isNaN(value) && !MissingValues.isWord(cell)) {
        throw new InputException(
            "%s: line %s has '%s' in column '%s'; %s"
                .formatted(
                    source,
                    row.line(),
                    cell,
                    name,
                    NumberStyle.looksNumeric(cell)
                        ? "use the same decimal sign throughout the file"
                        : "make it a number, or remove it"));
      }
      table.coordinates().require(column, value, name, source, row.line());
      values.add(table.coordinates().includes(column) ? value : missing.filter(value));
    }
    return values.build();
  }

  private static String name(Table table, int column) {
    String name = table.names().get(column);
    return name.isEmpty() ? "column" + (column + 1) : name;
  }
}
