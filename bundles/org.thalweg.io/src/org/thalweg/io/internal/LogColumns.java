package org.thalweg.io.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertyType;
import org.thalweg.io.Source;

/** What each column of a table of wells says about a sample's position, going by its heading. */
final class LogColumns {
  private static final String DEPTH =
      "depth|dept|md|mdepth|tvd|sstvd|subsea|tiefe|teufe|diepte|profondeur|profundidad";
  private static final String WORDS =
      "(?:"
          + DEPTH
          + "|measured|true|vertical|ss|msl|bsl|z|elev|elevation|level|rl|asl|amsl|nap|aod|od|bgl|bgs|r?kb|brt|below|ground|surface|sea"
          + "|interval|layer|sample|mid|middle|of){0,6}";
  private static final Pattern TOP =
      Pattern.compile(WORDS + "(top|from|start|upper|von|van|desde)" + WORDS);
  private static final Map<String, String> BASE_OF =
      Map.of(
          "top",
          "base|bottom|bot|btm",
          "from",
          "to",
          "start",
          "end|stop",
          "upper",
          "lower",
          "von",
          "bis",
          "van",
          "tot",
          "desde",
          "hasta");
  private static final Pattern POINT = Pattern.compile(WORDS + "(" + DEPTH + ")" + WORDS);
  private static final Pattern THICKNESS = Pattern.compile("(layer|interval)?thick(ness)?|length");
  private static final String HEIGHT =
      "z|elev|elevation|alt|altitude|height|level|rl|asl|amsl|nap|aod|od";
  private static final Pattern ELEVATION =
      Pattern.compile("(sample|mid)?(z|elev|elevation|alt|altitude|rl)(asl|amsl|nap|aod|od)?");
  private static final Pattern RIG =
      collar(
          "r?kb|ekb|kellybushing|rotarytable|drillfloor|derrickfloor|datum|(rt|df|ref|reference)("
              + HEIGHT
              + ")");
  private static final Pattern GROUND =
      collar(
          "collar|wellhead|ground|gl|(ground|land)?surface|topo|topography|terrain|maaiveld|gok");
  private static final Pattern BELOW_GROUND = Pattern.compile("bgl|bgs|ground|surface");
  private static final Pattern BELOW_RIG = Pattern.compile("kb|brt|md|measured|tvd");

  /** What a vertical position is counted from, and along. The most telling comes first. */
  enum Measure {
    SUBSEA("tvdss|sstvd|subsea|tvdmsl|bsl|belowsea|belowmsl|^ss$|(depth|top|base)ss"),
    ELEVATION(
        "elev|asl|amsl|abovesea|nap|aod|^od$|^rl|rl$|^z(top|bot|base|from|to)|(top|bottom|bot|base|from|to)(z|level)$"),
    VERTICAL("tvd|vertical"),
    ALONG_HOLE("md|measured"),
    /** A depth below the collar, unless its values show an elevation. */
    PLAIN("");

    private final Pattern words;

    Measure(String words) {
      this.words = Pattern.compile(words);
    }

    static Measure of(Heading heading) {
      return Stream.of(values()).filter(any -> heading.says(any.words)).findFirst().orElse(PLAIN);
    }

    boolean absolute() {
      return this == SUBSEA || this == ELEVATION;
    }
  }

  /** A column with its heading. */
  record Column(Property values, Heading heading) {
    double at(int row) {
      return values.value(row);
    }

    /** Its name as an option can hold it. */
    String option() {
      return PropertyType.plain(values.name());
    }

    @Override
    public String toString() {
      return "'" + values.name().replaceAll("\\s+", " ") + "'";
    }
  }

  /** The two ends of an interval, or twice the column of a point's depth. */
  record Level(Column top, Column base, Measure measure) {
    boolean isInterval() {
      return !top.equals(base);
    }

    double middle(int row) {
      return (top.at(row) + base.at(row)) / 2;
    }

    double length(int row) {
      return Math.abs(top.at(row) - base.at(row));
    }

    Optional<Heading.Unit> unit() {
      return top.heading().unit().or(base.heading()::unit);
    }

    @Override
    public String toString() {
      return isInterval() ? "the middle of " + top + " and " + base : top.toString();
    }
  }

  private final PointSet points;
  private final Source source;
  private final List<Column> all;

  /** The units are those of a row below the header, by the columns' names. */
  LogColumns(PointSet points, Map<String, String> units, Source source) {
    this.points = points;
    this.source = source;
    all =
        points.columns().stream()
            .filter(column -> column.texts().isEmpty())
            .map(
                column ->
                    new Column(
                        column,
                        Heading.of(column.name() + " (" + units.getOrDefault(column.name(), ""))))
            .toList();
  }

  private static Pattern collar(String names) {
    return Pattern.compile("(" + HEIGHT + "|well|of){0,3}(" + names + ")(" + HEIGHT + "){0,3}");
  }

  Column x() {
    return all.get(0);
  }

  Optional<Column> z() {
    return points.z() == null ? Optional.empty() : Optional.of(all.get(2));
  }

  /** Those that fit, other than coordinates. */
  List<Column> named(Pattern name) {
    return all.stream()
        .skip(points.coordinates().size())
        .filter(column -> column.heading().is(name))
        .toList();
  }

  /** The one that an option names. */
  Column stated(String key, String name) {
    return all.stream()
        .filter(
            column -> PropertyType.plain(column.values().name()).equals(PropertyType.plain(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s has no column '%s' for #%s; choose from %s"
                        .formatted(
                            source.name(),
                            name,
                            key,
                            all.stream()
                                .skip(2)
                                .map(Column::toString)
                                .collect(Collectors.joining(", ")))));
  }

  /**
   * Those that may be the collar's or the sample's own. A z that is neither is often the hole's
   * end, so it comes last.
   */
  List<Column> elevations() {
    return Stream.concat(named(ELEVATION).stream(), z().stream()).toList();
  }

  List<Column> collars() {
    return Stream.concat(named(RIG).stream(), named(GROUND).stream()).toList();
  }

  /**
   * Those that these depths may be measured from: oil wells' from the rig, if the table has both.
   */
  List<Column> collarsOf(Level level) {
    Heading heading = level.top().heading();
    List<Column> meant =
        heading.says(BELOW_GROUND)
            ? named(GROUND)
            : heading.says(BELOW_RIG) ? named(RIG) : List.of();
    return meant.isEmpty() ? collars() : meant;
  }

  /** The most telling first, whatever their order in the file. */
  List<Level> levels(Boreholes wells) {
    Optional<String> stated = source.options().find("depth");
    if (stated.isPresent()) {
      return stated.get().equals("none") ? List.of() : List.of(statedLevel(stated.get()));
    }
    List<Level> levels = new ArrayList<>();
    for (Column top : named(TOP)) {
      String base = BASE_OF.getOrDefault(TOP.matcher(top.heading().stem()).replaceFirst("$1"), "");
      Stream.of(base, "base|bottom|bot|btm|to")
          .flatMap(words -> named(Pattern.compile(WORDS + "(" + words + ")" + WORDS)).stream())
          .min(
              Comparator.comparing(
                  other -> Measure.of(other.heading()) != Measure.of(top.heading())))
          .map(other -> level(top, other))
          .or(
              () ->
                  named(THICKNESS).stream()
                      .findFirst()
                      .filter(any -> wells.hasLogs())
                      .map(thickness -> byThickness(top, thickness)))
          .ifPresent(levels::add);
    }
    named(POINT).forEach(depth -> levels.add(level(depth, depth)));
    levels.sort(Comparator.comparing(Level::measure));
    return levels;
  }

  private Level statedLevel(String text) {
    String[] names = text.split(":", 2);
    Level level = level(stated("depth", names[0]), stated("depth", names[names.length - 1]));
    return level.measure() == Measure.ALONG_HOLE
        ? new Level(level.top(), level.base(), Measure.PLAIN)
        : level;
  }

  private static Level level(Column top, Column base) {
    return new Level(
        top, base, Collections.min(List.of(Measure.of(top.heading()), Measure.of(base.heading()))));
  }

  /** A plain top is an elevation if more bases then meet another top. */
  private Level byThickness(Column top, Column thickness) {
    double scale =
        thickness
            .heading()
            .unit()
            .flatMap(own -> top.heading().unit().map(unit -> own.metres / unit.metres))
            .orElse(1.0);
    Set<Long> tops =
        IntStream.range(0, points.size())
            .mapToObj(row -> Math.round(1e3 * top.at(row)))
            .collect(Collectors.toSet());
    IntFunction<double[]> bases =
        sign ->
            IntStream.range(0, points.size())
                .mapToDouble(row -> top.at(row) + sign * scale * thickness.at(row))
                .toArray();
    IntToLongFunction meeting =
        sign ->
            DoubleStream.of(bases.apply(sign))
                .filter(base -> tops.contains(Math.round(1e3 * base)))
                .count();
    Measure measure = Measure.of(top.heading());
    int sign =
        measure == Measure.ELEVATION || meeting.applyAsLong(-1) > meeting.applyAsLong(1) ? -1 : 1;
    return new Level(
        top,
        new Column(Property.of(thickness.values().name(), bases.apply(sign)), top.heading()),
        measure);
  }
}
