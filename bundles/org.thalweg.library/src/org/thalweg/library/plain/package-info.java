/**
 * Builds the services that bundles declare, without an OSGi framework. The command line starts this
 * way too.
 */
@NullMarked
package org.thalweg.library.plain;

import org.jspecify.annotations.NullMarked;
