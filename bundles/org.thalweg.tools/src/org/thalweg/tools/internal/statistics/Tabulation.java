package org.thalweg.tools.internal.statistics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Table;

/** Rows that readers see as a table, and programs as a list of JSON objects. */
public final class Tabulation {
  private final String id;
  private final List<String> headings;
  private final List<List<Object>> rows = new ArrayList<>();

  /**
   * The objects' members are named after the headings. A column whose heading is empty is left out.
   */
  public Tabulation(String id, String... headings) {
    this.id = id;
    this.headings = List.of(headings);
  }

  public void add(Object... cells) {
    rows.add(
        IntStream.range(0, cells.length)
            .filter(i -> !headings.get(i).isEmpty())
            .mapToObj(i -> cells[i])
            .toList());
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  private List<String> shown() {
    return headings.stream().filter(heading -> !heading.isEmpty()).toList();
  }

  public Section.Member member() {
    List<String> names =
        shown().stream()
            .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("\\W+", "_"))
            .toList();
    List<Map<String, Object>> objects = new ArrayList<>();
    for (List<Object> row : rows) {
      Map<String, Object> object = new LinkedHashMap<>();
      IntStream.range(0, row.size()).forEach(i -> object.put(names.get(i), row.get(i)));
      objects.add(object);
    }
    return new Section.Member(id, objects);
  }

  /** The table and the member; nothing if there are no rows. */
  public List<Section.Part> parts() {
    return isEmpty() ? List.of() : List.of(new Table("", shown(), rows), member());
  }
}
