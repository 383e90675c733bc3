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
import org.thalweg.core.model.LineRaster;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;

/**
 * One family of fractures.
 *
 * @param number from 1, the oldest first
 * @param spread the standard deviation of the azimuth, in degrees
 * @param intensity the length of traces per area
 * @param abutting the chance of stopping at each older fracture
 */
record FractureSet(
    int number,
    double azimuth,
    double spread,
    double intensity,
    RealDistribution lengths,
    double abutting,
    double dip) {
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
    return (azimuth + 450) % 360;
  }

  Vector3 slant() {
    return LineRaster.slant(dip, dipAzimuth());
  }

  /** Throws {@link InputException} for lists of different lengths. */
  static List<FractureSet> all(Arguments arguments) {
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
    return IntStream.range(0, count)
        .mapToObj(
            set ->
                new FractureSet(
                    set + 1,
                    value.apply(Fractures.AZIMUTHS, set),
                    value.apply(Fractures.AZIMUTH_SPREADS, set),
                    value.apply(Fractures.INTENSITIES, set),
                    arguments
                        .get(Fractures.LENGTH_SHAPE)
                        .of(
                            value.apply(Fractures.LENGTHS, set),
                            value.apply(Fractures.LENGTH_SPREADS, set)),
                    value.apply(Fractures.ABUTTING, set),
                    value.apply(Fractures.DIPS, set)))
        .toList();
  }

  static FractureSet nearest(List<FractureSet> sets, double azimuth) {
    return Collections.min(
        sets, Comparator.comparingDouble(set -> Math.abs(set.residual(azimuth))));
  }
}
