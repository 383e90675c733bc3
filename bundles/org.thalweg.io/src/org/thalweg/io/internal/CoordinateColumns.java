package org.thalweg.io.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.Source;

/**
 * Which columns of a table hold coordinates, going by their names.
 *
 * @param z -1 if there is none
 * @param fixed by axis, the coordinate that all points share where no column gives it
 */
record CoordinateColumns(int x, int y, int z, Map<String, Double> fixed) {
  private static final String AT = "at:";

  private static final String AFFIX =
      "(utm\\d{0,2}[nsew]?|coord|coordinate|loc|location|pos|position|collar|mid|centre|center|cell|rd|mga|bng){0,2}";
  private static final List<Pattern> NAMES =
      List.of(
          Pattern.compile(
              AFFIX + "(x|east|easting|xeast|xeasting|eastingx|utme|rechtswert|ostwert)" + AFFIX),
          Pattern.compile(
              AFFIX
                  + "(y|north|northing|ynorth|ynorthing|northingy|utmn|hochwert|nordwert)"
                  + AFFIX),
          Pattern.compile(
              AFFIX.replace("|collar", "")
                  + "(z|elev|elevation|altitude|rl)(asl|amsl|nap|aod|od)?"
                  + AFFIX.replace("|collar", "")));
  private static final Pattern DEGREES =
      Pattern.compile(
          "(?is)(?=.*(?<![a-z])lat(itude)?(?![a-z]))(?=.*(?<![a-z])(lon|long|lng|longitude)(?![a-z])).*");

  /** For a table of values alone. */
  static final CoordinateColumns NONE = new CoordinateColumns(-1, -1, -1, Map.of());

  /** Empty unless both x and y are found. Of two names for one axis, the first counts. */
  static Optional<CoordinateColumns> find(List<String> names) {
    int[] columns = {-1, -1, -1};
    for (int column = names.size() - 1; column >= 0; column--) {
      Heading heading = Heading.of(names.get(column));
      for (int axis = 0; axis < 3; axis++) {
        if (heading.is(NAMES.get(axis))) {
          columns[axis] = column;
        }
      }
    }
    return columns[0] < 0 || columns[1] < 0
        ? Optional.empty()
        : Optional.of(new CoordinateColumns(columns[0], columns[1], columns[2], Map.of()));
  }

  /** As the options x, y and z say by name or number, or else as {@link #find} does. */
  static Optional<CoordinateColumns> of(List<String> names, Source source) {
    Optional<CoordinateColumns> found = find(names);
    if (Stream.of("x", "y", "z").noneMatch(source.options()::has)) {
      return found;
    }
    CoordinateColumns usual = found.orElse(NONE);
    Map<String, Double> fixed = new HashMap<>();
    for (String axis : List.of("x", "y", "z")) {
      source
          .options()
          .find(axis)
          .filter(text -> text.startsWith(AT))
          .ifPresent(
              text -> fixed.put(axis, ValueType.number().parse(text.substring(AT.length()))));
    }
    CoordinateColumns chosen =
        new CoordinateColumns(
            stated("x", usual.x, names, source),
            stated("y", usual.y, names, source),
            stated("z", usual.z, names, source),
            fixed);
    int[] taken =
        IntStream.of(chosen.x, chosen.y, chosen.z).filter(column -> column >= 0).toArray();
    if (chosen.x < 0 && !fixed.containsKey("x")
        || chosen.y < 0 && !fixed.containsKey("y")
        || IntStream.of(taken).distinct().count() < taken.length) {
      throw new InputException(
          source.name() + " needs different columns for its coordinates, as in #x=1#y=2#z=3");
    }
    return Optional.of(chosen);
  }

  private static int stated(String axis, int usual, List<String> names, Source source) {
    return source
        .options()
        .find(axis)
        .map(
            text ->
                text.equals("none") || text.startsWith(AT)
                    ? -1
                    : IntStream.range(0, names.size())
                        .filter(
                            i -> names.get(i).equalsIgnoreCase(text) || text.equals("" + (i + 1)))
                        .findFirst()
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "%s has no column '%s' for %s; choose from %s"
                                        .formatted(
                                            source.name(), text, axis, String.join(", ", names)))))
        .orElse(usual);
  }

  /**
   * Throws {@link InputException} if the start of a file that has no x and y names a latitude and a
   * longitude.
   */
  static void refuseDegrees(String text, String source) {
    if (DEGREES.matcher(text.substring(0, Math.min(text.length(), 2000))).matches()) {
      throw new InputException(
          source
              + " has latitudes and longitudes, and a grid needs lengths; project the degrees, as"
              + " to UTM in a GIS, into columns named x and y");
    }
  }

  boolean includes(int column) {
    return column == x || column == y || column == z;
  }

  /** Throws {@link InputException} if a point lacks a coordinate. */
  void require(int column, double value, String name, String source, long line) {
    if (includes(column) && Double.isNaN(value)) {
      throw new InputException(
          "%s: line %s has no value for the coordinate '%s'; fill it in, or remove the line"
              .formatted(source, line, name));
    }
  }

  /**
   * The points of a table's columns, by their positions in it; without coordinates, a row of cells.
   */
  Dataset dataset(SortedMap<Integer, Property> columns) {
    if (equals(NONE)) {
      List<Property> all = List.copyOf(columns.values());
      if (all.stream().noneMatch(column -> column.texts().isEmpty())) {
        throw new InputException("the table has no column of numbers");
      }
      return new Grid(GridGeometry.of(new GridSize(all.get(0).size(), 1, 1)), all);
    }
    List<Property> values =
        columns.entrySet().stream()
            .filter(entry -> !includes(entry.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    int rows = columns.values().stream().mapToInt(Property::size).findFirst().orElse(0);
    Map<String, Property> axes = new HashMap<>();
    fixed.forEach(
        (axis, at) ->
            axes.put(
                axis, Property.of(axis, DoubleStream.generate(() -> at).limit(rows).toArray())));
    return new PointSet(
        Objects.requireNonNull(x < 0 ? axes.get("x") : columns.get(x)),
        Objects.requireNonNull(y < 0 ? axes.get("y") : columns.get(y)),
        z < 0 ? axes.get("z") : columns.get(z),
        values);
  }
}
