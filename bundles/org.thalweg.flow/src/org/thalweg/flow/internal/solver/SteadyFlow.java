package org.thalweg.flow.internal.solver;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;

/**
 * The flow through a network from inlets at pressure 1 to outlets at pressure 0, by flexible
 * conjugate gradients with a multigrid preconditioner.
 */
public final class SteadyFlow {
  /** The mass that may go astray, as a share of the rate. */
  public static final double EXACT = 1e-9;

  /** Enough for nine digits of the rate, whose error goes as the square of the pressures'. */
  public static final double RATE_ONLY = 1e-5;

  /** Enough for three digits of the rate, and mostly five. */
  public static final double ROUGH = 1e-2;

  private static final int MOST_ITERATIONS = 1000;

  private final double[] pressure;
  private final double[] source;
  private final double[] sink;
  private final double[] settled;
  private double rate;
  private int iterations;

  /**
   * Solves it. Throws {@link InputException} if that fails.
   *
   * @param inlets the conductance from each node to pressure 1
   * @param outlets that to pressure 0
   */
  public SteadyFlow(
      Links links,
      double[] conductances,
      double[] inlets,
      double[] outlets,
      double tolerance,
      Monitor monitor) {
    int size = links.nodes();
    pressure = new double[size];
    source = inlets.clone();
    sink = outlets.clone();
    settled = new double[size];
    Optional<Network> flowing = flowing(links, conductances);
    if (flowing.isPresent()) {
      iterate(flowing.get(), tolerance, monitor);
      rate = dissipation(flowing.get());
      verify(tolerance);
    }
    for (int i = 0; i < size; i++) {
      pressure[i] += settled[i];
    }
  }

  /** Cuts off the parts that lack an inlet or an outlet, whose pressure needs no solving. */
  private Optional<Network> flowing(Links links, double[] conductances) {
    int[] component = links.components(conductances);
    boolean[] fed = new boolean[component.length];
    boolean[] drained = new boolean[component.length];
    for (int i = 0; i < component.length; i++) {
      fed[component[i]] |= source[i] > 0;
      drained[component[i]] |= sink[i] > 0;
    }
    double[] kept = conductances;
    double[] ground = new double[component.length];
    boolean any = false;
    for (int i = 0; i < component.length; i++) {
      if (fed[component[i]] && drained[component[i]]) {
        any = true;
        ground[i] = source[i] + sink[i];
      } else {
        settled[i] = fed[component[i]] ? 1 : drained[component[i]] ? 0 : Double.NaN;
        source[i] = 0;
        sink[i] = 0;
        ground[i] = 1;
        kept = kept == conductances ? conductances.clone() : kept;
        Arrays.fill(kept, links.starts()[i], links.starts()[i + 1], 0);
      }
    }
    return any ? Optional.of(new Network(links, kept, ground)) : Optional.empty();
  }

  private void iterate(Network net, double tolerance, Monitor monitor) {
    Multigrid multigrid = new Multigrid(net, monitor);
    double[] residual = source.clone();
    double[] guess = new double[net.size];
    double[] direction = new double[net.size];
    double[] image = new double[net.size];
    double energy = 1;
    boolean balanced = false;
    while (!balanced) {
      monitor.checkCancelled();
      multigrid.precondition(residual, guess);
      turn(direction, guess, Network.dot(guess, image) / energy);
      energy = net.apply(direction, image);
      if (++iterations > MOST_ITERATIONS || !(energy > 0)) {
        throw failure();
      }
      double step = Network.dot(direction, residual) / energy;
      // Keep these loops apart: OpenJDK 17.0.15's vectorizer crashes on one that both updates and
      // sums.
      Network.add(step, direction, pressure);
      Network.add(-step, image, residual);
      balanced = isBalanced(residual, tolerance);
    }
  }

  /** Makes the guess conjugate to the last direction. */
  private static void turn(double[] direction, double[] guess, double overlap) {
    for (int i = 0; i < guess.length; i++) {
      direction[i] = guess[i] - overlap * direction[i];
    }
  }

  /** Whether mass balances, both in the whole and node by node. */
  private boolean isBalanced(double[] residual, double tolerance) {
    double allowed = tolerance * Network.dot(sink, pressure);
    return Math.sqrt(Network.dot(residual, residual)) <= allowed
        && Math.abs(StatUtils.sum(residual)) <= allowed;
  }

  /** It equals the rate, and is least at the solution, so that its error is of second order. */
  private double dissipation(Network net) {
    double sum = 0;
    for (int i = 0; i < net.size; i++) {
      double own = pressure[i];
      sum += source[i] * (1 - own) * (1 - own) + sink[i] * own * own;
      for (int link = net.starts[i]; link < net.starts[i + 1]; link++) {
        double drop = own - pressure[net.to[link]];
        sum += net.conductance[link] * drop * drop;
      }
    }
    return sum;
  }

  /** Rounding can part the iteration's residual from the true one, and then these two differ. */
  private void verify(double tolerance) {
    if (!(Math.abs(Network.dot(sink, pressure) - rate) <= Math.max(1e-6, 100 * tolerance) * rate)) {
      throw failure();
    }
  }

  private static InputException failure() {
    return new InputException(
        "the pressures did not converge; narrow the range of the permeabilities, as by giving the"
            + " tightest rock 0");
  }

  /** Per unit of pressure. It is 0 if no inlet is joined to an outlet. */
  public double rate() {
    return rate;
  }

  /** NaN in a node that is joined to no inlet and no outlet. */
  public double pressure(int node) {
    return pressure[node];
  }

  public int iterations() {
    return iterations;
  }
}
