/**
 * The variables of a training image that has several, or a continuous one. Each has a scale on
 * which patterns are compared.
 */
@NullMarked
package org.thalweg.mps.variable;

import org.jspecify.annotations.NullMarked;
