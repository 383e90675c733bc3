package org.thalweg.core.analysis;

/**
 * One layer of a chart. A point whose y is NaN is left out. The arrays are taken over, and must not
 * be changed afterwards.
 *
 * @param name its entry in the legend; empty for none. Series of one name share an entry.
 * @param colour 0xRRGGBB
 * @param low the lower end of each point's interval; empty unless the style has intervals
 * @param width of a bar, in the units of x
 */
public record Series(
    Style style,
    String name,
    int colour,
    double[] x,
    double[] y,
    double[] low,
    double[] high,
    double width) {
  private static final int INDIGO = 0x332288;
  private static final double[] NONE = {};

  /** More may be added. */
  public enum Style {
    LINE,
    DASHES,
    DOTS,
    BARS,
    /** A line in a shaded interval. */
    BAND,
    /** Dots with their intervals. */
    WHISKERS,
    /** Petals of equal angle, centred on azimuths in degrees. Mix it with no other style. */
    ROSE;

    public boolean hasIntervals() {
      return this == BAND || this == WHISKERS;
    }
  }

  public Series {
    int intervals = style.hasIntervals() ? x.length : 0;
    if (y.length != x.length || low.length != intervals || high.length != intervals) {
      throw new IllegalArgumentException(
          "a series needs one y for each x, and an interval for each only as a band or whiskers");
    }
  }

  /** Bars are 0.8 wide. */
  public static Series of(Style style, double[] x, double[] y) {
    return of(style, x, y, NONE, NONE);
  }

  public static Series of(Style style, double[] x, double[] y, double[] low, double[] high) {
    return new Series(style, "", INDIGO, x, y, low, high, 0.8);
  }

  public Series named(String label) {
    return new Series(style, label, colour, x, y, low, high, width);
  }

  public Series coloured(int rgb) {
    return new Series(style, name, rgb, x, y, low, high, width);
  }

  public Series withWidth(double ofBars) {
    return new Series(style, name, colour, x, y, low, high, ofBars);
  }
}
