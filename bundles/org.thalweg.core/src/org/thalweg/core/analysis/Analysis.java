package org.thalweg.core.analysis;

import java.util.List;
import java.util.Optional;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Input;
import org.thalweg.core.parameter.Parameter;

/** A part of the report on an ensemble. It holds no state, and any thread may call it. */
public interface Analysis {
  /** Sections are in rising order of this. Thalweg's own are 100, 200 and so on up to 900. */
  default int position() {
    return 1000;
  }

  /**
   * What it reads from {@link Study#conditioning}. Each becomes a key of the report command, and
   * takes the run's value where the algorithm has the same parameter.
   */
  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /**
   * Empty if it has nothing to say of such an ensemble. Throws {@link InputException} for arguments
   * that do not fit.
   */
  Optional<Accumulator> start(Study study);

  /** What one analysis keeps of one ensemble. One thread at a time calls it. */
  interface Accumulator {
    /**
     * Sees each realization once, the first included. Keep figures rather than the realization, so
     * that memory does not grow with their number.
     *
     * @param realization a grid with one property
     */
    default void add(Input realization) {}

    /**
     * On the realizations so far, of which there is at least one. A live report asks many times.
     *
     * @param legend the names and colours of the facies, or the range of the values
     */
    default List<Section> sections(Legend legend) {
      return List.of();
    }
  }
}
