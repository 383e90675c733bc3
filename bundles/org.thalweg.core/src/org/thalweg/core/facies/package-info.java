/**
 * Facies as small indices, and grids of them. Shared among Thalweg's own bundles, and not promised
 * to others.
 */
@NullMarked
package org.thalweg.core.facies;

import org.jspecify.annotations.NullMarked;
