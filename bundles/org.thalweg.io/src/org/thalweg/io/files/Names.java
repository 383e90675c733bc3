package org.thalweg.io.files;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.io.Source;

/**
 * Columns of text: the names of wells, and those of facies, which need codes before they can be
 * used.
 */
public final class Names {
  /** The option by which a reader learns of the column in {@code FILE#COLUMN}. */
  static final String CHOSEN = "column";

  /** The option by which names of facies may stay without codes. */
  public static final String UNCODED = "uncoded";

  private static final String CODED = "facies";
  private static final Pattern FACIES =
      Pattern.compile("(?is).*(faci[e\u00e8]s|fazies|litho|rock|categor).*");
  private static final Pattern WELL =
      Pattern.compile(
          "(?i)(well|well ?bore|bore ?hole|bore|boring|drill"
              + " ?hole|hole|bh|dh)?[\\s_.-]*(name|id|nr|no|number|identifier)?\\.?|uwi|api");

  private Names() {}

  /** Whether a column tells the wells apart, by text or by number. */
  public static boolean ofWells(Property column) {
    return WELL.matcher(column.name()).matches();
  }

  /** Whether the user asked for this column by its name. */
  public static boolean isChosen(Property column, Source source) {
    return wanted(source).stream().anyMatch(name -> plain(name).equals(plain(column.name())));
  }

  private static List<String> wanted(Source source) {
    return Stream.concat(
            chosen(source).stream(),
            source.options().find("columns").stream().flatMap(names -> Stream.of(names.split(","))))
        .map(String::strip)
        .toList();
  }

  /** A name may hold the # that parts options. */
  static Optional<String> chosen(Source source) {
    return source.options().find(CHOSEN).map(name -> name.replace('\0', '#'));
  }

  static boolean isText(Property column) {
    return !column.texts().isEmpty();
  }

  /** The same, less its columns of text. */
  public static Dataset numbersOf(Dataset dataset) {
    return dataset.properties().stream().noneMatch(Names::isText)
        ? dataset
        : dataset.with(dataset.properties().stream().filter(column -> !isText(column)).toList());
  }

  /** The column of text that stands for the facies, unless the table has their codes already. */
  static Optional<Property> facies(Dataset dataset, Source source) {
    List<Property> texts = dataset.properties().stream().filter(Names::isText).toList();
    Optional<Property> chosen =
        texts.stream().filter(column -> isChosen(column, source)).findFirst();
    List<Property> numbers = numbersOf(dataset).properties();
    if (chosen.isPresent()
        || texts.isEmpty()
        || numbers.stream().anyMatch(column -> FACIES.matcher(column.name()).matches())) {
      return chosen;
    }
    Set<String> coded = Codes.of(source).map(codes -> codes.byName().keySet()).orElse(Set.of());
    boolean bare =
        numbers.stream().allMatch(column -> Input.isAuxiliary(column) || ofWells(column));
    return texts.stream()
        .filter(column -> column.texts().stream().map(Names::plain).anyMatch(coded::contains))
        .min(Comparator.comparing(column -> !FACIES.matcher(column.name()).matches()))
        .or(
            () ->
                texts.stream()
                    .filter(column -> FACIES.matcher(column.name()).matches())
                    .findFirst())
        .or(() -> texts.stream().filter(column -> bare && !ofWells(column)).findFirst());
  }

  /** The codes of a column's names. Throws {@link InputException} unless each has one. */
  static Property coded(Property column, List<Property> others, Source source) {
    Map<String, Double> codes = Codes.of(source).map(Codes::byName).orElse(Map.of());
    List<String> cells = column.texts().stream().map(Names::plain).toList();
    List<String> unknown =
        cells.stream()
            .filter(cell -> !codes.containsKey(cell) && !cell.isEmpty())
            .distinct()
            .limit(PropertySummary.MOST_CATEGORIES)
            .toList();
    if (!unknown.isEmpty()) {
      throw new InputException(
          "%s: column '%s' has names with no code; %safter the file's name, give each the code that it has in the training image: #codes=%s%s"
              .formatted(
                  source.name(),
                  column.name(),
                  others.stream()
                      .filter(
                          other -> !isText(other) && !Input.isAuxiliary(other) && !ofWells(other))
                      .findFirst()
                      .map(other -> "choose another column, such as #" + other.name() + ", or ")
                      .orElse(""),
                  codes.isEmpty() ? "" : "...,",
                  unknown.stream().map(name -> name + ":N").collect(Collectors.joining(","))));
    }
    return Property.of(
        CODED, cells.stream().mapToDouble(cell -> codes.getOrDefault(cell, Double.NaN)).toArray());
  }

  /** A column of text under a name that its codes have not taken. */
  static Property besideCodes(Property column) {
    return column.name().equalsIgnoreCase(CODED) ? column.named(CODED + "_name") : column;
  }

  /** Case and spacing tell no names apart. */
  public static String plain(String name) {
    return name.replaceAll("[\\h\\v,#]+", " ").strip().toLowerCase(Locale.ROOT);
  }
}
