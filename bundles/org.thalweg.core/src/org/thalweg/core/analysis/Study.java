package org.thalweg.core.analysis;

import java.util.function.Function;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Input;
import org.thalweg.core.parameter.Arguments;

/** What an analysis knows of an ensemble before it starts. Only Thalweg implements this. */
public interface Study {
  GridGeometry grid();

  /** The first realization, a grid with one property. It is still to be added. */
  Input first();

  /** Whether the realizations hold facies rather than a continuous variable. */
  boolean categorical();

  /** See {@link Ensemble#conditioning}. */
  Arguments conditioning();

  Monitor monitor();

  /**
   * Measurements that several analyses need. They are started once, and see each realization before
   * any analysis does.
   */
  <T extends Analysis.Accumulator> T shared(Class<T> type, Function<Study, T> start);
}
