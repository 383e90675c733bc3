package org.thalweg.io.internal;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.thalweg.core.InputException;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.Source;

/** The one unit that a log's lengths are brought to: that of x, or else of its elevations. */
final class LogUnits {
  private final Source source;
  private final Optional<Heading.Unit> map;
  private final Set<String> converted = new LinkedHashSet<>();
  private Optional<Heading.Unit> target;

  LogUnits(LogColumns.Column x, Source source) {
    this.source = source;
    map = x.heading().unit().filter(unit -> unit != Heading.Unit.KM);
    target = map;
  }

  /**
   * The factor for elevations. Ask for it first.
   *
   * @param other the unit of the depths that are taken from them
   */
  double ofElevation(LogColumns.Column column, Optional<Heading.Unit> other) {
    return factor("elevation-unit", column, column.heading().unit(), other);
  }

  /** The factor for depths, given the unit of the elevation that they are taken from. */
  double ofDepth(LogColumns.Level level, Optional<Heading.Unit> other) {
    return factor("depth-unit", level.top(), level.unit(), other);
  }

  private double factor(
      String key,
      LogColumns.Column column,
      Optional<Heading.Unit> headed,
      Optional<Heading.Unit> other) {
    Optional<Heading.Unit> unit =
        source.options().find(key, ValueType.choice(Heading.Unit.class)).or(() -> headed);
    if (unit.isEmpty() && map.isPresent() && other.isPresent() && !other.equals(map)) {
      throw new InputException(
          "%s has lengths in %s and in %s, and column %s names no unit; write #%s=%s or #%s=%s after the file's name"
              .formatted(
                  source.name(), map.get(), other.get(), column, key, map.get(), key, other.get()));
    }
    target = target.or(() -> unit);
    if (unit.isEmpty() || unit.equals(target)) {
      return 1;
    }
    converted.add(
        "%s is converted from %s to %s".formatted(column, unit.get(), target.orElseThrow()));
    return unit.get().metres / target.orElseThrow().metres;
  }

  /** The end of a sentence on how z was derived. */
  @Override
  public String toString() {
    return target.map(unit -> ", in " + unit).orElse("")
        + converted.stream().map(text -> "; " + text).collect(Collectors.joining());
  }
}
