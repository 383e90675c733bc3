package org.thalweg.stats;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;

/** Holds realizations against all the targets of a non-stationary run. */
final class TargetStatistics {
  private final LocalTargets localTargets;
  private final List<LocalProportions> shares = new ArrayList<>();
  private final Optional<LocalShapes> shapes;

  TargetStatistics(
      LocalTargets localTargets, Optional<FaciesImage> image, int bodyCode, GridGeometry grid) {
    this.localTargets = localTargets;
    Facies facies = localTargets.facies();
    localTargets
        .byLayer()
        .ifPresent(
            wanted ->
                shares.add(
                    new LocalProportions(
                        Statistic.BY_LAYER, Statistic.LAYER_GAP, wanted, facies, grid)));
    localTargets
        .areal()
        .ifPresent(
            wanted ->
                shares.add(
                    new LocalProportions(
                        Statistic.AREAL_SHARES, Statistic.AREAL_GAP, wanted, facies, grid)));
    localTargets
        .soft()
        .ifPresent(
            wanted ->
                shares.add(
                    new LocalProportions(
                        Statistic.SOFT_SHARES, Statistic.SOFT_GAP, wanted, facies, grid)));
    localTargets
        .softWells()
        .ifPresent(
            wanted ->
                shares.add(
                    new LocalProportions(
                        Statistic.SOFT_WELL_SHARES,
                        Statistic.SOFT_WELL_GAP,
                        wanted,
                        facies,
                        grid)));
    shapes =
        localTargets
            .shapes()
            .filter(wanted -> grid.size().nx() > 1 && grid.size().ny() > 1)
            .flatMap(wanted -> image.map(own -> new LocalShapes(wanted, own, bodyCode, grid)));
  }

  /** Adds the targets to the image's measures, and removes those that no longer apply. */
  void expect(Map<Measure, Curve> reference) {
    if (localTargets.reshape()) {
      Set<Statistic> ofShapes =
          EnumSet.of(
              Statistic.VARIOGRAM, Statistic.CONNECTIVITY, Statistic.BODY_SIZES, Statistic.BODIES);
      reference.keySet().removeIf(measure -> ofShapes.contains(measure.statistic()));
    }
    shares.forEach(each -> each.expect(reference));
    shapes.ifPresent(each -> each.expect(reference));
  }

  Map<Measure, Double> gapsOfMean() {
    Map<Measure, Double> gaps = new HashMap<>();
    shares.forEach(each -> each.putGapsOfMean(gaps));
    return gaps;
  }

  void measure(Property realization, Map<Measure, Curve> found) {
    shares.forEach(each -> each.measure(realization, found));
    shapes.ifPresent(each -> each.measure(realization, found));
  }
}
