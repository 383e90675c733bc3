package org.thalweg.core.analysis;

import java.util.List;

/**
 * Rows under headings. The first cell of a row names it.
 *
 * @param title may be empty
 * @param rows of texts and numbers. Readers see an Integer or a Long whole, and other numbers to
 *     three digits; JSON has eight.
 */
public record Table(String title, List<String> headings, List<List<Object>> rows)
    implements Section.Part {
  public Table {
    headings = List.copyOf(headings);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<Object> row : rows) {
      if (row.size() != headings.size()
          || !row.stream().allMatch(cell -> cell instanceof String || cell instanceof Number)) {
        throw new IllegalArgumentException(
            "the row " + row + " needs a text or a number under each of " + headings);
      }
    }
  }
}
