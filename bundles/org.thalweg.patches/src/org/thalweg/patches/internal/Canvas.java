package org.thalweg.patches.internal;

import java.util.Arrays;

/**
 * The votes of all patches at one scale, with the fixed ones of kept cells and of an auxiliary
 * variable.
 */
final class Canvas {
  /** Enough to outvote all the patches over a node. */
  static final int FIXED_VOTE = 64 * Window.FULL_VOTE;

  /** By channel and node, the sum of levels times votes. */
  final int[][] sums;

  /** By channel and node, the sum of votes. The voted channels share one array. */
  final int[][] votes;

  Canvas(Stage stage, Conditioning conditioning, byte[] guide) {
    int nodes = stage.nodes.size.cells();
    sums = new int[stage.channels.size()][nodes];
    votes = new int[sums.length][];
    Arrays.fill(votes, new int[nodes]);
    if (conditioning.keeps()) {
      for (int channel = 0; channel < stage.voted; channel++) {
        fix(stage, channel, conditioning.kept[stage.channels.get(channel).variable()], false);
      }
    }
    if (stage.voted < sums.length) {
      votes[stage.voted] = new int[nodes];
      fix(stage, stage.voted, guide, true);
    }
  }

  /** Blurs the known cells only. Nodes with few of them nearby get less of a vote. */
  private void fix(Stage stage, int channel, byte[] grades, boolean intoMargins) {
    float[] known = new float[256];
    Arrays.fill(known, 0, Grades.COUNT, 1);
    Blur blur = stage.nodes.blur();
    byte[] weights = blur.apply(grades, known);
    byte[] values = blur.apply(grades, Arrays.copyOf(stage.channels.get(channel).strengths(), 256));
    for (int node = 0; node < weights.length; node++) {
      double weight = (weights[node] & 0xff) / 255.0;
      if (weight > 0 && (intoMargins || !stage.nodes.inMargin(node))) {
        votes[channel][node] = (int) (FIXED_VOTE * weight * weight * weight);
        sums[channel][node] =
            (int)
                (votes[channel][node]
                    * stage.quantizers.get(channel).exact((values[node] & 0xff) / weight));
      }
    }
  }
}
