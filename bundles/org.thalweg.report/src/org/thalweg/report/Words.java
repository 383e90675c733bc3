package org.thalweg.report;

import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.Locale;
import org.thalweg.core.Numbers;
import org.thalweg.report.picture.Png;

/** Numbers and markup as a reader should see them. */
final class Words {
  private Words() {}

  /** To three digits, and without an exponent for ordinary sizes. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      return "none";
    }
    BigDecimal rounded = BigDecimal.valueOf(Numbers.round(value, 3)).stripTrailingZeros();
    return Math.abs(value) < 1e-6 || Math.abs(value) > 1e9
        ? rounded.toString()
        : rounded.toPlainString();
  }

  /** Never shows a share that falls short of all as 100 %. */
  static String percent(double share) {
    return Numbers.format(
            Math.min(share < 1 ? 999 : Long.MAX_VALUE, Math.round(1000 * share)) / 10.0)
        + "\u00a0%";
  }

  static String colour(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb & 0xffffff);
  }

  /** Text that stays text in an element or a quoted attribute. */
  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** The picture as an address that holds it. */
  static String embed(BufferedImage picture) {
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(Png.of(picture));
  }
}
