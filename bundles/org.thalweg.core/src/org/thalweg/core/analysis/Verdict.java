package org.thalweg.core.analysis;

import java.util.Locale;

/**
 * One question about an ensemble, answered in plain words.
 *
 * @param id the JSON member that holds the figure: lower case with underscores
 * @param figure the number that the grade rests on
 * @param advice what to change; shown unless the grade is good
 */
public record Verdict(
    String id, String title, Grade grade, double figure, String finding, String advice)
    implements Section.Part {
  /** From best to worst. */
  public enum Grade {
    GOOD,
    FAIR,
    POOR;

    /** For a figure that is better the lower it is. */
    public static Grade of(double figure, double mostIfGood, double mostIfFair) {
      return figure <= mostIfGood ? GOOD : figure <= mostIfFair ? FAIR : POOR;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
