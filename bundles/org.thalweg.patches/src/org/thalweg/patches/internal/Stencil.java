package org.thalweg.patches.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.constraints.Transform;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/**
 * The nodes under a patch, with the cell of the image and the vote that each gets. Not thread-safe.
 */
final class Stencil {
  int count;

  /** By covered node. */
  int[] nodes = {};

  int[] votes = {};

  /** By axis and covered node, the offset in the image from the patch's position. */
  final int[][] offsets = new int[3][0];

  Turn turn;

  private final Stage stage;
  private Transform transform = Transform.NONE;

  /**
   * The whole patch, for as long as the transform stays: x, y, z in nodes, the same in the image,
   * and the vote.
   */
  private int[] shape = {};

  Stencil(Stage stage) {
    this.stage = stage;
    turn = new Turn(transform, stage.step.spacing());
  }

  /** Lays it under a patch, less the nodes beyond the margins. */
  void place(Layout layout, int patch) {
    Transform own = layout.transform(patch);
    if (own != transform || shape.length == 0) {
      fit(own);
    }
    GridSize size = stage.nodes.size;
    int x = layout.anchor(patch, 0);
    int y = layout.anchor(patch, 1);
    int z = layout.anchor(patch, 2);
    count = 0;
    for (int at = 0; at < shape.length; at += 7) {
      if (size.contains(x + shape[at], y + shape[at + 1], z + shape[at + 2])) {
        nodes[count] = size.index(x + shape[at], y + shape[at + 1], z + shape[at + 2]);
        offsets[0][count] = shape[at + 3];
        offsets[1][count] = shape[at + 4];
        offsets[2][count] = shape[at + 5];
        votes[count++] = shape[at + 6];
      }
    }
  }

  private void fit(Transform own) {
    transform = own;
    Offset spacing = stage.step.spacing();
    turn = new Turn(own, spacing);
    Offset reach =
        Offset.of(axis -> Math.min(turn.reach(axis, stage.window), stage.nodes.size.along(axis)));
    IntStream.Builder all = IntStream.builder();
    for (int z = -reach.z(); z <= reach.z(); z++) {
      for (int y = -reach.y(); y <= reach.y(); y++) {
        for (int x = -reach.x(); x <= reach.x(); x++) {
          double u = turn.inSamples(0, x, y, z);
          double v = turn.inSamples(1, x, y, z);
          double w = turn.inSamples(2, x, y, z);
          double weight = stage.window.weightAt(u, v, w);
          if (weight > 0) {
            all.add(x).add(y).add(z);
            all.add(stage.inImage(0, u))
                .add(stage.inImage(1, v))
                .add(stage.inImage(2, w))
                .add(Window.vote(weight));
          }
        }
      }
    }
    shape = all.build().toArray();
    if (nodes.length < shape.length / 7) {
      nodes = new int[shape.length / 7];
      votes = new int[nodes.length];
      Arrays.setAll(offsets, axis -> new int[nodes.length]);
    }
  }
}
