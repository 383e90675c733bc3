package org.thalweg.io.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.io.Source;

/** The cells of a text table below its header row, which is the first that names x and y. */
record Table(char delimiter, List<String> names, CoordinateColumns coordinates, List<Row> rows) {
  private static final String DELIMITERS = "\t;,| ";
  private static final int MOST_TITLE_LINES = 100;
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|average|mean):?");
  private static final Pattern UNIT =
      Pattern.compile("(?i)|-|%|m|ft|v/v|frac\\w*|deg\\w*|[\\[(].*[\\])]");

  private static final Pattern WITH_UNIT =
      Pattern.compile("^([-+\u2212]?[\\d.,]{1,30})\\h?(m|ft|cm|km|mD|m/[sd])$");

  /** A line goes on within a short quoted cell, as a wrapped heading does. */
  private static final Pattern LINE =
      Pattern.compile("((?:(?<![^\\t;,|\\r\\n])\"[^\"]{0,200}+\"|[^\r\n])*+)(\r\n?|\n|$)");

  /** A row that has something in it, and the line where it ends. */
  record Row(long line, List<String> cells) {
    /** Spreadsheets leave out the empty cells at the end of a row. */
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    private Row with(int column, String cell) {
      List<String> changed = new ArrayList<>(cells);
      if (column < cells.size()) {
        changed.set(column, cell);
      }
      return new Row(line, changed);
    }
  }

  /** Throws {@link InputException} if no row names the coordinates, unless those are optional. */
  static Table parse(String text, Source source) {
    Table table = parse(text, source.name(), source.sizeOptional() || source.options().has("x"));
    return new Table(
        table.delimiter,
        table.names,
        CoordinateColumns.of(table.names, source).orElse(CoordinateColumns.NONE),
        table.rows);
  }

  /** For text with tabs between its cells. */
  static boolean namesCoordinates(String text) {
    return text.lines()
        .limit(MOST_TITLE_LINES)
        .anyMatch(line -> CoordinateColumns.find(List.of(line.split("\t"))).isPresent());
  }

  private static Table parse(String text, String source, boolean coordinatesOptional) {
    // A title may mention x and y too, so a header counts only with numbers below it.
    Table firstCandidate = null;
    Matcher line = LINE.matcher(text);
    for (int number = 1; number <= MOST_TITLE_LINES && line.find(); number++) {
      for (char delimiter : DELIMITERS.toCharArray()) {
        List<String> names =
            split(line.group(1).replaceFirst("^\\s*#(?=\\s*\\p{L})", ""), delimiter);
        Optional<CoordinateColumns> coordinates = CoordinateColumns.find(names);
        if (coordinates.isPresent()) {
          Table table =
              new Table(
                  delimiter,
                  names,
                  coordinates.get(),
                  rows(text.substring(line.end()), delimiter, linesTo(text, line), source));
          if (table.startsWithNumbers()) {
            return table;
          }
          firstCandidate = firstCandidate == null ? table : firstCandidate;
        }
      }
    }
    if (firstCandidate != null) {
      return firstCandidate;
    }
    Optional<Table> pathless = pathless(text, source);
    if (pathless.isPresent()) {
      return pathless.get();
    }
    Optional<Table> plain =
        coordinatesOptional ? withoutCoordinates(text, source) : Optional.empty();
    if (plain.isPresent()) {
      return plain.get();
    }
    CoordinateColumns.refuseDegrees(text, source);
    Optional<Table> bare = withoutCoordinates(text, source);
    if (bare.isEmpty()) {
      throw new InputException(
          source
              + " has no header row that names x and y, nor rows of numbers; for wells start it"
              + " with a row such as x,y,facies");
    }
    int rows = bare.get().rows.size();
    int columns = bare.get().names.size();
    boolean matrix = columns > 1 && String.join("", bare.get().names).isEmpty();
    long side = matrix ? rows : GridSize.squarestSide(Math.max(1, rows));
    throw new InputException(
        "%s has no header row that names x and y; for wells start it with a row such as x,y,facies%s, and for a grid write its size after its name (#size=%sx%s would fit)"
            .formatted(
                source,
                columns > 2 ? " or write the columns' numbers after its name (#x=1#y=2)" : "",
                matrix ? columns : rows / side,
                side));
  }

  /** Logs or surveys whose places are in other tables. Latitudes are refused later, by name. */
  private static Optional<Table> pathless(String text, String source) {
    Matcher line = LINE.matcher(text);
    for (int number = 1; number <= MOST_TITLE_LINES && line.find(); number++) {
      for (char delimiter : DELIMITERS.toCharArray()) {
        List<String> names = split(line.group(1), delimiter);
        if (names.size() > 2
            && PathlessTable.isHeader(names)
            && !line.group(1).matches("(?is).*(?<![a-z])lat(itude)?(?![a-z]).*")) {
          return Optional.of(
              new Table(
                  delimiter,
                  names,
                  CoordinateColumns.NONE,
                  rows(text.substring(line.end()), delimiter, linesTo(text, line), source)));
        }
      }
    }
    return Optional.empty();
  }

  private static int linesTo(String text, Matcher line) {
    return (int) text.substring(0, line.end()).lines().count();
  }

  /** A unit that follows every number of a column, as in "12.5 m", moves to its heading. */
  Table withUnitsInHeadings() {
    List<String> headings = new ArrayList<>(names);
    List<Row> bare = rows;
    for (int column = 0; column < names.size() && !rows.isEmpty(); column++) {
      int at = column;
      List<String> units =
          rows.stream()
              .map(row -> row.cell(at))
              .filter(cell -> !MissingValues.isWord(cell))
              .map(WITH_UNIT::matcher)
              .map(cell -> cell.matches() ? cell.group(2) : "")
              .distinct()
              .limit(2)
              .toList();
      Optional<Heading.Unit> headed = Heading.of(names.get(at)).unit();
      if (units.size() == 1
          && !units.get(0).isEmpty()
          && !names.get(at).isEmpty()
          && (headed.isEmpty() || headed.equals(Heading.of("of " + units.get(0)).unit()))) {
        headings.set(at, names.get(at) + (headed.isPresent() ? "" : " (" + units.get(0) + ")"));
        bare =
            bare.stream()
                .map(row -> row.with(at, WITH_UNIT.matcher(row.cell(at)).replaceFirst("$1")))
                .toList();
      }
    }
    return new Table(delimiter, headings, coordinates, bare);
  }

  /** What a row below the header says of each column's unit, by its name. */
  Map<String, String> units() {
    Map<String, String> units = new HashMap<>();
    for (int column = 0; hasUnitsRow() && column < names.size(); column++) {
      units.put(names.get(column), rows.get(0).cell(column));
    }
    return units;
  }

  /** The header is the line above the first that has as many cells, mostly numbers. */
  private static Optional<Table> withoutCoordinates(String text, String source) {
    Matcher line = LINE.matcher(text);
    for (int number = 1; number <= MOST_TITLE_LINES && line.find(); number++) {
      String rest = text.substring(line.end());
      List<String> below = rest.lines().filter(Predicate.not(String::isBlank)).limit(2).toList();
      char delimiter =
          (char)
              DELIMITERS
                  .chars()
                  .filter(candidate -> line.group(1).strip().indexOf(candidate) >= 0)
                  .findFirst()
                  .orElse('\t');
      List<String> names = split(line.group(1), delimiter);
      List<String> cells = below.isEmpty() ? List.of() : split(below.get(0), delimiter);
      if (number == 1
          && !names.isEmpty()
          && names.stream().allMatch(NumberStyle::looksNumeric)
          && (below.isEmpty() || cells.size() == names.size())) {
        return Optional.of(
            new Table(
                delimiter,
                Collections.nCopies(names.size(), ""),
                CoordinateColumns.NONE,
                rows(text, delimiter, 0, source)));
      }
      if (below.size() == 2 && cells.stream().allMatch(UNIT.asMatchPredicate())) {
        cells = split(below.get(1), delimiter);
      }
      if (!names.isEmpty()
          && cells.size() == names.size()
          && 2 * cells.stream().filter(NumberStyle::looksNumeric).count() >= cells.size()
          && names.stream().noneMatch(name -> name.matches(".*\\d\\.\\d.*"))
          && !names.stream().allMatch(NumberStyle::looksNumeric)) {
        return Optional.of(
            new Table(
                delimiter,
                names,
                CoordinateColumns.NONE,
                rows(rest, delimiter, linesTo(text, line), source)));
      }
    }
    return Optional.empty();
  }

  /** The table less a row of units below the header and rows of totals at the end. */
  Table pointsOnly(String source, Monitor monitor) {
    int from = hasUnitsRow() ? 1 : 0;
    int to = rows.size();
    while (to > from && rows.get(to - 1).cells().stream().anyMatch(TOTAL.asMatchPredicate())) {
      monitor.warn(
          "%s: line %s is a summary of the rows above, and is left out"
              .formatted(source, rows.get(--to).line()));
    }
    return new Table(delimiter, names, coordinates, rows.subList(from, to));
  }

  private boolean hasUnitsRow() {
    return rows.size() > 1
        && rows.get(0).cells().stream().noneMatch(NumberStyle::looksNumeric)
        && CoordinateColumns.find(rows.get(0).cells()).isEmpty();
  }

  private boolean startsWithNumbers() {
    return !rows.isEmpty()
        && NumberStyle.looksNumeric(rows.get(hasUnitsRow() ? 1 : 0).cell(coordinates.x()));
  }

  private static List<String> split(String line, char delimiter) {
    try {
      List<Row> rows = rows(line, delimiter, 0, "");
      return rows.isEmpty() ? List.of() : rows.get(0).cells();
    } catch (InputException unbalancedQuotes) {
      return List.of();
    }
  }

  private static List<Row> rows(String text, char delimiter, int linesBefore, String source) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(delimiter != ' ')
            .setTrailingData(true)
            .get();
    String body =
        delimiter == ' ' ? text.replaceAll("[ \t]++", " ").replaceAll("(?m)^ | $", "") : text;
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(body, format)) {
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream()
                .map(cell -> cell.replaceAll("^[\\h\\v\\x1a]+|[\\h\\v\\x1a]+$", ""))
                .toList();
        boolean comment =
            linesBefore > 0
                    && cells.get(0).startsWith("#")
                    && cells.stream().noneMatch(NumberStyle::looksNumeric)
                || linesBefore > 0 && delimiter == ' ' && cells.get(0).equals("#");
        if (!comment && !cells.stream().allMatch(String::isEmpty)) {
          rows.add(new Row(linesBefore + parser.getCurrentLineNumber(), cells));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      long after = rows.isEmpty() ? linesBefore : rows.get(rows.size() - 1).line();
      throw new InputException(
          "%s: a quote opened after line %s is never closed; close it, or copy the file again if it is truncated"
              .formatted(source, after));
    }
    return rows;
  }
}
