/**
 * Ranks training images, algorithms or settings. Wells are held out in turn, and the best forecast
 * of them wins.
 */
@NullMarked
package org.thalweg.compare;

import org.jspecify.annotations.NullMarked;
