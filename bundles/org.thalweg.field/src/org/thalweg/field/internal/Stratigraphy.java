package org.thalweg.field.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.structure.Frames;
import org.thalweg.structure.MapSampler;

/** Zones between surfaces, cut into layers on upright pillars. */
final class Stratigraphy {
  private static final int USUAL_LAYERS = 10;

  /** Surfaces that were gridded apart cross by rounding where they meet. */
  private static final double TOUCHING = 1e-3;

  /** Mapped surfaces cross at up to this share of their nodes, where they step over faults. */
  private static final double AT_FAULTS = 0.005;

  final MakeGrid.Values values;
  final List<Integer> layers = new ArrayList<>();
  private final Arguments arguments;
  private final Frame flat;

  /** By surface and pillar. */
  private final double[][] elevations;

  private final BitSet undefined = new BitSet();
  private final double[] steps;

  Stratigraphy(Arguments arguments, Footprint plan, Monitor monitor) {
    this.arguments = arguments;
    flat = plan.flat;
    List<Input> surfaces = arguments.get(MakeGrid.SURFACES);
    int pillars = (flat.size().nx() + 1) * (flat.size().ny() + 1);
    Memory.require(
        16.0 * pillars * surfaces.size(), "a " + flat.size() + " grid", "give a larger cell-size");
    elevations =
        surfaces.stream()
            .map(surface -> sampled(surface, pillars, monitor))
            .toArray(double[][]::new);
    IntStream.range(0, pillars)
        .filter(pillar -> Stream.of(elevations).anyMatch(surface -> Double.isNaN(surface[pillar])))
        .forEach(undefined::set);
    if (undefined.cardinality() == pillars) {
      throw new InputException(
          MakeGrid.SURFACES.key(),
          "they have values together nowhere in the grid; check that they, the wells and the"
              + " boundary share a coordinate system");
    }
    int[] nearest =
        Frames.nearest(
            new GridSize(flat.size().nx() + 1, flat.size().ny() + 1, 1),
            pillar -> !undefined.get(pillar));
    Stream.of(elevations)
        .forEach(surface -> Arrays.setAll(surface, pillar -> surface[nearest[pillar]]));
    values = arguments.find(MakeGrid.VALUES).orElseGet(() -> guessed(monitor));
    if (values == MakeGrid.Values.DEPTH) {
      Stream.of(elevations)
          .forEach(surface -> Arrays.setAll(surface, pillar -> 0 - surface[pillar]));
    }
    steps = new double[surfaces.size() - 1];
    for (int zone = 0; zone < steps.length; zone++) {
      uncross(zone, surfaces, plan, monitor);
      divide(zone);
    }
  }

  private double[] sampled(Input surface, int pillars, Monitor monitor) {
    monitor.checkCancelled();
    MapSampler sampler = new MapSampler(surface.grid());
    Property column = surface.property();
    return IntStream.range(0, pillars)
        .mapToDouble(
            pillar ->
                sampler.interpolated(column, flat.pillar(pillar, 0, 0), flat.pillar(pillar, 0, 1)))
        .toArray();
  }

  private MakeGrid.Values guessed(Monitor monitor) {
    double first = DoubleStream.of(elevations[0]).average().orElseThrow();
    double last = DoubleStream.of(elevations[elevations.length - 1]).average().orElseThrow();
    if (last > first && first < 0 && last - first > last) {
      throw new InputException(
          MakeGrid.SURFACES.key(),
          "their values rise, as depths do, but start below 0; list them from the top down, or give"
              + " surface-values");
    }
    monitor.note(
        "make-grid: the surfaces are taken to hold %s, as their values %s from the first to the last"
            .formatted(last > first ? "depths" : "elevations", last > first ? "rise" : "fall"));
    return last > first ? MakeGrid.Values.DEPTH : MakeGrid.Values.ELEVATION;
  }

  private void uncross(int zone, List<Input> surfaces, Footprint plan, Monitor monitor) {
    double[] top = elevations[zone];
    double[] base = elevations[zone + 1];
    int[] crossed =
        IntStream.range(0, flat.size().cells())
            .filter(column -> isDefined(column) && plan.isInside(column))
            .flatMap(column -> IntStream.range(0, 4).map(corner -> flat.pillarOf(column, corner)))
            .filter(pillar -> base[pillar] > top[pillar] + TOUCHING)
            .distinct()
            .toArray();
    if (crossed.length > 0) {
      int worst =
          IntStream.of(crossed)
              .boxed()
              .max(Comparator.comparingDouble(pillar -> base[pillar] - top[pillar]))
              .orElseThrow();
      String found =
          "%s rises above %s at %s pillars, most at %s,%s by %s"
              .formatted(
                  surfaces.get(zone + 1).source(),
                  surfaces.get(zone).source(),
                  crossed.length,
                  Numbers.format(Numbers.round(flat.pillar(worst, 0, 0), 8)),
                  Numbers.format(Numbers.round(flat.pillar(worst, 0, 1), 8)),
                  Numbers.format(Numbers.round(base[worst] - top[worst], 3)));
      if (arguments
          .find(MakeGrid.CROSSING)
          .map(MakeGrid.Crossing.REFUSE::equals)
          .orElse(crossed.length > AT_FAULTS * (top.length - undefined.cardinality()))) {
        throw new InputException(
            MakeGrid.SURFACES.key(),
            found
                + "; list them from the top down, or give crossing pinch to let that zone thin to"
                + " nothing there");
      }
      monitor.warn(found + "; that zone thins to nothing there");
    }
    Arrays.setAll(base, pillar -> Math.min(base[pillar], top[pillar]));
  }

  private boolean isDefined(int column) {
    return IntStream.range(0, 4).noneMatch(corner -> undefined.get(flat.pillarOf(column, corner)));
  }

  private static <T> T ofZone(List<T> all, int zone) {
    return all.get(Math.min(zone, all.size() - 1));
  }

  private void divide(int zone) {
    DoubleSummaryStatistics thickness =
        IntStream.range(0, elevations[zone].length)
            .filter(pillar -> !undefined.get(pillar))
            .mapToDouble(pillar -> elevations[zone][pillar] - elevations[zone + 1][pillar])
            .summaryStatistics();
    boolean even = ofZone(arguments.get(MakeGrid.LAYERING), zone) == MakeGrid.Layering.PROPORTIONAL;
    Optional<Double> stated =
        arguments.find(MakeGrid.CELL_SIZE).filter(all -> all.size() == 3).map(all -> all.get(2));
    int count =
        arguments
            .find(MakeGrid.LAYERS)
            .map(all -> ofZone(all, zone))
            .orElse(
                stated
                    .map(
                        step ->
                            (int)
                                Math.min(
                                    10_000,
                                    Math.max(
                                        1,
                                        even
                                            ? Math.round(thickness.getAverage() / step)
                                            : Math.ceil(thickness.getMax() / step - 1e-9))))
                    .orElse(USUAL_LAYERS));
    layers.add(count);
    steps[zone] = Math.max(stated.orElse(0.0), thickness.getMax() / count);
  }

  /** The elevation of a zone's boundary between layers, counted from its top. */
  private double level(int zone, int boundary, int pillar) {
    double top = elevations[zone][pillar];
    double base = elevations[zone + 1][pillar];
    int count = layers.get(zone);
    return boundary == 0
        ? top
        : boundary == count
            ? base
            : switch (ofZone(arguments.get(MakeGrid.LAYERING), zone)) {
              case PROPORTIONAL -> top + (base - top) * boundary / count;
              case TOP -> Math.max(base, top - boundary * steps[zone]);
              case BASE -> Math.min(top, base + (count - boundary) * steps[zone]);
            };
  }

  Frame frame(Monitor monitor) {
    GridSize size =
        new GridSize(
            flat.size().nx(), flat.size().ny(), layers.stream().mapToInt(Integer::intValue).sum());
    double[] corners = Frame.newCorners(size);
    int columns = flat.size().cells();
    double[] drops =
        arguments
            .find(MakeGrid.FAULTS)
            .map(any -> arguments.get(MakeGrid.FAULTS, faults -> Faults.drops(faults, flat)))
            .orElse(new double[4 * columns]);
    BitSet active = new BitSet();
    int k = size.nz();
    for (int zone = 0; zone < layers.size(); zone++) {
      for (int layer = 0; layer < layers.get(zone); layer++) {
        monitor.checkCancelled();
        k--;
        for (int n = 0; n < 4 * columns; n++) {
          int cell = k * columns + n / 4;
          int pillar = flat.pillarOf(n / 4, n % 4);
          corners[8 * cell + n % 4] = level(zone, layer + 1, pillar) - drops[n];
          corners[8 * cell + n % 4 + 4] = level(zone, layer, pillar) - drops[n];
          if (corners[8 * cell + n % 4 + 4] > corners[8 * cell + n % 4] + TOUCHING) {
            active.set(cell);
          }
        }
      }
    }
    DoubleSummaryStatistics range = DoubleStream.of(corners).summaryStatistics();
    double[] pillars = new double[6 * elevations[0].length];
    Arrays.setAll(
        pillars,
        i ->
            i % 3 < 2
                ? flat.pillar(i / 6, 0, i % 3)
                : i % 6 == 2 ? range.getMin() : range.getMax());
    boolean[] defined = new boolean[columns];
    IntStream.range(0, columns).forEach(column -> defined[column] = isDefined(column));
    return new Frame(size, pillars, corners)
        .where(cell -> active.get(cell) && defined[cell % columns])
        .withZones(
            IntStream.range(0, layers.size())
                .mapToObj(
                    zone ->
                        new Frame.Zone(
                            arguments
                                .find(MakeGrid.ZONE_NAMES)
                                .map(names -> names.get(zone))
                                .orElse("zone " + (zone + 1)),
                            layers.get(zone)))
                .toList());
  }
}
