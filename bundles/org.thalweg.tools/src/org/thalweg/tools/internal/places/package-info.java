/**
 * Relates the cells or points of one dataset to those of another, to polygons and to other
 * ensembles.
 */
@NullMarked
package org.thalweg.tools.internal.places;

import org.jspecify.annotations.NullMarked;
