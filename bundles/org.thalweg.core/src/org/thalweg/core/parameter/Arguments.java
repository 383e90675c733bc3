package org.thalweg.core.parameter;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.thalweg.core.InputException;

/**
 * The values given for parameters. Immutable.
 *
 * <p>A value that could not be read is kept as its error, and asking for it throws that error
 * again. So the checks that need it are passed over, and all others still run.
 */
public final class Arguments {
  public static final Arguments NONE = new Arguments(Map.of());

  private final Map<String, Object> values;

  private Arguments(Map<String, Object> values) {
    this.values = values;
  }

  public <T> Arguments with(Parameter<T> parameter, T value) {
    return put(parameter.key(), Objects.requireNonNull(value));
  }

  public Arguments withError(Parameter<?> parameter, InputException error) {
    return put(parameter.key(), error.about(parameter.key()));
  }

  /** These, with the other's values in place of theirs. */
  public Arguments withAll(Arguments other) {
    Map<String, Object> all = new HashMap<>(values);
    all.putAll(other.values);
    return new Arguments(all);
  }

  private Arguments put(String key, Object value) {
    Map<String, Object> more = new HashMap<>(values);
    more.put(key, value);
    return new Arguments(more);
  }

  /** The value given, or else the declared default, if any. */
  @SuppressWarnings("unchecked") // Only with() stores values, under a parameter of their type.
  public <T> Optional<T> find(Parameter<T> parameter) {
    Object value = values.get(parameter.key());
    if (value instanceof InputException error) {
      throw error;
    }
    return value == null ? parameter.defaultValue() : Optional.of((T) value);
  }

  /** As {@link #find}, but throws {@link InputException} if there is no value. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter)
        .orElseThrow(
            () ->
                new InputException(
                    parameter.key(), "is missing; give " + parameter.type().placeholder()));
  }

  /** Interprets a value, and lays the problems that this raises on its parameter. */
  public <T, R> R get(Parameter<T> parameter, Function<T, R> interpretation) {
    try {
      return interpretation.apply(get(parameter));
    } catch (InputException e) {
      throw e.about(parameter.key());
    }
  }
}
