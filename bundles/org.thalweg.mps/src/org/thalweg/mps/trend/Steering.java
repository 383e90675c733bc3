package org.thalweg.mps.trend;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.RandomStream;
import org.thalweg.mps.Servosystem;

/**
 * Draws nodes from the image's counts, the soft data and each zone's servosystem. Not thread-safe.
 */
public final class Steering {
  private final ProportionTargets targets;
  private final SoftData soft;
  private final Servosystem[] servosystems;
  private final double[] softShares;

  /** Starts with nothing counted. */
  public Steering(Trends trends, double servo) {
    targets = trends.targets();
    soft = trends.soft();
    softShares = new double[targets.wanted(0).length];
    servosystems =
        IntStream.range(0, targets.zones())
            .mapToObj(
                zone -> new Servosystem(targets.wanted(zone), servo, new int[softShares.length]))
            .toArray(Servosystem[]::new);
  }

  private Steering(Steering original) {
    targets = original.targets;
    soft = original.soft;
    softShares = original.softShares.clone();
    servosystems =
        Stream.of(original.servosystems).map(Servosystem::branch).toArray(Servosystem[]::new);
  }

  /** A copy for another thread to go on from. */
  public Steering branch() {
    return new Steering(this);
  }

  /** Takes in what its branches have counted since they were made. */
  public void merge(List<Steering> branches) {
    for (Steering branch : branches) {
      for (int zone = 0; zone < servosystems.length; zone++) {
        servosystems[zone].merge(branch.servosystems[zone]);
      }
    }
  }

  /** Whether the soft data leave a facies any chance in a cell. */
  public boolean allows(int cell, int facies) {
    return !soft.read(cell, softShares) || softShares[facies] > 0;
  }

  /** Overwrites the counts. */
  public int draw(int cell, double[] counts, RandomStream random) {
    int zone = targets.zoneAt(cell);
    if (soft.read(cell, softShares)) {
      soft.combine(counts, softShares, targets.ofImage(zone));
    }
    servosystems[zone].correct(counts);
    return random.nextIndex(counts);
  }

  public void add(int cell, int facies) {
    servosystems[targets.zoneAt(cell)].add(facies);
  }

  public void remove(int cell, int facies) {
    servosystems[targets.zoneAt(cell)].remove(facies);
  }
}
