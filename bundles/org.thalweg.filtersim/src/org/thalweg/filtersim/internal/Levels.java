package org.thalweg.filtersim.internal;

import static org.thalweg.core.parameter.CommonParameters.TRAINING_IMAGE;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.thalweg.core.InputException;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.mps.variable.Variable;

/**
 * The numbers by which patterns are compared: scaled measurements, nearness to fractures, or none
 * for facies.
 */
final class Levels {
  private static final float[] NONE = {};

  private final boolean continuous;
  private final boolean chamfer;
  private final double chamferReach;
  private final int matrix;
  private final double mean;
  private final double deviation;

  /** Throws {@link InputException} for a chamfer transform of measurements. */
  Levels(Arguments arguments, Variable variable) {
    continuous = variable.continuous();
    chamfer = arguments.get(PatternParameters.CHAMFER);
    chamferReach = arguments.get(PatternParameters.CHAMFER_REACH);
    Input image = arguments.get(TRAINING_IMAGE);
    if (chamfer && continuous) {
      throw new InputException(
          PatternParameters.CHAMFER.key(),
          "needs an image of fractures and matrix, but "
              + image.source()
              + " is continuous; leave it out, or threshold the image into facies");
    }
    Property values = image.property();
    matrix = new Image(variable.inputs().image(), values, NONE).byShare()[0];
    SummaryStatistics moments = new SummaryStatistics();
    IntStream.range(0, continuous ? values.size() : 0)
        .mapToDouble(values::value)
        .filter(Double::isFinite)
        .forEach(moments::addValue);
    mean = moments.getMean();
    deviation = moments.getStandardDeviation();
  }

  boolean exist() {
    return continuous || chamfer;
  }

  /** Of the cells of a grid; empty for facies. */
  float[] of(GridSize size, IntUnaryOperator classes, Property values) {
    if (chamfer) {
      return Chamfer.proximity(
          size,
          cell -> classes.applyAsInt(cell) != matrix && classes.applyAsInt(cell) != Facies.UNKNOWN,
          chamferReach);
    }
    float[] levels = continuous ? new float[size.cells()] : NONE;
    IntStream.range(0, levels.length).forEach(cell -> levels[cell] = ofWell(0, values.value(cell)));
    return levels;
  }

  /** A well in the matrix says only that it is no fracture, and counts as far from one. */
  float ofWell(int kind, double value) {
    return continuous ? (float) ((value - mean) / deviation) : kind == matrix ? 0 : 1;
  }
}
