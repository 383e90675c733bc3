package org.thalweg.filtersim.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;

/**
 * Mohammadmoradi's table 1: an average, a gradient and a curvature along each axis of a template.
 */
final class Filters {
  private Filters() {}

  /**
   * By filter and pattern, averages first. Facies are filtered as indicators, the commonest being
   * implied.
   */
  static float[][] scores(Image image, Box box, Patterns patterns, Monitor monitor) {
    GridSize size = box.size();
    int[] axes = IntStream.range(0, 3).filter(axis -> size.along(axis) > 1).toArray();
    int[] kinds =
        image.graded() ? new int[1] : Arrays.copyOfRange(image.byShare(), 1, image.classCount);
    int[] steps = box.steps(image.size);
    float[][] scores = new float[3 * kinds.length * axes.length][patterns.count()];
    // By indicator and axis, the sum over each slice of the box.
    float[][][] slices = new float[image.graded() ? 1 : image.classCount][][];
    Arrays.setAll(
        slices,
        kind -> new float[][] {new float[size.nx()], new float[size.ny()], new float[size.nz()]});
    for (int pattern = 0; pattern < patterns.count(); pattern++) {
      monitor.checkCancelled();
      sumSlices(image, size, steps, patterns.places()[pattern], slices);
      for (int i = 0; i < kinds.length * axes.length; i++) {
        float[] sums = slices[kinds[i / axes.length]][axes[i % axes.length]];
        int half = sums.length / 2;
        for (int at = -half; at <= half; at++) {
          float sum = sums[at + half];
          scores[i][pattern] += sum * (half - Math.abs(at));
          scores[i + scores.length / 3][pattern] += sum * at;
          scores[i + 2 * scores.length / 3][pattern] += sum * (2 * Math.abs(at) - half);
        }
      }
    }
    return scores;
  }

  private static void sumSlices(
      Image image, GridSize size, int[] steps, int place, float[][][] slices) {
    for (float[][] byAxis : slices) {
      for (float[] sums : byAxis) {
        Arrays.fill(sums, 0);
      }
    }
    int node = 0;
    for (int z = 0; z < size.nz(); z++) {
      for (int y = 0; y < size.ny(); y++) {
        for (int x = 0; x < size.nx(); x++) {
          int cell = place + steps[node++];
          float[][] own = slices[image.graded() ? 0 : image.classes[cell]];
          float value = image.graded() ? image.levels[cell] : 1;
          own[0][x] += value;
          own[1][y] += value;
          own[2][z] += value;
        }
      }
    }
  }
}
