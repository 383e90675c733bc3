/**
 * The operations that judge and draw. They give documents and pictures, which the runner writes.
 */
@NullMarked
package org.thalweg.report.operations;

import org.jspecify.annotations.NullMarked;
