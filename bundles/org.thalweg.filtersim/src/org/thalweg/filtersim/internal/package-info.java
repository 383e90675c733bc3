/**
 * Simulation by pasting whole patterns: FILTERSIM, SIMPAT and Mohammadmoradi's Modified FILTERSIM.
 * They share a pattern base and a pasting loop, and differ in how a pattern is chosen.
 */
@NullMarked
package org.thalweg.filtersim.internal;

import org.jspecify.annotations.NullMarked;
