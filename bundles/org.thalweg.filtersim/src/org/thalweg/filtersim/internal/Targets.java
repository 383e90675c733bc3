package org.thalweg.filtersim.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.thalweg.constraints.LocalProbabilities;
import org.thalweg.constraints.Trends;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.stats.proportion.Tilt;

/**
 * The proportions that each part of the grid is to have. Cells alike in their targets and soft data
 * form a part.
 */
final class Targets {
  private static final int SOFT_BINS = 5;

  final int classes;

  /** By part and class. */
  private final double[][] wanted;

  /** By part and class: how much likelier the soft data make it than its zone's target does. */
  final double[][] leanings;

  /** By part, its active cells. */
  private final int[] cells;

  /** Empty if there is one part. */
  private final int[] partOfCell;

  Targets(Trends trends, GridSize grid, Monitor monitor) {
    LocalProbabilities local = new LocalProbabilities(trends, grid, SOFT_BINS, monitor);
    classes = local.facies;
    partOfCell = new int[local.vary() ? grid.cells() : 0];
    Map<List<Integer>, Integer> parts = new HashMap<>();
    List<double[]> sums = new ArrayList<>();
    List<double[]> ofZone = new ArrayList<>();
    double[] shares = new double[classes];
    double[] scratch = new double[classes];
    for (int cell = 0; cell < Math.max(1, partOfCell.length); cell++) {
      monitor.checkCancelled();
      int at = cell;
      local.read(cell, shares, scratch);
      int part =
          parts.computeIfAbsent(
              IntStream.range(0, classes)
                  .mapToObj(kind -> local.bin(at, kind, shares[kind]))
                  .toList(),
              unseen -> parts.size());
      if (part == sums.size()) {
        sums.add(new double[classes]);
        ofZone.add(trends.targets().wanted(trends.targets().zoneAt(cell)));
      }
      Arrays.setAll(sums.get(part), kind -> sums.get(part)[kind] + shares[kind]);
      if (local.vary()) {
        partOfCell[cell] = part;
      }
    }
    wanted = sums.stream().map(sum -> MathArrays.normalizeArray(sum, 1)).toArray(double[][]::new);
    cells = new int[wanted.length];
    for (int cell = 0; cell < Math.max(1, partOfCell.length); cell++) {
      cells[partAt(cell)] += partOfCell.length == 0 || trends.regionalImages().active(cell) ? 1 : 0;
    }
    leanings =
        IntStream.range(0, wanted.length)
            .mapToObj(part -> MathArrays.ebeSubtract(wanted[part], ofZone.get(part)))
            .toArray(double[][]::new);
  }

  /** What each part is to have in a realization with these overall proportions. */
  double[][] tiltedTo(double[] overall) {
    Tilt tilt = Tilt.towards(overall, List.of(wanted), part -> cells[part]);
    double[][] tilted = Stream.of(wanted).map(double[]::clone).toArray(double[][]::new);
    Stream.of(tilted).forEach(tilt::apply);
    return tilted;
  }

  int partAt(int cell) {
    return partOfCell.length == 0 ? 0 : partOfCell[cell];
  }
}
