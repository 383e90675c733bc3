package org.thalweg.stats;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;

/**
 * Boxes cut from a training image, evenly spread over it. They show what a grid that is smaller
 * than the image looks like when nothing is wrong with it.
 */
public record Pieces(GridSize imageSize, Property image, GridSize size) {
  /** As large as the grid, where the image allows. */
  public static Pieces like(GridSize grid, GridSize imageSize, Property image) {
    return new Pieces(
        imageSize,
        image,
        new GridSize(
            Math.min(grid.nx(), imageSize.nx()),
            Math.min(grid.ny(), imageSize.ny()),
            Math.min(grid.nz(), imageSize.nz())));
  }

  /** The share of the image that one piece covers. */
  public double share() {
    return size.cells() / (double) imageSize.cells();
  }

  /**
   * How much a piece differs from the whole image, in units of the variance among images. Variances
   * go as one over the volume, and a piece is a part of what it is compared with.
   */
  double variance() {
    return 1 / share() - 1;
  }

  /** Shortened along their two longest axes, if need be, to cover half of the image at most. */
  Pieces atMostHalf() {
    int[] sides = {size.nx(), size.ny(), size.nz()};
    int shortest = sides[2] <= Math.min(sides[0], sides[1]) ? 2 : sides[1] <= sides[0] ? 1 : 0;
    double factor = Math.min(1, Math.sqrt(0.5 / share()));
    Arrays.setAll(
        sides, axis -> axis == shortest ? sides[axis] : Math.max(1, (int) (factor * sides[axis])));
    return new Pieces(imageSize, image, new GridSize(sides[0], sides[1], sides[2]));
  }

  /** Each is cut when it is reached. Those that lie wholly in a hole are left out. */
  public Stream<Property> stream() {
    IntUnaryOperator needed = axis -> (imageSize.along(axis) - 1) / size.along(axis) + 1;
    GridSize places =
        new GridSize(needed.applyAsInt(0), needed.applyAsInt(1), needed.applyAsInt(2));
    Random random = new Random(0);
    return IntStream.generate(() -> random.nextInt(places.cells()))
        .distinct()
        .limit(Math.min(Chance.MOST_PIECES, places.cells()))
        .mapToObj(place -> cut(places, place))
        .filter(piece -> PropertySummary.of(piece).missing() < piece.size());
  }

  private Property cut(GridSize places, int place) {
    IntUnaryOperator start =
        axis ->
            (int)
                ((long) places.coordinate(place, axis)
                    * (imageSize.along(axis) - size.along(axis))
                    / Math.max(1, places.along(axis) - 1));
    int corner = imageSize.index(start.applyAsInt(0), start.applyAsInt(1), start.applyAsInt(2));
    double[] values = new double[size.cells()];
    for (int row = 0; row < size.ny() * size.nz(); row++) {
      int from = corner + imageSize.index(0, row % size.ny(), row / size.ny());
      for (int x = 0; x < size.nx(); x++) {
        values[row * size.nx() + x] = image.value(from + x);
      }
    }
    return Property.of(image.name(), values);
  }
}
