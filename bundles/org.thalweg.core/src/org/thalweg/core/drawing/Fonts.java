package org.thalweg.core.drawing;

import java.awt.Font;
import java.awt.font.FontRenderContext;

/** Whether text can be drawn into pictures. */
public final class Fonts {
  private Fonts() {}

  /** Bare servers have no fonts, which Java reports in several ways. */
  public static boolean available() {
    try {
      return new Font(Font.SANS_SERIF, Font.PLAIN, 12)
              .getStringBounds("0", new FontRenderContext(null, true, false))
              .getWidth()
          > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      return false;
    }
  }
}
