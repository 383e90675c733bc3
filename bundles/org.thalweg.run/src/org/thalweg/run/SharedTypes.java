package org.thalweg.run;

import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;
import static org.thalweg.core.parameter.CommonParameters.TRAINING_IMAGE;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.DatasetKind;
import org.thalweg.core.parameter.Parameter;

/**
 * Carries types across a step: its inputs take the codes of the training image, and its results
 * take the names and units of the image and the wells. So no algorithm has to.
 */
public final class SharedTypes {
  /** The keys whose facies others are matched to. The first that names them counts. */
  private static final List<String> AUTHORITIES =
      List.of(TRAINING_IMAGE.key(), "facies", HARD_DATA.key());

  /** Inputs whose codes are of something else than the facies. */
  private static final List<String> OTHER_CODES = List.of("regions", "affinity", "auxiliary");

  private final List<Input> sources;

  /** The first source that names a code, or gives a unit, counts. */
  public SharedTypes(List<Input> sources) {
    this.sources = List.copyOf(sources);
  }

  public static SharedTypes of(Arguments arguments) {
    return new SharedTypes(
        Stream.of(TRAINING_IMAGE, HARD_DATA)
            .flatMap(key -> input(arguments, key).stream())
            .toList());
  }

  /** Empty too if it could not be read, or if a plug-in gives its key another meaning. */
  static Optional<Input> input(Arguments arguments, Parameter<?> parameter) {
    return value(arguments, parameter).filter(Input.class::isInstance).map(Input.class::cast);
  }

  private static Optional<?> value(Arguments arguments, Parameter<?> parameter) {
    try {
      return arguments.find(parameter);
    } catch (InputException reportedAlready) {
      return Optional.empty();
    }
  }

  /**
   * The arguments, with the facies of one input matched by name to the others'. Throws {@link
   * InputException} if they do not fit, or if it has only names and nothing gives them codes.
   */
  @SuppressWarnings("unchecked") // An input, or a list of them, is replaced by its like.
  static <T> Arguments matched(
      Arguments arguments, Parameter<T> parameter, List<Parameter<?>> all, Monitor monitor) {
    Object value = value(arguments, parameter).orElse(null);
    if (!parameter.type().kind().loaded()
        || parameter.type().takes() == DatasetKind.WITH_TEXT
        || value == null
        || OTHER_CODES.contains(parameter.key())) {
      return arguments;
    }
    if (value instanceof Ensemble ensemble) {
      SharedTypes types = of(arguments);
      return arguments.with(
          parameter,
          (T)
              ensemble.map(
                  each ->
                      new Input(
                          each.source(),
                          each.dataset()
                              .with(
                                  each.dataset().properties().stream()
                                      .map(types::handDown)
                                      .toList()))));
    }
    List<Optional<Input>> given =
        AUTHORITIES.stream()
            .flatMap(name -> all.stream().filter(other -> other.key().equals(name)))
            .filter(other -> isGiven(arguments, other))
            .map(other -> input(arguments, other))
            .toList();
    if (given.contains(Optional.empty())) {
      // One is unreadable, or an earlier step has yet to write it, so names must wait.
      return value instanceof Input own && own.values().stream().anyMatch(Property::lacksCodes)
          ? arguments.withError(parameter, new InputException(List.of()))
          : arguments;
    }
    Optional<Input> authority =
        given.stream()
            .flatMap(Optional::stream)
            .min(Comparator.comparing(input -> !namesItsCodes(input)));
    Object matched =
        value instanceof List<?> list
            ? list.stream().map(each -> matched(each, authority, monitor)).toList()
            : matched(value, authority, monitor);
    return matched.equals(value) ? arguments : arguments.with(parameter, (T) matched);
  }

  private static boolean namesItsCodes(Input input) {
    return input.values().stream().anyMatch(column -> !column.type().names().isEmpty());
  }

  private static boolean isGiven(Arguments arguments, Parameter<?> parameter) {
    try {
      return arguments.find(parameter).orElse(null) instanceof Input;
    } catch (InputException unreadable) {
      return true;
    }
  }

  private static Object matched(Object value, Optional<Input> authority, Monitor monitor) {
    if (!(value instanceof Input given)) {
      return value;
    }
    Input input = authority.map(other -> given.withCodesOf(other, monitor)).orElse(given);
    if (input.values().size() == 1) {
      input.requireCodes();
    }
    authority
        .filter(other -> other != given)
        .ifPresent(other -> warnOfUnits(input, other, monitor));
    return input;
  }

  private static void warnOfUnits(Input one, Input other, Monitor monitor) {
    if (one.values().size() == 1 && other.values().size() == 1) {
      Property own = one.values().get(0);
      Property theirs = other.values().get(0);
      String unit = own.type().unit();
      String wanted = theirs.type().unit();
      if (!unit.isEmpty()
          && !wanted.isEmpty()
          && !unit.equalsIgnoreCase(wanted)
          && stem(own).equals(stem(theirs))) {
        monitor.warn(
            "%s is in %s and %s in %s, and neither is converted; give both in one unit"
                .formatted(one.source(), unit, other.source(), wanted));
      }
    }
  }

  /** A name less its unit, and less a realization's number. */
  private static String stem(Property column) {
    return PropertyType.plain(column.name().replaceFirst("\\s*([(\\[,].*|_\\d+$)", ""));
  }

  public Realization handDown(Realization drawn) {
    return new Realization(
        drawn.properties().stream().map(this::handDown).toList(),
        drawn.extras(),
        drawn.traces(),
        drawn.lines());
  }

  /** What a result states itself stands. A plug-in's, which states nothing, takes the kind too. */
  public Property handDown(Property result) {
    List<PropertyType> types = originsOf(result).map(Property::type).toList();
    PropertyType own = result.type();
    boolean continuous =
        !result.isCategorical()
            || !own.stated()
                && types.stream()
                    .limit(1)
                    .anyMatch(type -> type.stated() && type.kind() == PropertyType.Kind.CONTINUOUS);
    if (continuous) {
      String unit =
          Stream.concat(Stream.of(own), types.stream())
              .map(PropertyType::unit)
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("");
      return unit.equals(own.unit()) && !result.isCategorical()
          ? result
          : result.as(PropertyType.continuous(unit));
    }
    Map<Integer, String> names = new HashMap<>(own.names());
    types.forEach(type -> type.names().forEach(names::putIfAbsent));
    return names.isEmpty() ? result : result.as(PropertyType.categorical(names));
  }

  /**
   * The columns that a result was simulated from: those of its name, or any facies for "facies".
   */
  private Stream<Property> originsOf(Property result) {
    String stem = stem(result);
    return sources.stream()
        .flatMap(
            source ->
                Stream.concat(
                        source.values().stream().filter(column -> stem(column).equals(stem)),
                        source.values().stream()
                            .filter(
                                column ->
                                    stem.equals("facies")
                                        && (source.values().size() == 1
                                            || !column.type().names().isEmpty())))
                    .limit(1));
  }

  /** Whole numbers that look continuous pass for facies in some methods, which is seldom meant. */
  void warnIfTakenForFacies(Realization drawn, Monitor monitor) {
    drawn.properties().stream()
        .filter(result -> result.isCategorical() && result.type().stated())
        .flatMap(result -> originsOf(result).limit(1))
        .filter(column -> !column.isCategorical() && !column.type().stated())
        .forEach(
            column ->
                monitor.warn(
                    "column '%s' looks continuous, but its %s whole numbers are simulated as facies; after its file's name write #kind=continuous, or #kind=categorical if they are facies"
                        .formatted(column.name(), PropertySummary.of(column).counts().size())));
  }
}
