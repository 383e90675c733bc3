package org.thalweg.core.conditioning;

import static org.thalweg.core.parameter.CommonParameters.GRID;
import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;
import static org.thalweg.core.parameter.CommonParameters.PROPORTIONS;
import static org.thalweg.core.parameter.CommonParameters.TRAINING_IMAGE;

import java.util.List;
import java.util.Optional;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Input;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;

/**
 * The common arguments of the methods that simulate facies from a training image, checked against
 * that image. Every method throws {@link InputException} for what does not fit.
 */
public final class FaciesInputs {
  private final Arguments arguments;
  private final Input source;
  private final FaciesImage image;

  public FaciesInputs(Arguments arguments) {
    this.arguments = arguments;
    source = arguments.get(TRAINING_IMAGE);
    image = arguments.get(TRAINING_IMAGE, FaciesImage::of);
    if (image.facies().count() < 2) {
      throw new InputException(
          TRAINING_IMAGE.key(),
          "%s has only facies %s, and so no patterns; use an image with two or more"
              .formatted(source.source(), image.facies()));
    }
  }

  public FaciesImage image() {
    return image;
  }

  public GridGeometry geometry() {
    GridGeometry geometry = CommonParameters.geometry(arguments, image::size);
    for (int axis = 0; axis < 3; axis++) {
      if (geometry.size().along(axis) > 1 && image.size().along(axis) == 1) {
        throw new InputException(
            GRID.key(),
            "the grid is %s, but %s is %s and has no patterns along %s; use an image that extends that way, or one cell along it"
                .formatted(geometry.size(), source.source(), image.size(), "xyz".charAt(axis)));
      }
    }
    return geometry;
  }

  /** The share wanted of each facies, summing to 1. */
  public double[] targetProportions() {
    Optional<List<Double>> given = arguments.find(PROPORTIONS);
    if (given.isEmpty()) {
      return image.proportions();
    }
    List<Double> shares = given.get();
    if (shares.size() != image.facies().count()) {
      throw new InputException(
          PROPORTIONS.key(),
          "%s are given, but %s has %s facies (%s); give one for each"
              .formatted(shares.size(), source.source(), image.facies().count(), image.facies()));
    }
    double sum = shares.stream().mapToDouble(Double::doubleValue).sum();
    return shares.stream().mapToDouble(share -> share / sum).toArray();
  }

  public HardData hardData(Monitor monitor) {
    if (arguments.find(HARD_DATA).isEmpty()) {
      return HardData.NONE;
    }
    String column = source.property().name();
    return arguments.get(
        HARD_DATA,
        wells -> HardData.ofFacies(wells, column, image.facies(), this::geometry, monitor));
  }
}
