package org.thalweg.patches.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.threads.Cores;

/**
 * Gives each cell the values of one cell of the image: of those that the patches over it offer, the
 * nearest to their mean. For facies that is the one with most votes. A mean itself would blur.
 */
final class Assembly {
  /** What a cell of another region's image must gain to be taken. */
  private static final float FOREIGN = 1e6f;

  /** In squared levels, the differences that matter less than being near a patch's middle. */
  private static final float CENTRAL = 1f;

  private final PatchModel model;
  private final Level level;

  /** By cell of the grid: the image, and the cell of it. */
  private final byte[] images;

  private final int[] sources;

  Assembly(Level level) {
    this.level = level;
    model = level.model;
    images = new byte[model.grid.cells()];
    sources = new int[images.length];
    Arrays.fill(images, Layout.NO_IMAGE);
    float[] scores = new float[images.length];
    Arrays.fill(scores, Float.POSITIVE_INFINITY);
    Stage stage = level.layout.stage;
    float[][] levels = new float[stage.voted][Grades.COUNT];
    for (int channel = 0; channel < levels.length; channel++) {
      for (int grade = 0; grade < Grades.COUNT; grade++) {
        levels[channel][grade] =
            (float)
                stage
                    .quantizers
                    .get(channel)
                    .exact(255 * stage.channels.get(channel).strengths()[grade]);
      }
    }
    for (List<int[]> tiles : Tiles.of(level.layout, patch -> true, new RandomStream(0, 0))) {
      Cores.forEach(
          tiles.size(),
          tile -> {
            Stencil stencil = new Stencil(stage);
            IntStream.of(tiles.get(tile)).forEach(patch -> offer(patch, stencil, levels, scores));
          });
    }
  }

  private void offer(int patch, Stencil stencil, float[][] levels, float[] scores) {
    Layout layout = level.layout;
    Stage stage = layout.stage;
    SourceImage image = model.images.get(layout.images[patch]);
    boolean continuous =
        stage.channels.stream().limit(stage.voted).anyMatch(channel -> !channel.coded());
    stencil.place(layout, patch);
    int origin =
        image.size.index(
            layout.positions[0][patch], layout.positions[1][patch], layout.positions[2][patch]);
    for (int i = 0; i < stencil.count; i++) {
      int node = stencil.nodes[i];
      int cell = stage.nodes.cells[node];
      if (cell < 0) {
        continue;
      }
      int source =
          origin
              + image.size.index(
                  stencil.offsets[0][i], stencil.offsets[1][i], stencil.offsets[2][i]);
      float score = 0;
      float inverse = 1f / level.canvas.votes[0][node];
      for (int channel = 0; channel < levels.length; channel++) {
        float gap =
            levels[channel][image.grades[stage.channels.get(channel).variable()][source]]
                - level.canvas.sums[channel][node] * inverse;
        score += gap * gap;
      }
      // The middle value of several would have too little variance, so the patch's middle is
      // preferred.
      score = continuous ? (score + CENTRAL) / stencil.votes[i] : score - 1e-5f * stencil.votes[i];
      score += layout.images[patch] == model.imageAt(model.stages.size() - 1, cell) ? 0 : FOREIGN;
      if (score < scores[cell]) {
        scores[cell] = score;
        images[cell] = layout.images[patch];
        sources[cell] = source;
      }
    }
  }

  /**
   * A sharply tilted patch can leave a cell uncovered. The nearest one is then carried on to it.
   */
  private void cover(int cell) {
    GridSize grid = model.grid;
    int x = grid.coordinate(cell, 0);
    int y = grid.coordinate(cell, 1);
    int z = grid.coordinate(cell, 2);
    int patch = level.layout.patchAt(x, y, z);
    int[] at = new int[3];
    level.layout.continuation(patch, x, y, z, at);
    images[cell] = level.layout.images[patch];
    GridSize size = model.images.get(images[cell]).size;
    Arrays.setAll(at, axis -> Math.max(0, Math.min(size.along(axis) - 1, at[axis])));
    sources[cell] = size.index(at[0], at[1], at[2]);
  }

  /** Of an active cell. */
  byte grade(int variable, int cell) {
    return image(cell).grades[variable][sources[cell]];
  }

  double value(int variable, int cell) {
    return image(cell).value(variable, sources[cell]);
  }

  private SourceImage image(int cell) {
    if (images[cell] == Layout.NO_IMAGE) {
      cover(cell);
    }
    return model.images.get(images[cell]);
  }
}
