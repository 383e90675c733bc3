package org.thalweg.gridless.internal;

import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;

import java.util.ArrayList;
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
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.model.ChannelRaster;
import org.thalweg.core.model.LineRaster;
import org.thalweg.core.model.Segment;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.kriging.Shape;
import org.thalweg.kriging.Variogram;

/** The sets, the wells and the known traces, from which networks are drawn. */
final class FractureModel implements Model {
  private static final double MOST_VERTICES = 5e6;

  final List<FractureSet> sets;
  final Wells wells;
  final List<Matrix> matrix;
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

  FractureModel(Arguments given, Monitor monitor) {
    geometry = CommonParameters.geometry(given, () -> given.get(ChannelParameters.DOMAIN));
    solid = geometry.size().nz() > 1;
    double cell = Math.max(geometry.cellSize().x(), geometry.cellSize().y());
    List<Double> lengths =
        given
            .find(Fractures.LENGTHS)
            .orElseGet(
                () ->
                    IntStream.range(0, given.get(Fractures.AZIMUTHS).size())
                        .mapToObj(set -> (set == 0 ? 90 : 35) * cell)
                        .toList());
    double range = given.find(Fractures.RANGE).orElse(lengths.get(0) / 2);
    arguments =
        given
            .with(Fractures.LENGTHS, lengths)
            .with(Fractures.RANGE, range)
            .with(
                Fractures.INTENSITIES,
                given.find(Fractures.INTENSITIES).orElse(List.of(Numbers.round(0.04 / cell, 3))));
    sets = FractureSet.all(arguments);
    // The nugget keeps close neighbours from steering each other wildly.
    variogram =
        new Variogram(0.02, Variogram.of(Shape.GAUSSIAN, range).withSill(0.98).structures());
    Segment box = Segment.across(geometry);
    step = Math.min(box.length() / 20, Math.min(range / 5, Collections.min(lengths) / 5));
    double margin =
        Math.min(box.length() / 2, 0.6 * Collections.max(lengths))
            + (solid
                ? height()
                    * sets.stream()
                        .mapToDouble(set -> StrictMath.hypot(set.slant().x(), set.slant().y()))
                        .max()
                        .orElseThrow()
                : 0);
    seedBox =
        new Segment(box.x0() - margin, box.y0() - margin, box.x1() + margin, box.y1() + margin);
    vertices =
        sets.stream()
                .mapToDouble(
                    set -> set.intensity() * area(seedBox) + set.lengths().getNumericalMean())
                .sum()
            / step;
    if (vertices > MOST_VERTICES) {
      throw new InputException(
          Fractures.INTENSITIES.key(),
          String.format(
              Locale.ROOT,
              "these intensities, lengths and range need %,.0f vertices, and at most %,.0f are"
                  + " grown; check that they are in the units of cell-size",
              vertices,
              MOST_VERTICES));
    }
    wells = new Wells(given, geometry, false, monitor);
    matrix = sets.stream().map(set -> new Matrix(this, set)).toList();
    given.find(HARD_DATA).ifPresent(this::readAzimuths);
    if (given.find(Fractures.TRACES).isPresent()) {
      addKnown(given.get(Fractures.TRACES, Rasterize::read), monitor);
    }
  }

  static double area(Segment box) {
    return (box.x1() - box.x0()) * (box.y1() - box.y0());
  }

  private double height() {
    return geometry.size().nz() * geometry.cellSize().z();
  }

  private double top() {
    return geometry.origin().z() - geometry.cellSize().z() / 2 + height();
  }

  /** Where a fracture of a set that passes through a place has its trace. */
  Vector3 atTop(Vector3 place, FractureSet set) {
    double depth = solid ? top() - place.z() : 0;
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
                segments.stream().flatMap(this::inSteps).toList()));
      }
    }
    long outside =
        lines.count()
            - known.stream()
                .filter(trace -> trace.lengthWithin(Segment.across(geometry)) > 0)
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
                trace ->
                    trace.segments().stream()
                        .flatMap(
                            segment ->
                                matrix.get(trace.set().number() - 1).crossedBy(segment).stream()))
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
        height()
      };
      builder.startLine(line + 1);
      builder.add(fracture.segments().get(0).x0(), fracture.segments().get(0).y0(), top(), columns);
      fracture
          .segments()
          .forEach(segment -> builder.add(segment.x1(), segment.y1(), top(), columns));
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
