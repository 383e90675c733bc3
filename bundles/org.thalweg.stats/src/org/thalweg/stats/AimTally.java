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
import org.thalweg.core.model.Facies;
import org.thalweg.core.model.FaciesImage;

/** Holds realizations against all the aims of a non-stationary run. */
final class AimTally {
  private final Aims aims;
  private final List<ShareTally> shares = new ArrayList<>();
  private final Optional<ShapeTally> shapes;

  AimTally(Aims aims, FaciesImage image, int bodyCode, GridGeometry grid) {
    this.aims = aims;
    Facies facies = image.facies();
    aims.byLayer()
        .ifPresent(
            wanted ->
                shares.add(
                    new ShareTally(Statistic.BY_LAYER, Statistic.LAYER_GAP, wanted, facies, grid)));
    aims.areal()
        .ifPresent(
            wanted ->
                shares.add(
                    new ShareTally(
                        Statistic.AREAL_SHARES, Statistic.AREAL_GAP, wanted, facies, grid)));
    aims.soft()
        .ifPresent(
            wanted ->
                shares.add(
                    new ShareTally(
                        Statistic.SOFT_SHARES, Statistic.SOFT_GAP, wanted, facies, grid)));
    aims.softWells()
        .ifPresent(
            wanted ->
                shares.add(
                    new ShareTally(
                        Statistic.SOFT_WELL_SHARES,
                        Statistic.SOFT_WELL_GAP,
                        wanted,
                        facies,
                        grid)));
    shapes =
        aims.shapes()
            .filter(wanted -> grid.size().nx() > 1 && grid.size().ny() > 1)
            .map(wanted -> new ShapeTally(wanted, image, bodyCode, grid));
  }

  /** Adds the targets to the image's measures, and removes those that no longer apply. */
  void expect(Map<Measure, Curve> reference) {
    if (aims.reshape()) {
      Set<Statistic> ofShapes =
          EnumSet.of(
              Statistic.VARIOGRAM, Statistic.CONNECTIVITY, Statistic.BODY_SIZES, Statistic.BODIES);
      reference.keySet().removeIf(measure -> ofShapes.contains(measure.statistic()));
    }
    shares.forEach(tally -> tally.expect(reference));
    shapes.ifPresent(tally -> tally.expect(reference));
  }

  Map<Measure, Double> gapsOfMean() {
    Map<Measure, Double> gaps = new HashMap<>();
    shares.forEach(tally -> tally.putGapsOfMean(gaps));
    return gaps;
  }

  void measure(Property realization, Map<Measure, Curve> found) {
    shares.forEach(tally -> tally.measure(realization, found));
    shapes.ifPresent(tally -> tally.measure(realization, found));
  }
}
