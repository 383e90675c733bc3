package org.thalweg.report.render;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Table;
import org.thalweg.core.analysis.Verdict;

/** Verdicts, tables and listings for a terminal. */
public final class PlainText {
  private PlainText() {}

  /** Each section that has any under its title. Charts and maps are left to the page. */
  public static String of(List<Section> sections) {
    StringJoiner all = new StringJoiner("\n\n");
    for (Section section : sections) {
      String body =
          Stream.of(
                  Stream.of(of(section.all(Verdict.class).stream())),
                  Words.tables(section).stream().map(PlainText::of),
                  section.all(Section.Listing.class).stream().map(Section.Listing::text))
              .flatMap(texts -> texts)
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining("\n\n"));
      if (!body.isEmpty()) {
        all.add((section.title().isEmpty() ? "" : section.title() + "\n") + body);
      }
    }
    return all.toString();
  }

  public static String of(Stream<Verdict> verdicts) {
    return plain(
        verdicts
            .map(
                verdict ->
                    "  %s  %-15s %s".formatted(verdict.grade(), verdict.title(), verdict.finding())
                        + (verdict.grade() == Verdict.Grade.GOOD
                            ? ""
                            : "\n" + " ".repeat(24) + verdict.advice()))
            .collect(Collectors.joining("\n")));
  }

  public static String of(Table table) {
    List<List<String>> rows =
        Words.cells(table).stream()
            .map(row -> row.stream().map(PlainText::plain).toList())
            .toList();
    String format =
        IntStream.range(0, table.headings().size())
            .mapToObj(
                column ->
                    (Words.hasNumbers(table, column) ? "%" : "%-")
                        + rows.stream()
                            .mapToInt(row -> row.get(column).length())
                            .reduce(1, Math::max)
                        + "s")
            .collect(Collectors.joining("  "));
    return Stream.concat(
            Stream.of(table.title()), rows.stream().map(row -> format.formatted(row.toArray())))
        .map(String::stripTrailing)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** Terminals in the C locale would show question marks for these signs. */
  public static String plain(String text) {
    return text.replace('\u00a0', ' ').replace("\u00b1", "+-");
  }
}
