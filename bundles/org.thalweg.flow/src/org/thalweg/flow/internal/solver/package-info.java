/** Steady flow through a network of conductances. It knows nothing of grids or rock. */
@NullMarked
package org.thalweg.flow.internal.solver;

import org.jspecify.annotations.NullMarked;
