/**
 * Colours and small pictures of grids and lines. Files, reports and the window all draw with them,
 * and so look alike.
 */
@NullMarked
package org.thalweg.core.drawing;

import org.jspecify.annotations.NullMarked;
