package org.thalweg.twopoint.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.constraints.ProportionColumns;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;

/** The probability of each class in each cell before any neighbour is heard. */
final class LocalProbabilities {
  private final List<Property> columns;
  private final ProportionColumns shares;

  /** Throws {@link InputException} unless the input has a valid probability per class and cell. */
  LocalProbabilities(Input input, GridGeometry grid, Classes kinds) {
    GridSize size = grid.size();
    int classes = kinds.count();
    columns = inOrder(TwoPointParameters.covering(input, grid), kinds);
    if (columns.size() != classes && !(columns.size() == 1 && classes == 2)) {
      throw new InputException(
          "%s has %s columns for %s facies or classes; give one column of probabilities for each"
              .formatted(input.source(), columns.size(), classes));
    }
    shares = new ProportionColumns(columns);
    for (int cell = 0; cell < size.cells(); cell++) {
      if (!shares.sound(cell)) {
        int bad = cell;
        throw new InputException(
            "%s: cell %s,%s,%s (from 0) has the probabilities %s; make each 0 to 1, with a sum of 1"
                .formatted(
                    input.source(),
                    size.coordinate(cell, 0),
                    size.coordinate(cell, 1),
                    size.coordinate(cell, 2),
                    columns.stream()
                        .map(column -> Numbers.format(column.value(bad)))
                        .collect(Collectors.joining(", "))));
      }
    }
  }

  private static List<Property> inOrder(List<Property> given, Classes classes) {
    if (!(classes instanceof Classes.Categories categories)) {
      return given;
    }
    return ProportionColumns.inOrder(given, categories.facies());
  }

  /** One of so many classes of a probability, which are narrowest near 0 and 1. */
  static int classOf(double probability, int classes) {
    double root = Math.sqrt(Math.max(0, probability));
    return (int)
        Math.min(classes - 1, classes * root / (root + Math.sqrt(Math.max(0, 1 - probability))));
  }

  /** Writes the probabilities of a cell. */
  void read(int cell, double[] byClass) {
    shares.read(cell, byClass);
  }

  /** Each class's share of the grid, rounded for the record. */
  List<Double> means() {
    double[] given =
        columns.stream().mapToDouble(column -> PropertySummary.of(column).mean()).toArray();
    double[] means = given.length == 1 ? new double[] {1 - given[0], given[0]} : given;
    return DoubleStream.of(means)
        .mapToObj(mean -> Numbers.round(mean / StatUtils.sum(means), 4))
        .toList();
  }
}
