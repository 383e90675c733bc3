package org.thalweg.patches.internal;

import static org.thalweg.core.parameter.CommonParameters.GRID;
import static org.thalweg.core.parameter.CommonParameters.PROPORTIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.constraints.LocalProbabilities;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.constraints.TargetSpread;
import org.thalweg.constraints.Trends;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.mps.UncertainWells;
import org.thalweg.mps.variable.Variable;
import org.thalweg.mps.variable.VariableParameters;
import org.thalweg.mps.variable.Variables;

/** The images at every scale, the wells and the targets, from which realizations are drawn. */
final class PatchModel implements Model {
  final Variables variables;
  final Trends trends;
  final GridSize grid;
  final Window window;
  final List<Channel> channels;

  /** By variable, an auxiliary one last. */
  final List<Grades> gradings;

  /** Those of the regions, and then those of the finest scales from fine to coarse. */
  final List<SourceImage> images = new ArrayList<>();

  /** By cell, the grade of the auxiliary variable; empty if there is none. */
  final byte[] guide;

  /**
   * How many of the first channels are steered, and by channel and region their means in the image.
   */
  final int steered;

  final double[][] imageMeans;

  /** From coarse to fine. */
  final List<Stage> stages = new ArrayList<>();

  final List<Targets> targets = new ArrayList<>();
  final TargetSpread spread;
  final List<HardData> wells;
  final Optional<UncertainWells> uncertainWells;

  private final GridGeometry geometry;
  private final Design design;
  private final Arguments arguments;
  private final int regions;

  PatchModel(Arguments given, Monitor monitor) {
    variables = new Variables(given);
    Variable first = variables.first();
    geometry = first.inputs().geometry();
    grid = geometry.size();
    trends = first.trends(monitor);
    RegionalImages regionalImages = trends.regionalImages();
    regions = regionalImages.regionImages().size();
    wells = variables.data(monitor);
    if (!first.continuous()) {
      trends.warn(wells.get(0), first.inputs().image().facies(), monitor);
    }
    channels = Channel.all(variables);
    spread = first.spread(trends, wells.get(0), given.get(PatchParameters.SERVO), monitor);
    design =
        new Design(
            variables
                .arguments
                .with(GRID, grid)
                .with(Variable.KIND, first.kind())
                .with(VariableParameters.WEIGHTS, variables.weights),
            first.inputs().image(),
            regionalImages.smallestImage(),
            grid,
            channels.size(),
            monitor);
    arguments = spread.proportions().recordIn(design.arguments);
    regionalImages.requireGrids(design.steps.size());
    window = new Window(design.patch);
    requireMemory(regionalImages);
    List<Property> columns = variables.columns(regionalImages.levelImages(), 0);
    gradings =
        IntStream.range(0, columns.size())
            .mapToObj(i -> new Grades(variables.scales.get(i), columns.get(i)))
            .toList();
    readImages(regionalImages);
    guide = guide();
    steered = steered();
    imageMeans =
        channels.stream()
            .limit(steered)
            .map(
                channel ->
                    images.stream()
                        .limit(regions)
                        .mapToDouble(image -> image.mean(channel))
                        .toArray())
            .toArray(double[][]::new);
    buildStages(monitor);
    GridSize smallest = regionalImages.smallestImage();
    uncertainWells =
        UncertainWells.of(
            trends,
            grid,
            wells.get(0),
            Offset.of(axis -> Math.min(grid.along(axis) - 1, (smallest.along(axis) + 1) / 3)),
            monitor);
  }

  private void readImages(RegionalImages regionalImages) {
    for (int region = 0; region < regions; region++) {
      images.add(
          new SourceImage(
              regionalImages.regionImages().get(region).size(),
              variables.columns(regionalImages.levelImages(), region),
              gradings));
    }
    for (int above = 0; above < regionalImages.levelImages(); above++) {
      images.add(
          new SourceImage(
              regionalImages.images(above).get(0).size(), variables.columns(above, 0), gradings));
    }
  }

  private void buildStages(Monitor monitor) {
    byte[][] local = local(monitor);
    for (int scale = 0; scale < design.steps.size(); scale++) {
      List<SourceImage> used =
          Stream.concat(imagesAt(Math.max(0, scale - 1)), imagesAt(scale)).distinct().toList();
      stages.add(new Stage(this, design.steps.get(scale), used, monitor));
      targets.add(new Targets(this, stages.get(scale).nodes, local));
      monitor.progress((scale + 1.0) / design.steps.size());
    }
  }

  private void requireMemory(RegionalImages regionalImages) {
    double packed =
        IntStream.range(0, design.steps.size())
            .mapToDouble(
                scale ->
                    regionalImages.images(design.steps.size() - 1 - scale).stream()
                        .mapToDouble(
                            image -> Stage.bytes(design.steps.get(scale), image.size(), channels))
                        .sum())
            .sum();
    Memory.require(
        packed,
        "the training image, at %s scales,".formatted(design.steps.size()),
        "crop it, or give fewer spacings");
    double shared =
        design.steps.stream().mapToDouble(this::nodes).sum()
            * Integer.BYTES
            * (trends.vary() ? 1 + channels.size() : 1);
    Memory.require(
        packed + shared + workingBytes(),
        "a " + grid + " grid",
        "give a grid of fewer, larger cells");
  }

  private double nodes(Design.Step step) {
    Offset margin = Cover.of(window, step, trends.transforms()).margin();
    return IntStream.range(0, 3)
        .mapToDouble(
            axis -> grid.along(axis) / step.spacing().along(axis) + 1.0 + 2 * margin.along(axis))
        .reduce(1, (a, b) -> a * b);
  }

  private byte[] guide() {
    byte[] grades = new byte[variables.guide.length];
    Grades grading = gradings.get(gradings.size() - 1);
    for (int cell = 0; cell < grades.length; cell++) {
      grades[cell] =
          grading.of(grading.scale.mean() + variables.guide[cell] * grading.scale.spread());
    }
    return grades;
  }

  /**
   * An auxiliary variable or kept cells decide the means, unless targets are given. Targets are
   * about the first variable, and the others then follow it.
   */
  private int steered() {
    boolean led = guide.length > 0 || variables.arguments.get(VariableParameters.FILL_GAPS);
    int count = aimed() ? 1 : led ? 0 : variables.names.size();
    return (int) channels.stream().filter(channel -> channel.variable() < count).count();
  }

  /** Whether the user gave targets or soft data. */
  boolean aimed() {
    return trends.targets().zones() > regions
        || trends.soft().hasCube()
        || variables.arguments.find(PROPORTIONS).isPresent();
  }

  /** By steered channel and cell, what targets and soft data give it; empty if that is uniform. */
  private byte[][] local(Monitor monitor) {
    if (trends.targets().zones() == 1 && !trends.soft().hasCube()) {
      return new byte[0][];
    }
    LocalProbabilities probabilities = new LocalProbabilities(trends, grid, 1, monitor);
    byte[][] local = new byte[steered][grid.cells()];
    double[] own = new double[probabilities.facies];
    double[] scratch = new double[own.length];
    for (int cell = 0; cell < grid.cells(); cell++) {
      probabilities.read(cell, own, scratch);
      for (int channel = 0; channel < steered; channel++) {
        local[channel][cell] = (byte) Math.round(255 * channels.get(channel).mean(own));
      }
    }
    return local;
  }

  /** Whether one of the images for the finer scales holds at a scale. */
  boolean hasOwnImage(int scale) {
    return design.steps.size() - 1 - scale < images.size() - regions;
  }

  private Stream<SourceImage> imagesAt(int scale) {
    return hasOwnImage(scale)
        ? Stream.of(images.get(imageAt(scale, 0)))
        : images.stream().limit(regions);
  }

  /** Which of the images holds at a scale and a cell. */
  int imageAt(int scale, int cell) {
    return hasOwnImage(scale)
        ? regions + design.steps.size() - 1 - scale
        : trends.regionalImages().regionImageAt(cell);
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

  /** The votes of the two finest scales, the assembly, and each well cell under every patch. */
  @Override
  public double workingBytes() {
    return 1.3
            * nodes(design.steps.get(design.steps.size() - 1))
            * Integer.BYTES
            * (channels.size() + 2)
        + grid.cells() * (12.0 + variables.bytesPerCell())
        + wells.stream().mapToDouble(HardData::count).sum() * 1500;
  }

  @Override
  public double resultBytes() {
    return grid.cells() * variables.bytesPerCell();
  }
}
