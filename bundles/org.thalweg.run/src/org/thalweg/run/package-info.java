/**
 * The one runner that every front calls: it checks the steps of a job, runs them and writes their
 * results. Shared among Thalweg's own bundles, and not promised to others.
 */
@NullMarked
package org.thalweg.run;

import org.jspecify.annotations.NullMarked;
