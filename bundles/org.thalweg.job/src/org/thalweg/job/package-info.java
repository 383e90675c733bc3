/**
 * Jobs as the user wrote them: steps, settings and the files that they name. Nothing here runs one.
 */
@NullMarked
package org.thalweg.job;

import org.jspecify.annotations.NullMarked;
