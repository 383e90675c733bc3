package org.thalweg.kriging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Azimuths;

/** A model of spatial variation: a nugget and nested structures. */
public record Variogram(double nugget, List<Structure> structures) {
  /** An infinite range counts as this many of the longest finite one when neighbours are ranked. */
  private static final double ZONAL_RATIO = 10;

  public Variogram {
    structures = List.copyOf(structures);
  }

  /** Throws {@link InputException} for text that is no valid model. */
  public static Variogram parse(String text) {
    return VariogramText.parse(text);
  }

  /** One structure with a sill of 1, alike in all directions. */
  public static Variogram of(Shape shape, double range) {
    return new Variogram(
        0,
        List.of(
            new Structure(
                shape, 1, new Anisotropy(new Vector3(range, range, range), Vector3.ZERO))));
  }

  /** The sum of the nugget and the structures' sills. */
  public double sill() {
    return covariance(0, 0, 0);
  }

  public double covariance(double dx, double dy, double dz) {
    double sum = dx == 0 && dy == 0 && dz == 0 ? nugget : 0;
    for (int i = 0; i < structures.size(); i++) {
      sum += structures.get(i).covariance(dx, dy, dz);
    }
    return sum;
  }

  public double gamma(double dx, double dy, double dz) {
    return sill() - covariance(dx, dy, dz);
  }

  /** Over all pairs of a grid's cells. Long lags are taken in classes. */
  public double meanCorrelation(GridSize grid, Vector3 cell) {
    List<double[]> alongY = lagClasses(grid.ny());
    List<double[]> alongZ = lagClasses(grid.nz());
    double sum = 0;
    for (double[] x : lagClasses(grid.nx())) {
      for (double[] y : alongY) {
        for (double[] z : alongZ) {
          sum += x[1] * y[1] * z[1] * covariance(x[0] * cell.x(), y[0] * cell.y(), z[0] * cell.z());
        }
      }
    }
    return sum / sill();
  }

  /** Each lag within a row of cells, either way, and its share of the pairs. */
  private static List<double[]> lagClasses(int cells) {
    List<double[]> classes = new ArrayList<>();
    classes.add(new double[] {0, 1.0 / cells});
    for (int from = 1, width; from < cells; from += width) {
      width = Math.min(cells - from, 1 + from / 6);
      double lag = from + (width - 1) / 2.0;
      double share = width * (cells - lag) / cells / cells;
      classes.add(new double[] {lag, share});
      classes.add(new double[] {-lag, share});
    }
    return classes;
  }

  /** Whether the covariance dies out in every direction. */
  public boolean levelsOff() {
    return structures.stream()
        .allMatch(
            s ->
                s.shape() != Shape.HOLE_EFFECT
                    && IntStream.range(0, 3)
                        .allMatch(axis -> Double.isFinite(s.anisotropy().ranges().along(axis))));
  }

  /** The same shape with another total sill. */
  /** With so many degrees added to each azimuth. */
  public Variogram turned(double degrees) {
    return new Variogram(
        nugget,
        structures.stream()
            .map(
                term -> {
                  Vector3 angles = term.anisotropy().angles();
                  return new Structure(
                      term.shape(),
                      term.sill(),
                      new Anisotropy(
                          term.anisotropy().ranges(),
                          new Vector3(Azimuths.add(angles.x(), degrees), angles.y(), angles.z())));
                })
            .toList());
  }

  public Variogram withSill(double sill) {
    double factor = sill / sill();
    return new Variogram(
        nugget * factor,
        structures.stream()
            .map(s -> new Structure(s.shape(), s.sill() * factor, s.anisotropy()))
            .toList());
  }

  /** Throws {@link InputException} if the model could give negative variances on this grid. */
  public void requireValidOn(GridSize grid) {
    for (Structure structure : structures) {
      if (structure.shape() == Shape.HOLE_EFFECT
          && !structure.anisotropy().variesAlongOneLine(grid)) {
        throw new InputException(
            "a hole effect is valid along one direction only, and this one varies along several of"
                + " the "
                + grid
                + " grid; make its other ranges inf, as in hole-effect(20,inf,inf; 45)");
      }
    }
  }

  /** The ellipsoid that ranks neighbours: that of the largest structure that decays. */
  Anisotropy searchShape() {
    Optional<Anisotropy> largest =
        structures.stream()
            .max(
                Comparator.<Structure, Boolean>comparing(s -> s.shape() != Shape.HOLE_EFFECT)
                    .thenComparing(Structure::sill))
            .map(Structure::anisotropy);
    Vector3 ranges = largest.map(Anisotropy::ranges).orElse(Vector3.ONE);
    double cap =
        ZONAL_RATIO
            * IntStream.range(0, 3)
                .mapToDouble(ranges::along)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
    return new Anisotropy(
        new Vector3(
            Math.min(cap, ranges.x()), Math.min(cap, ranges.y()), Math.min(cap, ranges.z())),
        largest.map(Anisotropy::angles).orElse(Vector3.ZERO));
  }

  /** Text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return VariogramText.format(this);
  }
}
