package org.thalweg.directsampling.internal;

import static org.thalweg.core.parameter.CommonParameters.GRID;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.constraints.TargetSpread;
import org.thalweg.constraints.Trends;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.geometry.Rotation;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.mps.Ellipsoid;
import org.thalweg.mps.Template;
import org.thalweg.mps.UncertainWells;
import org.thalweg.mps.variable.Variable;
import org.thalweg.mps.variable.VariableParameters;
import org.thalweg.mps.variable.Variables;
import org.thalweg.stats.ImageScales;

/**
 * The images, the data and the order in which neighbours are looked for, from which realizations
 * are drawn.
 */
final class DirectModel implements Model {
  private static final int MOST_OFFSETS = 150_000;

  /** So many places are scanned by default. Bits are several times quicker than measurements. */
  private static final double BIT_PLACES = 4000;

  private static final double LEVEL_PLACES = 1200;

  /** A scan without guidance must be so much longer to find matches nearly as good. */
  private static final double UNGUIDED = 15;

  final Variables variables;
  final Trends trends;
  final TargetSpread spread;
  final Companions.Tables companions;

  /** The part of an image that an event may span. */
  final double span;

  /** The servosystems': about as many cells as the grid holds bodies. */
  final double damping;

  final GridSize grid;

  /** By grid from the finest, and by region. The last holds for all coarser ones. */
  final List<List<Image>> images;

  final Spiral spiral;

  /**
   * By lattice from the finest, and by region. Empty unless there is just one variable, of facies,
   * with neither rotation nor soft data.
   */
  final List<List<Interiors.Index>> interiors;

  final List<HardData> data;
  final Optional<UncertainWells> uncertainWells;

  private final GridGeometry geometry;
  private final Arguments arguments;

  DirectModel(Arguments given, Monitor monitor) {
    variables = new Variables(given);
    Variable first = variables.first();
    geometry = first.inputs().geometry();
    grid = geometry.size();
    trends = first.trends(monitor);
    Memory.require(workingBytes(), "a " + grid + " grid", "give a grid of fewer, larger cells");
    images =
        IntStream.rangeClosed(0, trends.regionalImages().levelImages())
            .mapToObj(above -> Image.all(variables, trends.regionalImages(), above))
            .toList();
    data = variables.data(monitor);
    if (!first.continuous()) {
      trends.warn(data.get(0), first.inputs().image().facies(), monitor);
    }
    GridSize smallest = trends.regionalImages().smallestImage();
    Offset reach =
        Offset.of(axis -> Math.min(grid.along(axis) - 1, (smallest.along(axis) + 1) / 3));
    ImageScales scales = new ImageScales(first.inputs().image());
    spread = first.spread(trends, data.get(0), given.get(DirectParameters.SERVO), monitor);
    span =
        images.stream()
            .flatMap(List::stream)
            .mapToDouble(image -> image.span(variables))
            .min()
            .orElseThrow();
    companions = Companions.Tables.of(variables, images.get(0));
    damping =
        IntStream.range(0, 3)
            .mapToDouble(axis -> Math.max(1, grid.along(axis) / Math.max(1, scales.range(axis))))
            .reduce(1, (a, b) -> a * b);
    double vertical =
        reach.z() == 0 || reach.x() + reach.y() == 0
            ? 1
            : Math.max(
                0.2,
                Math.min(
                    1, Math.sqrt(scales.range(2) / Math.max(scales.range(0), scales.range(1)))));
    Ellipsoid shape = new Ellipsoid(new Vector3(1, 1, vertical), Rotation.of(0, 0, 0));
    boolean plain =
        images.get(0).get(0).others().length > 0
            && trends.transforms().isEmpty()
            && !trends.soft().hasCube()
            && grid.cells() > 1;
    interiors =
        IntStream.range(0, plain && given.get(DirectParameters.GUIDED_SCAN) ? Interiors.LEVELS : 0)
            .mapToObj(level -> interiors(level, shape, monitor))
            .toList();
    spiral = new Spiral(Template.nearest(MOST_OFFSETS, shape, reach), grid);
    uncertainWells = UncertainWells.of(trends, grid, data.get(0), reach, monitor);
    arguments =
        withDefaults(
            spread
                .proportions()
                .recordIn(variables.arguments)
                .with(GRID, grid)
                .with(Variable.KIND, first.kind()),
            images.get(0).get(0),
            scales);
  }

  private List<Interiors.Index> interiors(int level, Ellipsoid shape, Monitor monitor) {
    int above = Math.min(level, images.size() - 1);
    List<FaciesImage> classed = trends.regionalImages().images(above);
    return IntStream.range(0, classed.size())
        .mapToObj(
            region ->
                Interiors.Index.of(
                    images.get(above).get(region),
                    classed.get(region),
                    level,
                    grid,
                    shape,
                    monitor))
        .toList();
  }

  private Arguments withDefaults(Arguments given, Image image, ImageScales scales) {
    boolean bits = image.others().length > 0;
    // Enough neighbours to span a body where it is narrowest, on the finest level.
    double narrowest =
        IntStream.range(0, 3)
            .filter(axis -> grid.along(axis) > 1)
            .mapToDouble(scales::range)
            .min()
            .orElse(1);
    int neighbours =
        (int) Math.max(grid.nz() > 1 ? 32 : 24, Math.min(bits ? 48 : 32, 8 * narrowest));
    double places =
        (bits ? BIT_PLACES : LEVEL_PLACES)
            * (given.get(DirectParameters.GUIDED_SCAN) ? 1 : UNGUIDED);
    return given
        .with(VariableParameters.WEIGHTS, variables.weights)
        .with(
            DirectParameters.NEIGHBOURS, given.find(DirectParameters.NEIGHBOURS).orElse(neighbours))
        .with(
            DirectParameters.THRESHOLD,
            given
                .find(DirectParameters.THRESHOLD)
                .orElseGet(() -> Numbers.round(Math.min(1, 0.3 * variables.roughness()), 2)))
        .with(
            DirectParameters.SCAN_FRACTION,
            given
                .find(DirectParameters.SCAN_FRACTION)
                .orElse(Math.min(1, Numbers.round(places / image.size().cells(), 2))));
  }

  @Override
  public Realization realize(int number, RandomStream random, Monitor monitor) {
    return new Simulation(this, number, random, monitor).run();
  }

  @Override
  public GridGeometry geometry() {
    return geometry;
  }

  @Override
  public Arguments arguments() {
    return arguments;
  }

  /** Levels and values of each variable; then the path, sources, classes and flags. */
  @Override
  public double workingBytes() {
    return grid.cells() * (12.0 * variables.names.size() + 21);
  }

  @Override
  public double resultBytes() {
    return grid.cells()
        * (variables.bytesPerCell()
            + (arguments.find(DirectParameters.SOURCES).isPresent() ? 8 : 0));
  }
}
