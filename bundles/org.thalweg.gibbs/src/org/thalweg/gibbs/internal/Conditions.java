package org.thalweg.gibbs.internal;

import java.util.Optional;
import org.thalweg.constraints.LocalProbabilities;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.core.facies.Facies;
import org.thalweg.mps.GriddedWells;

/**
 * What one realization must honour.
 *
 * @param kept by cell, what is taken over from an earlier realization; unknown elsewhere
 * @param probabilities by its own targets
 * @param surroundings empty if no wells pull
 */
record Conditions(
    GriddedWells wells,
    byte[] kept,
    RegionalImages regionalImages,
    LocalProbabilities probabilities,
    Optional<Surroundings.Drawn> surroundings) {
  /** Whether a cell is to be simulated. */
  boolean open(int cell) {
    return kept[cell] == Facies.UNKNOWN && regionalImages.active(cell);
  }
}
