/**
 * Makes the maps that steer non-stationary runs: directions, sizes, ramps and probabilities. Its
 * only face to other bundles is the algorithm services.
 */
@NullMarked
package org.thalweg.tools.internal;

import org.jspecify.annotations.NullMarked;
