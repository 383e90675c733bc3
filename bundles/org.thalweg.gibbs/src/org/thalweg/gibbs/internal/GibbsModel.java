package org.thalweg.gibbs.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.constraints.LocalProbabilities;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.constraints.TargetSpread;
import org.thalweg.constraints.Trends;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.conditioning.FaciesInputs;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.mps.GriddedWells;
import org.thalweg.mps.MultipleGridLevel;
import org.thalweg.mps.PaddedLayout;
import org.thalweg.mps.Template;
import org.thalweg.mps.UncertainWells;

/** The weights of each grid and the placed wells, from which realizations are drawn. */
final class GibbsModel implements Model {
  /** Facies, flags, the nearest cell, three lists of nodes, the coarser lattice and the result. */
  private static final int BYTES_PER_NODE = 26;

  final Events events;

  /** The steps to the nodes that share a face. */
  final Template adjacent;

  /** The steps to the nodes that share a face, an edge or a corner. */
  final Template around;

  final Offset reach;

  /** Bodies line up with the edge of a lattice, so it is kept this many nodes from the grid's. */
  final Offset margin;

  final RegionalImages regionalImages;
  final double servoGain;
  final double servoBuildup;
  final boolean thaw;
  final double noiseReduction;
  final double sharpness;
  final double variogramServo;
  final double wellPull;
  final int freezeAfter;
  private final GridGeometry geometry;
  private final Facies facies;
  private final Trends trends;
  private final TargetSpread spread;
  private final LocalProbabilities localProbabilities;
  private final GriddedWells wells;
  private final Optional<UncertainWells> uncertainWells;
  private final Optional<Surroundings> surroundings;
  private final Optional<Adaptation> adaptation;
  private final List<Level> levels = new ArrayList<>();
  private final Grid weights;
  private final Arguments arguments;

  GibbsModel(Arguments given, Monitor monitor) {
    FaciesInputs inputs = new FaciesInputs(given);
    geometry = inputs.geometry();
    GridSize grid = geometry.size();
    facies = inputs.image().facies();
    trends = Trends.of(given, inputs, monitor);
    regionalImages = trends.regionalImages();
    Design design = Design.choose(given, inputs, regionalImages);
    events = design.events();
    reach = events.template().reach();
    boolean solid = grid.nx() > 1 && grid.ny() > 1 && grid.nz() > 1;
    // In 3D a wide margin would cost several times the grid itself.
    margin =
        Offset.of(
            axis -> grid.along(axis) == 1 ? 0 : solid ? 1 : Math.max(1, 2 * reach.along(axis)));
    adjacent =
        new Template(
            IntStream.range(0, 6)
                .filter(side -> grid.along(side / 2) > 1)
                .mapToObj(side -> Offset.along(side / 2, side % 2 * 2 - 1))
                .toList());
    around = new Template(Template.box(Offset.of(axis -> grid.along(axis) > 1 ? 1 : 0)));
    double servo = given.get(GibbsParameters.SERVO);
    servoGain = servo / (1 - servo);
    servoBuildup = given.get(GibbsParameters.SERVO_BUILDUP);
    thaw = given.get(GibbsParameters.THAW);
    noiseReduction = given.get(GibbsParameters.NOISE_REDUCTION);
    sharpness = given.get(GibbsParameters.SHARPNESS) * trends.soft().imageTau();
    variogramServo = given.get(GibbsParameters.VARIOGRAM_SERVO);
    wellPull = given.get(GibbsParameters.WELL_PULL);
    freezeAfter = given.get(GibbsParameters.FREEZE_AFTER);
    localProbabilities =
        new LocalProbabilities(trends, grid, given.get(GibbsParameters.SERVO_BINS), monitor);
    Memory.require(workingBytes(), "a " + grid + " grid", "give a grid of fewer, larger cells");
    HardData hard = inputs.hardData(monitor);
    trends.warn(hard, facies, monitor);
    wells = new GriddedWells(hard, facies, grid);
    uncertainWells =
        UncertainWells.of(trends, grid, hard, design.spacings().get(0).times(reach), monitor);
    surroundings =
        wellPull > 0 && (wells.count() > 0 || uncertainWells.isPresent())
            ? Optional.of(new Surroundings(regionalImages, grid))
            : Optional.empty();
    adaptation = Adaptation.of(given, inputs);
    spread =
        TargetSpread.of(given, inputs, trends, hard, servo > 0 && adaptation.isEmpty(), monitor);
    weights = WeightTable.of(solve(design, WeightTable.read(given, design), monitor), design);
    Arguments resolved =
        spread.proportions().recordIn(design.arguments()).with(CommonParameters.GRID, grid);
    arguments =
        adaptation
            .map(start -> resolved.with(GibbsParameters.ADAPT_RADII, start.radii()))
            .orElse(resolved);
  }

  /** Builds the levels, and returns the weights of each grid and image in turn. */
  private List<double[][]> solve(Design design, Optional<List<double[][]>> saved, Monitor monitor) {
    List<double[][]> systems = new ArrayList<>();
    for (Offset spacing : design.spacings()) {
      List<FaciesImage> images = design.images().get(levels.size());
      List<Estimator> estimators = new ArrayList<>();
      List<Texture> textures = new ArrayList<>();
      for (FaciesImage image : images) {
        EventCounts counts = new EventCounts(events, image, spacing, monitor);
        double[][] system =
            saved
                .map(all -> all.get(systems.size()))
                .orElseGet(() -> EventSystem.solve(counts, monitor));
        systems.add(system);
        estimators.add(new Estimator(counts, system));
        textures.add(new Texture(image, events, adjacent, spacing));
      }
      List<Transitions> transitions =
          surroundings.isEmpty()
              ? List.of()
              : images.stream()
                  .map(image -> new Transitions(image, spacing.times(around.reach()), monitor))
                  .toList();
      levels.add(new Level(spacing, images, estimators, textures, transitions));
    }
    return systems;
  }

  @Override
  public Realization realize(int number, RandomStream random, Monitor monitor) {
    Trends own = spread.draw(random);
    Conditions conditions = conditions(number, own, random, monitor);
    Convergence convergence = new Convergence(arguments);
    // Lattices in a fixed place would leave their print on the ensemble's variance.
    Offset anchor = Offset.of(axis -> random.nextInt(levels.get(0).spacing().along(axis)));
    MultipleGridLevel lattice = null;
    for (Level level : levels) {
      Population population = new Population(this, level, anchor, lattice, conditions, random);
      new Sampler(this, level, population).run(convergence, random, monitor);
      lattice = population.lattice;
    }
    convergence.warn(monitor);
    byte[] cells = Objects.requireNonNull(lattice).toGrid();
    if (servoGain > 0 && adaptation.isEmpty()) {
      own.warnOfMissedTargets(cells, arguments, facies, monitor);
    }
    return new Realization(
        List.of(facies.property("facies", cells)), Map.of(), List.of(convergence.trace()));
  }

  private Conditions conditions(int number, Trends own, RandomStream random, Monitor monitor) {
    GriddedWells all =
        uncertainWells
            .map(uncertain -> wells.changed(cells -> uncertain.draw(cells, random, monitor)))
            .orElse(wells);
    byte[] kept;
    if (adaptation.isPresent()) {
      kept = adaptation.get().kept(number, all, monitor);
    } else {
      kept = new byte[geometry.size().cells()];
      Arrays.fill(kept, Facies.UNKNOWN);
    }
    regionalImages.restoreInactive(kept, number);
    return new Conditions(
        all,
        kept,
        regionalImages,
        localProbabilities.of(own),
        surroundings.map(around -> around.draw(all, random, monitor)));
  }

  @Override
  public Map<String, Dataset> products() {
    return Map.of(GibbsParameters.SAVE_WEIGHTS.key(), weights);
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
    return PaddedLayout.length(
            geometry.size(), Offset.of(axis -> reach.along(axis) + margin.along(axis)))
        * (BYTES_PER_NODE
            + Integer.BYTES * events.count()
            + (localProbabilities.vary() ? 2 * Integer.BYTES * events.facies : 0));
  }

  @Override
  public double resultBytes() {
    return geometry.size().cells();
  }
}
