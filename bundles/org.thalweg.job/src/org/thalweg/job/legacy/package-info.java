/**
 * Turns the parameter files of SGeMS, Fortran snesim and MPSlib into jobs. It converts the
 * conventions that differ, and notes what has no equivalent.
 */
@NullMarked
package org.thalweg.job.legacy;

import org.jspecify.annotations.NullMarked;
