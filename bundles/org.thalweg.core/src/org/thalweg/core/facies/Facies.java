package org.thalweg.core.facies;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.PropertyType;

/** The category codes of a model. Algorithms work on their positions in ascending order. */
public final class Facies {
  /** Stands for a cell with no value. */
  public static final byte UNKNOWN = -1;

  private final int[] codes;
  private final PropertyType type;

  public Facies(int... codes) {
    this(codes, Map.of());
  }

  private Facies(int[] codes, Map<Integer, String> names) {
    this.codes = IntStream.of(codes).sorted().distinct().toArray();
    type = PropertyType.categorical(names);
  }

  /** The same codes, with the names that they have in a property. */
  public Facies namedAs(Property property) {
    return new Facies(codes, property.type().names());
  }

  /** The codes that a property holds; throws {@link InputException} if they can be no codes. */
  public static Facies of(Property property, String source) {
    PropertySummary summary = PropertySummary.of(property);
    if (summary.missing() == property.size()) {
      throw new InputException(
          source + " has only missing values in column '" + property.name() + "'");
    }
    if (!summary.categorical()) {
      throw new InputException(
          "%s holds continuous values (%s to %s) in column '%s'; facies need whole-number codes, at most %s different ones; for a continuous image use direct-sampling, filtersim or sgsim"
              .formatted(
                  source,
                  Numbers.format(summary.minimum()),
                  Numbers.format(summary.maximum()),
                  property.name(),
                  PropertySummary.MOST_CATEGORIES));
    }
    return new Facies(summary.counts().keySet().stream().mapToInt(Integer::intValue).toArray())
        .namedAs(property);
  }

  /**
   * Whether a method for facies takes the values: they can be codes, and nothing says otherwise.
   */
  public static boolean mayBe(Property property) {
    return property.type().stated()
        ? property.isCategorical()
        : PropertySummary.of(property).categorical();
  }

  /**
   * Whether values are stated to be codes, or else are so few whole numbers that they pass for
   * them.
   */
  public static boolean plainlyAre(Property property) {
    return mayBe(property)
        && (property.type().stated()
            || PropertySummary.of(property).counts().size() <= PropertyType.FEW_CODES);
  }

  public PropertyType type() {
    return type;
  }

  public int count() {
    return codes.length;
  }

  public int code(int index) {
    return codes[index];
  }

  /** The position of a code, or {@link #UNKNOWN} for any other value. */
  public byte indexOf(double value) {
    int index = value == (int) value ? Arrays.binarySearch(codes, (int) value) : -1;
    return index < 0 ? UNKNOWN : (byte) index;
  }

  /** Takes over the array of positions. */
  public Property property(String name, byte[] indices) {
    return Property.ofCategories(name, indices, codes).as(type);
  }

  @Override
  public String toString() {
    return IntStream.of(codes)
        .mapToObj(
            code ->
                code + (type.names().containsKey(code) ? " (" + type.names().get(code) + ")" : ""))
        .collect(Collectors.joining(", "));
  }
}
