package org.thalweg.core.algorithm;

import java.util.List;
import java.util.Map;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.parameter.Arguments;

/** A prepared algorithm. It is immutable, and several threads draw realizations from it at once. */
public interface Model {
  GridGeometry geometry();

  /** The arguments with the defaults that the algorithm derived filled in, to be recorded. */
  Arguments arguments();

  /** Results that belong to no one realization, by the key of the output parameter for each. */
  default Map<String, Dataset> products() {
    return Map.of();
  }

  /** What it has learnt from its inputs, such as fitted variograms, for a form to show. */
  default List<Section.Part> learnt() {
    return List.of();
  }

  /** About how much memory drawing one realization takes. */
  default double workingBytes() {
    return (double) geometry().size().cells() * Double.BYTES;
  }

  /** About how much memory one finished realization takes. */
  default double resultBytes() {
    return (double) geometry().size().cells() * Double.BYTES;
  }

  /**
   * Draws a realization. It must depend on the model, the number and the stream alone.
   *
   * @param number which realization this is, from 1
   */
  Realization realize(int number, RandomStream random, Monitor monitor);
}
