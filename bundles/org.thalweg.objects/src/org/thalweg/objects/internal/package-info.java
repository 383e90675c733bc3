/**
 * Unconditional Boolean simulation, which makes training images. Its only face to other bundles is
 * the algorithm service.
 */
@NullMarked
package org.thalweg.objects.internal;

import org.jspecify.annotations.NullMarked;
