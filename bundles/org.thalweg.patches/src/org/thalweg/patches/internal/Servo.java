package org.thalweg.patches.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.constraints.ProportionTargets;
import org.thalweg.core.geometry.Offset;

/**
 * Steers one realization to its targets, by shifting the level that patches are compared with. The
 * shift starts from the gap between target and image, and after each sweep takes in what is still
 * missed.
 */
final class Servo {
  private static final double HEAD_START = 0.3;

  /** Soft data also say where bodies go, and a full head start would make those places too sure. */
  private static final double SOFT_HEAD_START = 0.15;

  /** Bodies answer a shift late, so steering by the summed misses alone would swing to and fro. */
  private static final double PROPORTIONAL = 0.8;

  private static final double INTEGRAL = 0.2;
  private static final double MEMORY = 0.9;

  /** A bin with the room of so many of the coarsest patches is steered by half. */
  private static final double FEW_PATCHES = 2;

  /** Of a channel's range. With half, a patch would rather disagree than agree. */
  private static final double MOST_SHIFT = 0.45;

  private static final int FINENESS = 32;

  private final PatchModel model;
  private final double strength;

  /** These are by steered channel and bin. Only the shifts are in levels. */
  private final double[][] learnt;

  private final double[][] missed;
  private final double[][] wanted;
  private final float[][] shifts;

  /** By steered channel and zone, the odds of the realization's target over those of the run's. */
  private final double[][] tilts;

  private Targets targets;
  private Stage stage;

  /** An image for the finer scales brings its own proportions, unless targets are given. */
  private boolean resting;

  Servo(PatchModel model, ProportionTargets own) {
    this.model = model;
    double servo = model.arguments().get(PatchParameters.SERVO);
    strength = 2 * servo;
    stage = model.stages.get(0);
    targets = model.targets.get(0);
    int bins = own.zones() * targets.binsPerZone;
    learnt = new double[servo == 0 ? 0 : model.steered][bins];
    missed = new double[learnt.length][bins];
    wanted = new double[learnt.length][bins];
    shifts = new float[learnt.length][bins];
    tilts = new double[learnt.length][own.zones()];
    for (int index = 0; index < tilts.length; index++) {
      Channel channel = model.channels.get(index);
      Arrays.setAll(
          tilts[index],
          zone ->
              channel.coded() && channel.variable() == 0
                  ? odds(channel.mean(own.wanted(zone)))
                      / odds(channel.mean(model.trends.targets().wanted(zone)))
                  : 1);
    }
  }

  private static double odds(double probability) {
    return (probability + 1e-9) / (1 - probability + 1e-9);
  }

  boolean steers() {
    return shifts.length > 0 && !resting;
  }

  /** Goes on to a scale. */
  void enter(int scale) {
    stage = model.stages.get(scale);
    targets = model.targets.get(scale);
    resting = model.hasOwnImage(scale) && !model.aimed();
    for (int channel = 0; channel < shifts.length; channel++) {
      for (int bin = 0; bin < shifts[channel].length; bin++) {
        double odds =
            odds(targets.wanted[channel][bin]) * tilts[channel][bin / targets.binsPerZone];
        wanted[channel][bin] = odds / (1 + odds);
      }
    }
    setShifts();
  }

  private void setShifts() {
    double headStart = targets.binsPerZone > 1 ? SOFT_HEAD_START : HEAD_START;
    for (int channel = 0; channel < shifts.length; channel++) {
      double most = MOST_SHIFT * stage.planes(channel);
      for (int bin = 0; bin < shifts[channel].length; bin++) {
        double shift =
            headStart * (wanted[channel][bin] - targets.ofImages[channel][bin])
                + PROPORTIONAL * missed[channel][bin]
                + learnt[channel][bin];
        shifts[channel][bin] =
            (float) Math.max(-most, Math.min(most, shift * 255 / stage.units[channel]));
      }
    }
  }

  /** Shifts the levels that a patch's samples want. */
  void shift(int channel, int[] nodes, float[] levels) {
    if (channel >= shifts.length || resting) {
      return;
    }
    int[] bins = targets.bins[channel];
    float[] own = shifts[channel];
    if (bins.length == 0) {
      float shift = own[0];
      for (int sample = 0; sample < levels.length; sample++) {
        levels[sample] += shift;
      }
    } else {
      for (int sample = 0; sample < levels.length; sample++) {
        levels[sample] += own[bins[nodes[sample]]];
      }
    }
  }

  /** Ends a sweep. A bin of few nodes is steered less, as its mean is much a matter of chance. */
  void settle(Canvas canvas) {
    Offset tile = model.stages.get(0).stride.times(model.stages.get(0).step.spacing());
    Offset spacing = stage.step.spacing();
    double few =
        FEW_PATCHES * tile.x() * tile.y() * tile.z() / (spacing.x() * spacing.y() * spacing.z());
    for (int channel = 0; steers() && channel < shifts.length; channel++) {
      double[] sums = sums(channel, canvas);
      double compression = compression(channel);
      for (int bin = 0; bin < sums.length; bin++) {
        int count = targets.counts[channel][bin];
        double reached =
            (stage.quantizers.get(channel).low()
                    + sums[bin] / Math.max(1, count) * stage.units[channel])
                / 255;
        missed[channel][bin] =
            strength * count / (count + few) * (compression * wanted[channel][bin] - reached);
        learnt[channel][bin] = MEMORY * learnt[channel][bin] + INTEGRAL * missed[channel][bin];
      }
    }
    setShifts();
  }

  /**
   * The mean level grows more slowly than the proportion, since high levels lie farther apart, so a
   * target off the image's would be overshot. This factor turns the target into what the levels
   * will show, by a power law through the image's mean and the highest level.
   */
  private double compression(int channel) {
    Quantizer quantizer = stage.quantizers.get(channel);
    double cells = 0;
    double target = 0;
    double image = 0;
    for (int bin = 0; bin < wanted[channel].length; bin++) {
      int count = targets.counts[channel][bin];
      cells += count;
      target += count * wanted[channel][bin];
      image += count * targets.ofImages[channel][bin];
    }
    double highest = quantizer.planes() * cells / 255 / image;
    if (quantizer.power() == 1 || target * image == 0 || highest * quantizer.unit() <= 1) {
      return 1;
    }
    double exponent =
        StrictMath.log(highest * stage.units[channel]) / StrictMath.log(highest * quantizer.unit());
    return StrictMath.pow(target / image, Math.max(quantizer.power(), Math.min(1, exponent)) - 1);
  }

  /**
   * By bin, the sum of the nodes' levels. Low levels lie closer together and would flatter the poor
   * bins, so the total is shared out by the strengths that the levels stand for.
   */
  private double[] sums(int channel, Canvas canvas) {
    Quantizer quantizer = stage.quantizers.get(channel);
    double[] strengths =
        IntStream.rangeClosed(0, FINENESS * quantizer.planes())
            .mapToDouble(step -> StrictMath.pow(step, 1 / quantizer.power()))
            .toArray();
    double[] sums = new double[shifts[channel].length];
    double levels = 0;
    int[] cells = stage.nodes.cells;
    int[] bins = targets.bins[channel];
    int[] votes = canvas.votes[channel];
    for (int node = 0; node < cells.length; node++) {
      if (cells[node] >= 0 && votes[node] > 0) {
        float level = canvas.sums[channel][node] / (float) votes[node];
        levels += level;
        sums[bins.length == 0 ? 0 : bins[node]] += strengths[(int) (FINENESS * level + 0.5f)];
      }
    }
    double scale = levels / Math.max(1e-9, DoubleStream.of(sums).sum());
    return DoubleStream.of(sums).map(sum -> sum * scale).toArray();
  }
}
