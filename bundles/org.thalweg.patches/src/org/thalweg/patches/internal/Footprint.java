package org.thalweg.patches.internal;

import org.jspecify.annotations.Nullable;

/** Carries votes between the canvas and one patch at a time. Not thread-safe. */
abstract class Footprint {
  /** A node with only this much of a vote is trusted by half. */
  private static final float DOUBT = 2;

  /**
   * A fixed node cannot give way, and is trusted three times as much as one that patches voted on.
   */
  private static final float INSISTENCE = 2f / Canvas.FIXED_VOTE;

  /** By sample of the lifted patch, the nearest node. */
  final int[] nodes;

  final Stage stage;
  final Layout layout;
  final Canvas canvas;

  Footprint(Layout layout, Canvas canvas) {
    this.layout = layout;
    this.canvas = canvas;
    stage = layout.stage;
    nodes = new int[stage.window.samples.length];
  }

  /** The trust in a node's mean level, per vote. */
  static float trustPerVote(float votes) {
    return 1 / (votes + DOUBT) + INSISTENCE;
  }

  /**
   * Begins a visit, during which the patch's own votes are not read.
   *
   * @param held the image that it holds a piece of, if any
   */
  abstract void lift(int patch, @Nullable PackedImage held);

  /** Writes, by sample, the trust in the others' votes, and their mean level times that trust. */
  abstract void read(int channel, float[] trust, float[] wanted);

  /** Ends a visit with the votes of the patch's position, which may be a new one. */
  abstract void drop(int patch, PackedImage image);
}
