package org.thalweg.io.internal;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Property;
import org.thalweg.core.drawing.MapImage;
import org.thalweg.core.drawing.Palette;
import org.thalweg.io.FormatWriter;

/** Writes one property with a pixel per cell, and several as a labelled sheet. */
@Component
public final class PngWriter implements FormatWriter {
  private static final int MOST_PANELS = 36;

  @Override
  public List<String> extensions() {
    return List.of("png");
  }

  @Override
  public void write(Dataset dataset, OutputStream out, Monitor monitor) throws IOException {
    if (!(dataset instanceof Grid grid)) {
      throw new InputException(
          "a PNG shows a grid, and these are scattered points; write them as .gslib");
    }
    List<Property> properties = grid.properties();
    if (properties.size() > MOST_PANELS) {
      monitor.warn(
          "the picture shows the first %s of %s columns".formatted(MOST_PANELS, properties.size()));
      properties = properties.subList(0, MOST_PANELS);
    }
    BufferedImage image =
        properties.size() == 1
            ? MapImage.of(grid.size(), properties.get(0), Palette.of(properties)).picture()
            : new Sheet(grid.size(), properties).draw(monitor);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }
}
