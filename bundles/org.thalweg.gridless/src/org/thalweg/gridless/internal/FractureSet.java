package org.thalweg.gridless.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.raster.LineRaster;

/**
 * One family of fractures.
 *
 * @param number from 1, the oldest first
 * @param spread the standard deviation of the azimuth, in degrees
 * @param intensity the length of traces per area
 * @param abutting the chance of stopping at each older fracture
 * @param slant how far it moves on the map for each unit of depth
 */
record FractureSet(
    int number,
    double azimuth,
    double spread,
    double intensity,
    RealDistribution lengths,
    double abutting,
    Heights heights,
    double dip,
    Vector3 slant) {
  /** The shapes that lengths may have, each given by its mean and its deviation over the mean. */
  enum Lengths {
    LOGNORMAL,
    GAMMA,
    POWER_LAW;

    RealDistribution of(double mean, double spread) {
      double variance = StrictMath.log1p(spread * spread);
      double exponent = 1 + Math.sqrt(1 + 1 / (spread * spread));
      return switch (this) {
        case LOGNORMAL ->
            new LogNormalDistribution(StrictMath.log(mean) - variance / 2, Math.sqrt(variance));
        case GAMMA -> new GammaDistribution(1 / (spread * spread), mean * spread * spread);
        case POWER_LAW -> new ParetoDistribution(mean * (exponent - 1) / exponent, exponent);
      };
    }
  }

  /** How many degrees an azimuth lies from the set's, either way along it. */
  double residual(double other) {
    return Math.IEEEremainder(other - azimuth, 180);
  }

  /** It dips to the right of its azimuth. */
  double dipAzimuth() {
    return dipAzimuth(azimuth);
  }

  private static double dipAzimuth(double azimuth) {
    return (azimuth + 450) % 360;
  }

  /** A map has a thickness of 0. Throws {@link InputException} for lists of different lengths. */
  static List<FractureSet> all(Arguments arguments, double thickness) {
    int count = arguments.get(Fractures.AZIMUTHS).size();
    BiFunction<Parameter<List<Double>>, Integer, Double> value =
        (key, set) -> {
          List<Double> values = arguments.get(key);
          if (values.size() != 1 && values.size() != count) {
            throw new InputException(
                key.key(),
                "has %s values for %s sets; give one for all, or one for each of azimuths"
                    .formatted(values.size(), count));
          }
          return values.get(set % values.size());
        };
    Lengths shape = arguments.get(Fractures.LENGTH_SHAPE);
    return IntStream.range(0, count)
        .mapToObj(
            set -> {
              double azimuth = value.apply(Fractures.AZIMUTHS, set);
              double spread = value.apply(Fractures.LENGTH_SPREADS, set);
              double dip = value.apply(Fractures.DIPS, set);
              return new FractureSet(
                  set + 1,
                  azimuth,
                  value.apply(Fractures.AZIMUTH_SPREADS, set),
                  value.apply(Fractures.INTENSITIES, set),
                  shape.of(value.apply(Fractures.LENGTHS, set), spread),
                  value.apply(Fractures.ABUTTING, set),
                  new Heights(shape.of(value.apply(Fractures.HEIGHTS, set), spread), thickness),
                  dip,
                  thickness == 0 ? Vector3.ZERO : LineRaster.slant(dip, dipAzimuth(azimuth)));
            })
        .toList();
  }

  static FractureSet nearest(List<FractureSet> sets, double azimuth) {
    return Collections.min(
        sets, Comparator.comparingDouble(set -> Math.abs(set.residual(azimuth))));
  }
}
