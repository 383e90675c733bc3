package org.thalweg.directsampling.internal;

import static org.thalweg.core.parameter.CommonParameters.TRAINING_IMAGE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.model.Facies;
import org.thalweg.core.model.FaciesImage;
import org.thalweg.mps.trend.Modules;
import org.thalweg.mps.trend.Scale;
import org.thalweg.mps.trend.Variables;

/**
 * A training image with all its variables.
 *
 * @param levels by variable and cell, as {@link Scale#level} gives them, with {@link #HOLE} in
 *     holes; an auxiliary variable is last
 * @param values the simulated variables as the user gave them
 * @param classes the first variable's facies or classes; unknown where any simulated variable has a
 *     hole
 * @param coded by variable, whether it is of facies
 * @param others empty, or if there is one variable of facies, for each a bit per cell that has
 *     another
 */
record Image(
    GridSize size,
    float[][] levels,
    List<Property> values,
    byte[] classes,
    boolean[] coded,
    long[] others) {
  /** Far from every facies and every usual measurement. */
  static final float HOLE = -6;

  /** Words before and after each plane of bits, since a block may start before the first place. */
  static final int MARGIN = 2;

  /** The images of a grid, by region. Grid 0 is the finest. */
  static List<Image> all(Variables variables, Modules modules, int gridsAboveFinest) {
    List<FaciesImage> classed = modules.images(gridsAboveFinest);
    return IntStream.range(0, classed.size())
        .mapToObj(
            region ->
                of(
                    classed.get(region),
                    variables.columns(gridsAboveFinest, region),
                    variables.scales))
        .toList();
  }

  static Image of(FaciesImage first, List<Property> values, List<Scale> scales) {
    GridSize size = first.size();
    Memory.require(
        (double) size.cells() * (Float.BYTES * scales.size() + 2),
        "a " + size + " image",
        "use a smaller one");
    float[][] levels = new float[scales.size()][size.cells()];
    boolean[] coded = new boolean[scales.size()];
    byte[] classes = new byte[size.cells()];
    IntStream.range(0, classes.length).forEach(cell -> classes[cell] = first.at(cell));
    for (int variable = 0; variable < levels.length; variable++) {
      Scale scale = scales.get(variable);
      coded[variable] = scale.coded();
      for (int cell = 0; cell < classes.length; cell++) {
        float level = scale.level(values.get(variable).value(cell));
        levels[variable][cell] = Float.isNaN(level) ? HOLE : level;
        classes[cell] = Float.isNaN(level) ? Facies.UNKNOWN : classes[cell];
      }
    }
    if (IntStream.range(0, classes.length).allMatch(cell -> classes[cell] == Facies.UNKNOWN)) {
      throw new InputException(
          TRAINING_IMAGE.key(),
          "no cell has a value of every variable; choose one with #COLUMN, or fill the holes");
    }
    int words = words(size);
    long[] others = new long[levels.length == 1 && coded[0] ? words * first.facies().count() : 0];
    Arrays.fill(others, -1);
    for (int cell = 0; others.length > 0 && cell < classes.length; cell++) {
      if (classes[cell] != Facies.UNKNOWN) {
        others[classes[cell] * words + MARGIN + (cell >> 6)] &= ~(1L << cell);
      }
    }
    return new Image(size, levels, values, classes, coded, others);
  }

  /** The length of one plane of bits. */
  static int words(GridSize size) {
    return size.cells() / Long.SIZE + 1 + 2 * MARGIN;
  }
}
