/** Expressions over columns. EvalEx parses them, and they are compiled to arithmetic on doubles. */
@NullMarked
package org.thalweg.tools.internal.expression;

import org.jspecify.annotations.NullMarked;
