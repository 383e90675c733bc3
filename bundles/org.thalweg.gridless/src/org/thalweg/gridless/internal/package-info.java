/**
 * Srivastava's simulation of where things are: channels and fractures that grow from their tips.
 * The result is geometry, which can be drawn on any grid.
 */
@NullMarked
package org.thalweg.gridless.internal;

import org.jspecify.annotations.NullMarked;
