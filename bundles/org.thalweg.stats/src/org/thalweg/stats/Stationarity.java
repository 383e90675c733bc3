package org.thalweg.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.FaciesImage;

/**
 * Caers and Zhang's first rule: whether proportions, direction and body size hold across an image.
 */
public final class Stationarity {
  private static final int TILES_2D = 6;
  private static final int TILES_3D = 4;

  /** A tile is so many blocks across, and the maps' window moves a block at a time. */
  private static final int BLOCKS_PER_TILE = 4;

  private static final int THINNEST_TILE = 4;

  /**
   * How one quality varies from tile to tile, once their scatter is smoothed away.
   *
   * @param low the P5 of its smooth trend, and high its P95
   * @param significant whether the trend is more than the scatter can explain
   * @param axis along which it changes most
   */
  public record Trend(int code, double low, double high, boolean significant, int axis) {}

  private final FaciesImage image;
  private final GridSize tiles;
  private final GridSize blocks;
  private final int body;

  /** By facies and block. */
  private final Patch[][] patches;

  Stationarity(FaciesImage image, int body, Monitor monitor) {
    this.image = image;
    this.body = body;
    GridSize size = image.size();
    int most = size.nz() > 1 ? TILES_3D : size.ny() > 1 ? TILES_2D : TILES_2D * TILES_2D / 2;
    IntUnaryOperator count = axis -> Math.max(1, Math.min(most, size.along(axis) / THINNEST_TILE));
    IntUnaryOperator parts =
        axis -> Math.min(size.along(axis), count.applyAsInt(axis) * BLOCKS_PER_TILE);
    tiles = new GridSize(count.applyAsInt(0), count.applyAsInt(1), count.applyAsInt(2));
    blocks = new GridSize(parts.applyAsInt(0), parts.applyAsInt(1), tiles.nz());
    patches = new Patch[image.facies().count()][blocks.cells()];
    for (int facies = 0; facies < patches.length; facies++) {
      monitor.checkCancelled();
      Patch[] own = patches[facies];
      Arrays.setAll(own, block -> new Patch());
      Slopes.visit(
          image,
          facies,
          Vector3.ONE,
          (cell, inBody, east, north) -> own[holder(size, cell, blocks)].add(inBody, east, north));
    }
  }

  private static int holder(GridSize fine, int cell, GridSize coarse) {
    return coarse.index(
        (int) ((long) fine.coordinate(cell, 0) * coarse.nx() / fine.nx()),
        (int) ((long) fine.coordinate(cell, 1) * coarse.ny() / fine.ny()),
        (int) ((long) fine.coordinate(cell, 2) * coarse.nz() / fine.nz()));
  }

  private Patch pooled(int facies, IntPredicate blockIsIn) {
    Patch sum = new Patch();
    IntStream.range(0, blocks.cells())
        .filter(blockIsIn)
        .forEach(block -> sum.add(patches[facies][block]));
    return sum;
  }

  Patch whole(int facies) {
    return pooled(facies, block -> true);
  }

  /** A tile that is mostly a hole has no value. */
  private TrendSurface surface(int facies, ToDoubleFunction<Patch> quality) {
    double fewest = whole(facies).cells() / tiles.cells() / 2;
    return new TrendSurface(
        tiles,
        IntStream.range(0, tiles.cells())
            .mapToObj(tile -> pooled(facies, block -> holder(blocks, block, tiles) == tile))
            .mapToDouble(
                patch -> patch.cells() < fewest ? Double.NaN : quality.applyAsDouble(patch))
            .toArray());
  }

  private Optional<Trend> trend(
      int facies, ToDoubleFunction<Patch> quality, DoubleUnaryOperator back) {
    TrendSurface surface = surface(facies, quality);
    double[] span = TrendSurface.span(surface.fitted);
    return surface.tested
        ? Optional.of(
            new Trend(
                image.facies().code(facies),
                back.applyAsDouble(span[0]),
                back.applyAsDouble(span[1]),
                surface.significant,
                surface.steepestAxis(tiles)))
        : Optional.empty();
  }

  /** Of the facies that drifts most. Empty if the image is too small to tell. */
  public Optional<Trend> proportion() {
    return IntStream.range(0, patches.length)
        .filter(facies -> patches.length > 2 || facies == body)
        .boxed()
        .flatMap(
            facies ->
                trend(facies, Patch::share, share -> Math.max(0, Math.min(1, share))).stream())
        .max(
            Comparator.comparing(Trend::significant)
                .thenComparingDouble(trend -> trend.high() - trend.low()));
  }

  /** The width of bodies, in cells. */
  public Optional<Trend> size() {
    return trend(body, patch -> StrictMath.log(patch.width()), StrictMath::exp);
  }

  /** In degrees clockwise from north. Empty too if the bodies have no direction. */
  public Optional<Trend> direction() {
    if (image.size().nx() == 1 || image.size().ny() == 1) {
      return Optional.empty();
    }
    // Doubling makes 0 and 180 degrees one direction.
    TrendSurface cosines =
        surface(
            body, patch -> patch.alignment() * StrictMath.cos(Math.toRadians(2 * patch.azimuth())));
    TrendSurface sines =
        surface(
            body, patch -> patch.alignment() * StrictMath.sin(Math.toRadians(2 * patch.azimuth())));
    double mean = (whole(body).azimuth() + 180) % 180;
    double[] azimuths =
        IntStream.range(0, tiles.cells())
            .mapToDouble(
                tile ->
                    StrictMath.hypot(sines.fitted[tile], cosines.fitted[tile])
                            >= LocalShapes.LEAST_ALIGNMENT
                        ? mean
                            + Math.IEEEremainder(
                                Math.toDegrees(
                                            StrictMath.atan2(
                                                sines.fitted[tile], cosines.fitted[tile]))
                                        / 2
                                    - mean,
                                180)
                        : Double.NaN)
            .toArray();
    if (!sines.tested
        || 2 * DoubleStream.of(azimuths).filter(Double::isFinite).count()
            < DoubleStream.of(sines.fitted).filter(Double::isFinite).count()) {
      return Optional.empty();
    }
    double[] span = TrendSurface.span(azimuths);
    return Optional.of(
        new Trend(
            image.facies().code(body),
            span[0],
            span[1],
            sines.significant || cosines.significant,
            new TrendSurface(tiles, azimuths).steepestAxis(tiles)));
  }

  /**
   * The body facies' share, azimuth and width in a moving window of a tile's size, through all
   * layers.
   */
  public Grid maps() {
    GridSize plan = new GridSize(blocks.nx(), blocks.ny(), 1);
    List<Patch> windows =
        IntStream.range(0, plan.cells())
            .mapToObj(
                place ->
                    pooled(
                        body,
                        block ->
                            IntStream.range(0, 2)
                                .allMatch(
                                    axis ->
                                        Math.abs(
                                                blocks.coordinate(block, axis)
                                                    - plan.coordinate(place, axis))
                                            <= BLOCKS_PER_TILE / 2)))
            .toList();
    Vector3 cell =
        new Vector3(
            image.size().nx() / (double) plan.nx(), image.size().ny() / (double) plan.ny(), 1);
    return new Grid(
        new GridGeometry(plan, new Vector3((cell.x() - 1) / 2, (cell.y() - 1) / 2, 0), cell),
        List.of(
            Property.of("proportion", windows.stream().mapToDouble(Patch::share).toArray()),
            Property.of(
                "azimuth",
                windows.stream()
                    .mapToDouble(
                        patch ->
                            patch.alignment() >= LocalShapes.LEAST_ALIGNMENT
                                ? (patch.azimuth() + 180) % 180
                                : Double.NaN)
                    .toArray()),
            Property.of("width", windows.stream().mapToDouble(Patch::width).toArray())));
  }
}
