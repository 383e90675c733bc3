package org.thalweg.io.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;

/** How a spreadsheet wrote its numbers: with a decimal point or a decimal comma. */
enum NumberStyle {
  POINT('.', ','),
  COMMA(',', '.');

  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("(?<=\\d)[\\h'\u2019](?=\\d{3}(?!\\d))");

  private final char decimal;
  private final char grouping;
  private final Pattern grouped;

  NumberStyle(char decimal, char grouping) {
    this.decimal = decimal;
    this.grouping = grouping;
    grouped =
        Pattern.compile(
            "[-+\u2212]?[1-9]\\d{0,2}([" + grouping + "]\\d{3})++([" + decimal + "]\\d*)?");
  }

  /** NaN if the text is not a number in this style. */
  double parse(String text) {
    String plain = SPACED_THOUSANDS.matcher(text).replaceAll("");
    if (plain.indexOf(grouping) >= 0) {
      if (!grouped.matcher(plain).matches()) {
        return Double.NaN;
      }
      plain = plain.replace(String.valueOf(grouping), "");
    }
    return Numbers.parse(plain.replace(decimal, '.'));
  }

  static boolean looksNumeric(String text) {
    return !Double.isNaN(POINT.parse(text)) || !Double.isNaN(COMMA.parse(text));
  }

  /**
   * The style that the cells of some columns prove. If they prove none, 1.234 is taken at its word
   * and 1,234 is an error.
   */
  static NumberStyle of(Table table, List<Integer> columns, String source, Monitor monitor) {
    String doubt = "";
    boolean commaInDoubt = false;
    for (Table.Row row : table.rows()) {
      for (int column : columns) {
        String cell = row.cell(column);
        double withPoint = POINT.parse(cell);
        double withComma = COMMA.parse(cell);
        if (Double.isNaN(withPoint) != Double.isNaN(withComma)) {
          return Double.isNaN(withComma) ? POINT : COMMA;
        }
        if (!commaInDoubt
            && Double.compare(withPoint, withComma) != 0
            && (doubt.isEmpty() || cell.contains(","))) {
          commaInDoubt = cell.contains(",");
          doubt =
              "%s: line %s has '%s', which may mean %s or %s"
                  .formatted(
                      source,
                      row.line(),
                      cell,
                      Numbers.format(withPoint),
                      Numbers.format(withComma));
        }
      }
    }
    if (commaInDoubt) {
      throw new InputException(
          doubt + "; write #decimal=comma or #decimal=point after the file's name");
    }
    if (!doubt.isEmpty() && table.delimiter() == ';') {
      monitor.warn(doubt + "; points are read as decimal points");
    }
    return POINT;
  }
}
