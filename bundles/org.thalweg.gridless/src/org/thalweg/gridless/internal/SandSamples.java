package org.thalweg.gridless.internal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.Vector3;

/**
 * The sand samples of one realization, and what it is worth to cover those still open. By Bayes'
 * rule a channel's odds grow by 1 over the chance that other channels would cover a sample. Along a
 * well that chance follows a Markov chain. Not thread-safe.
 */
final class SandSamples {
  final BitSet covered = new BitSet();

  private final ChannelModel model;
  private final double[] logSurvivals;
  private final double logAlone;
  private final double logBesideSand;
  private final double logBesideShale;

  SandSamples(ChannelModel model, double netToGross, double[] logSurvivals) {
    this.model = model;
    this.logSurvivals = logSurvivals;
    double layers = model.meanDepth / model.geometry().cellSize().z();
    // The chance of shale in the layer above sand.
    double ending = (1 - netToGross) * -StrictMath.expm1(-1 / layers);
    logAlone = StrictMath.log(netToGross);
    logBesideSand = StrictMath.log((1 - ending) / netToGross);
    logBesideShale = StrictMath.log(ending / (1 - netToGross));
  }

  /** By sample: see {@link ChannelSampler#survival}. The samples of an interval share its top's. */
  static double[] logSurvivals(ChannelModel model, Monitor monitor) {
    List<Vector3> places = model.wells.inBodies;
    double[] logs = new double[places.size()];
    ChannelSampler sampler =
        new ChannelSampler(
            model,
            new SandSamples(model, 0.5, new double[logs.length]),
            new RandomStream(0, 0),
            monitor);
    IntStream.range(0, model.wells.clear.isEmpty() ? 0 : logs.length)
        .boxed()
        .sorted(Comparator.comparingDouble(sample -> -places.get(sample).z()))
        .forEachOrdered(
            sample -> {
              monitor.checkCancelled();
              int above = model.columns.of(sample).above();
              logs[sample] = above >= 0 ? logs[above] : StrictMath.log(sampler.survival(sample));
            });
    return logs;
  }

  /** For a channel that already covers some others. */
  double logGain(int sample, BitSet others) {
    if (covered.get(sample)) {
      return 0;
    }
    SandColumns.Link link = model.columns.of(sample);
    // Each open interval takes one more channel, which must get past the other wells.
    int intervalsClosed =
        1 - (open(link.above(), others) ? 1 : 0) - (open(link.below(), others) ? 1 : 0);
    return -logAlone
        - logBeside(link.above(), others)
        - logBeside(link.below(), others)
        - intervalsClosed * logSurvivals[sample];
  }

  double survival(int sample) {
    return StrictMath.exp(logSurvivals[sample]);
  }

  private boolean open(int neighbour, BitSet others) {
    return neighbour >= 0 && !covered.get(neighbour) && !others.get(neighbour);
  }

  private double logBeside(int neighbour, BitSet others) {
    if (neighbour == SandColumns.SHALE) {
      return logBesideShale;
    }
    return open(neighbour, others) ? logBesideSand : 0;
  }
}
