package org.thalweg.report.render;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.thalweg.core.Numbers;
import org.thalweg.core.analysis.Figure;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Table;

/** Numbers and tables as a reader should see them. */
public final class Words {
  private Words() {}

  /** To three digits, and without an exponent for ordinary sizes. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "none";
    }
    BigDecimal rounded = BigDecimal.valueOf(Numbers.round(value, 3)).stripTrailingZeros();
    return Math.abs(value) < 1e-6 || Math.abs(value) > 1e9
        ? rounded.toString()
        : rounded.toPlainString();
  }

  /** Never shows a proportion that falls short of all as 100 %. */
  public static String percent(double proportion) {
    return Numbers.format(
            Math.min(proportion < 1 ? 999 : Long.MAX_VALUE, Math.round(1000 * proportion)) / 10.0)
        + "\u00a0%";
  }

  static String colour(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb & 0xffffff);
  }

  /** A section's figures as a table, and then its tables. */
  public static List<Table> tables(Section section) {
    List<List<Object>> figures =
        section.all(Figure.class).stream()
            .map(figure -> List.<Object>of(figure.label(), figure.value()))
            .toList();
    return Stream.concat(
            Stream.of(new Table("", List.of("Figure", "Value"), figures)),
            section.all(Table.class).stream())
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  /** The headings, and then the rows. */
  public static List<List<String>> cells(Table table) {
    return Stream.concat(
            Stream.of(table.headings()),
            table.rows().stream().map(row -> row.stream().map(Words::cell).toList()))
        .toList();
  }

  private static String cell(Object cell) {
    return cell instanceof Number value && !(cell instanceof Integer || cell instanceof Long)
        ? number(value.doubleValue())
        : cell.toString();
  }

  /** Such a column is aligned to the right. */
  public static boolean hasNumbers(Table table, int column) {
    return table.rows().stream().anyMatch(row -> row.get(column) instanceof Number);
  }
}
