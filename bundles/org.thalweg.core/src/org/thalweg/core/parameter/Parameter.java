package org.thalweg.core.parameter;

import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One setting of an operation. It starts out optional, basic and without a default; each method
 * that changes this returns a copy.
 *
 * @param <T> the type of its checked value
 */
public final class Parameter<T> {
  private final String key;
  private final String label;
  private final ValueType<T> type;
  private final String help;
  private String unit = "";
  private @Nullable T defaultValue;
  private String defaultDescription = "";
  private boolean required;
  private boolean advanced;
  private boolean operand;
  private boolean pictured;
  private @Nullable BiFunction<T, Double, T> turning;

  /**
   * Declares a parameter.
   *
   * @param key its flag and job key, in lower case with hyphens
   * @param label its name in a form
   */
  public Parameter(String key, String label, ValueType<T> type, String help) {
    if (!key.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new IllegalArgumentException("keys are lower case with hyphens, unlike '" + key + "'");
    }
    this.key = key;
    this.label = label;
    this.type = type;
    this.help = help;
  }

  public Parameter<T> withDefault(T value) {
    Parameter<T> copy = withDerivedDefault(type.format(value));
    copy.defaultValue = value;
    return copy;
  }

  /** The algorithm chooses the value if the user does not, as in "from the image". */
  public Parameter<T> withDerivedDefault(String description) {
    Parameter<T> copy = copy();
    copy.defaultValue = null;
    copy.defaultDescription = description;
    return copy;
  }

  public Parameter<T> withUnit(String name) {
    Parameter<T> copy = copy();
    copy.unit = name;
    return copy;
  }

  public Parameter<T> asRequired() {
    Parameter<T> copy = copy();
    copy.required = true;
    return copy;
  }

  public Parameter<T> asAdvanced() {
    Parameter<T> copy = copy();
    copy.advanced = true;
    return copy;
  }

  /** On the command line it may be given without its key, as in {@code convert IN OUT}. */
  public Parameter<T> asOperand() {
    Parameter<T> copy = copy();
    copy.operand = true;
    return copy;
  }

  /** For a choice: a form shows a small result of each option, to be picked by eye. */
  public Parameter<T> asPictured() {
    Parameter<T> copy = copy();
    copy.pictured = true;
    return copy;
  }

  /**
   * Its value holds azimuths on the map. On a grid that is turned, the runner gives the algorithm
   * what the function makes of the value and of the degrees to add to each azimuth.
   */
  public Parameter<T> withTurning(BiFunction<T, Double, T> adding) {
    Parameter<T> copy = copy();
    copy.turning = adding;
    return copy;
  }

  /** See {@link #withTurning}. */
  public Optional<BiFunction<T, Double, T>> turning() {
    return Optional.ofNullable(turning);
  }

  private Parameter<T> copy() {
    Parameter<T> copy = new Parameter<>(key, label, type, help);
    copy.unit = unit;
    copy.defaultValue = defaultValue;
    copy.defaultDescription = defaultDescription;
    copy.required = required;
    copy.advanced = advanced;
    copy.operand = operand;
    copy.pictured = pictured;
    copy.turning = turning;
    return copy;
  }

  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  public ValueType<T> type() {
    return type;
  }

  public String help() {
    return help;
  }

  /** Empty if the value has no unit. */
  public String unit() {
    return unit;
  }

  public Optional<T> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** The default as text or in words; empty if there is none. */
  public String defaultDescription() {
    return defaultDescription;
  }

  public boolean required() {
    return required;
  }

  public boolean advanced() {
    return advanced;
  }

  public boolean operand() {
    return operand;
  }

  public boolean pictured() {
    return pictured;
  }
}
