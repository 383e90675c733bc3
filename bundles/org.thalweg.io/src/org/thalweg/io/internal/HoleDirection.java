package org.thalweg.io.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.Source;
import org.thalweg.io.files.Trajectory;

/** The direction of inclined holes, and the path that follows from it by minimum curvature. */
record HoleDirection(
    LogColumns.Column angle, LogColumns.Column azimuth, boolean fromVertical, boolean signed) {
  static final Pattern DIP = Pattern.compile("(hole|collar)?(dip|plunge)(angle|deg)?");
  static final Pattern INCLINATION =
      Pattern.compile("(hole)?(inc|incl|inclination|devi|deviation)(angle|deg)?");
  static final Pattern AZIMUTH =
      Pattern.compile("(hole|collar)?(az|azi|azim|azimuth|azm|hazi|bearing|brg)(grid|gn|deg)?");

  /** What the option "hole" says of the column of angles. */
  enum Hole {
    VERTICAL,
    DIP,
    INCLINATION
  }

  /** The columns that would give a direction. */
  static List<LogColumns.Column> columns(LogColumns columns) {
    List<LogColumns.Column> angles = angles(columns);
    return angles.isEmpty()
        ? angles
        : Stream.concat(angles.stream(), columns.named(AZIMUTH).stream()).toList();
  }

  private static List<LogColumns.Column> angles(LogColumns columns) {
    return Stream.concat(columns.named(INCLINATION).stream(), columns.named(DIP).stream()).toList();
  }

  /**
   * Empty for vertical holes. Throws {@link InputException} if the angles could mean several
   * things.
   */
  static Optional<HoleDirection> of(
      LogColumns columns, LogColumns.Level level, Boreholes wells, Source source) {
    Optional<Hole> stated = source.options().find("hole", ValueType.choice(Hole.class));
    if (angles(columns).isEmpty() || stated.equals(Optional.of(Hole.VERTICAL))) {
      return Optional.empty();
    }
    LogColumns.Column angle = angles(columns).get(0);
    DoubleSummaryStatistics range =
        IntStream.range(0, angle.values().size())
            .mapToDouble(angle::at)
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean dip = angle.heading().is(DIP) || range.getMin() < 0;
    // A dip that changes may be the beds', and miners count an inclination from the horizontal.
    boolean clear =
        dip
            ? range.getMax() < 0
                || wells.hasLogs() && wells.spread(angle::at) == 0 && range.getMin() > 0
            : level.measure() == LogColumns.Measure.ALONG_HOLE || range.getMax() < 45;
    if (stated.isEmpty() && !clear) {
      throw new InputException(
          "%s: column %s may or may not be the holes' direction; after the file's name write #hole=dip if it is their angle from the horizontal, #hole=inclination if from the vertical, or #hole=vertical if it is neither"
              .formatted(source.name(), angle));
    }
    boolean fromVertical = stated.map(Hole.INCLINATION::equals).orElse(!dip);
    boolean upright =
        IntStream.range(0, angle.values().size())
            .mapToDouble(angle::at)
            .allMatch(value -> Double.isNaN(value) || Math.abs(value) == (fromVertical ? 0 : 90));
    if (upright) {
      return Optional.empty();
    }
    LogColumns.Column azimuth =
        columns.named(AZIMUTH).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "%s: column %s shows inclined holes, but none gives their azimuth; add one, or write #hole=vertical after the file's name"
                            .formatted(source.name(), angle)));
    return Optional.of(new HoleDirection(angle, azimuth, fromVertical, range.getMin() < 0));
  }

  /** East, north and down. Where dips have both signs, the positive ones run upwards. */
  double[] tangent(int row) {
    double degrees =
        fromVertical ? angle.at(row) : signed ? 90 + angle.at(row) : 90 - angle.at(row);
    double[] way = Trajectory.tangent(degrees, azimuth.at(row));
    return new double[] {way[0], way[1], -way[2]};
  }

  /**
   * By row: how far east, north and down from its collar. A hole is straight down to its first row.
   */
  double[][] offsets(Boreholes wells, IntToDoubleFunction depth) {
    double[][] offsets = new double[angle.values().size()][3];
    for (int[] well : wells.sorted(depth).rows()) {
      for (int i = 0; i < well.length; i++) {
        int above = well[Math.max(0, i - 1)];
        offsets[well[i]] =
            Trajectory.arc(
                offsets[above],
                tangent(above),
                tangent(well[i]),
                depth.applyAsDouble(well[i]) - (i == 0 ? 0 : depth.applyAsDouble(above)));
      }
    }
    return offsets;
  }

  @Override
  public String toString() {
    return "along holes at %s from the %s towards %s"
        .formatted(angle, fromVertical ? "vertical" : "horizontal", azimuth);
  }
}
