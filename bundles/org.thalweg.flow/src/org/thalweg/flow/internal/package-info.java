/**
 * Single-phase flow through realizations, to judge, rank and upscale them. Fluxes are two-point.
 */
@NullMarked
package org.thalweg.flow.internal;

import org.jspecify.annotations.NullMarked;
