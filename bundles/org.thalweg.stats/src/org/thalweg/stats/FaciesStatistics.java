package org.thalweg.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;

/** Measures facies, and counts how often each cell has each. */
final class FaciesStatistics implements VariableStatistics {
  private static final double BODIES_PER = 100_000;
  static final double POINTS_PER = 250 * 250;
  static final int MOST_LAYERS = 8;

  private final GridGeometry grid;
  private final Lags lags;
  private final HardData wells;
  private final int bodyCode;
  private final double[] bodySizes;

  /** The image's; null if there is none, and any code is welcome. */
  private final @Nullable Facies allowed;

  private final SortedMap<Integer, int[]> counts = new TreeMap<>();

  FaciesStatistics(
      GridGeometry grid, Lags lags, @Nullable Facies allowed, HardData wells, int bodyCode) {
    this.grid = grid;
    this.lags = lags;
    this.allowed = allowed;
    this.wells = wells;
    this.bodyCode = bodyCode;
    bodySizes =
        LongStream.iterate(1, size -> size <= grid.size().cells(), size -> 2 * size)
            .asDoubleStream()
            .toArray();
  }

  @Override
  public void measure(GridSize size, Property values, Map<Measure, Curve> found) {
    Facies fixed = allowed;
    Facies facies = fixed != null ? fixed : Facies.of(values, values.name());
    FaciesImage image = FaciesImage.of(size, values, facies);
    Bodies bodies = new Bodies(image);
    double[] proportions = image.proportions();
    for (int index = 0; index < facies.count(); index++) {
      int code = facies.code(index);
      int[] sizes = bodies.sizes(index);
      double cells = IntStream.of(sizes).sum();
      found.put(Statistic.PROPORTION.of(code), Curve.figure(proportions[index]));
      found.put(Statistic.BODIES.of(code), Curve.figure(sizes.length * BODIES_PER / size.cells()));
      found.put(
          Statistic.BODY_SIZES.of(code),
          new Curve(
              bodySizes,
              DoubleStream.of(bodySizes)
                  .map(least -> IntStream.of(sizes).filter(body -> body >= least).sum() / cells)
                  .toArray()));
      if (size.nz() > 1 && size.nz() == grid.size().nz()) {
        found.put(
            Statistic.BY_LAYER.of(code),
            Lags.byLayer(
                new GridGeometry(size, grid.origin(), grid.cellSize()),
                cell ->
                    image.at(cell) == Facies.UNKNOWN
                        ? Double.NaN
                        : facies.code(image.at(cell)) == code ? 1 : 0));
      }
      if (code == bodyCode && Skeleton.fits(size)) {
        measureNetwork(image, index, found);
      }
    }
    for (int axis : lags.axes()) {
      List<Bodies.Pairs> byLag = lags.along(axis).mapToObj(lag -> bodies.pairs(axis, lag)).toList();
      IntStream.range(0, facies.count())
          .forEach(
              index -> {
                found.put(
                    Statistic.VARIOGRAM.of(facies.code(index), axis),
                    lags.curve(axis, byLag.stream().mapToDouble(pairs -> pairs.gamma()[index])));
                found.put(
                    Statistic.CONNECTIVITY.of(facies.code(index), axis),
                    lags.curve(axis, byLag.stream().mapToDouble(pairs -> pairs.joined()[index])));
              });
    }
  }

  /** In 3D, over evenly spaced layers: neighbouring ones cut the same bodies. */
  private void measureNetwork(FaciesImage image, int facies, Map<Measure, Curve> found) {
    GridSize size = image.size();
    int plan = size.nx() * size.ny();
    double ends = 0;
    double forks = 0;
    double known = 0;
    for (int z = 0; z < size.nz(); z += (size.nz() - 1) / MOST_LAYERS + 1) {
      Skeleton skeleton = new Skeleton(image, facies, z);
      ends += skeleton.deadEnds();
      forks += skeleton.junctions();
      known +=
          IntStream.range(z * plan, (z + 1) * plan)
              .filter(cell -> image.at(cell) != Facies.UNKNOWN)
              .count();
    }
    found.put(Statistic.DEAD_ENDS.of(bodyCode), Curve.figure(ends * POINTS_PER / known));
    found.put(Statistic.JUNCTIONS.of(bodyCode), Curve.figure(forks * POINTS_PER / known));
  }

  @Override
  public void add(Property realization, String source, Map<Measure, Curve> found) {
    Facies own = Facies.of(realization, source);
    Facies fixed = allowed;
    for (int index = 0; index < own.count(); index++) {
      int code = own.code(index);
      if (fixed != null && fixed.indexOf(code) == Facies.UNKNOWN) {
        throw new InputException(
            "%s has code %s in column '%s', but the training image has only %s; give the image that it was simulated from"
                .formatted(source, code, realization.name(), fixed));
      }
      if (!counts.containsKey(code)) {
        Memory.require(
            (double) (Integer.BYTES + Double.BYTES) * realization.size(),
            "mapping facies " + code,
            "use a smaller grid");
      }
      int[] times = counts.computeIfAbsent(code, key -> new int[realization.size()]);
      int cells = 0;
      double volume = 0;
      Frame frame = realization.frame().orElse(null);
      for (int cell = 0; cell < times.length; cell++) {
        int here = realization.value(cell) == code ? 1 : 0;
        times[cell] += here;
        cells += here;
        volume += here == 1 && frame != null ? frame.volume(cell) : 0;
      }
      Vector3 sides = grid.cellSize();
      found.put(
          Statistic.VOLUME.of(code),
          Curve.figure(frame != null ? volume : cells * sides.x() * sides.y() * sides.z()));
    }
    if (wells.count() > 0) {
      int[] data = VariableStatistics.informed(wells, realization);
      BitSet sampled = new BitSet();
      IntStream.of(data).map(wells::cell).forEach(sampled::set);
      found.put(
          Statistic.WELLS_HONOURED.whole(),
          Curve.figure(
              IntStream.of(data)
                      .filter(datum -> realization.value(wells.cell(datum)) == wells.value(datum))
                      .count()
                  / (double) data.length));
      found.put(
          Statistic.STRAY_WELLS.whole(),
          Curve.figure(
              sampled.stream().filter(cell -> isStray(realization, cell, sampled)).count()
                  / (double) data.length));
    }
  }

  /** Corners count as touching, for the sake of thin oblique bodies. */
  private boolean isStray(Property realization, int cell, BitSet sampled) {
    GridSize size = grid.size();
    boolean anySimulated = false;
    for (int around = 0; around < 27; around++) {
      int x = size.coordinate(cell, 0) + around % 3 - 1;
      int y = size.coordinate(cell, 1) + around / 3 % 3 - 1;
      int z = size.coordinate(cell, 2) + around / 9 - 1;
      if (size.contains(x, y, z) && !sampled.get(size.index(x, y, z))) {
        anySimulated = true;
        if (realization.value(size.index(x, y, z)) == realization.value(cell)) {
          return false;
        }
      }
    }
    return anySimulated;
  }

  @Override
  public HardData wells() {
    return wells;
  }

  private double[] timesKnown() {
    double[] known = new double[grid.size().cells()];
    counts.values().forEach(times -> Arrays.setAll(known, cell -> known[cell] + times[cell]));
    return known;
  }

  /** Each facies' probability, the most probable facies, and the entropy in bits. */
  @Override
  public List<Property> maps() {
    double[] known = timesKnown();
    double[] entropy = DoubleStream.of(known).map(times -> times == 0 ? Double.NaN : 0).toArray();
    List<Property> maps = new ArrayList<>();
    counts.forEach(
        (code, times) -> {
          double[] proportions =
              IntStream.range(0, known.length)
                  .mapToDouble(cell -> times[cell] / known[cell])
                  .toArray();
          Arrays.setAll(
              entropy,
              cell ->
                  entropy[cell]
                      - (proportions[cell] > 0
                          ? proportions[cell] * FastMath.log(2, proportions[cell])
                          : 0));
          maps.add(Property.of(EnsembleStatistics.probabilityMap(code), proportions));
        });
    maps.add(mostProbable());
    maps.add(Property.of(EnsembleStatistics.ENTROPY_MAP, entropy));
    return maps;
  }

  private Property mostProbable() {
    List<int[]> byFacies = List.copyOf(counts.values());
    byte[] best = new byte[grid.size().cells()];
    for (int cell = 0; cell < best.length; cell++) {
      int most = 0;
      best[cell] = Facies.UNKNOWN;
      for (int index = 0; index < byFacies.size(); index++) {
        if (byFacies.get(index)[cell] > most) {
          most = byFacies.get(index)[cell];
          best[cell] = (byte) index;
        }
      }
    }
    return Property.ofCategories(
        EnsembleStatistics.MOST_PROBABLE_MAP,
        best,
        counts.keySet().stream().mapToInt(Integer::intValue).toArray());
  }

  @Override
  public double diversity() {
    double[] known = timesKnown();
    double pairs = DoubleStream.of(known).map(times -> times * (times - 1)).sum();
    double total = DoubleStream.of(known).sum();
    double alike = 0;
    double alikeByChance = 0;
    for (int[] times : counts.values()) {
      alike += IntStream.of(times).mapToDouble(n -> n * (n - 1.0)).sum() / pairs;
      alikeByChance += Math.pow(IntStream.of(times).asDoubleStream().sum() / total, 2);
    }
    return (1 - alike) / (1 - alikeByChance);
  }

  @Override
  public EnsembleStatistics.Accuracy accuracy(Property truth) {
    Property guess = mostProbable();
    int[] cells =
        IntStream.range(0, truth.size())
            .filter(cell -> !Double.isNaN(truth.value(cell) + guess.value(cell)))
            .toArray();
    int commonest =
        Collections.max(
                counts.entrySet(),
                Comparator.comparingLong(
                    entry -> IntStream.of(entry.getValue()).asLongStream().sum()))
            .getKey();
    return new EnsembleStatistics.Accuracy(
        IntStream.of(cells).filter(cell -> truth.value(cell) != guess.value(cell)).count()
            / (double) cells.length,
        IntStream.of(cells).filter(cell -> truth.value(cell) != commonest).count()
            / (double) cells.length);
  }
}
