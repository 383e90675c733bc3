/**
 * Multiple-point simulation with a Gibbs sampler (Lyster and Deutsch). A linear estimate from small
 * events stands in for the patterns of a whole template.
 */
@NullMarked
package org.thalweg.gibbs.internal;

import org.jspecify.annotations.NullMarked;
