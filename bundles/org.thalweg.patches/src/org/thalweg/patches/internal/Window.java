package org.thalweg.patches.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/**
 * The samples of a patch and their weights. They are held in blocks of 8 by 8 in one layer, which
 * is one word of a bit plane; samples that only fill up a block weigh nothing.
 */
final class Window {
  static final int SIDE = 8;
  static final int BLOCK = SIDE * SIDE;

  /** The vote of a sample whose weight is 1. */
  static final int FULL_VOTE = 255;

  final GridSize size;

  /** The sample by which a patch is placed. */
  final Offset anchor;

  /** Each block's first sample. The heaviest come first, so that sums pass their bounds early. */
  final List<Offset> blocks = new ArrayList<>();

  /** By block, y and x: from the anchor, in samples. */
  final Offset[] samples;

  /** In the same order, from 0 to 1. */
  final float[] weights;

  /** By block, the bits of the samples in the patch. Byte x holds the samples along y. */
  final long[] masks;

  private final double[][] profiles = new double[3][];

  Window(GridSize size) {
    this.size = size;
    anchor = Offset.of(axis -> size.along(axis) / 2);
    Arrays.setAll(
        profiles,
        axis ->
            IntStream.range(0, size.along(axis))
                .mapToDouble(at -> StrictMath.sin(Math.PI * (at + 0.5) / size.along(axis)))
                .toArray());
    for (int z = 0; z < size.nz(); z++) {
      for (int y = 0; y < size.ny(); y += SIDE) {
        for (int x = 0; x < size.nx(); x += SIDE) {
          blocks.add(new Offset(x, y, z));
        }
      }
    }
    blocks.sort(Comparator.comparingDouble(block -> -profiles[2][block.z()]));
    samples = new Offset[blocks.size() * BLOCK];
    weights = new float[samples.length];
    masks = new long[blocks.size()];
    for (int sample = 0; sample < samples.length; sample++) {
      Offset block = blocks.get(sample / BLOCK);
      int x = block.x() + sample % SIDE;
      int y = block.y() + sample % BLOCK / SIDE;
      boolean inside = size.contains(x, y, block.z());
      samples[sample] =
          inside
              ? new Offset(x - anchor.x(), y - anchor.y(), block.z() - anchor.z())
              : new Offset(0, 0, 0);
      weights[sample] = (float) weightAt(x - anchor.x(), y - anchor.y(), block.z() - anchor.z());
      masks[sample / BLOCK] |= inside ? 1L << x % SIDE * SIDE + y % SIDE : 0;
    }
  }

  /** That of the nearest sample to an offset from the anchor, in samples; 0 outside the patch. */
  double weightAt(double x, double y, double z) {
    int i = (int) Math.round(x) + anchor.x();
    int j = (int) Math.round(y) + anchor.y();
    int k = (int) Math.round(z) + anchor.z();
    return size.contains(i, j, k) ? profiles[0][i] * profiles[1][j] * profiles[2][k] : 0;
  }

  /** Every sample in the patch has some vote, so that none is left without a value. */
  static int vote(double weight) {
    return (int) Math.ceil(FULL_VOTE * weight);
  }
}
