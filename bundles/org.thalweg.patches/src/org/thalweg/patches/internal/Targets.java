package org.thalweg.patches.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.constraints.ProportionTargets;

/**
 * The mean that each steered channel should have at one scale. Nodes of one zone with like soft
 * probabilities form a bin, which is steered on its own.
 */
final class Targets {
  private static final int SOFT_BINS = 12;

  final int binsPerZone;

  /** By steered channel and node; empty if there is one bin. */
  final int[][] bins;

  /**
   * By steered channel and bin: the mean wanted, from 0 to 1, and that of the images that hold
   * there.
   */
  final double[][] wanted;

  final double[][] ofImages;

  /** By steered channel and bin, its active nodes. */
  final int[][] counts;

  /**
   * Sorts the nodes into bins.
   *
   * @param local by steered channel and cell, the wanted mean from 0 to 255; empty if it is uniform
   */
  Targets(PatchModel model, Nodes nodes, byte[][] local) {
    ProportionTargets targets = model.trends.targets();
    int steered = model.steered;
    binsPerZone = model.trends.soft().hasCube() ? SOFT_BINS : 1;
    bins = new int[steered][local.length == 0 ? 0 : nodes.cells.length];
    wanted = new double[steered][targets.zones() * binsPerZone];
    ofImages = new double[steered][wanted.length == 0 ? 0 : wanted[0].length];
    counts = new int[steered][ofImages.length == 0 ? 0 : ofImages[0].length];
    float[] identity = new float[256];
    IntStream.range(0, identity.length).forEach(value -> identity[value] = value / 255f);
    for (int channel = 0; channel < steered; channel++) {
      byte[] blurred =
          local.length == 0 ? new byte[0] : nodes.blur().apply(local[channel], identity);
      double[] means = model.imageMeans[channel];
      double[] zones = new double[targets.zones()];
      Channel own = model.channels.get(channel);
      Arrays.setAll(zones, zone -> own.mean(targets.wanted(zone)));
      for (int node = 0; node < nodes.cells.length; node++) {
        int cell =
            nodes.cells[node] >= 0 || blurred.length == 0
                ? nodes.cells[node]
                : nodes.nearestCell(node);
        if (cell < 0) {
          continue;
        }
        int zone = targets.zoneAt(cell);
        double ofImage = means[model.trends.regionalImages().regionImageAt(cell)];
        double mean =
            binsPerZone > 1
                ? (blurred[node] & 0xff) / 255.0
                : own.coded() && own.variable() == 0 ? zones[zone] : ofImage;
        int bin =
            zone * binsPerZone + Math.min(binsPerZone - 1, (int) (Math.sqrt(mean) * binsPerZone));
        if (blurred.length > 0) {
          bins[channel][node] = bin;
        }
        if (nodes.cells[node] >= 0) {
          counts[channel][bin]++;
          wanted[channel][bin] += mean;
          ofImages[channel][bin] += ofImage;
        }
      }
      for (int bin = 0; bin < counts[channel].length; bin++) {
        wanted[channel][bin] /= Math.max(1, counts[channel][bin]);
        ofImages[channel][bin] /= Math.max(1, counts[channel][bin]);
      }
    }
  }
}
