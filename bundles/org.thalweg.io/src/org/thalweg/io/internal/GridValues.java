package org.thalweg.io.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;

/**
 * The values below the header of a GSLIB grid. They are read as words, not lines, and further whole
 * grids of them are stacked realizations.
 */
final class GridValues {
  static final int MOST_COLUMNS = 1_000_000;

  /** What a column takes besides its values. */
  static final int BYTES_PER_COLUMN = 5000;

  private static final int MOST_STACKED = 10_000;
  private static final int ROWS_BETWEEN_CHECKS = 1 << 12;

  /** Up to this many columns are simply held in memory. */
  private static final int FEW_COLUMNS = 8;

  /** About the share of the time that reading takes, when each column is then measured. */
  private static final double READING_SHARE = 0.1;

  private interface Cells {
    void add(int column, double value) throws IOException;
  }

  private final NumberScanner scanner;
  private final List<String> names;
  private final GridSize size;
  private final MissingValues missing;
  private final String source;
  private final Monitor monitor;
  private final int firstLine;
  private long onFirstLine;
  private long found;
  private int grids;
  private boolean more;

  GridValues(
      NumberScanner scanner,
      List<String> names,
      GridSize size,
      MissingValues missing,
      String source,
      Monitor monitor)
      throws IOException {
    this.scanner = scanner;
    this.names = names;
    this.size = size;
    this.missing = missing;
    this.source = source;
    this.monitor = monitor;
    more = scanner.next();
    firstLine = scanner.line();
  }

  /** Throws {@link InputException} for a header that claims more than can be held. */
  static void requireRoom(GridSize size, double columns, String source) {
    if (columns < 1 || columns > MOST_COLUMNS) {
      throw new InputException(
          "%s has %s columns, and 1 to %s can be read"
              .formatted(source, Numbers.format(columns), MOST_COLUMNS));
    }
    Memory.require(
        columns * (2.0 * size.cells() + BYTES_PER_COLUMN),
        source + ", a " + size + " grid,",
        "check the size in its header");
  }

  List<Property> all() throws IOException {
    List<Property> properties = new ArrayList<>();
    do {
      properties.addAll(nextGrid());
    } while (more);
    warnIfStacked();
    return properties;
  }

  /** Holds only a few columns in memory at a time. */
  void each(Consumer<Property> sink) throws IOException {
    do {
      if (names.size() <= FEW_COLUMNS) {
        nextGrid().forEach(sink);
      } else {
        try (ColumnSpool spool = new ColumnSpool(names.size())) {
          readGrid((column, value) -> spool.add(value));
          for (int column = 0; column < names.size(); column++) {
            sink.accept(spool.column(column, name(column)));
            monitor.progress(READING_SHARE + (1 - READING_SHARE) * (column + 1) / names.size());
          }
        }
      }
    } while (more);
    warnIfStacked();
  }

  private List<Property> nextGrid() throws IOException {
    requireRoom(size, names.size(), source);
    Property.Builder[] columns =
        names.stream().map(Property.Builder::new).toArray(Property.Builder[]::new);
    readGrid((column, value) -> columns[column].add(value));
    return IntStream.range(0, columns.length)
        .mapToObj(column -> columns[column].build().named(name(column)))
        .toList();
  }

  private String name(int column) {
    return names.get(column) + (grids > 1 || more ? "_" + grids : "");
  }

  private void readGrid(Cells cells) throws IOException {
    if (grids == MOST_STACKED) {
      throw misfit();
    }
    for (int cell = 0; cell < size.cells(); cell++) {
      if (cell % ROWS_BETWEEN_CHECKS == 0) {
        monitor.checkCancelled();
      }
      for (int column = 0; column < names.size(); column++) {
        if (!more) {
          throw misfit();
        }
        cells.add(column, missing.filter(scanner.value()));
        found++;
        onFirstLine += scanner.line() == firstLine ? 1 : 0;
        more = scanner.next();
      }
    }
    grids++;
  }

  private InputException misfit() {
    return new InputException(
        "%s %s: it has %s values, and its header asks for %s (a %s grid, with %s per cell)%s; copy it again, or correct the size in its header"
            .formatted(
                source,
                grids == 0 ? "is truncated" : "does not fit its header",
                found,
                (long) size.cells() * names.size(),
                size,
                names.size(),
                grids == 0 ? "" : " or a multiple of that"));
  }

  private void warnIfStacked() {
    if (grids > 1 && onFirstLine == (long) grids * names.size() && size.cells() > 1) {
      throw new InputException(
          "%s has %s values on each line, but its header names %s; correct the number of columns and their names"
              .formatted(source, onFirstLine, names.size()));
    }
    if (grids > 1) {
      monitor.warn(
          "%s holds %s times the values of its %s grid, and is read as that many realizations"
              .formatted(source, grids, size));
    }
  }
}
