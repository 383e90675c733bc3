package org.thalweg.constraints;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.RandomStream;

/**
 * Draws nodes from the image's counts, by the tau model with the soft data and by each zone's
 * servosystem. Not thread-safe.
 */
public final class TauServosystem {
  private final ProportionTargets targets;
  private final SoftData soft;
  private final Servosystem[] servosystems;
  private final SoftServosystem softServosystem;
  private final double[] softShares;

  /** What the tau model makes of the soft data where nothing else is known. */
  private final double[] softAlone;

  /**
   * Starts with nothing counted.
   *
   * @param damping as for a {@link Servosystem}, for all zones together
   */
  public TauServosystem(Trends trends, double servo, double damping) {
    targets = trends.targets();
    soft = trends.soft();
    softShares = new double[targets.wanted(0).length];
    softAlone = softShares.clone();
    servosystems =
        IntStream.range(0, targets.zones())
            .mapToObj(
                zone -> new Servosystem(targets.wanted(zone), servo, damping * targets.part(zone)))
            .toArray(Servosystem[]::new);
    softServosystem = new SoftServosystem(softShares.length, servo, damping);
  }

  private TauServosystem(TauServosystem original) {
    targets = original.targets;
    soft = original.soft;
    softShares = original.softShares.clone();
    softAlone = softShares.clone();
    servosystems =
        Stream.of(original.servosystems).map(Servosystem::branch).toArray(Servosystem[]::new);
    softServosystem = original.softServosystem.branch();
  }

  /** A copy for another thread to go on from. */
  public TauServosystem branch() {
    return new TauServosystem(this);
  }

  /** Takes in what its branches have counted since they were made. */
  public void merge(List<TauServosystem> branches) {
    for (TauServosystem branch : branches) {
      for (int zone = 0; zone < servosystems.length; zone++) {
        servosystems[zone].merge(branch.servosystems[zone]);
      }
      softServosystem.merge(branch.softServosystem);
    }
  }

  /** Whether the soft data leave a facies any chance in a cell. */
  public boolean allows(int cell, int facies) {
    return !soft.read(cell, softShares) || softShares[facies] > 0;
  }

  /** Overwrites the counts. */
  public int draw(int cell, double[] counts, RandomStream random) {
    int zone = targets.zoneAt(cell);
    if (readSoft(cell)) {
      soft.combine(counts, softShares, targets.ofImage(zone));
      softServosystem.correct(softAlone, counts);
    }
    servosystems[zone].correct(counts);
    return random.nextIndex(counts);
  }

  /**
   * As {@link #draw}, without the servosystems, for nodes that go first because they lie beside
   * wells. They are no fair sample of the grid, and steering would undo there what the wells say.
   */
  public int drawUnsteered(int cell, double[] counts, RandomStream random) {
    if (soft.read(cell, softShares)) {
      soft.combine(counts, softShares, targets.ofImage(targets.zoneAt(cell)));
    }
    return random.nextIndex(counts);
  }

  private boolean readSoft(int cell) {
    if (!soft.read(cell, softShares)) {
      return false;
    }
    double[] prior = targets.ofImage(targets.zoneAt(cell));
    System.arraycopy(prior, 0, softAlone, 0, prior.length);
    soft.combine(softAlone, softShares, prior);
    return true;
  }

  public void add(int cell, int facies) {
    servosystems[targets.zoneAt(cell)].add(facies);
    if (readSoft(cell)) {
      softServosystem.count(softAlone, facies, 1);
    }
  }

  public void remove(int cell, int facies) {
    servosystems[targets.zoneAt(cell)].remove(facies);
    if (readSoft(cell)) {
      softServosystem.count(softAlone, facies, -1);
    }
  }
}
