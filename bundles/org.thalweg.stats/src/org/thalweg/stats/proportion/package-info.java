/**
 * Facies proportions: their estimate from clustered wells, and their spread among realizations.
 * Methods draw their targets by these rules, and the report judges by the same.
 */
@NullMarked
package org.thalweg.stats.proportion;

import org.jspecify.annotations.NullMarked;
