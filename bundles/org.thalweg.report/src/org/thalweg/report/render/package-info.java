/** Sections as HTML, as JSON and as plain text. Nothing here knows what a section is about. */
@NullMarked
package org.thalweg.report.render;

import org.jspecify.annotations.NullMarked;
