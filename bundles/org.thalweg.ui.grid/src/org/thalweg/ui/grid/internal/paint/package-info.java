/**
 * The painter of training images. Painting holds the cells and the history, and knows no widget.
 */
package org.thalweg.ui.grid.internal.paint;
