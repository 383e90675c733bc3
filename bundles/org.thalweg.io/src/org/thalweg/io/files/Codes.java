package org.thalweg.io.files;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.io.Source;

/**
 * The option {@code #codes=shale:0,sand:1}: the number that each name, or each other number, stands
 * for.
 */
record Codes(Map<String, Double> byName) {
  static final String KEY = "codes";

  static Optional<Codes> of(Source source) {
    return source.options().find(KEY).map(text -> parse(KEY, text));
  }

  static Codes parse(String key, String text) {
    Map<String, Double> byName = new LinkedHashMap<>();
    for (String entry : text.split(",")) {
      int colon = entry.lastIndexOf(':');
      double code = Numbers.parse(entry.substring(colon + 1));
      if (colon < 1 || Double.isNaN(code)) {
        throw new InputException(
            "#%s: '%s' will not do; give a name, a colon and a number, as in shale:0,sand:1"
                .formatted(key, entry));
      }
      byName.put(Names.plain(entry.substring(0, colon)), code);
    }
    return new Codes(byName);
  }

  /**
   * Numbers that are not listed stay as they are. Names are those of columns, one for each facies.
   */
  List<Property> recode(List<Property> columns, String source) {
    Map<Double, Double> byNumber = new HashMap<>();
    byName.forEach((name, code) -> byNumber.put(Numbers.parse(name), code));
    if (byNumber.containsKey(Double.NaN)) {
      List<Property> named = columnsNamed(columns, source);
      // Shares go to the facies by their order, or by the code that ends their name.
      return Stream.concat(
              columns.stream().filter(column -> !named.contains(column)),
              named.stream()
                  .map(
                      column -> column.named(column.name() + " " + Numbers.format(codeOf(column)))))
          .toList();
    }
    return columns.stream()
        .map(
            column -> {
              if (Input.isAuxiliary(column)) {
                return column;
              }
              Property.Builder recoded = new Property.Builder(column.name());
              IntStream.range(0, column.size())
                  .mapToDouble(column::value)
                  .forEach(value -> recoded.add(byNumber.getOrDefault(value, value)));
              return recoded.build();
            })
        .toList();
  }

  /** The code of the one column that is 1 in each row; missing where none is. */
  Property ofIndicators(List<Property> columns, String source) {
    List<Property> named = columnsNamed(columns, source);
    Property.Builder facies = new Property.Builder("facies");
    IntStream.range(0, named.get(0).size())
        .forEach(
            row -> {
              List<Property> set = named.stream().filter(column -> column.value(row) > 0).toList();
              if (set.size() > 1 || set.size() == 1 && set.get(0).value(row) != 1) {
                throw new InputException(
                    "%s: row %s is not 1 for one facies and 0 for the others; correct it, or give the file as soft-data"
                        .formatted(source, row + 1));
              }
              facies.add(set.isEmpty() ? Double.NaN : codeOf(set.get(0)));
            });
    return facies.build();
  }

  private double codeOf(Property column) {
    return byName.getOrDefault(Names.plain(column.name()), Double.NaN);
  }

  /** In rising order of their codes. */
  private List<Property> columnsNamed(List<Property> columns, String source) {
    return byName.keySet().stream()
        .map(
            name ->
                columns.stream()
                    .filter(column -> Names.plain(column.name()).equals(name))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new InputException(
                                "%s has no facies and no column named '%s'; check its spelling, or leave the option out"
                                    .formatted(source, name))))
        .sorted(Comparator.comparingDouble(this::codeOf))
        .toList();
  }
}
