package org.thalweg.io.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.thalweg.core.data.Property;
import org.thalweg.core.text.Decimals;

/**
 * Some rows of a table of numbers as text, with spaces between the values. They are read column by
 * column, since reading many columns row by row would miss the cache at every value.
 */
final class RowText {
  private static final int MOST_VALUES = 1 << 16;

  /** So many rows are taken at once. */
  final int rows;

  private final Property[] columns;
  private double[] values = {};
  private byte[] text;
  private int count;
  private int length;
  private boolean onlyDigits = true;

  RowText(List<Property> columns) {
    this.columns = columns.toArray(Property[]::new);
    rows = Math.max(1, Math.min(columns.get(0).size(), MOST_VALUES / columns.size()));
    text = new byte[2 * rows * columns.size()];
  }

  /** Takes the rows from one on, as far as there are any. */
  void read(int first) {
    count = Math.max(0, Math.min(rows, columns[0].size() - first));
    for (int column = 0; onlyDigits && column < columns.length; column++) {
      onlyDigits = readDigits(column, first);
    }
    if (!onlyDigits && values.length == 0) {
      values = new double[rows * columns.length];
      text = new byte[values.length * (Decimals.LONGEST + 1)];
    }
    for (int column = 0; !onlyDigits && column < columns.length; column++) {
      readValues(column, first);
    }
  }

  /** As long as all values are single digits, as facies mostly are, each has a fixed place. */
  private boolean readDigits(int column, int first) {
    Property property = columns[column];
    byte after = (byte) (column == columns.length - 1 ? '\n' : ' ');
    for (int row = 0, at = 2 * column; row < count; row++, at += 2 * columns.length) {
      double value = property.value(first + row);
      int digit = (int) value;
      if (digit != value || digit < 0 || digit > 9) {
        return false;
      }
      text[at] = (byte) ('0' + digit);
      text[at + 1] = after;
    }
    return true;
  }

  private void readValues(int column, int first) {
    Property property = columns[column];
    for (int row = 0; row < count; row++) {
      values[row * columns.length + column] = property.value(first + row);
    }
  }

  /** Does not touch the columns, so any thread may do it. */
  void format() {
    length = onlyDigits ? 2 * count * columns.length : 0;
    for (int row = 0; !onlyDigits && row < count; row++) {
      length = format(row * columns.length, length);
    }
  }

  private int format(int first, int start) {
    int end = start;
    for (int at = first; at < first + columns.length; at++) {
      end =
          Decimals.write(Double.isNaN(values[at]) ? MissingValues.WRITTEN : values[at], text, end);
      text[end++] = ' ';
    }
    text[end - 1] = '\n';
    return end;
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(text, 0, length);
  }
}
