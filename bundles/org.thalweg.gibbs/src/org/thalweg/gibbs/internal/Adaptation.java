package org.thalweg.gibbs.internal;

import static org.thalweg.gibbs.internal.GibbsParameters.ADAPT_RADII;
import static org.thalweg.gibbs.internal.GibbsParameters.START_FROM;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.Monitor;
import org.thalweg.core.conditioning.FaciesInputs;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.geometry.Rotation;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.mps.GriddedWells;
import org.thalweg.stats.ImageScales;

/** Earlier realizations, to be kept except around the wells that they miss. */
record Adaptation(List<Property> realizations, Facies facies, GridSize grid, Vector3 radii) {
  /** In ranges of the image: a body must be able to move aside by about its own size. */
  private static final double ROOM = 2.5;

  private static final double LEAST_RADIUS = 3;

  /** Empty if the run starts afresh. */
  static Optional<Adaptation> of(Arguments arguments, FaciesInputs inputs) {
    TrendParameters.requireWith(arguments, ADAPT_RADII, START_FROM);
    if (arguments.find(START_FROM).isEmpty()) {
      return Optional.empty();
    }
    GridSize grid = inputs.geometry().size();
    Facies facies = inputs.image().facies();
    ImageScales scales = new ImageScales(inputs.image());
    IntToDoubleFunction radius =
        axis -> Math.max(LEAST_RADIUS, Math.ceil(ROOM * scales.range(axis)));
    return Optional.of(
        new Adaptation(
            arguments.get(START_FROM, input -> RegionalImages.realizations(input, grid, facies)),
            facies,
            grid,
            arguments
                .find(ADAPT_RADII)
                .orElseGet(
                    () ->
                        new Vector3(
                            radius.applyAsDouble(0),
                            radius.applyAsDouble(1),
                            radius.applyAsDouble(2)))));
  }

  /** By cell, what realization k keeps; unknown where it is to be simulated. */
  byte[] kept(int number, GriddedWells wells, Monitor monitor) {
    Property start = realizations.get((number - 1) % realizations.size());
    byte[] kept = new byte[grid.cells()];
    for (int cell = 0; cell < kept.length; cell++) {
      kept[cell] = facies.indexOf(start.value(cell));
    }
    for (int well = 0; well < wells.count(); well++) {
      monitor.checkCancelled();
      Offset at = wells.cell(well);
      if (facies.indexOf(start.value(grid.index(at.x(), at.y(), at.z()))) != wells.facies(well)) {
        open(kept, at);
      }
    }
    return kept;
  }

  private void open(byte[] kept, Offset well) {
    Offset from = Offset.of(axis -> Math.max(0, well.along(axis) - (int) radii.along(axis)));
    Offset to =
        Offset.of(
            axis -> Math.min(grid.along(axis) - 1, well.along(axis) + (int) radii.along(axis)));
    Rotation upright = Rotation.of(90, 0, 0);
    for (int z = from.z(); z <= to.z(); z++) {
      for (int y = from.y(); y <= to.y(); y++) {
        for (int x = from.x(); x <= to.x(); x++) {
          if (upright.squaredDistance(x - well.x(), y - well.y(), z - well.z(), radii) <= 1) {
            kept[grid.index(x, y, z)] = Facies.UNKNOWN;
          }
        }
      }
    }
  }
}
