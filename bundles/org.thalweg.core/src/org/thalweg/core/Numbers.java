package org.thalweg.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.thalweg.core.text.Decimals;

/** Numbers as text, whatever the locale. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");

  private Numbers() {}

  /** A finite decimal number, with Fortran's D exponent too; NaN if the text is anything else. */
  public static double parse(String text) {
    String plain = text.strip().replace('\u2212', '-');
    if (!DECIMAL.matcher(plain).matches()) {
      return Double.NaN;
    }
    double value = Double.parseDouble(plain.replace('d', 'e').replace('D', 'e'));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Text that reads back as the same number; whole numbers have no decimal point. */
  public static String format(double value) {
    byte[] text = new byte[Decimals.LONGEST];
    return new String(text, 0, Decimals.write(value, text, 0), StandardCharsets.ISO_8859_1);
  }

  /** The number with at most so many significant digits. */
  public static double round(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
        : value;
  }
}
