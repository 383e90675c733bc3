package org.thalweg.report.picture;

import java.util.List;
import java.util.Set;

/**
 * Which cells and wells of a scene are drawn.
 *
 * @param hidden facies
 * @param least of the values that are drawn; NaN for no bound, and so is the most
 * @param wells the names of those in a section or in the logs, in order; none for all
 */
public record Sight(Set<Integer> hidden, double least, double most, Cut cut, List<String> wells) {
  public static final Sight ALL = new Sight(Set.of(), Double.NaN, Double.NaN, Cut.WHOLE, List.of());

  /** What the three slices do to the block. */
  public enum Cut {
    WHOLE("Whole"),
    CUTAWAY("Cutaway"),
    SLICES("Slices");

    public final String label;

    Cut(String label) {
      this.label = label;
    }
  }

  public Sight {
    hidden = Set.copyOf(hidden);
    wells = List.copyOf(wells);
  }

  public Sight hiding(Set<Integer> codes) {
    return new Sight(codes, least, most, cut, wells);
  }
}
