/**
 * Finds the cells that lie under channels and fractures. The lines are geometry, so any grid will
 * do.
 */
@NullMarked
package org.thalweg.core.raster;

import org.jspecify.annotations.NullMarked;
