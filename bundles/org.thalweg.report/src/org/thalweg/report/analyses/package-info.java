/**
 * Thalweg's own analyses, which share one set of statistics. Their limits are rules of thumb, and
 * docs/report.md lists them.
 */
@NullMarked
package org.thalweg.report.analyses;

import org.jspecify.annotations.NullMarked;
