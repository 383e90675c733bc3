/** Numbers as the bytes of text. Grids have too many to make a string of each. */
@NullMarked
package org.thalweg.core.text;

import org.jspecify.annotations.NullMarked;
