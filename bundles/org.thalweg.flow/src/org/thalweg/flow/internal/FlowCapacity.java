package org.thalweg.flow.internal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The share of the flow that the fastest share of the pore volume carries, the F-Phi curve of Shook
 * and Mitchell (2009).
 *
 * @param curve at even steps of the pore volume, from none to all
 * @param lorenz twice the area between it and the diagonal: 0 if all fluid takes equally long
 */
record FlowCapacity(double[] curve, double lorenz) {
  static final int STEPS = 50;

  /** Times are sorted into bins that are 0.2 % wide, in which their order no longer matters. */
  private static final double BINS_PER_E = 500;

  private static final int BINS = 15_000;

  /**
   * The times are from injector to producer through each cell. A cell whose time is the most
   * carries nothing.
   */
  static FlowCapacity of(double[] poreVolumes, IntToDoubleFunction times, double most) {
    double[] volumes = new double[BINS];
    double[] flows = new double[BINS];
    for (int cell = 0; cell < poreVolumes.length; cell++) {
      if (poreVolumes[cell] > 0) {
        double time = Math.min(most, times.applyAsDouble(cell));
        int bin = BINS - 1 - (int) Math.min(BINS - 1, BINS_PER_E * StrictMath.log(most / time));
        volumes[bin] += poreVolumes[cell];
        flows[bin] += time < most ? poreVolumes[cell] / time : 0;
      }
    }
    double allVolume = DoubleStream.of(volumes).sum();
    double allFlow = DoubleStream.of(flows).sum();
    double[] curve = new double[STEPS + 1];
    double volume = 0;
    double flow = 0;
    double area = 0;
    int step = 1;
    for (int bin = 0; bin < BINS; bin++) {
      double width = volumes[bin] / allVolume;
      double rise = flows[bin] / allFlow;
      for (; step < STEPS && step <= STEPS * (volume + width); step++) {
        curve[step] = flow + rise * ((double) step / STEPS - volume) / width;
      }
      area += width * (flow + rise / 2);
      volume += width;
      flow += rise;
    }
    curve[STEPS] = flow;
    return new FlowCapacity(curve, Math.max(0, 2 * area - 1));
  }
}
