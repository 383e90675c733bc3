package org.thalweg.core.drawing;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;

/**
 * A picture of a property with one pixel per cell, north up.
 *
 * @param pixels 0xRRGGBB by rows from the top
 */
public record MapImage(int width, int height, int[] pixels) {
  private static final int GAP = 2;

  public BufferedImage picture() {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    return image;
  }

  /**
   * A grid of one layer is drawn whole. A 3D grid shows its middle layer, with the middle west-east
   * section below it and the middle south-north section to its right, top layer rightmost.
   */
  public static MapImage of(GridSize size, Property property, Palette palette) {
    boolean solid = size.nx() > 1 && size.ny() > 1 && size.nz() > 1;
    boolean section = !solid && size.nz() > 1;
    int across = section ? size.nx() * size.ny() : size.nx();
    int up = section ? size.nz() : size.ny();
    int sections = solid ? GAP + size.nz() : 0;
    int width = across + sections;
    int[] pixels = new int[width * (up + sections)];
    Arrays.fill(pixels, Palette.MISSING);
    int layer = solid ? size.index(0, 0, size.nz() / 2) : 0;
    for (int cell = 0; cell < across * up; cell++) {
      pixels[(up - 1 - cell / across) * width + cell % across] =
          palette.colour(property.value(layer + cell));
    }
    for (int z = 0; solid && z < size.nz(); z++) {
      for (int x = 0; x < size.nx(); x++) {
        pixels[(up + sections - 1 - z) * width + x] =
            palette.colour(property.value(size.index(x, size.ny() / 2, z)));
      }
      for (int y = 0; y < size.ny(); y++) {
        pixels[(up - 1 - y) * width + across + GAP + z] =
            palette.colour(property.value(size.index(size.nx() / 2, y, z)));
      }
    }
    return new MapImage(width, up + sections, pixels);
  }
}
