package org.thalweg.twopoint.internal;

/**
 * Rounds simulated values to six digits of their spread, which makes text files a third as long. A
 * value far smaller than the spread keeps five digits of its own.
 */
record Rounding(double scale) {
  private static final double FIVE_DIGITS = 1e4;

  static Rounding forSpread(double spread) {
    return new Rounding(
        spread > 0
            ? StrictMath.pow(10, Math.max(0, 5 - Math.floor(StrictMath.log10(spread))))
            : 1e15);
  }

  double apply(double value) {
    double finer = scale;
    while (value != 0 && Math.abs(value) * finer < FIVE_DIGITS) {
      finer *= 10;
    }
    return Double.isFinite(finer * value) ? Math.rint(value * finer) / finer : value;
  }
}
