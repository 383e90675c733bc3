/** Sends jobs to Slurm, and follows them there. Each task calls the ordinary runner. */
@NullMarked
package org.thalweg.cluster;

import org.jspecify.annotations.NullMarked;
