package org.thalweg.stats;

import java.util.List;
import java.util.Optional;
import org.thalweg.core.data.Input;

/**
 * What an ensemble is held against. Each part may be absent.
 *
 * @param truth the real values on the realizations' grid, where a study knows them
 * @param proportions targets other than the image's, in rising order of the codes
 * @param bodyFacies the code whose dead ends and junctions count; by default the second commonest
 * @param spread the standard deviation wanted of the proportion that varies most; by default
 *     chance's
 */
public record Expectations(
    Optional<Input> image,
    Optional<Input> wells,
    Optional<Input> truth,
    Optional<List<Double>> proportions,
    Optional<Integer> bodyFacies,
    Optional<LocalTargets> localTargets,
    Optional<Double> spread) {
  /** For a stationary run, whose proportions vary by chance. */
  public Expectations(
      Optional<Input> image,
      Optional<Input> wells,
      Optional<Input> truth,
      Optional<List<Double>> proportions,
      Optional<Integer> bodyFacies) {
    this(image, wells, truth, proportions, bodyFacies, Optional.empty(), Optional.empty());
  }
}
