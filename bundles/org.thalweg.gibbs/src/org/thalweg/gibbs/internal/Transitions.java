package org.thalweg.gibbs.internal;

import java.util.stream.IntStream;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;

/** The probability of each facies near a cell whose facies is known, as an image has it. */
final class Transitions {
  private static final int PLACES = 2000;

  private final Offset reach;
  private final GridSize box;
  private final double[] prior;

  /** By offset, known facies and other facies. */
  private final float[] shares;

  Transitions(FaciesImage image, Offset reach, Monitor monitor) {
    this.reach = reach;
    box = new GridSize(2 * reach.x() + 1, 2 * reach.y() + 1, 2 * reach.z() + 1);
    prior = image.proportions();
    int facies = prior.length;
    Memory.require(
        (double) Float.BYTES * box.cells() * facies * facies,
        "the wells' reach",
        "use fewer grids");
    shares = new float[box.cells() * facies * facies];
    GridSize size = image.size();
    RandomStream random = new RandomStream(0, 0);
    for (int cell = 0; cell < size.cells(); cell++) {
      byte known = image.at(cell);
      if (known != Facies.UNKNOWN && random.nextDouble() * prior[known] * size.cells() < PLACES) {
        monitor.checkCancelled();
        countAround(image, cell);
      }
    }
    for (int first = 0; first < shares.length; first += facies) {
      double total = IntStream.range(first, first + facies).mapToDouble(i -> shares[i]).sum();
      for (int other = 0; other < facies; other++) {
        shares[first + other] = (float) ((shares[first + other] + prior[other]) / (total + 1));
      }
    }
  }

  private void countAround(FaciesImage image, int cell) {
    Offset at = Offset.of(axis -> image.size().coordinate(cell, axis));
    for (int z = -reach.z(); z <= reach.z(); z++) {
      for (int y = -reach.y(); y <= reach.y(); y++) {
        for (int x = -reach.x(); x <= reach.x(); x++) {
          byte other = image.at(at.x() + x, at.y() + y, at.z() + z);
          if (other != Facies.UNKNOWN) {
            shares[index(x, y, z, image.at(cell)) + other]++;
          }
        }
      }
    }
  }

  private int index(int x, int y, int z, int known) {
    return (box.index(x + reach.x(), y + reach.y(), z + reach.z()) * prior.length + known)
        * prior.length;
  }

  boolean reaches(Offset step) {
    return box.contains(step.x() + reach.x(), step.y() + reach.y(), step.z() + reach.z());
  }

  /** The probability of the other facies, a step away from the known one. */
  double share(Offset step, int known, int other) {
    return shares[index(step.x(), step.y(), step.z(), known) + other];
  }

  double prior(int facies) {
    return prior[facies];
  }
}
