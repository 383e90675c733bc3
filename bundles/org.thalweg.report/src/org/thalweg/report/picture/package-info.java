/**
 * Draws maps, sections and blocks in software. Nothing here needs a display, so the screen and an
 * exported picture come from the same code.
 */
@NullMarked
package org.thalweg.report.picture;

import org.jspecify.annotations.NullMarked;
