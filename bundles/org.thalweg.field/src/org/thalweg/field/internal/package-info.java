/**
 * Operations for real fields: making a grid, blocking wells, joining zones, and writing for
 * simulators. Each is a service, and imports no other operation.
 */
@NullMarked
package org.thalweg.field.internal;

import org.jspecify.annotations.NullMarked;
