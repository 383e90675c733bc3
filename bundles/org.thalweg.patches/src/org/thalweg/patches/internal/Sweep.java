package org.thalweg.patches.internal;

import org.jspecify.annotations.Nullable;

/**
 * The terms on which patches are visited.
 *
 * @param focused whether the candidates go mostly to the patches that fit worst
 * @param meanDistance that of all patches lately, which is the unit of the prices of {@link Usage}
 * @param firmness a factor on those prices, other than the mean's
 * @param coarser the patches of the scale before, if their positions are to be tried
 */
record Sweep(
    int candidates,
    boolean focused,
    double meanDistance,
    double firmness,
    @Nullable Layout coarser) {}
