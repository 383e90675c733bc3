/**
 * The link between the map and the indices of a grid: finding cells, blocking wells, laying maps,
 * and building frames. Kernels stay in i, j and k, and this is the one place that converts.
 */
@NullMarked
package org.thalweg.structure;

import org.jspecify.annotations.NullMarked;
