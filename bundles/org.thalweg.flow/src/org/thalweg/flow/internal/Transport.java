package org.thalweg.flow.internal;

import org.thalweg.flow.internal.solver.Links;
import org.thalweg.flow.internal.solver.SteadyFlow;

/**
 * Steady transport along the fluxes, by upwind finite volumes. Flow runs down the pressure, so one
 * pass over the cells in that order solves it (Natvig and others 2007). Immutable.
 */
final class Transport {
  /** For each cell, the cells that it flows into, and how much. */
  private final int[] starts;

  private final int[] targets;
  private final double[] fluxes;
  private final int[] order;
  private final double[] inflow;
  private final double[] outflow;

  /** The last two give the rate of the wells in each cell. */
  Transport(
      Links links,
      double[] transmissibilities,
      SteadyFlow flow,
      double[] injected,
      double[] produced) {
    int size = links.nodes();
    starts = new int[size + 2];
    inflow = injected.clone();
    outflow = produced.clone();
    int[] waiting = new int[size];
    visit(
        links,
        transmissibilities,
        flow,
        (from, to, flux) -> {
          starts[from + 2]++;
          waiting[to]++;
          outflow[from] += flux;
          inflow[to] += flux;
        });
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    targets = new int[starts[size + 1]];
    fluxes = new double[targets.length];
    place(links, transmissibilities, flow);
    order = new int[size];
    int end = 0;
    for (int cell = 0; cell < size; cell++) {
      if (waiting[cell] == 0) {
        order[end++] = cell;
      }
    }
    for (int next = 0; next < end; next++) {
      for (int n = starts[order[next]]; n < starts[order[next] + 1]; n++) {
        if (--waiting[targets[n]] == 0) {
          order[end++] = targets[n];
        }
      }
    }
  }

  private interface FluxVisitor {
    void accept(int from, int to, double flux);
  }

  private static void visit(
      Links links, double[] transmissibilities, SteadyFlow flow, FluxVisitor visitor) {
    for (int cell = 0; cell < links.nodes(); cell++) {
      for (int link = links.starts()[cell]; link < links.starts()[cell + 1]; link++) {
        int other = links.to()[link];
        double flux = transmissibilities[link] * (flow.pressure(cell) - flow.pressure(other));
        if (flux > 0) {
          visitor.accept(cell, other, flux);
        } else if (flux < 0) {
          visitor.accept(other, cell, -flux);
        }
      }
    }
  }

  private void place(Links links, double[] transmissibilities, SteadyFlow flow) {
    visit(
        links,
        transmissibilities,
        flow,
        (from, to, flux) -> {
          targets[starts[from + 1]] = to;
          fluxes[starts[from + 1]++] = flux;
        });
  }

  /**
   * In each cell, what its source and its inflow bring, per unit of that inflow. Pore volumes as
   * sources give the time of flight, and one injector's rates give its tracer.
   *
   * @param most the limit on the values
   * @param stagnant the value where nothing flows
   */
  double[] downstream(double[] sources, double most, double stagnant) {
    double[] values = sources.clone();
    for (int cell : order) {
      values[cell] = inflow[cell] > 0 ? Math.min(most, values[cell] / inflow[cell]) : stagnant;
      for (int n = starts[cell]; n < starts[cell + 1]; n++) {
        values[targets[n]] += fluxes[n] * values[cell];
      }
    }
    return values;
  }

  /** As {@link #downstream}, with the flow reversed. */
  double[] upstream(double[] sources, double most, double stagnant) {
    double[] values = sources.clone();
    for (int place = order.length - 1; place >= 0; place--) {
      int cell = order[place];
      for (int n = starts[cell]; n < starts[cell + 1]; n++) {
        values[cell] += fluxes[n] * values[targets[n]];
      }
      values[cell] = outflow[cell] > 0 ? Math.min(most, values[cell] / outflow[cell]) : stagnant;
    }
    return values;
  }

  double throughflow(int cell) {
    return Math.max(inflow[cell], outflow[cell]);
  }
}
