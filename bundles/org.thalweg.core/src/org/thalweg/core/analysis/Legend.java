package org.thalweg.core.analysis;

import java.util.List;
import java.util.Optional;

/**
 * What the colours of a map stand for: facies, or else a ramp over a range of values.
 *
 * @param facies in rising order of their codes; empty for a ramp
 */
public record Legend(List<Entry> facies, double minimum, double maximum) {
  private static final int GREY = 0x808080;

  /**
   * One facies.
   *
   * @param name its code, if it has no other
   * @param colour 0xRRGGBB
   */
  public record Entry(int code, String name, int colour) {}

  public Legend {
    facies = List.copyOf(facies);
  }

  public static Legend ramp(double minimum, double maximum) {
    return new Legend(List.of(), minimum, maximum);
  }

  public String name(int code) {
    return entry(code).map(Entry::name).orElse(Integer.toString(code));
  }

  /** As 0xRRGGBB; grey for a code that is not listed. */
  public int colour(int code) {
    return entry(code).map(Entry::colour).orElse(GREY);
  }

  private Optional<Entry> entry(int code) {
    return facies.stream().filter(entry -> entry.code() == code).findFirst();
  }
}
