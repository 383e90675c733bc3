package org.thalweg.patches.internal;

import static org.thalweg.core.parameter.CommonParameters.GRID;
import static org.thalweg.core.parameter.CommonParameters.TRAINING_IMAGE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.mps.Template;

/** Images made by formula, and the steps of a run. */
abstract class PatchFixture {
  static final GridSize MAP = new GridSize(160, 160, 1);

  /** Unbroken channels along x, six cells wide, each with bends of its own. */
  static final Pattern3d SAND =
      (x, y, z) -> {
        for (int channel = -1; channel < 9; channel++) {
          double axis = 20 * channel + 6 * Math.sin(x / (9.0 + channel) + 2.4 * channel + z / 4);
          if (Math.abs(y - axis - 9 * (z / 4)) < 3) {
            return 1;
          }
        }
        return 0;
      };

  static final Input CHANNELS = map(MAP, SAND);

  final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
  final Monitor monitor =
      new Monitor() {
        @Override
        public void warn(String message) {
          warnings.add(message);
        }
      };

  interface Pattern3d {
    double at(int x, int y, int z);
  }

  static Property column(String name, GridSize size, Pattern3d pattern) {
    double[] values = new double[size.cells()];
    Arrays.setAll(
        values,
        cell ->
            pattern.at(
                size.coordinate(cell, 0), size.coordinate(cell, 1), size.coordinate(cell, 2)));
    return Property.of(name, values);
  }

  static Input map(GridSize size, Property... columns) {
    return new Input("map.gslib", new Grid(GridGeometry.of(size), List.of(columns)));
  }

  static Input map(GridSize size, Pattern3d pattern) {
    return map(size, column("facies", size, pattern));
  }

  /** Samples a pattern at some cells of a grid. */
  static Input wells(GridSize grid, int[] cells, Pattern3d truth) {
    Property all = column("facies", grid, truth);
    IntFunction<Property> along =
        axis ->
            Property.of(
                "xyz".substring(axis, axis + 1),
                IntStream.of(cells).mapToDouble(cell -> grid.coordinate(cell, axis)).toArray());
    return new Input(
        "wells.csv",
        new PointSet(
            along.apply(0),
            along.apply(1),
            along.apply(2),
            List.of(Property.of("facies", IntStream.of(cells).mapToDouble(all::value).toArray()))));
  }

  static Arguments on(Input image, GridSize grid) {
    return Arguments.NONE
        .with(TRAINING_IMAGE, image)
        .with(GRID, grid)
        .with(PatchParameters.CANDIDATES, 200)
        .with(CommonParameters.PROPORTION_SPREAD, 0.0);
  }

  Model prepare(Arguments arguments) {
    Problems problems = new Problems();
    new PatchOptimization().check(arguments, problems);
    problems.throwIfAny();
    return new PatchOptimization().prepare(arguments, monitor);
  }

  Realization realize(Model model, int number) {
    return model.realize(number, new RandomStream(7, number), monitor);
  }

  double[] draw(Model model, int number) {
    return values(realize(model, number).properties().get(0));
  }

  double[] draw(Arguments arguments) {
    return draw(prepare(arguments), 1);
  }

  /** By cell, the mean of so many realizations. */
  double[] average(Arguments arguments, int count) {
    Model model = prepare(arguments);
    List<double[]> all =
        IntStream.rangeClosed(1, count).mapToObj(number -> draw(model, number)).toList();
    return IntStream.range(0, all.get(0).length)
        .mapToDouble(cell -> all.stream().mapToDouble(one -> one[cell]).sum() / count)
        .toArray();
  }

  static double[] values(Property property) {
    return IntStream.range(0, property.size()).mapToDouble(property::value).toArray();
  }

  static double mean(double[] cells, IntPredicate where) {
    return IntStream.range(0, cells.length)
        .filter(where)
        .mapToDouble(cell -> cells[cell])
        .average()
        .orElseThrow();
  }

  /** The mean absolute difference between neighbours along an axis. */
  static double roughness(double[] cells, GridSize size, int axis) {
    int step = size.index(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    return IntStream.range(0, cells.length)
        .filter(cell -> size.coordinate(cell, axis) > 0)
        .mapToDouble(cell -> Math.abs(cells[cell] - cells[cell - step]))
        .average()
        .orElseThrow();
  }

  /**
   * The part of the sand that lies in bodies which join the first and the last x within a layer.
   */
  static double throughgoing(double[] cells, GridSize size) {
    BitSet both = reached(cells, size, 0);
    both.and(reached(cells, size, size.nx() - 1));
    return both.cardinality() / DoubleStream.of(cells).sum();
  }

  private static BitSet reached(double[] cells, GridSize size, int fromX) {
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, size.ny() * size.nz()).forEach(row -> open.add(row * size.nx() + fromX));
    while (!open.isEmpty()) {
      int cell = open.pop();
      if (cells[cell] == 1 && !reached.get(cell)) {
        reached.set(cell);
        for (Offset step : Template.box(new Offset(1, 1, 0))) {
          if (size.contains(
              size.coordinate(cell, 0) + step.x(), size.coordinate(cell, 1) + step.y(), 0)) {
            open.push(cell + size.index(step.x(), step.y(), 0));
          }
        }
      }
    }
    return reached;
  }
}
