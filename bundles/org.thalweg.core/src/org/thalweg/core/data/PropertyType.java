package org.thalweg.core.data;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a property's values mean: codes with their names, or a variable with its unit. */
public final class PropertyType {
  /** The kinds of values. */
  public enum Kind {
    CATEGORICAL,
    CONTINUOUS,
    /** Labels, such as the names of wells. */
    TEXT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** So few different whole numbers are taken for codes, if nothing else tells. */
  public static final int FEW_CODES = 12;

  public static final PropertyType CATEGORICAL = categorical(Map.of());
  public static final PropertyType CONTINUOUS = continuous("");
  public static final PropertyType TEXT = new PropertyType(Kind.TEXT, true, "", Map.of());

  private static final Pattern CODES =
      Pattern.compile(
          "(?i)faci[e\u00e8]s|fazies|litho|categor|class|code|type|(?<!\\p{L})(zone|region|rock)");
  private static final Pattern VARIABLES =
      Pattern.compile(
          "(?i)poro|perm(?!ian)|conductiv|impedance|thickness|length|"
              + "(?<!\\p{L})(phi[et]?|ntg|depth|elevation|azimuth|probability)(?!\\p{L})");

  /** A unit in brackets or after a comma, and then perhaps a realization's number. */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)(?:[(\\[]|, )\\s*(%|pu|frac(?:tion)?|[m\u00b5u]?d|darcy|[mck]?m|ft|ppm|ppb|g?api"
              + "|deg(?:rees)?|ms|[km]?pa|psi|bar|ohm[. ]?m|m\\^?[23\u00b2\u00b3]"
              + "|[a-z\u00b5]{1,3}[23\u00b2\u00b3]?/[a-z]{1,3}[23\u00b2\u00b3]?)"
              + "\\s*[)\\]]?(?:_\\d+)?$");

  private final Kind kind;
  private final boolean stated;
  private final String unit;
  private final SortedMap<Integer, String> names;

  private PropertyType(Kind kind, boolean stated, String unit, Map<Integer, String> names) {
    this.kind = kind;
    this.stated = stated;
    this.unit = unit;
    this.names = Collections.unmodifiableSortedMap(new TreeMap<>(names));
  }

  /** Codes, of which any or none may have a name. */
  public static PropertyType categorical(Map<Integer, String> names) {
    return new PropertyType(Kind.CATEGORICAL, true, "", names);
  }

  /** A continuous variable. Its unit is free text, and empty if unknown. */
  public static PropertyType continuous(String unit) {
    return new PropertyType(Kind.CONTINUOUS, true, unit, Map.of());
  }

  /** The one rule for values whose kind nothing states. docs/formats.md gives it in words. */
  static PropertyType inferredFrom(Property property) {
    String name = property.name();
    Matcher headed = UNIT.matcher(name);
    String unit = headed.find() ? headed.group(1) : "";
    boolean namedAsCodes = CODES.matcher(name).find();
    boolean categorical = false;
    if (namedAsCodes || unit.isEmpty() && !VARIABLES.matcher(name).find()) {
      int codes = PropertySummary.of(property).counts().size();
      categorical = codes > 0 && (namedAsCodes || codes <= FEW_CODES);
    }
    return (categorical ? CATEGORICAL : continuous(unit)).asInferred();
  }

  /** The same, as a reader's best guess rather than a statement. */
  public PropertyType asInferred() {
    return new PropertyType(kind, false, unit, names);
  }

  public Kind kind() {
    return kind;
  }

  /** Whether the file, the user or an algorithm said so. Otherwise the name and the values told. */
  public boolean stated() {
    return stated;
  }

  /** Empty if it is unknown, and for codes. */
  public String unit() {
    return unit;
  }

  /** Of those codes that have one, whether or not the property holds them. */
  public SortedMap<Integer, String> names() {
    return names;
  }

  /**
   * The lowest code of this name. Case and spacing tell no names apart, and "clay / silt" is the
   * code of either.
   */
  public Optional<Integer> codeOf(String name) {
    String wanted = plain(name);
    return names.entrySet().stream()
        .filter(entry -> plain(entry.getValue()).equals(wanted))
        .map(Map.Entry::getKey)
        .findFirst()
        .or(
            () ->
                names.entrySet().stream()
                    .filter(
                        e -> (" / " + plain(e.getValue()) + " / ").contains(" / " + wanted + " / "))
                    .map(Map.Entry::getKey)
                    .findFirst());
  }

  /** The form in which names are compared, and which a file's options can hold. */
  public static String plain(String name) {
    return name.replaceAll("[\\h\\v,#]+", " ").strip().toLowerCase(Locale.ROOT);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PropertyType type
        && kind == type.kind
        && stated == type.stated
        && unit.equals(type.unit)
        && names.equals(type.names);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, stated, unit, names);
  }

  @Override
  public String toString() {
    return kind + (unit.isEmpty() ? "" : ", in " + unit) + (names.isEmpty() ? "" : " " + names);
  }
}
