package org.thalweg.stats;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertyType;

/**
 * All that was measured of an ensemble.
 *
 * @param name the property's, without a realization's number
 * @param type its kind, and its unit or the names of its facies, from whichever input has them
 * @param targets each facies' wanted proportion; empty if there is nothing to go by
 * @param bodyCode the facies whose shapes are followed; {@link Measure#ALL} for continuous values
 * @param reference the image's measures, or what the wells tell of them. Its mph is that of one of
 *     its halves.
 * @param gapsOfMean from local targets, of the ensemble's mean rather than of each realization
 * @param diversity NaN for a single realization
 * @param samples the first few realizations
 */
public record EnsembleStatistics(
    String name,
    PropertyType type,
    int realizations,
    GridGeometry grid,
    Optional<Grid> image,
    HardData wells,
    SortedMap<Integer, Double> targets,
    int bodyCode,
    Map<Measure, Curve> reference,
    Chance chance,
    SortedMap<Measure, Band> ensemble,
    Optional<ExpectedSpread> spread,
    Map<Measure, Double> gapsOfMean,
    List<WellGap> roundWells,
    double diversity,
    Optional<Accuracy> accuracy,
    List<Property> maps,
    List<Property> samples) {
  public static final String MEAN_MAP = "mean";
  public static final String VARIANCE_MAP = "variance";
  public static final String MOST_PROBABLE_MAP = "likeliest";
  public static final String ENTROPY_MAP = "entropy";

  /**
   * The error against the truth: the proportion of cells whose most probable facies is wrong, or
   * the root mean square error of the mean map.
   *
   * @param ofFlatMap the same for a map of the commonest facies, or of the overall mean
   */
  public record Accuracy(double error, double ofFlatMap) {}

  public static String probabilityMap(int code) {
    return "probability of " + code;
  }

  public boolean categorical() {
    return bodyCode != Measure.ALL;
  }

  /** The facies codes in rising order; none for continuous values. */
  public List<Integer> codes() {
    return ensemble.keySet().stream()
        .filter(measure -> measure.statistic() == Statistic.PROPORTION)
        .map(Measure::code)
        .toList();
  }

  /** Empty if the measure does not apply, or has no value. */
  public Optional<Band> band(Measure measure) {
    return Optional.ofNullable(ensemble.get(measure));
  }

  /** Of one of the {@link #codes}. */
  public Band proportion(int code) {
    return band(Statistic.PROPORTION.of(code)).orElseThrow();
  }

  public Optional<Curve> expected(Measure measure) {
    return Optional.ofNullable(reference.get(measure));
  }

  /** The ensemble's mean of a single figure. */
  public Optional<Double> figure(Measure measure) {
    return band(measure).map(Band::figure);
  }

  /** The reference's value of a single figure; NaN if there is none. */
  public double expectedFigure(Measure measure) {
    return expected(measure).map(curve -> curve.y()[0]).orElse(Double.NaN);
  }

  /** What one dead end or junction adds to a realization's figure. */
  public double onePoint() {
    GridSize size = grid.size();
    return FaciesStatistics.POINTS_PER
        / size.nx()
        / size.ny()
        / Math.min(size.nz(), FaciesStatistics.MOST_LAYERS);
  }

  public Optional<Property> map(String mapName) {
    return maps.stream().filter(map -> map.name().equals(mapName)).findFirst();
  }
}
