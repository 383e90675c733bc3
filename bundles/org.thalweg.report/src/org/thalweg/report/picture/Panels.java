package org.thalweg.report.picture;

import java.awt.Graphics2D;
import java.util.List;
import org.thalweg.core.Monitor;

/** Pictures of one size in a row, left to right. */
public record Panels(List<? extends Painter> pictures) implements Painter {
  @Override
  public void paint(Graphics2D g, int width, int height, double density, Monitor monitor) {
    int each = width / pictures.size();
    for (int i = 0; i < pictures.size(); i++) {
      Graphics2D panel = (Graphics2D) g.create(i * each, 0, each, height);
      pictures.get(i).paint(panel, each, height, density, monitor);
      panel.dispose();
    }
  }
}
