/**
 * The contract behind every command, menu entry and job step. Register an {@link
 * org.thalweg.core.operation.Operation} as a Declarative Services component, and it gets all three.
 */
@NullMarked
package org.thalweg.core.operation;

import org.jspecify.annotations.NullMarked;
