package org.thalweg.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;

/**
 * Compares the cells round wells with those round other cells of the same facies and layer. Samples
 * with another one within reach in their layer are left out: a cluster or a horizontal well was
 * seldom placed by chance, and rightly changes its surroundings.
 */
final class WellSurroundings {
  private static final int RINGS = WellGap.RADII.size();
  private static final int REACH = WellGap.RADII.get(RINGS - 1);

  /** The cells that stand for elsewhere in each realization, and the fewest in a layer. */
  private static final int SITES = 4000;

  private static final int LEAST_SITES = 100;

  /**
   * So many cells of a layer share most of their rings, and count as one; in 3D, three layers do.
   */
  private static final int ALIKE = 100;

  /** The normal quantile for 99 %, two-sided. */
  private static final double Z = 2.576;

  private record Step(int dx, int dy, int ring) {}

  private static final List<Step> DISC = disc();

  /** The moments of each ring's figure. */
  private static final class Sums {
    final double[] counts = new double[RINGS];
    final double[] sums = new double[RINGS];
    final double[] squares = new double[RINGS];

    void add(double[] figures) {
      for (int ring = 0; ring < RINGS; ring++) {
        if (!Double.isNaN(figures[ring])) {
          counts[ring]++;
          sums[ring] += figures[ring];
          squares[ring] += figures[ring] * figures[ring];
        }
      }
    }

    double mean(int ring) {
      return sums[ring] / counts[ring];
    }
  }

  private record Stratum(int code, int layer) {}

  private record Sample(int cell, Stratum stratum, Sums around) {}

  private final GridSize size;
  private final boolean oneSamplePerWell;
  private final List<Sample> samples = new ArrayList<>();
  private final Map<Stratum, Sums> elsewhere = new HashMap<>();
  private final BitSet nearWells = new BitSet();
  private final int[] layers;
  private final int sitesPerLayer;
  private final Random random = new Random(0);
  private int realizations;

  WellSurroundings(GridSize size, HardData wells) {
    this.size = size;
    oneSamplePerWell = size.nz() == 1 || wells.count() == 1;
    for (int datum = 0; datum < wells.count(); datum++) {
      int x = size.coordinate(wells.cell(datum), 0);
      int y = size.coordinate(wells.cell(datum), 1);
      int z = size.coordinate(wells.cell(datum), 2);
      for (Step step : DISC) {
        if (size.contains(x + step.dx, y + step.dy, z)) {
          nearWells.set(size.index(x + step.dx, y + step.dy, z));
        }
      }
    }
    for (int datum = 0; datum < wells.count(); datum++) {
      int cell = wells.cell(datum);
      if (!nearWells.get(cell)) {
        Stratum stratum = new Stratum((int) wells.value(datum), size.coordinate(cell, 2));
        samples.add(new Sample(cell, stratum, new Sums()));
        elsewhere.putIfAbsent(stratum, new Sums());
        nearWells.set(cell);
      }
    }
    layers = samples.stream().mapToInt(sample -> sample.stratum.layer).distinct().toArray();
    sitesPerLayer =
        Math.min(size.nx() * size.ny(), Math.max(LEAST_SITES, SITES / Math.max(1, layers.length)));
  }

  /** The cells within reach of a centre, without it. */
  private static List<Step> disc() {
    List<Step> steps = new ArrayList<>();
    for (int dy = -REACH; dy <= REACH; dy++) {
      for (int dx = -REACH; dx <= REACH; dx++) {
        double distance = Math.sqrt(dx * dx + dy * dy);
        if (distance > 0 && distance <= REACH) {
          steps.add(
              new Step(
                  dx,
                  dy,
                  (int) WellGap.RADII.stream().filter(radius -> radius < distance).count()));
        }
      }
    }
    return List.copyOf(steps);
  }

  void add(Property realization) {
    realizations++;
    for (Sample sample : samples) {
      if (realization.value(sample.cell) == sample.stratum.code) {
        sample.around.add(figures(realization, sample.cell));
      }
    }
    int plan = size.nx() * size.ny();
    for (int layer : layers) {
      for (int site = 0; site < sitesPerLayer; site++) {
        int cell = layer * plan + random.nextInt(plan);
        double value = realization.value(cell);
        Sums sums = elsewhere.get(new Stratum((int) value, layer));
        if (sums != null && !Double.isNaN(value) && !nearWells.get(cell)) {
          sums.add(figures(realization, cell));
        }
      }
    }
  }

  /** Whether a cell lies on a contact, and the share of its facies in each ring. */
  private double[] figures(Property realization, int cell) {
    int x = size.coordinate(cell, 0);
    int y = size.coordinate(cell, 1);
    double own = realization.value(cell);
    double[] alike = new double[RINGS];
    double[] known = new double[RINGS];
    for (Step step : DISC) {
      if (size.contains(x + step.dx, y + step.dy, 0)) {
        double value = realization.value(cell + step.dx + step.dy * size.nx());
        if (!Double.isNaN(value)) {
          known[step.ring]++;
          alike[step.ring] += value == own ? 1 : 0;
          if (Math.abs(step.dx) + Math.abs(step.dy) == 1) {
            known[0] = 1;
            alike[0] = value == own ? alike[0] : 1;
          }
        }
      }
    }
    Arrays.setAll(alike, ring -> alike[ring] / known[ring]);
    return alike;
  }

  List<WellGap> gaps() {
    return samples.stream()
        .map(sample -> sample.stratum.code)
        .distinct()
        .sorted()
        .flatMap(
            code -> IntStream.range(0, RINGS).boxed().flatMap(ring -> gap(code, ring).stream()))
        .toList();
  }

  private Sums others(Sample sample) {
    return Objects.requireNonNull(elsewhere.get(sample.stratum));
  }

  private Optional<WellGap> gap(int code, int ring) {
    List<Sample> judged =
        samples.stream()
            .filter(
                sample ->
                    sample.stratum.code == code
                        && sample.around.counts[ring] > 0
                        && others(sample).counts[ring] > 1)
            .toList();
    if (judged.isEmpty()) {
      return Optional.empty();
    }
    ToDoubleFunction<ToDoubleFunction<Sample>> mean =
        figure -> judged.stream().mapToDouble(figure).average().orElseThrow();
    double variance =
        mean.applyAsDouble(
            sample ->
                Math.max(
                    0,
                    others(sample).squares[ring] / others(sample).counts[ring]
                        - Math.pow(others(sample).mean(ring), 2)));
    double sites =
        judged.stream().map(this::others).distinct().mapToDouble(sums -> sums.counts[ring]).sum()
            * Math.min(
                1,
                size.nx()
                    * size.ny()
                    / (double) sitesPerLayer
                    / (size.nz() > 1 ? 3 * ALIKE : ALIKE));
    return Optional.of(
        new WellGap(
            code,
            ring,
            mean.applyAsDouble(sample -> sample.around.mean(ring)),
            mean.applyAsDouble(sample -> others(sample).mean(ring)),
            StrictMath.hypot(margin(judged, ring, variance), Z * Math.sqrt(variance / sites)),
            judged.size()));
  }

  /**
   * Realizations are few, and so are wells: what a well's other samples and its neighbours tell of
   * its surroundings is the same in every realization. The scatter among wells shows both. Samples
   * in one square of the map count as one well.
   *
   * @param variance of the figure among the cells elsewhere
   */
  private double margin(List<Sample> judged, int ring, double variance) {
    Map<Integer, DoubleSummaryStatistics> byWell = new TreeMap<>();
    for (Sample sample : judged) {
      int square =
          oneSamplePerWell
              ? sample.cell
              : size.index(
                  size.coordinate(sample.cell, 0) / REACH,
                  size.coordinate(sample.cell, 1) / REACH,
                  0);
      byWell
          .computeIfAbsent(square, key -> new DoubleSummaryStatistics())
          .accept(sample.around.mean(ring) - others(sample).mean(ring));
    }
    double count = judged.size();
    double gap =
        byWell.values().stream().mapToDouble(DoubleSummaryStatistics::getSum).sum() / count;
    double weights = 0;
    double scatter = 0;
    for (DoubleSummaryStatistics well : byWell.values()) {
      weights += Math.pow(well.getCount() / count, 2);
      scatter += Math.pow((well.getSum() - well.getCount() * gap) / count, 2);
    }
    double ifNothingVaries = Z * Math.sqrt(variance * weights);
    double ifAllVaries = ifNothingVaries / Math.sqrt(realizations);
    int wells = byWell.size();
    if (wells == 1) {
      return oneSamplePerWell ? ifAllVaries : ifNothingVaries;
    }
    double amongWells =
        new TDistribution(wells - 1.0).inverseCumulativeProbability(0.995)
            * Math.sqrt(scatter * wells / (wells - 1));
    return Math.max(ifAllVaries, Math.min(ifNothingVaries, amongWells));
  }
}
