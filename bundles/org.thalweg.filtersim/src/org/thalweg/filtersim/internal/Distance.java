package org.thalweg.filtersim.internal;

/**
 * Mohammadmoradi's (2013) equation 4, the weighted Manhattan distance from an event to the patterns
 * of an image. Not thread-safe.
 */
interface Distance {
  void aimAt(Event event);

  /** To the pattern centred on a cell of the image. Once past the bound, it may stop counting. */
  float to(int place, float bound);
}
