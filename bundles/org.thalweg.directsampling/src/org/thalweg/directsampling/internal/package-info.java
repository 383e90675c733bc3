/**
 * Direct Sampling (Mariethoz, Renard and Straubhaar 2010), and its k-best variant (Gravey and
 * Mariethoz 2020). Each cell is copied from a place in the image whose surroundings are like its
 * own.
 */
@NullMarked
package org.thalweg.directsampling.internal;

import org.jspecify.annotations.NullMarked;
