package org.thalweg.gibbs.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.mps.MultipleGridLevel;

/**
 * Steps 2 and 3 of Lyster and Deutsch (2008) on one lattice, once {@link Population} has filled it.
 */
final class Sampler {
  /** A facies this likely counts as certain, if the node can thaw again. */
  private static final double CERTAIN = 0.999;

  /**
   * Time for its neighbours to agree with an inherited node. Then it may yield if they rule it out.
   */
  private static final int HOLDING_ITERATIONS = 10;

  private static final int VISITS_BETWEEN_CHECKS = 1 << 18;

  /** So many nodes' events are brought into the cache together. */
  private static final int FETCHED = 32;

  private final GibbsModel model;
  private final Level level;
  private final Population population;
  private final MultipleGridLevel lattice;
  private final byte[] facies;
  private final MultipleServosystem servosystem;
  private final EventField field;
  private final VariogramServo[] variogramServos;
  private final int[] adjacent;
  private final boolean[] frozen;
  private final double[] chances;
  private final int[] touching;
  private final int eventCount;

  Sampler(GibbsModel model, Level level, Population population) {
    this.model = model;
    this.level = level;
    this.population = population;
    lattice = population.lattice;
    facies = lattice.facies();
    servosystem = population.servosystem;
    field = new EventField(model.events, lattice, population.images, level.images().size());
    variogramServos =
        IntStream.range(0, level.textures().size())
            .mapToObj(
                image ->
                    new VariogramServo(
                        model.events,
                        level.textures().get(image),
                        population.targets(image),
                        model.variogramServo))
            .toArray(VariogramServo[]::new);
    adjacent = lattice.layout().steps(model.adjacent);
    frozen = new boolean[facies.length];
    chances = new double[model.events.facies];
    touching = new int[chances.length + 1];
    eventCount = model.events.count();
  }

  void run(Convergence convergence, RandomStream random, Monitor monitor) {
    int[] free = population.free;
    int[] path = new int[free.length];
    boolean ended = free.length == 0;
    boolean[] held = new boolean[frozen.length];
    for (int node : free) {
      held[node] = population.inherited[node] && population.pull.at(node).length == 0;
    }
    for (int iteration = 0; !ended; iteration++) {

      boolean release = iteration >= HOLDING_ITERATIONS;
      boolean freeze = iteration >= model.freezeAfter;
      servosystem.update();
      for (int image = 0; freeze && image < variogramServos.length; image++) {
        variogramServos[image].update(field.pairs(image + 1));
      }
      int length = 0;
      for (int node : free) {
        path[length] = node;
        length += frozen[node] | !release & held[node] ? 0 : 1;
      }
      random.shuffle(path, 0, length);
      int changed = 0;
      for (int i = 0; i < length; i++) {
        if (i % VISITS_BETWEEN_CHECKS == 0) {
          monitor.checkCancelled();
        }
        if (i % FETCHED == 0) {
          fetch(path, i, Math.min(length, i + FETCHED));
        }
        changed += visit(path[i], freeze, random) ? 1 : 0;
      }
      ended = convergence.ends(free.length, length, changed);
    }
  }

  /** A loop that only loads has many cache misses under way at once, where a visit has one. */
  private void fetch(int[] path, int from, int to) {
    int any = 0;
    for (int i = from; i < to; i++) {
      any |= field.rows[path[i] * eventCount] | field.rows[(path[i] + 1) * eventCount - 1];
    }
    // It must seem used. A visit clears this.
    touching[0] = any;
  }

  /** Returns whether the node changed. */
  private boolean visit(int node, boolean freeze, RandomStream random) {
    int before = facies[node];
    double total = estimate(node);
    if (population.inherited[node] && chances[before] > 0 && population.pull.at(node).length == 0) {
      frozen[node] = true;
      return false;
    }
    int after =
        total > 0 ? random.nextIndex(chances) : servosystem.drawLocal(node, chances, random);
    frozen[node] = freeze && total > 0 && chances[after] >= (model.thaw ? CERTAIN : 1) * total;
    if (after == before) {
      return false;
    }
    field.set(node, after);
    if (lattice.inGrid(node)) {
      servosystem.change(node, before, after);
    }
    for (int step : adjacent) {
      frozen[node + step] &= !model.thaw;
    }
    return true;
  }

  /**
   * Sets the probabilities by Lyster and Deutsch (2008, equations 4, 5 and 7), and returns their
   * sum.
   */
  private double estimate(int node) {
    int image = population.images[node] - 1;
    float[] terms = level.estimators().get(image).terms;
    float[] factors = variogramServos[image].factors;
    double[][] connectivity = level.textures().get(image).connectivity;
    Arrays.fill(touching, 0);
    for (int step : adjacent) {
      touching[facies[node + step] + 1]++;
    }
    double noiseReduction = touching[0] == 0 ? model.noiseReduction : 0;
    int[] rows = field.rows;
    int kinds = chances.length;
    float[] pull = population.pull.at(node);
    // Two facies at a time, whose sums and products need not wait for each other.
    for (int one = 0; one < kinds; one += 2) {
      int other = Math.min(one + 1, kinds - 1);
      float estimateOne = pull.length == 0 ? 0 : pull[one];
      float estimateOther = pull.length == 0 ? 0 : pull[other];
      double factorOne = pull.length == 0 ? 1 : pull[kinds + one];
      double factorOther = pull.length == 0 ? 1 : pull[kinds + other];
      for (int event = node * eventCount; event < (node + 1) * eventCount; event++) {
        int row = rows[event] * kinds;
        estimateOne += terms[row + one];
        estimateOther += terms[row + other];
        factorOne *= factors[row + one];
        factorOther *= factors[row + other];
      }
      setChance(
          node, one, estimateOne, factorOne, noiseReduction * connectivity[one][touching[one + 1]]);
      setChance(
          node,
          other,
          estimateOther,
          factorOther,
          noiseReduction * connectivity[other][touching[other + 1]]);
    }
    double total = 0;
    for (double chance : chances) {
      total += chance;
    }
    return total;
  }

  private void setChance(int node, int kind, float estimate, double factor, double smoothing) {
    double probability = estimate + servosystem.push(node, kind) + smoothing;
    chances[kind] =
        probability > 0 && servosystem.local(node, kind) > 0 ? sharpened(probability) * factor : 0;
  }

  private double sharpened(double probability) {
    int whole = (int) model.sharpness;
    double power =
        whole == model.sharpness ? 1 : StrictMath.pow(probability, model.sharpness - whole);
    for (int i = 0; i < whole; i++) {
      power *= probability;
    }
    return power;
  }
}
