package org.thalweg.kriging;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.conditioning.Samples;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Vector3;

/**
 * Kriges azimuths on a map as unit vectors, so that north lies between 350 and 10 degrees. Not
 * thread-safe.
 */
public final class AzimuthKriging {
  private static final int NEIGHBOURS = 24;
  private static final double MOST_EXTENTS = 1e3;

  private final PointKriging east;
  private final PointKriging north;
  private final int fold;

  /** Axes are doubled before and halved after, which makes opposites equal. */
  public AzimuthKriging(List<Samples.Sample> samples, boolean axes, double range) {
    fold = axes ? 2 : 1;
    east = onMap(samples, range, azimuth -> StrictMath.sin(Math.toRadians(fold * azimuth)));
    north = onMap(samples, range, azimuth -> StrictMath.cos(Math.toRadians(fold * azimuth)));
  }

  /**
   * Ordinary kriging of a function of the samples' values, with a spherical model and z left out.
   */
  public static PointKriging onMap(
      List<Samples.Sample> samples, double range, DoubleUnaryOperator function) {
    // Far beyond the samples' extent the model is a straight line whatever its range, and rounding
    // would make it flat.
    double extent =
        samples.stream()
            .mapToDouble(
                sample ->
                    StrictMath.hypot(
                        sample.position().x() - samples.get(0).position().x(),
                        sample.position().y() - samples.get(0).position().y()))
            .max()
            .orElse(0);
    PointKriging kriging =
        new PointKriging(
            Variogram.of(
                Shape.SPHERICAL, extent > 0 ? Math.min(range, MOST_EXTENTS * extent) : range),
            Drift.ORDINARY,
            place -> 0,
            NEIGHBOURS);
    samples.forEach(
        sample ->
            kriging.add(
                new Vector3(sample.position().x(), sample.position().y(), 0),
                function.applyAsDouble(sample.value())));
    return kriging;
  }

  /** From 0 up to 360 degrees, or to 180 for axes. */
  public double at(double x, double y) {
    Vector3 place = new Vector3(x, y, 0);
    return (Math.toDegrees(
                StrictMath.atan2(east.estimate(place).value(), north.estimate(place).value()))
            + 360)
        % 360
        / fold;
  }

  /** Throws {@link InputException} for points that hold no azimuths. */
  public static List<Samples.Sample> read(Input input, Monitor monitor) {

    List<Samples.Sample> samples =
        Samples.of(input, input.property("azimuth", "angle", "direction"), monitor).list();
    for (Samples.Sample sample : samples) {
      if (Math.abs(sample.value()) > 360) {
        throw new InputException(
            "%s: the sample at %s has %s; give azimuths from -360 to 360 degrees"
                .formatted(input.source(), sample.position(), Numbers.format(sample.value())));
      }
    }
    return samples;
  }
}
