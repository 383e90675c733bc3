package org.thalweg.patches.internal;

import static org.thalweg.core.parameter.CommonParameters.TRAINING_IMAGE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.Facies;

/** A training image as grades. A cell in a hole stands for the nearest cell that has values. */
final class SourceImage {
  /** A hole's cells this near to known ones are filled well enough to be copied. */
  private static final int FILLED_DEPTH = 1;

  final GridSize size;

  /** By variable and cell. */
  final byte[][] grades;

  /** The cells deep in holes, which patches keep away from. */
  final BitSet holes = new BitSet();

  private final List<Property> columns;

  /** Empty if there are no holes. */
  private int[] standIn = {};

  /** Throws {@link InputException} if no cell has all the variables. */
  SourceImage(GridSize size, List<Property> columns, List<Grades> gradings) {
    this.size = size;
    this.columns = columns;
    grades = new byte[columns.size()][size.cells()];
    BitSet missing = new BitSet();
    for (int variable = 0; variable < grades.length; variable++) {
      Grades grading = gradings.get(variable);
      Property column = columns.get(variable);
      double last = Double.NaN;
      byte grade = Facies.UNKNOWN;
      for (int cell = 0; cell < size.cells(); cell++) {
        if (column.value(cell) != last) {
          last = column.value(cell);
          grade = grading.of(last);
        }
        grades[variable][cell] = grade;
        if (grade == Facies.UNKNOWN) {
          missing.set(cell);
        }
      }
    }
    if (missing.cardinality() == size.cells()) {
      throw new InputException(
          TRAINING_IMAGE.key(),
          "no cell has a value of every variable; choose one with #COLUMN, or fill the holes");
    }
    if (!missing.isEmpty()) {
      fill(missing);
    }
  }

  /** Breadth first from the known cells, in random order so that no side is favoured. */
  private void fill(BitSet missing) {
    standIn = IntStream.range(0, size.cells()).toArray();
    int[] queue =
        Arrays.copyOf(
            IntStream.range(0, size.cells()).filter(cell -> !missing.get(cell)).toArray(),
            size.cells());
    int end = size.cells() - missing.cardinality();
    new RandomStream(0, 0).shuffle(queue, 0, end);
    int depth = 1;
    int depthEnd = end;
    int[] steps = {1, size.nx(), size.nx() * size.ny()};
    for (int next = 0; next < end; next++) {
      if (next == depthEnd) {
        depth++;
        depthEnd = end;
      }
      for (int side = 0; side < 6; side++) {
        int axis = side / 2;
        int way = side % 2 * 2 - 1;
        int at = size.coordinate(queue[next], axis) + way;
        int cell = queue[next] + way * steps[axis];
        if (at >= 0 && at < size.along(axis) && missing.get(cell)) {
          missing.clear(cell);
          holes.set(cell, depth > FILLED_DEPTH);
          standIn[cell] = standIn[queue[next]];
          for (byte[] variable : grades) {
            variable[cell] = variable[standIn[cell]];
          }
          queue[end++] = cell;
        }
      }
    }
  }

  double value(int variable, int cell) {
    return columns.get(variable).value(standIn.length == 0 ? cell : standIn[cell]);
  }

  /** Whether a cell has values of its own. */
  boolean known(int cell) {
    return standIn.length == 0 || standIn[cell] == cell;
  }

  /** A channel's mean outside the holes. */
  double mean(Channel channel) {
    int[] counts = new int[Grades.COUNT];
    byte[] own = grades[channel.variable()];
    for (int cell = 0; cell < own.length; cell++) {
      counts[own[cell]] += known(cell) ? 1 : 0;
    }
    double total = IntStream.of(counts).sum();
    return channel.mean(IntStream.of(counts).mapToDouble(count -> count / total).toArray());
  }
}
