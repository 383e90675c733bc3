/**
 * Thalweg for plain Java programs. {@link org.thalweg.library.Thalweg} reads files, runs any
 * operation with checked arguments, and writes results.
 */
@NullMarked
package org.thalweg.library;

import org.jspecify.annotations.NullMarked;
