/** Operations that describe data in tables and charts. */
@NullMarked
package org.thalweg.tools.internal.statistics;

import org.jspecify.annotations.NullMarked;
