package org.thalweg.filtersim.internal;

/**
 * How a pattern is chosen.
 *
 * @param searchedBins how many of the nearest prototypes' bins are searched; 0 to draw from the
 *     nearest
 * @param wellAmongPrototypes a well's weight, over that of another cell
 * @param wellWithinBins the same among patterns
 * @param wellsByLevel whether wells are measurements rather than facies
 */
record Rules(
    int searchedBins,
    Ties ties,
    int wellAmongPrototypes,
    int wellWithinBins,
    boolean wellsByLevel) {
  /** What decides among patterns at the same distance. */
  enum Ties {
    BY_FREQUENCY,
    MOST_FREQUENT
  }
}
