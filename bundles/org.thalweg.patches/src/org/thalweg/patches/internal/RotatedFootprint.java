package org.thalweg.patches.internal;

import org.jspecify.annotations.Nullable;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/**
 * For patches that are turned or stretched on the grid. They stay along the image's axes, so the
 * search is the same; a sample reads between nodes, and a node takes the image's nearest cell.
 */
final class RotatedFootprint extends Footprint {
  private static final int CORNERS = 8;

  private final Stencil stencil;

  /**
   * The nodes that each sample is interpolated from, one sample after another, and their weights.
   */
  private final int[] corners;

  private final float[] cornerWeights;
  private final int[] ends;

  RotatedFootprint(Layout layout, Canvas canvas) {
    super(layout, canvas);
    stencil = new Stencil(stage);
    corners = new int[CORNERS * nodes.length];
    cornerWeights = new float[corners.length];
    ends = new int[nodes.length];
  }

  @Override
  void lift(int patch, @Nullable PackedImage held) {
    stencil.place(layout, patch);
    if (held != null) {
      vote(patch, held, -1);
    }
    GridSize size = stage.nodes.size;
    int anchorX = layout.anchor(patch, 0);
    int anchorY = layout.anchor(patch, 1);
    int anchorZ = layout.anchor(patch, 2);
    int count = 0;
    for (int sample = 0; sample < nodes.length; sample++) {
      Offset at = stage.window.samples[sample];
      double x = anchorX + inNodes(0, at);
      double y = anchorY + inNodes(1, at);
      double z = anchorZ + inNodes(2, at);
      int i = (int) Math.floor(x);
      int j = (int) Math.floor(y);
      int k = (int) Math.floor(z);
      nodes[sample] = size.index(anchorX, anchorY, anchorZ);
      double heaviest = 0;
      for (int corner = 0; corner < (z - k < 0.01 ? CORNERS / 2 : CORNERS); corner++) {
        int dx = corner & 1;
        int dy = corner >> 1 & 1;
        int dz = corner >> 2;
        double weight = Math.abs((1 - dx - (x - i)) * (1 - dy - (y - j)) * (1 - dz - (z - k)));
        if (weight > 0.01 && size.contains(i + dx, j + dy, k + dz)) {
          corners[count] = size.index(i + dx, j + dy, k + dz);
          nodes[sample] = weight > heaviest ? corners[count] : nodes[sample];
          heaviest = Math.max(heaviest, weight);
          cornerWeights[count++] = (float) weight;
        }
      }
      ends[sample] = count;
    }
  }

  private double inNodes(int axis, Offset sample) {
    return stage.window.size.along(axis) == 1
        ? 0
        : stencil.turn.inNodes(axis, sample.x(), sample.y(), sample.z());
  }

  @Override
  void read(int channel, float[] trust, float[] wanted) {
    int[] sums = canvas.sums[channel];
    int[] votes = canvas.votes[channel];
    int corner = 0;
    for (int sample = 0; sample < nodes.length; sample++) {
      float trusted = 0;
      float level = 0;
      for (; corner < ends[sample]; corner++) {
        float inverse = cornerWeights[corner] * trustPerVote(votes[corners[corner]]);
        trusted += votes[corners[corner]] * inverse;
        level += sums[corners[corner]] * inverse;
      }
      trust[sample] = trusted;
      wanted[sample] = level;
    }
  }

  @Override
  void drop(int patch, PackedImage image) {
    vote(patch, image, 1);
  }

  private void vote(int patch, PackedImage image, int sign) {
    int x = layout.positions[0][patch];
    int y = layout.positions[1][patch];
    int z = layout.positions[2][patch];
    for (int i = 0; i < stencil.count; i++) {
      int address =
          image.cellAddress(
              x + stencil.offsets[0][i], y + stencil.offsets[1][i], z + stencil.offsets[2][i]);
      int vote = sign * stencil.votes[i];
      canvas.votes[0][stencil.nodes[i]] += vote;
      for (int channel = 0; channel < stage.voted; channel++) {
        canvas.sums[channel][stencil.nodes[i]] +=
            vote * image.level(address, stage.firstPlanes[channel], stage.planes(channel));
      }
    }
  }
}
