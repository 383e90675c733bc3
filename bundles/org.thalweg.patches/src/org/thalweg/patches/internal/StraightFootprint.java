package org.thalweg.patches.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** For patches that lie along the grid's axes, with a sample on every node. */
final class StraightFootprint extends Footprint {
  private final int[] steps;
  private final int[] votes;
  private final int[] none;

  /** By voted channel and sample, the levels of the lifted patch. */
  private final byte[][] held;

  private final byte[] fresh;
  private @Nullable PackedImage heldImage;
  private int heldAddress;

  StraightFootprint(Layout layout, Canvas canvas) {
    super(layout, canvas);
    Window window = stage.window;
    steps =
        Stream.of(window.samples)
            .mapToInt(at -> stage.nodes.size.index(at.x(), at.y(), at.z()))
            .toArray();
    votes =
        IntStream.range(0, steps.length)
            .map(sample -> Window.vote(window.weights[sample]))
            .toArray();
    none = new int[steps.length];
    held = new byte[stage.channels.size()][steps.length];
    fresh = new byte[steps.length];
  }

  /** Most visits change nothing, so the votes stay on the canvas and are subtracted in reading. */
  @Override
  void lift(int patch, @Nullable PackedImage image) {
    int anchor = layout.anchorNode(patch);
    for (int sample = 0; sample < steps.length; sample++) {
      nodes[sample] = anchor + steps[sample];
    }
    heldImage = image;
    heldAddress = image == null ? 0 : address(patch, image);
    for (int channel = 0; channel < stage.voted; channel++) {
      if (image == null) {
        Arrays.fill(held[channel], (byte) 0);
      } else {
        image.levels(heldAddress, stage.firstPlanes[channel], stage.planes(channel), held[channel]);
      }
    }
  }

  private int address(int patch, PackedImage image) {
    return image.address(
        layout.positions[0][patch], layout.positions[1][patch], layout.positions[2][patch]);
  }

  @Override
  void read(int channel, float[] trust, float[] wanted) {
    int[] sums = canvas.sums[channel];
    int[] all = canvas.votes[channel];
    int[] own = heldImage == null || channel >= stage.voted ? none : votes;
    byte[] levels = held[channel];
    for (int sample = 0; sample < nodes.length; sample++) {
      float others = all[nodes[sample]] - own[sample];
      float inverse = trustPerVote(others);
      trust[sample] = others * inverse;
      wanted[sample] = (sums[nodes[sample]] - own[sample] * levels[sample]) * inverse;
    }
  }

  @Override
  void drop(int patch, PackedImage image) {
    int address = address(patch, image);
    if (image == heldImage && address == heldAddress) {
      return;
    }
    for (int channel = 0; channel < stage.voted; channel++) {
      image.levels(address, stage.firstPlanes[channel], stage.planes(channel), fresh);
      int[] sums = canvas.sums[channel];
      byte[] levels = held[channel];
      for (int sample = 0; sample < nodes.length; sample++) {
        sums[nodes[sample]] += votes[sample] * (fresh[sample] - levels[sample]);
      }
    }
    for (int sample = 0; heldImage == null && sample < nodes.length; sample++) {
      canvas.votes[0][nodes[sample]] += votes[sample];
    }
  }
}
