/**
 * The data that a simulation must honour: samples, and the cells that they fall in. Every method
 * places its wells here, and so by the same rules.
 */
@NullMarked
package org.thalweg.core.conditioning;

import org.jspecify.annotations.NullMarked;
