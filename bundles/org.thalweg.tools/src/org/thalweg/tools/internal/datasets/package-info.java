/** Operations that make new datasets from others. */
@NullMarked
package org.thalweg.tools.internal.datasets;

import org.jspecify.annotations.NullMarked;
