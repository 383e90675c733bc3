/** Offsets, segments and rotations. All of Thalweg's conventions for angles are here. */
@NullMarked
package org.thalweg.core.geometry;

import org.jspecify.annotations.NullMarked;
