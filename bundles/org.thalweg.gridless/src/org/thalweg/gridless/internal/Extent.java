package org.thalweg.gridless.internal;

/** The depths between which a fracture lies, below the top of the grid. */
record Extent(double top, double base) {
  boolean contains(double depth) {
    return depth >= top && depth <= base;
  }

  double middle() {
    return (top + base) / 2;
  }

  double height() {
    return base - top;
  }

  Extent including(double depth) {
    return new Extent(Math.min(top, depth), Math.max(base, depth));
  }

  /** What is left around one depth, once the layer centred on another is barred. */
  Extent shortOf(double barred, double layer, double kept) {
    return barred < kept
        ? new Extent(Math.max(top, barred + layer / 2), base)
        : new Extent(top, Math.min(base, barred - layer / 2));
  }
}
