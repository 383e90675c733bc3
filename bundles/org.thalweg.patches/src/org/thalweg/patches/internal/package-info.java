/**
 * Coarse-to-fine texture optimization (Kwatra and others 2005). Overlapping patches of the training
 * image cover the grid, and each is exchanged again and again for one that agrees better with the
 * others and with the wells.
 */
@NullMarked
package org.thalweg.patches.internal;

import org.jspecify.annotations.NullMarked;
