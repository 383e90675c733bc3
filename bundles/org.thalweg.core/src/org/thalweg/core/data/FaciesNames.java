package org.thalweg.core.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;

/** Gives the facies of one dataset the codes that their names have in another. */
final class FaciesNames {
  private final String source;
  private final String otherSource;
  private final PropertyType other;
  private final Monitor monitor;

  FaciesNames(String source, String otherSource, PropertyType other, Monitor monitor) {
    this.source = source;
    this.otherSource = otherSource;
    this.other = other;
    this.monitor = monitor;
  }

  /** The error for a column of names that is used as it is. */
  static InputException lackOfCodes(String source, Property column) {
    return new InputException(
        "%s: column '%s' has names with no code; after the file's name, give each the code that it has in the training image: #codes=%s"
            .formatted(source, column.name(), asOption(namesIn(column))));
  }

  private static List<String> namesIn(Property column) {
    return column.texts().stream()
        .distinct()
        .map(PropertyType::plain)
        .filter(name -> !name.isEmpty())
        .distinct()
        .limit(PropertySummary.MOST_CATEGORIES)
        .toList();
  }

  private static String asOption(List<String> names) {
    return names.stream().map(name -> name + ":N").collect(Collectors.joining(","));
  }

  /** Names without codes. */
  Property coded(Property column) {
    List<String> names = namesIn(column);
    List<String> unknown = names.stream().filter(name -> other.codeOf(name).isEmpty()).toList();
    if (!unknown.isEmpty()) {
      throw new InputException(
          "%s has the facies %s, but %s has only %s; correct the names, or after the file's name give each a code: #codes=%s"
              .formatted(
                  source,
                  String.join(", ", unknown),
                  otherSource,
                  listed(other.names()),
                  names.stream()
                      .map(name -> name + ":" + other.codeOf(name).map(String::valueOf).orElse("N"))
                      .collect(Collectors.joining(","))));
    }
    Map<String, Double> codes = new HashMap<>();
    Property.Builder coded = new Property.Builder("facies");
    for (String text : column.texts()) {
      coded.add(
          codes.computeIfAbsent(
              text, name -> other.codeOf(name).map(Integer::doubleValue).orElse(Double.NaN)));
    }
    tell(other.names());
    return coded.build().as(other);
  }

  /** Codes with names. One whose name is unknown there keeps its code, unless that is taken. */
  Property recoded(Property column) {
    Map<Integer, Integer> moves = new TreeMap<>();
    column
        .type()
        .names()
        .forEach((code, name) -> codeOfAny(name).ifPresent(there -> moves.put(code, there)));
    if (moves.entrySet().stream().allMatch(move -> move.getKey().equals(move.getValue()))) {
      return column;
    }
    Set<Integer> held = PropertySummary.of(column).counts().keySet();
    for (int code : held) {
      if (!moves.containsKey(code) && other.names().containsKey(code)) {
        throw new InputException(
            "%s and %s number their facies differently, and %s is not among the second's %s; give it one of those names, or leave its samples out with #missing=%s"
                .formatted(
                    source,
                    otherSource,
                    "'" + column.type().names().getOrDefault(code, "code " + code) + "'",
                    listed(other.names()),
                    code));
      }
    }
    Map<Integer, String> names = new TreeMap<>(column.type().names());
    names.keySet().removeAll(moves.keySet());
    names.putAll(other.names());
    tell(other.names());
    return column
        .map(value -> Double.isNaN(value) ? value : moves.getOrDefault((int) value, (int) value))
        .as(PropertyType.categorical(names));
  }

  /** Several names that were given one code stay together. */
  private Optional<Integer> codeOfAny(String joined) {
    return Stream.concat(Stream.of(joined), Stream.of(joined.split(" / ")))
        .flatMap(name -> other.codeOf(name).stream())
        .findFirst();
  }

  private void tell(Map<Integer, String> names) {
    monitor.note(
        "%s: its facies are matched by name to the codes %s".formatted(source, listed(names)));
  }

  private static String listed(Map<Integer, String> names) {
    return names.entrySet().stream()
        .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
        .collect(Collectors.joining(", "));
  }
}
