package org.thalweg.constraints;

import static org.thalweg.constraints.TrendParameters.AREAL_PROPORTIONS;
import static org.thalweg.constraints.TrendParameters.VERTICAL_PROPORTIONS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.stats.proportion.Declustering;
import org.thalweg.stats.proportion.Tilt;

/**
 * The proportions wanted in each part of the grid. Cells of one region, layer and class of the
 * areal map form a zone, which is steered on its own.
 */
public final class ProportionTargets {
  /** The width of a class of the areal map. */
  static final double CLASS_WIDTH = 0.1;

  private final List<double[]> byZone = new ArrayList<>();
  private final List<double[]> imageByZone = new ArrayList<>();
  private final double[] overall;

  /** Shared by the targets of a run's realizations. */
  final MissedTargets misses;

  /** By zone. */
  private double[] parts = {1};

  /** Empty if there is one zone. */
  private int[] zoneOfCell = {};

  /**
   * Curves and maps are scaled to the global proportions, if those are given.
   *
   * @param stated the global proportions
   */
  ProportionTargets(
      Arguments arguments,
      Optional<double[]> stated,
      GridGeometry grid,
      Facies facies,
      RegionalImages regions,
      SoftData soft,
      Monitor monitor) {
    int kinds = facies.count();
    GridSize size = grid.size();
    TrendParameters.requireWith(arguments, Declustering.CELL, VERTICAL_PROPORTIONS);
    Optional<double[][]> vertical =
        TrendParameters.read(
            arguments,
            VERTICAL_PROPORTIONS,
            input -> VerticalCurve.of(input, arguments, grid, facies, monitor));
    Optional<ProportionMap> areal =
        TrendParameters.read(
            arguments,
            AREAL_PROPORTIONS,
            input -> ProportionMap.of(input, grid, facies, regions::active));
    List<double[]> images = regions.regionImages().stream().map(FaciesImage::proportions).toList();
    if (vertical.isEmpty() && areal.isEmpty() && images.size() == 1 && !soft.hasCube()) {
      overall = stated.orElse(images.get(0));
      misses = new MissedTargets(regions, size, overall);
      byZone.add(overall);
      imageByZone.add(images.get(0));
      return;
    }
    List<Local> trends = new ArrayList<>();
    areal.ifPresent(map -> trends.add(map::read));
    vertical.ifPresent(
        curve ->
            trends.add(
                (cell, shares) -> {
                  System.arraycopy(curve[size.coordinate(cell, 2)], 0, shares, 0, kinds);
                  return true;
                }));
    if (trends.isEmpty()) {
      trends.add(
          (cell, shares) -> {
            if (!soft.read(cell, shares)) {
              System.arraycopy(images.get(regions.regionImageAt(cell)), 0, shares, 0, kinds);
            }
            return true;
          });
    }
    List<double[]> means = trends.stream().map(trend -> mean(trend, size, kinds, regions)).toList();
    overall = stated.orElse(means.get(0));
    misses = new MissedTargets(regions, size, overall);
    zoneOfCell = new int[size.cells()];
    Map<List<Long>, Integer> zones = new HashMap<>();
    double[] shares = new double[kinds];
    for (int cell = 0; cell < zoneOfCell.length; cell++) {
      if (regions.active(cell)) {
        List<Long> key =
            new ArrayList<>(
                List.of(
                    (long) regions.regionImageAt(cell),
                    vertical.isPresent() ? (long) size.coordinate(cell, 2) : 0L));
        if (areal.isPresent() && areal.get().read(cell, shares)) {
          DoubleStream.of(shares)
              .skip(1)
              .forEach(share -> key.add(Math.round(share / CLASS_WIDTH)));
        }
        zoneOfCell[cell] = zones.computeIfAbsent(key, unseen -> byZone.size());
        if (zoneOfCell[cell] == byZone.size()) {
          byZone.add(new double[kinds]);
          imageByZone.add(images.get(regions.regionImageAt(cell)));
        }
        VerticalCurve.add(byZone.get(zoneOfCell[cell]), wantedAt(cell, trends, means));
      }
    }
    parts = byZone.stream().mapToDouble(sum -> DoubleStream.of(sum).sum()).toArray();
    ProportionColumns.normalize(parts);
    byZone.forEach(ProportionColumns::normalize);
  }

  private ProportionTargets(ProportionTargets run, double[] own) {
    overall = own;
    misses = run.misses;
    parts = run.parts;
    zoneOfCell = run.zoneOfCell;
    imageByZone.addAll(run.imageByZone);
    Tilt tilt = Tilt.towards(own, run.byZone, run::part);
    for (double[] wanted : run.byZone) {
      double[] tilted = wanted.clone();
      tilt.apply(tilted);
      byZone.add(tilted);
    }
  }

  /** The same zones, with their odds scaled to other overall proportions. */
  ProportionTargets tilted(double[] own) {
    return new ProportionTargets(this, own);
  }

  /** Shares that vary from cell to cell. */
  interface Local {
    boolean read(int cell, double[] byFacies);
  }

  private static double[] mean(Local trend, GridSize size, int kinds, RegionalImages regions) {
    double[] sum = new double[kinds];
    double[] shares = new double[kinds];
    for (int cell = 0; cell < size.cells(); cell++) {
      if (regions.active(cell) && trend.read(cell, shares)) {
        VerticalCurve.add(sum, shares);
      }
    }
    ProportionColumns.normalize(sum);
    return sum;
  }

  /** Each trend scales the overall odds by its ratio to its own mean. */
  private double[] wantedAt(int cell, List<Local> trends, List<double[]> means) {
    double[] wanted = overall.clone();
    double[] shares = new double[wanted.length];
    for (int trend = 0; trend < trends.size(); trend++) {
      trends.get(trend).read(cell, shares);
      for (int facies = 0; facies < wanted.length; facies++) {
        wanted[facies] *= shares[facies] == 0 ? 0 : shares[facies] / means.get(trend)[facies];
      }
    }
    return ProportionColumns.normalize(wanted) ? wanted : overall;
  }

  public int zones() {
    return byZone.size();
  }

  /** A zone's part of the active cells. */
  double part(int zone) {
    return parts[zone];
  }

  public int zoneAt(int cell) {
    return zoneOfCell.length == 0 ? 0 : zoneOfCell[cell];
  }

  public double[] wanted(int zone) {
    return byZone.get(zone);
  }

  /** The proportions of the image that holds in a zone. */
  public double[] ofImage(int zone) {
    return imageByZone.get(zone);
  }

  /** Over all active cells. */
  public double[] overall() {
    return overall.clone();
  }
}
