package org.thalweg.gridless.internal;

import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Segment;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.raster.ChannelRaster;
import org.thalweg.core.raster.LineRaster;
import org.thalweg.kriging.Shape;
import org.thalweg.kriging.Variogram;

/** The sets, the wells and the known traces, from which networks are drawn. */
final class FractureModel implements Model {
  private static final double MOST_VERTICES = 5e6;

  final List<FractureSet> sets;
  final Wells wells;

  /** Their heights are still to be drawn. */
  final List<Fracture> known = new ArrayList<>();

  /** The azimuths that were measured in wells. */
  final Map<Vector3, Double> readings = new HashMap<>();

  final boolean solid;
  final double step;
  final Variogram variogram;

  /** Fractures start beyond the grid too, or its sides would have too few. */
  final Segment seedBox;

  private final GridGeometry geometry;
  private final Arguments arguments;
  private final double vertices;
  private final List<SampledCells> matrix;
  private final List<SampledCells> fractured;
  private final BitSet sampled = new BitSet();

  FractureModel(Arguments given, Monitor monitor) {
    geometry = CommonParameters.geometry(given, () -> given.get(ChannelParameters.DOMAIN));
    solid = geometry.size().nz() > 1;
    double cell = Math.max(geometry.cellSize().x(), geometry.cellSize().y());
    double layer = geometry.cellSize().z();
    List<Double> lengths = bySet(given, Fractures.LENGTHS, 90 * cell, 35 * cell);
    double range = given.find(Fractures.RANGE).orElse(lengths.get(0) / 2);
    arguments =
        given
            .with(Fractures.LENGTHS, lengths)
            .with(Fractures.HEIGHTS, bySet(given, Fractures.HEIGHTS, 30 * layer, 12 * layer))
            .with(Fractures.RANGE, range)
            .with(
                Fractures.INTENSITIES,
                given.find(Fractures.INTENSITIES).orElse(List.of(Numbers.round(0.04 / cell, 3))));
    sets = FractureSet.all(arguments, height());
    // The nugget keeps close neighbours from steering each other wildly.
    variogram =
        new Variogram(0.02, Variogram.of(Shape.GAUSSIAN, range).withSill(0.98).structures());
    Segment box = Segment.across(geometry);
    step = Math.min(box.length() / 20, Math.min(range / 5, Collections.min(lengths) / 5));
    double slant =
        sets.stream()
            .mapToDouble(set -> StrictMath.hypot(set.slant().x(), set.slant().y()))
            .max()
            .orElseThrow();
    double margin = Math.min(box.length() / 2, 0.6 * Collections.max(lengths)) + height() * slant;
    seedBox =
        new Segment(box.x0() - margin, box.y0() - margin, box.x1() + margin, box.y1() + margin);
    vertices =
        sets.stream().mapToDouble(set -> traceLength(set) + set.lengths().getNumericalMean()).sum()
            / step;
    if (vertices > MOST_VERTICES) {
      throw new InputException(
          Fractures.INTENSITIES.key(),
          String.format(
              Locale.ROOT,
              "these intensities, sizes and range need %,.0f vertices, and at most %,.0f are"
                  + " grown; check that they are in the units of cell-size",
              vertices,
              MOST_VERTICES));
    }
    wells = new Wells(given, geometry, false, monitor);
    matrix = sets.stream().map(set -> new SampledCells(this, set, wells.clear, 1.002)).toList();
    fractured =
        sets.stream().map(set -> new SampledCells(this, set, wells.inBodies, 0.998)).toList();
    Stream.concat(wells.clear.stream(), wells.inBodies.stream())
        .mapToInt(this::cell)
        .forEach(sampled::set);
    given.find(HARD_DATA).ifPresent(this::readAzimuths);
    if (given.find(Fractures.TRACES).isPresent()) {
      addKnown(given.get(Fractures.TRACES, Rasterize::read), monitor);
    }
  }

  static double area(Segment box) {
    return (box.x1() - box.x0()) * (box.y1() - box.y0());
  }

  private static List<Double> bySet(
      Arguments given, Parameter<List<Double>> key, double first, double others) {
    return given
        .find(key)
        .orElseGet(
            () ->
                IntStream.range(0, given.get(Fractures.AZIMUTHS).size())
                    .mapToObj(set -> set == 0 ? first : others)
                    .toList());
  }

  /** Of all the set's fractures that meet the grid's layers, in and around the grid. */
  double traceLength(FractureSet set) {
    return set.intensity() * area(seedBox) * set.heights().perLayer();
  }

  /** The cells known to be unfractured. */
  SampledCells matrix(FractureSet set) {
    return matrix.get(set.number() - 1);
  }

  SampledCells fractured(FractureSet set) {
    return fractured.get(set.number() - 1);
  }

  private int cell(Vector3 sample) {
    return geometry.cellAt(sample.x(), sample.y(), sample.z());
  }

  Vector3 centre(Vector3 sample) {
    int cell = cell(sample);
    return new Vector3(
        geometry.centre(cell, 0), geometry.centre(cell, 1), geometry.centre(cell, 2));
  }

  /** The cells that share a face with a sample's own. */
  private IntStream cellsBeside(Vector3 sample) {
    GridSize size = geometry.size();
    int cell = cell(sample);
    int[] strides = {1, size.nx(), size.nx() * size.ny()};
    return IntStream.range(0, 3)
        .flatMap(
            axis ->
                IntStream.of(-1, 1)
                    .filter(
                        side ->
                            size.coordinate(cell, axis) != (side < 0 ? 0 : size.along(axis) - 1))
                    .map(side -> cell + side * strides[axis]));
  }

  /**
   * Whether the next cell is sampled too. Such a sample speaks for its cell, and not for a point.
   */
  boolean inLog(Vector3 sample) {
    return cellsBeside(sample).anyMatch(sampled::get);
  }

  /** What unfractured samples in other layers leave of an extent, around a depth. */
  Extent shortOf(Extent extent, List<Vector3> clear, double depth) {
    Extent left = extent;
    for (Vector3 sample : clear) {
      left = left.shortOf(depth(centre(sample)), geometry.cellSize().z(), depth);
    }
    return left;
  }

  /** Below the top of the grid; 0 on a map. */
  double depth(Vector3 place) {
    return solid ? top() - place.z() : 0;
  }

  /** 0 on a map. */
  double height() {
    return solid ? geometry.size().nz() * geometry.cellSize().z() : 0;
  }

  private double top() {
    return geometry.origin().z() - geometry.cellSize().z() / 2 + height();
  }

  /** Where a fracture of a set that passes through a place has its trace. */
  Vector3 atTop(Vector3 place, FractureSet set) {
    double depth = depth(place);
    return new Vector3(place.x() - depth * set.slant().x(), place.y() - depth * set.slant().y(), 0);
  }

  private void readAzimuths(Input input) {
    if (input.dataset() instanceof PointSet points) {
      points.properties().stream()
          .filter(column -> column.name().equalsIgnoreCase("azimuth"))
          .forEach(
              column ->
                  IntStream.range(0, points.size())
                      .filter(point -> !Double.isNaN(column.value(point)))
                      .forEach(point -> readings.put(points.position(point), column.value(point))));
    }
  }

  private void addKnown(Polylines lines, Monitor monitor) {
    for (int line = 0; line < lines.count(); line++) {
      List<Segment> segments =
          IntStream.range(lines.start(line), lines.start(line + 1) - 1)
              .mapToObj(vertex -> LineRaster.segment(lines.vertices(), vertex))
              .filter(segment -> segment.length() > 0)
              .toList();
      if (segments.stream().anyMatch(segment -> segment.length() > 100 * seedBox.length())) {
        throw new InputException(
            Fractures.TRACES.key(),
            "a trace is far longer than the grid; set origin and cell-size in the units of the"
                + " traces");
      }
      if (!segments.isEmpty()) {
        Segment last = segments.get(segments.size() - 1);
        known.add(
            new Fracture(
                FractureSet.nearest(
                    sets,
                    Fracture.azimuth(
                        new Segment(
                            segments.get(0).x0(), segments.get(0).y0(), last.x1(), last.y1()))),
                segments.stream().flatMap(this::inSteps).toList(),
                new Extent(0, solid ? geometry.cellSize().z() : 0)));
      }
    }
    long outside =
        lines.count()
            - known.stream()
                .filter(trace -> trace.lengthWithin(Segment.across(geometry), 0) > 0)
                .count();
    if (outside == lines.count()) {
      throw new InputException(
          Fractures.TRACES.key(),
          "no trace touches the grid; set origin, cell-size and grid so that it covers them");
    }
    if (outside > 0) {
      monitor.warn(
          "%s of %s known traces have no length within the grid".formatted(outside, lines.count()));
    }
    Wells.requireHonoured(
        known.stream()
            .flatMap(
                trace -> matrix(trace.set()).crossedBy(trace.segments(), trace.extent()).stream())
            .distinct()
            .limit(Wells.MOST_LISTED)
            .toList(),
        "network",
        "a known trace crosses their unfractured cells, so remove one or the other, or use smaller"
            + " cells");
  }

  private Stream<Segment> inSteps(Segment whole) {
    int pieces = (int) Math.ceil(whole.length() / step);
    return IntStream.range(0, pieces)
        .mapToObj(
            i ->
                new Segment(
                    whole.x(i / (double) pieces),
                    whole.y(i / (double) pieces),
                    whole.x((i + 1.0) / pieces),
                    whole.y((i + 1.0) / pieces)));
  }

  @Override
  public Realization realize(int number, RandomStream random, Monitor monitor) {
    List<Fracture> network = new Network(this, random, monitor).grow();
    Polylines.Builder builder =
        new Polylines.Builder(
            number,
            solid ? 3 : 2,
            List.of(
                    "set",
                    "length",
                    LineRaster.DIP,
                    LineRaster.DIP_AZIMUTH,
                    ChannelRaster.THICKNESS)
                .subList(0, solid ? 5 : 2));
    for (int line = 0; line < network.size(); line++) {
      Fracture fracture = network.get(line);
      double[] columns = {
        fracture.set().number(),
        fracture.length(),
        fracture.set().dip(),
        fracture.set().dipAzimuth(),
        fracture.extent().height()
      };
      List<Segment> trace = fracture.at(fracture.extent().top());
      double z = top() - fracture.extent().top();
      builder.startLine(line + 1);
      builder.add(trace.get(0).x0(), trace.get(0).y0(), z, columns);
      trace.forEach(segment -> builder.add(segment.x1(), segment.y1(), z, columns));
    }
    Polylines lines = builder.build();
    return new Realization(
        List.of(wells.facies(LineRaster.draw(lines, line -> true, geometry, monitor))),
        Map.of(),
        number == 1 ? new NetworkCharts(network, this).all() : List.of(),
        Optional.of(lines));
  }

  @Override
  public GridGeometry geometry() {
    return geometry;
  }

  @Override
  public Arguments arguments() {
    return arguments;
  }

  /** Each vertex is also a datum for kriging. */
  @Override
  public double workingBytes() {
    return resultBytes() + 500 * vertices;
  }

  @Override
  public double resultBytes() {
    return geometry.size().cells() + 100 * vertices;
  }
}
