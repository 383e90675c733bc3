/**
 * The multiple-point engine: templates, multiple grids, and the search for replicates of a data
 * event. Indexes are immutable and shared; searches are small workers, one per thread.
 */
@NullMarked
package org.thalweg.mps;

import org.jspecify.annotations.NullMarked;
