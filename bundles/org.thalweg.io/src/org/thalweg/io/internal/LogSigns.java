package org.thalweg.io.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.Source;
import org.thalweg.io.internal.LogColumns.Column;
import org.thalweg.io.internal.LogColumns.Level;
import org.thalweg.io.internal.LogColumns.Measure;

/** Settles which way a log's values grow. Throws {@link InputException} where nothing shows it. */
record LogSigns(int size, List<Level> levels, Boreholes wells, Source source) {
  /** How far an elevation may be off through rounding, in its own unit. */
  static final double ROUNDING = 0.06;

  /** The way in which a column's values grow. */
  enum Positive {
    UP,
    DOWN
  }

  /** As the user states it. */
  Optional<Positive> positive() {
    return source.options().find("positive", ValueType.choice(Positive.class));
  }

  /** 1 if the values grow downwards, and -1 if upwards. */
  int direction(Level level) {
    if (!level.isInterval()) {
      return rows().noneMatch(row -> level.middle(row) > 0)
              && rows().anyMatch(row -> level.middle(row) < 0)
          ? -1
          : 1;
    }
    OptionalInt falling =
        rows().filter(row -> level.top().at(row) < level.base().at(row)).findFirst();
    OptionalInt rising =
        rows().filter(row -> level.top().at(row) > level.base().at(row)).findFirst();
    if (falling.isPresent() && rising.isPresent()) {
      throw error(
          "%s is less than %s in sample %s, and greater in sample %s; correct the one that is wrong"
              .formatted(level.top(), level.base(), falling.getAsInt() + 1, rising.getAsInt() + 1));
    }
    return rising.isPresent() ? -1 : 1;
  }

  /** Values that grow upwards are elevations, or depths with a minus sign. Those start at 0. */
  boolean areElevations(Level level, Column collar) {
    ToDoubleFunction<int[]> highest =
        well -> IntStream.of(well).mapToDouble(level.top()::at).max().orElse(0);
    if (wells.rows().stream().allMatch(well -> highest.applyAsDouble(well) == 0)) {
      return false;
    }
    if (rows().anyMatch(row -> level.top().at(row) > 0)
        || wells.rows().stream()
            .allMatch(
                well -> Math.abs(highest.applyAsDouble(well) - collar.at(well[0])) < ROUNDING)) {
      return true;
    }
    throw error(
        "%s is negative, and may be an elevation or a depth below %s; after the file's name write #datum=none for an elevation, or #datum=%s for a depth"
            .formatted(level.top(), collar, collar.option()));
  }

  /** Programs differ in the sign of a depth below sea level. */
  Positive signOf(Level level) {
    if (positive().isPresent() || level.measure() == Measure.ELEVATION) {
      return positive().orElse(Positive.UP);
    }
    int sign =
        level.isInterval()
            ? direction(level)
            : levels.stream()
                .filter(other -> !other.measure().absolute())
                .mapToInt(other -> direction(other) * wells.trend(level::middle, other::middle))
                .findFirst()
                .orElse(0);
    if (sign == 0 && rows().mapToDouble(level::middle).filter(Double::isFinite).sum() < 0) {
      throw error(
          "%s is negative, which some programs write below sea level and others above it; after the file's name write #positive=up if the samples lie below it, or #positive=down if above"
              .formatted(level));
    }
    return sign < 0 ? Positive.UP : Positive.DOWN;
  }

  private IntStream rows() {
    return IntStream.range(0, size);
  }

  private InputException error(String problem) {
    return new InputException(source.name() + ": " + problem);
  }
}
