package org.thalweg.mps;

import org.thalweg.core.Memory;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;

/**
 * A training image as one plane of bits per facies. Shifting the planes finds the replicates of
 * data at any offsets, such as wells between the nodes of a coarse grid, 64 positions at a time.
 */
public final class ImagePlanes {
  /**
   * A larger image is scanned at an even sample of this many words, to bound the cost of a node.
   */
  private static final int MOST_WORDS = 8192;

  private final PaddedLayout layout;
  private final Offset reach;
  final long[][] planes;
  final WordList known;

  /** Planes for data no farther than the reach from their node. */
  public ImagePlanes(FaciesImage image, Offset reach) {
    int facies = image.facies().count();
    Memory.require(
        PaddedLayout.length(image.size(), reach) * (1.5 + facies / 8.0),
        "scanning a " + image.size() + " training image",
        "use a smaller training image, or fewer grids");
    this.reach = reach;
    layout = new PaddedLayout(image.size(), reach);
    byte[] cells = layout.cellsOf(image);
    // A spare word at each end, for the shifts that straddle two words.
    int words = cells.length / Long.SIZE + 4;
    planes = new long[facies][words];
    long[] any = new long[words];
    for (int cell = 0; cell < cells.length; cell++) {
      if (cells[cell] != Facies.UNKNOWN) {
        planes[cells[cell]][cell / Long.SIZE + 1] |= 1L << cell;
        any[cell / Long.SIZE + 1] |= 1L << cell;
      }
    }
    int stride = 1 + (WordList.of(any).size - 1) / MOST_WORDS;
    int seen = 0;
    for (int word = 0; word < words; word++) {
      if (any[word] != 0 && seen++ % stride != 0) {
        any[word] = 0;
      }
    }
    known = WordList.of(any).copy();
  }

  /** The place, in a data event, of a datum at this offset in cells. */
  public int place(Offset offset) {
    return layout.step(offset);
  }

  /**
   * The place of the cell nearest an offset, other than the centre itself; 0 if it is out of reach.
   */
  public int placeNear(Vector3 offset) {
    Offset cell = Offset.near(offset, new Offset(1, 1, 1));
    return reaches(cell) ? place(cell) : 0;
  }

  boolean reaches(Offset offset) {
    return Math.abs(offset.x()) <= reach.x()
        && Math.abs(offset.y()) <= reach.y()
        && Math.abs(offset.z()) <= reach.z();
  }
}
