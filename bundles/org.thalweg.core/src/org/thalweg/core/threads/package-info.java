/** Shares work among the threads that a run may use. No result depends on their number. */
@NullMarked
package org.thalweg.core.threads;

import org.jspecify.annotations.NullMarked;
