package org.thalweg.mps;

import java.util.Arrays;
import org.thalweg.core.InputException;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;

/**
 * Numbers the cells of a grid with gaps between its rows and layers. A step within the reach then
 * lands on the right cell or in a gap, and inner loops need no test for the edge.
 */
public final class PaddedLayout {
  private final int rowStride;
  private final int layerStride;
  private final int first;
  private final int length;

  public PaddedLayout(GridSize size, Offset reach) {
    double padded = length(size, reach);
    if (padded > Integer.MAX_VALUE - Short.MAX_VALUE) {
      throw new InputException(
          "a "
              + size
              + " grid with its margins has too many cells to hold in memory; use fewer cells,"
              + " grids or template nodes");
    }
    rowStride = size.nx() + reach.x();
    layerStride = rowStride * (size.ny() + reach.y());
    first = step(reach);
    length = (int) padded;
  }

  /** The length that such a layout would have. */
  public static double length(GridSize size, Offset reach) {
    double row = (double) size.nx() + reach.x();
    double layer = row * ((double) size.ny() + reach.y());
    return layer * size.nz() + 2 * (layer * reach.z() + row * reach.y() + reach.x());
  }

  public int length() {
    return length;
  }

  public int index(int x, int y, int z) {
    return first + x + y * rowStride + z * layerStride;
  }

  /** The position along axis 0, 1 or 2 of the cell with this index. */
  public int coordinate(int index, int axis) {
    int inLayer = (index - first) % layerStride;
    return axis == 0
        ? inLayer % rowStride
        : axis == 1 ? inLayer / rowStride : (index - first) / layerStride;
  }

  public int step(Offset offset) {
    return offset.x() + offset.y() * rowStride + offset.z() * layerStride;
  }

  public int[] steps(Template template) {
    return template.offsets().stream().mapToInt(this::step).toArray();
  }

  /** An array in this layout with nothing known. */
  public byte[] unknownCells() {
    byte[] cells = new byte[length];
    Arrays.fill(cells, Facies.UNKNOWN);
    return cells;
  }

  /** The cells of an image of this layout's size. */
  byte[] cellsOf(FaciesImage image) {
    byte[] cells = unknownCells();
    GridSize size = image.size();
    int cell = 0;
    for (int z = 0; z < size.nz(); z++) {
      for (int y = 0; y < size.ny(); y++) {
        int row = index(0, y, z);
        for (int x = 0; x < size.nx(); x++) {
          cells[row + x] = image.at(cell++);
        }
      }
    }
    return cells;
  }
}
