package org.thalweg.directsampling.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.constraints.Servosystem;
import org.thalweg.core.facies.Facies;
import org.thalweg.mps.variable.Scale;
import org.thalweg.mps.variable.Variable;
import org.thalweg.mps.variable.Variables;

/**
 * Steers the variables after the first, each to the histogram that the image has beside the first
 * one's classes. So they follow wherever targets take the first. Not thread-safe.
 */
final class Companions {
  /** By region, variable, the first variable's class and its own: the probability of its own. */
  record Tables(double[][][][] conditional) {
    static Tables of(Variables variables, List<Image> byRegion) {
      return new Tables(
          byRegion.stream()
              .map(
                  image ->
                      IntStream.range(1, variables.names.size())
                          .mapToObj(variable -> table(variables, image, variable))
                          .toArray(double[][][]::new))
              .toArray(double[][][][]::new));
    }

    private static double[][] table(Variables variables, Image image, int variable) {
      Variable own = variables.scales.get(variable).variable();
      double[][] table = new double[classes(variables.first())][classes(own)];
      for (int place = 0; place < image.classes().length; place++) {
        if (image.classes()[place] != Facies.UNKNOWN) {
          table[image.classes()[place]][own.classOf(image.values().get(variable).value(place))]++;
        }
      }
      for (double[] row : table) {
        double sum = Math.max(1, DoubleStream.of(row).sum());
        Arrays.setAll(row, kind -> row[kind] / sum);
      }
      return table;
    }
  }

  private final DirectModel model;
  private final Canvas canvas;
  private final double gain;
  private final Variable[] variables;

  /** By variable and class, over the cells counted. */
  private final double[][] shortfalls;

  private final double[][] proportions;
  private final int[] cells;

  Companions(DirectModel model, Canvas canvas, double servo) {
    this.model = model;
    this.canvas = canvas;
    gain = servo / (1 - servo);
    variables =
        model.variables.scales.stream()
            .limit(servo > 0 ? model.variables.names.size() : 1)
            .skip(1)
            .map(Scale::variable)
            .toArray(Variable[]::new);
    proportions =
        Stream.of(variables)
            .map(own -> own.inputs().image().proportions())
            .toArray(double[][]::new);
    shortfalls = Stream.of(variables).map(own -> new double[classes(own)]).toArray(double[][]::new);
    cells = new int[variables.length];
  }

  private static int classes(Variable variable) {
    return variable.inputs().image().facies().count();
  }

  /** Counts a simulated cell once, or with -1 takes it back. */
  void count(int cell, int times) {
    for (int i = 0; i < variables.length; i++) {
      if (!canvas.isFixed(i + 1, cell) && canvas.classAt(i + 1, cell) != Facies.UNKNOWN) {
        double[] expected =
            model.companions.conditional()[region(cell)][i][canvas.classAt(0, cell)];
        for (int kind = 0; kind < expected.length; kind++) {
          shortfalls[i][kind] += times * expected[kind];
        }
        shortfalls[i][canvas.classAt(i + 1, cell)] -= times;
        cells[i] += times;
      }
    }
  }

  private int region(int cell) {
    return model.companions.conditional().length == 1
        ? 0
        : model.trends.regionalImages().regionImageAt(cell);
  }

  /** What the chance of copying a place to a cell is multiplied by. */
  double factor(int cell, Image image, int place) {
    double factor = 1;
    for (int i = 0; i < variables.length; i++) {
      if (!canvas.isFixed(i + 1, cell)) {
        int kind = variables[i].classOf(image.values().get(i + 1).value(place));
        factor *=
            Servosystem.factor(
                gain * shortfalls[i][kind] / (cells[i] + model.damping), proportions[i][kind]);
      }
    }
    return factor;
  }
}
