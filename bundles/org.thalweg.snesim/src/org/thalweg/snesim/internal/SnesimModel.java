package org.thalweg.snesim.internal;

import static org.thalweg.core.parameter.CommonParameters.GRID;
import static org.thalweg.snesim.internal.SnesimParameters.CONSISTENCY_THRESHOLD;
import static org.thalweg.snesim.internal.SnesimParameters.DIAGNOSTICS;
import static org.thalweg.snesim.internal.SnesimParameters.INFERENCE;
import static org.thalweg.snesim.internal.SnesimParameters.MIN_REPLICATES;
import static org.thalweg.snesim.internal.SnesimParameters.POST_PROCESSING;
import static org.thalweg.snesim.internal.SnesimParameters.SERVO;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.constraints.TargetSpread;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.constraints.Trends;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.conditioning.FaciesInputs;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.mps.GriddedWells;
import org.thalweg.mps.Inference;
import org.thalweg.mps.MultipleGridLevel;
import org.thalweg.mps.Template;
import org.thalweg.mps.UncertainWells;
import org.thalweg.stats.ImageScales;

/** The indexed training image and the placed wells, from which realizations are drawn. */
final class SnesimModel implements Model {
  /** Facies, flags, drop counts, two copies of the path, the coarser lattice and the result. */
  private static final int BYTES_PER_NODE = 14;

  /** Its cell, and its share of the realization's own wells. */
  private static final int BYTES_PER_PLACED_NODE = 9;

  /** The offsets that a node may look at. */
  final Template template;

  final Trends trends;
  final double servo;

  /** The servosystem's: the nodes of the coarsest grid. */
  final double damping;

  final int minReplicates;
  final Inference inference;

  private final GridGeometry geometry;
  private final Facies facies;
  private final TargetSpread spread;
  private final GriddedWells wells;
  private final Optional<UncertainWells> uncertainWells;
  private final boolean diagnose;
  private final List<Level> levels;
  private final Arguments arguments;

  SnesimModel(Arguments given, Monitor monitor) {
    FaciesInputs inputs = new FaciesInputs(given);
    FaciesImage image = inputs.image();
    geometry = inputs.geometry();
    facies = image.facies();
    trends = Trends.of(given, inputs, monitor);
    servo = given.get(SERVO);
    minReplicates = given.get(MIN_REPLICATES);
    inference = given.get(INFERENCE);
    diagnose = given.find(DIAGNOSTICS).isPresent();
    Design design = Design.choose(given, image, new ImageScales(image), geometry.size(), trends);
    template = design.neighbours();
    Memory.require(
        workingBytes(), "a " + geometry.size() + " grid", "give a grid of fewer, larger cells");
    HardData hard = inputs.hardData(monitor);
    trends.warn(hard, facies, monitor);
    spread = TargetSpread.of(given, inputs, trends, hard, servo > 0, monitor);
    Offset widest = design.spacings().get(0);
    damping = (double) geometry.size().cells() / (widest.x() * widest.y() * widest.z());
    wells = new GriddedWells(hard, facies, geometry.size());
    levels =
        new Levels(design, trends, geometry.size(), hard.count() > 0 || addsWells()).build(monitor);
    uncertainWells =
        UncertainWells.of(
            trends,
            geometry.size(),
            hard,
            design.spacings().get(0).times(design.template().reach()),
            monitor);
    Arguments resolved =
        spread
            .proportions()
            .recordIn(design.arguments())
            .with(GRID, geometry.size())
            .with(POST_PROCESSING, levels.stream().map(Level::passes).toList())
            .with(CONSISTENCY_THRESHOLD, levels.stream().map(Level::threshold).toList());
    arguments =
        trends
            .transforms()
            .map(all -> resolved.with(TrendParameters.IMAGE_AZIMUTH, all.imageAzimuth()))
            .orElse(resolved);
  }

  /** Whether each realization has wells of its own: uncertain ones, or the cells that it keeps. */
  private boolean addsWells() {
    return trends.regionalImages().keepsPrevious() || !trends.soft().wells().isEmpty();
  }

  @Override
  public Realization realize(int number, RandomStream random, Monitor monitor) {
    GridSize grid = geometry.size();
    RegionalImages regionalImages = trends.regionalImages();
    Trends own = spread.draw(random);
    GriddedWells samples =
        !addsWells()
            ? wells
            : wells.changed(
                cells -> {
                  if (regionalImages.keepsPrevious()) {
                    regionalImages.restoreInactive(cells, number);
                  }
                  uncertainWells.ifPresent(uncertain -> uncertain.draw(cells, random, monitor));
                });
    // Lattices in a fixed place would leave their print on the ensemble's variance.
    Offset anchor = Offset.of(axis -> random.nextInt(levels.get(0).spacing().along(axis)));
    Diagnostics diagnostics = diagnose ? new Diagnostics(grid) : null;
    MultipleGridLevel lattice = null;
    for (Level level : levels) {
      MultipleGridLevel finer =
          new MultipleGridLevel(grid, level.spacing(), anchor, template.reach());
      byte[] axesOff = new byte[0];
      if (lattice != null) {
        finer.inherit(lattice);
        axesOff = finer.axesOff(lattice);
      }
      lattice = finer;
      new LevelSimulation(this, own, level, lattice, samples, random, diagnostics, monitor)
          .run(axesOff);
    }
    byte[] cells = Objects.requireNonNull(lattice).toGrid();
    if (servo > 0) {
      own.warnOfMissedTargets(cells, arguments, facies, monitor);
    }
    regionalImages.restoreInactive(cells, number);
    return new Realization(
        List.of(facies.property("facies", cells)),
        diagnostics == null ? Map.of() : Map.of(DIAGNOSTICS.key(), diagnostics.maps()));
  }

  @Override
  public GridGeometry geometry() {
    return geometry;
  }

  @Override
  public Arguments arguments() {
    return arguments;
  }

  @Override
  public double workingBytes() {
    return MultipleGridLevel.length(geometry.size(), template.reach())
            * (BYTES_PER_NODE + (trends.vary() || addsWells() ? BYTES_PER_PLACED_NODE : 0))
        + (diagnose ? (double) geometry.size().cells() * Diagnostics.BYTES_PER_CELL : 0);
  }

  @Override
  public double resultBytes() {
    return geometry.size().cells() * (diagnose ? 4.0 : 1.0);
  }
}
