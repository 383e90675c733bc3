package org.thalweg.io.internal;

import java.util.Locale;
import java.util.Set;
import org.thalweg.core.Monitor;

/** Turns the codes that programs write for "no value" into NaN, and counts the doubtful ones. */
final class MissingValues {
  /** SGeMS's code, which Thalweg writes too. */
  static final double WRITTEN = -9966699;

  private static final double MPSLIB = -997799;
  private static final double GEONE = -9999999;
  private static final double GSLIB_TRIMMING_LIMIT = 0.999e21;
  private static final Set<String> WORDS =
      Set.of("", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "-");

  private final double stated;
  private long doubtful;

  MissingValues() {
    this(Double.NaN);
  }

  /** With a code that the file itself declares. */
  MissingValues(double stated) {
    this.stated = stated;
  }

  static boolean isWord(String text) {
    return WORDS.contains(text.toLowerCase(Locale.ROOT));
  }

  double filter(double value) {
    if (value == stated) {
      return Double.NaN;
    }
    if (value > -999 && value < GSLIB_TRIMMING_LIMIT) {
      return value;
    }
    if (value == -999 || value == -999.25 || value == -9999) {
      doubtful++;
      return Double.NaN;
    }
    boolean missing =
        value == WRITTEN
            || value == MPSLIB
            || value == GEONE
            || value == Integer.MIN_VALUE
            || Math.abs(value) >= GSLIB_TRIMMING_LIMIT;
    return missing ? Double.NaN : value;
  }

  /** These codes could be real depths, so the user is told. */
  void warn(String source, Monitor monitor) {
    if (doubtful > 0) {
      monitor.warn(
          source + ": -999, -999.25 and -9999 are read as missing (" + doubtful + " found)");
    }
  }
}
