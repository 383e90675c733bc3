package org.thalweg.core.drawing;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.raster.ChannelRaster;
import org.thalweg.core.raster.LineRaster;

/** Draws the lines behind a grid at the screen's sharpness. */
public final class LinePicture {
  private LinePicture() {}

  /**
   * Rows from the top. Bodies have code 1, unless wells have given the cells another.
   *
   * @param pixels a grid of one layer or section, with a cell for each pixel
   */
  public static MapImage of(
      Polylines lines,
      Property cells,
      GridGeometry pixels,
      DoubleToIntFunction colour,
      Monitor monitor) {
    byte[] parts = LineRaster.draw(lines, line -> true, pixels, monitor);
    SortedMap<Integer, Integer> counts = PropertySummary.of(cells).counts();
    int body =
        counts.containsKey(1)
            ? 1
            : counts.entrySet().stream()
                .filter(entry -> entry.getKey() != 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1);
    int[] colours =
        IntStream.of(0, body, ChannelRaster.LEVEE, ChannelRaster.BAR)
            .map(colour::applyAsInt)
            .toArray();
    GridSize size = pixels.size();
    int height = size.nz() > 1 ? size.nz() : size.ny();
    int width = size.cells() / height;
    int[] rows = new int[parts.length];
    Arrays.setAll(
        rows, pixel -> colours[parts[(height - 1 - pixel / width) * width + pixel % width]]);
    // A line of one pixel is too faint.
    for (int pixel = 0;
        lines.column(ChannelRaster.WIDTH).isEmpty() && pixel + width < rows.length;
        pixel++) {
      boolean beside =
          rows[pixel + width] == colours[1]
              || (pixel + 1) % width > 0 && rows[pixel + 1] == colours[1];
      rows[pixel] = beside ? colours[1] : rows[pixel];
    }
    return new MapImage(width, height, rows);
  }
}
