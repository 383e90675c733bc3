package org.thalweg.core.drawing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.thalweg.core.analysis.Legend;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;

/** The colours of maps, as 0xRRGGBB. They stay apart for colour-blind readers. */
public final class Palette {
  public static final int MISSING = 0xffffff;

  /** A pale grey for the background facies, then Okabe and Ito's colours, then some of Tol's. */
  private static final int[] CATEGORIES = {
    0xdde1e6, 0xe69f00, 0x0072b2, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0xf0e442, 0x332288,
    0x999933, 0x882255, 0x222222
  };

  /** The colours of a continuous scale, in even steps. */
  public enum Ramp {
    VIRIDIS(
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725),
    MAGMA(0x000004, 0x1c1044, 0x4f127b, 0x812581, 0xb5367a, 0xe55064, 0xfb8761, 0xfec287, 0xfcfdbf),
    BLUE_RED(0x2166ac, 0x67a9cf, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xef8a62, 0xb2182b),
    GREY(0x111111, 0xeeeeee);

    private final int[] steps;

    Ramp(int... steps) {
      this.steps = steps;
    }
  }

  private Ramp ramp = Ramp.VIRIDIS;
  private boolean logarithmic;

  private final int[] codes;
  private final double minimum;
  private final double maximum;

  private final Map<Integer, String> names;
  private final Map<Integer, FaciesStyle> styles;

  private Palette(
      int[] codes,
      double minimum,
      double maximum,
      Map<Integer, String> names,
      Map<Integer, FaciesStyle> styles) {
    this.names = names;
    this.styles = Map.copyOf(styles);
    this.codes = codes;
    this.minimum = minimum;
    this.maximum = maximum;
  }

  /** One scale for several properties: a colour per code if they are few facies, or else a ramp. */
  public static Palette of(List<Property> properties) {
    Set<Integer> codes = new TreeSet<>();
    Map<Integer, String> names = new HashMap<>();
    boolean categorical = true;
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (Property property : properties) {
      PropertySummary summary = PropertySummary.of(property);
      if (summary.missing() < property.size()) {
        categorical &= property.isCategorical();
        names.putAll(property.type().names());
        codes.addAll(summary.counts().keySet());
        range.accept(summary.minimum());
        range.accept(summary.maximum());
      }
    }
    if (range.getCount() == 0) {
      return ramp(0, 1);
    }
    return categorical && codes.size() <= CATEGORIES.length
        ? new Palette(
            codes.stream().mapToInt(Integer::intValue).toArray(),
            range.getMin(),
            range.getMax(),
            names,
            Map.of())
        : new Palette(new int[0], range.getMin(), range.getMax(), names, Map.of());
  }

  public static Palette of(Legend legend) {
    Map<Integer, FaciesStyle> styles = new HashMap<>();
    legend
        .facies()
        .forEach(own -> styles.put(own.code(), new FaciesStyle(own.name(), own.colour())));
    return new Palette(
        styles.keySet().stream().mapToInt(Integer::intValue).sorted().toArray(),
        legend.minimum(),
        legend.maximum(),
        Map.of(),
        styles);
  }

  /** Of these codes, which may be more than have a colour of their own; a ramp if there is none. */
  public Legend legend(List<Integer> listed) {
    return new Legend(
        listed.stream().map(code -> new Legend.Entry(code, name(code), colour(code))).toList(),
        minimum,
        maximum);
  }

  public static Palette ramp(double minimum, double maximum) {
    return new Palette(new int[0], minimum, maximum, Map.of(), Map.of());
  }

  /** With the user's names and colours for some codes. */
  public Palette styled(Map<Integer, FaciesStyle> legend) {
    Palette copy = new Palette(codes, minimum, maximum, names, legend);
    copy.ramp = ramp;
    copy.logarithmic = logarithmic;
    return copy;
  }

  /**
   * A continuous scale as the user wants it. A bound that is NaN stays, and a logarithmic scale
   * that would start at 0 or below spans six decades.
   */
  public Palette scaled(Ramp colours, double least, double most, boolean byDecades) {
    if (codes.length > 0) {
      return this;
    }
    double high = Double.isNaN(most) ? maximum : most;
    double low = Double.isNaN(least) ? minimum : least;
    boolean decades = byDecades && high > 0;
    Palette copy = new Palette(codes, decades && low <= 0 ? high / 1e6 : low, high, names, styles);
    copy.ramp = colours;
    copy.logarithmic = decades;
    return copy;
  }

  public boolean isLogarithmic() {
    return logarithmic;
  }

  /** How far along a continuous scale a value lies, from 0 to 1. */
  public double share(double value) {
    double share =
        logarithmic
            ? Math.log(Math.max(value, minimum) / minimum) / Math.log(maximum / minimum)
            : (value - minimum) / (maximum - minimum);
    return maximum > minimum ? Math.max(0, Math.min(1, share)) : 0;
  }

  /** The opposite of {@link #share}. */
  public double valueAt(double share) {
    return logarithmic
        ? minimum * Math.pow(maximum / minimum, share)
        : minimum + share * (maximum - minimum);
  }

  /** The legend's name for a facies, or else the property's, or else its code. */
  public String name(int code) {
    FaciesStyle style = styles.get(code);
    return style == null || style.name().isEmpty()
        ? names.getOrDefault(code, Integer.toString(code))
        : style.name();
  }

  /** The codes that have a colour each; empty for a ramp. */
  public List<Integer> codes() {
    return IntStream.of(codes).boxed().toList();
  }

  public double minimum() {
    return minimum;
  }

  public double maximum() {
    return maximum;
  }

  public int colour(double value) {
    if (Double.isNaN(value)) {
      return MISSING;
    }
    if (codes.length > 0) {
      FaciesStyle style = styles.get((int) value);
      if (style != null) {
        return style.colour();
      }
      // A small code keeps its colour even in a picture that lacks some other facies.
      int index =
          minimum >= 0 && maximum < CATEGORIES.length
              ? (int) value
              : Arrays.binarySearch(codes, (int) value);
      return index >= 0 && index < CATEGORIES.length ? CATEGORIES[index] : MISSING;
    }
    double along = share(value) * (ramp.steps.length - 1);
    int step = Math.min((int) along, ramp.steps.length - 2);
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = ramp.steps[step] >> shift & 0xff;
      int to = ramp.steps[step + 1] >> shift & 0xff;
      colour |= (int) Math.round(from + (to - from) * (along - step)) << shift;
    }
    return colour;
  }
}
