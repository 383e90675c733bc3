package org.thalweg.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.stats.proportion.ChanceSpread;
import org.thalweg.stats.proportion.ProportionSpread;

/**
 * How the proportions should vary among realizations. Both maps are by facies code.
 *
 * @param means the targets as the wells correct them; empty if they do not
 * @param deviations standard deviations
 */
public record ExpectedSpread(
    Map<Integer, Double> means, Map<Integer, Double> deviations, Basis basis) {
  /** A prime, so that the cells do not line up with the rows. */
  private static final int SOFT_CELLS = 1009;

  /** Where the deviations come from. */
  public enum Basis {
    STATED,
    CHANCE,
    /** Chance, but the realizations' bodies are not meant to have the image's size. */
    ROUGH
  }

  /** Without an image. No facies varies by more than is stated. */
  static ExpectedSpread stated(double deviation, List<Integer> codes) {
    return new ExpectedSpread(
        Map.of(),
        codes.stream().collect(Collectors.toMap(code -> code, code -> deviation)),
        Basis.STATED);
  }

  /**
   * As the methods work it out.
   *
   * @param first a realization, whose cells without a value are inactive
   */
  static ExpectedSpread of(
      FaciesImage image,
      double[] target,
      GridSize grid,
      Property first,
      HardData wells,
      Expectations expected) {
    ChanceSpread chance =
        ChanceSpread.ofImage(image, grid, target)
            .within(1 - PropertySummary.of(first).missing() / (double) first.size());
    Optional<LocalTargets.Proportions> soft = expected.localTargets().flatMap(LocalTargets::soft);
    ChanceSpread.Prior prior =
        (cell, proportions) -> {
          if (soft.isEmpty() || !soft.get().read(cell, proportions)) {
            System.arraycopy(target, 0, proportions, 0, proportions.length);
          }
        };
    List<double[]> priors = new ArrayList<>();
    for (int i = 0; soft.isPresent() && i < SOFT_CELLS; i++) {
      priors.add(new double[target.length]);
      prior.read((int) ((i + 0.5) * grid.cells() / SOFT_CELLS), priors.get(i));
    }
    boolean corrected =
        expected.proportions().isEmpty()
            && expected
                .localTargets()
                .flatMap(localTargets -> localTargets.byLayer().or(localTargets::areal))
                .isEmpty();
    ProportionSpread spread =
        ProportionSpread.of(
            Arguments.NONE,
            chance
                .givenSoft(priors)
                .givenWells(
                    wells.only(cell -> !Double.isNaN(first.value(cell))),
                    image.facies(),
                    corrected,
                    prior));
    double[] own = spread.deviations();
    double most = StatUtils.max(own);
    double wanted = expected.spread().orElse(spread.deviation());
    Map<Integer, Double> means = new TreeMap<>();
    Map<Integer, Double> deviations = new TreeMap<>();
    for (int index = 0; index < own.length; index++) {
      int code = image.facies().code(index);
      deviations.put(code, most > 0 ? wanted * own[index] / most : wanted);
      if (corrected && wanted > 0 && wells.count() > 0) {
        means.put(code, spread.mean()[index]);
      }
    }
    return new ExpectedSpread(means, deviations, basis(expected, spread.deviation()));
  }

  /** A recorded job states what chance gave it, and gets the same report as the run did. */
  private static Basis basis(Expectations expected, double byChance) {
    if (expected.localTargets().filter(LocalTargets::reshape).isPresent()) {
      return expected.spread().isPresent() ? Basis.STATED : Basis.ROUGH;
    }
    return expected.spread().orElse(byChance) == byChance ? Basis.CHANCE : Basis.STATED;
  }
}
