/**
 * What makes a reservoir differ from place to place: local transforms, regions, target proportions
 * and soft data. Multiple-point and two-point methods take them under the same keys.
 */
@NullMarked
package org.thalweg.constraints;

import org.jspecify.annotations.NullMarked;
