/**
 * Ensembles, and the reports on them as data. Register an {@link
 * org.thalweg.core.analysis.Analysis} as a Declarative Services component, and its sections appear
 * on the page, in the JSON and in the window.
 */
@NullMarked
package org.thalweg.core.analysis;

import org.jspecify.annotations.NullMarked;
