package org.thalweg.filtersim.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.mps.trend.LocalProbabilities;
import org.thalweg.mps.trend.Trends;

/**
 * The proportions that each part of the grid is to have. Cells alike in their targets and soft data
 * form a part.
 */
final class Targets {
  private static final int SOFT_BINS = 5;

  final int classes;

  /** By part and class. */
  final double[][] wanted;

  /** By part and class: how much likelier the soft data make it than its zone's target does. */
  final double[][] leanings;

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
    leanings =
        IntStream.range(0, wanted.length)
            .mapToObj(part -> MathArrays.ebeSubtract(wanted[part], ofZone.get(part)))
            .toArray(double[][]::new);
  }

  int partAt(int cell) {
    return partOfCell.length == 0 ? 0 : partOfCell[cell];
  }
}
