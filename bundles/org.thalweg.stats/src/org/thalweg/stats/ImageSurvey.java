package org.thalweg.stats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;

/**
 * What Caers and Zhang's two rules ask of a training image.
 *
 * @param image in the plane that it is judged in: a vertical section is laid flat, with z as y
 * @param axes the names that the image's axes had before that
 * @param threshold for continuous values, above which they count as facies 1
 * @param features along each axis on which the grid has several cells
 */
public record ImageSurvey(
    FaciesImage image,
    String axes,
    OptionalDouble threshold,
    int bodyCode,
    Stationarity stationarity,
    List<Feature> features) {
  /** The facies, their bodies and the slopes of a layer. */
  private static final int BYTES_PER_CELL = 18;

  /** Rarer facies are not asked to be ergodic. */
  private static final double NEGLIGIBLE = 0.02;

  /** Bodies run along an axis if their direction is within so many degrees of it. */
  private static final double ALONG = 60;

  /** Channels are more aligned than this, and blobs that merely touch are less. */
  private static final double ELONGATED = 0.35;

  /** The share of a facies that lies in stretches no longer than its largest feature. */
  private static final double MOST = 0.9;

  /**
   * The largest feature to be reproduced along one axis. Lengths are in cells.
   *
   * @param crossing whether bodies run right through the image, and so are as long as the grid
   */
  public record Feature(char axis, int code, boolean crossing, int length, int image) {}

  /**
   * Throws {@link InputException} for an image with no patterns, or one that is flatter than the
   * grid.
   */
  public static ImageSurvey of(
      Input input, Optional<GridSize> wanted, Optional<Integer> bodyCode, Monitor monitor) {
    GridSize size = input.grid().size();
    GridSize grid = wanted.orElse(size);
    requirePatterns(input, grid);
    Memory.require(
        (double) BYTES_PER_CELL * size.cells(),
        "checking " + input.source(),
        "use a smaller image");
    Property values = input.property("facies");
    double[] sorted = values.isCategorical() ? new double[0] : ContinuousStatistics.sorted(values);
    OptionalDouble threshold =
        sorted.length == 0
            ? OptionalDouble.empty()
            : OptionalDouble.of(sorted[(sorted.length - 1) / 2]);
    Property codes = threshold.isEmpty() ? values : above(threshold.getAsDouble(), values);
    Facies facies = Facies.of(codes, input.source());
    if (facies.count() < 2) {
      throw new InputException(
          input.source()
              + " has one value nearly everywhere, and so no patterns; use an image with two facies"
              + " or more");
    }
    int[] order =
        IntStream.range(0, 3)
            .boxed()
            .sorted(Comparator.comparing(axis -> size.along(axis) == 1))
            .mapToInt(Integer::intValue)
            .toArray();
    FaciesImage image =
        FaciesImage.of(
            new GridSize(size.along(order[0]), size.along(order[1]), size.along(order[2])),
            codes,
            facies);
    String axes =
        IntStream.of(order)
            .mapToObj(axis -> "xyz".substring(axis, axis + 1))
            .collect(Collectors.joining());
    int body =
        Bodies.chosenCode(
            codes, facies, threshold.isPresent() ? bodyCode.or(() -> Optional.of(1)) : bodyCode);
    Stationarity stationarity = new Stationarity(image, facies.indexOf(body), monitor);

    Bodies bodies = new Bodies(image);
    List<Feature> features = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      int room = grid.along(order[axis]);
      List<Feature> found = new ArrayList<>();
      for (int index : room > 1 ? foreground(image, body) : new int[0]) {
        monitor.checkCancelled();
        boolean crossing = runsAlong(stationarity.whole(index), axis) && bodies.cross(index, axis);
        int length = crossing ? room : Math.min(room, longStretch(image, index, axis));
        found.add(
            new Feature(
                axes.charAt(axis), facies.code(index), crossing, length, image.size().along(axis)));
      }
      found.stream().max(Comparator.comparingInt(Feature::length)).ifPresent(features::add);
    }
    return new ImageSurvey(image, axes, threshold, body, stationarity, List.copyOf(features));
  }

  /** The facies that form bodies: neither the commonest, which lies between them, nor rare ones. */
  private static int[] foreground(FaciesImage image, int bodyCode) {
    double[] shares = image.proportions();
    double background = StatUtils.max(shares);
    return IntStream.range(0, shares.length)
        .filter(
            index ->
                image.facies().code(index) == bodyCode
                    || shares.length > 2
                        && shares[index] > NEGLIGIBLE
                        && shares[index] < background)
        .toArray();
  }

  private static Property above(double threshold, Property values) {
    return Property.of(
        values.name(),
        IntStream.range(0, values.size())
            .mapToDouble(values::value)
            .map(value -> Double.isNaN(value) ? value : value > threshold ? 1 : 0)
            .toArray());
  }

  private static boolean runsAlong(Patch bodies, int axis) {
    double fromNorth = Math.abs(bodies.azimuth());
    return axis < 2
        && bodies.alignment() >= ELONGATED
        && (axis == 0 ? 90 - fromNorth : fromNorth) <= ALONG;
  }

  /**
   * The length that most of a facies' straight stretches along an axis keep within, by their cells.
   */
  private static int longStretch(FaciesImage image, int facies, int axis) {
    GridSize size = image.size();
    int step = size.index(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    double[] cellsByLength = new double[size.along(axis) + 1];
    for (int cell = 0; cell < size.cells(); cell++) {
      int at = size.coordinate(cell, axis);
      if (image.at(cell) == facies && (at == 0 || image.at(cell - step) != facies)) {
        int length = 1;
        while (at + length < size.along(axis) && image.at(cell + length * step) == facies) {
          length++;
        }
        cellsByLength[length] += length;
      }
    }
    int length = 1;
    for (double left = MOST * StatUtils.sum(cellsByLength) - cellsByLength[1];
        left > 0;
        left -= cellsByLength[length]) {
      length++;
    }
    return length;
  }

  private static void requirePatterns(Input input, GridSize grid) {
    GridSize size = input.grid().size();
    for (int axis = 0; axis < 3; axis++) {
      if (grid.along(axis) > 1 && size.along(axis) == 1) {
        throw new InputException(
            "grid",
            "the grid is %s, but %s is %s and has no patterns along %s; use an image that extends that way"
                .formatted(grid, input.source(), size, "xyz".charAt(axis)));
      }
    }
  }
}
