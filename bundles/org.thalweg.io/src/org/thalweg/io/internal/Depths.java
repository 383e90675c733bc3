package org.thalweg.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.Source;

/** Turns the depths or the intervals of well logs into elevations. */
final class Depths {
  private static final String UNIT = "( ?[(\\[].*|[_ ](m|ft))?";
  private static final String KIND = "([_ ]?(depth|md|tvd|z|elev|elevation)[_ ]?)?";
  private static final Pattern TOP = Pattern.compile("(?i)" + KIND + "(top|from)" + KIND + UNIT);
  private static final Pattern BASE =
      Pattern.compile("(?i)" + KIND + "(base|bottom|bot|to)" + KIND + UNIT);
  private static final Pattern DEPTH = Pattern.compile("(?i)(depth|dept|md|tvd|tvdss)" + UNIT);
  private static final Pattern COLLAR =
      Pattern.compile("(?i)(collar|kb|ground|surface|datum)" + KIND + UNIT);

  private Depths() {}

  private static Optional<Property> named(Pattern name, PointSet points) {
    return points.properties().stream()
        .filter(column -> name.matcher(column.name()).matches())
        .findFirst();
  }

  /** A map of one depth, or of a top and a base with nothing else, stays as it is. */
  static Dataset resolve(Dataset dataset, Source source) {
    if (!(dataset instanceof PointSet points)) {
      return dataset;
    }
    Optional<Property> base = named(BASE, points);
    Optional<Property> top =
        named(TOP, points).filter(any -> base.isPresent()).or(() -> named(DEPTH, points));
    Optional<Property> collar = named(COLLAR, points);
    List<Property> others = new ArrayList<>(points.properties());
    Stream.of(top, base, collar).flatMap(Optional::stream).forEach(others::remove);
    if (top.isEmpty() || others.isEmpty()) {
      return points;
    }
    Property upper = top.get();
    Property lower = base.orElse(upper);
    Optional<String> stated = source.options().find("datum");
    Optional<Property> datum =
        collar.or(
            () ->
                points.coordinates().stream()
                    .skip(2)
                    .findFirst()
                    .filter(z -> base.isPresent() || stepsDownUnder(z, points)));
    boolean rising =
        base.isPresent()
            && IntStream.range(0, points.size())
                .noneMatch(row -> upper.value(row) < lower.value(row));
    if (stated.isEmpty() && datum.isEmpty() && base.isEmpty()) {
      return points;
    }
    if (stated.isEmpty() && datum.isEmpty() && !rising) {
      throw new InputException(
          "%s has depths, but no elevation that they are measured from; add a column named collar, or write #datum=ELEVATION after the file's name, or #datum=none to take them as z"
              .formatted(source.name()));
    }
    boolean asGiven = stated.map("none"::equals).orElse(rising);
    Optional<Double> level =
        asGiven ? Optional.empty() : source.options().find("datum", ValueType.number());
    double[] z = new double[points.size()];
    Arrays.setAll(
        z,
        row -> {
          double middle = (upper.value(row) + lower.value(row)) / 2;
          return asGiven ? middle : level.orElseGet(() -> datum.orElseThrow().value(row)) - middle;
        });
    IntStream.range(0, z.length)
        .filter(row -> !Double.isFinite(z[row]))
        .findFirst()
        .ifPresent(
            row -> {
              throw new InputException(
                  "%s: the sample at %s lacks a depth or its collar; fill it in, or remove the row"
                      .formatted(source.name(), points.position(row)));
            });
    base.ifPresent(
        any ->
            others.add(
                Property.of(
                    Input.INTERVAL,
                    IntStream.range(0, z.length)
                        .mapToDouble(row -> Math.abs(upper.value(row) - lower.value(row)))
                        .toArray())));
    return new PointSet(points.x(), points.y(), Property.of("z", z), others);
  }

  /** Whether z is the collar's: the same in all of a well's several rows. */
  private static boolean stepsDownUnder(Property z, PointSet points) {
    int[] repeats =
        IntStream.range(1, points.size())
            .filter(
                row ->
                    points.x().value(row) == points.x().value(row - 1)
                        && points.y().value(row) == points.y().value(row - 1))
            .toArray();
    return repeats.length > 0
        && IntStream.of(repeats).allMatch(row -> z.value(row) == z.value(row - 1));
  }
}
