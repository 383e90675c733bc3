package org.thalweg.report.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import org.thalweg.core.Monitor;

/** A picture of any size. It is immutable, since it is drawn away from the display's thread. */
public interface Painter {
  Color INK = new Color(0x33383f);
  Color FAINT = new Color(0x6b7280);
  Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

  /**
   * Draws on white.
   *
   * @param density the pixels per point that rasters should have; lower while the user drags
   */
  void paint(Graphics2D g, int width, int height, double density, Monitor monitor);

  /** A well's mark. */
  static void dot(Graphics2D g, double x, double y, int colour) {
    Ellipse2D mark = new Ellipse2D.Double(x - 3.5, y - 3.5, 7, 7);
    // The white rim sets it off from a dark map.
    g.setColor(Color.WHITE);
    g.fill(new Ellipse2D.Double(x - 5, y - 5, 10, 10));
    g.setColor(new Color(colour));
    g.fill(mark);
    g.setColor(INK);
    g.draw(mark);
  }

  /** The picture with so many pixels per point. */
  default BufferedImage render(
      int width, int height, double scale, double density, Monitor monitor) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(width * scale),
            (int) Math.ceil(height * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(scale, scale);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setFont(TEXT);
    g.setColor(INK);
    paint(g, width, height, density, monitor);
    g.dispose();
    return image;
  }
}
