package org.thalweg.constraints;

import static org.thalweg.constraints.TrendParameters.ACTIVE_REGIONS;
import static org.thalweg.constraints.TrendParameters.LEVEL_IMAGES;
import static org.thalweg.constraints.TrendParameters.PREVIOUS;
import static org.thalweg.constraints.TrendParameters.REGIONS;
import static org.thalweg.constraints.TrendParameters.REGION_IMAGES;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.parameter.Arguments;

/** Caers and Zhang's modular images: which one holds where and on which grid, and what is kept. */
public final class RegionalImages {
  private final Facies facies;
  private final GridSize grid;
  private final List<FaciesImage> byRegion;
  private final List<FaciesImage> byLevel;
  private final List<Property> previous;

  /** Each cell's position among the regions' images; empty without regions. */
  private byte[] imageOfCell = {};

  private final BitSet inactive = new BitSet();

  /** Throws {@link InputException} for images or regions that do not fit. */
  RegionalImages(Arguments arguments, FaciesImage main, GridGeometry geometry) {
    facies = main.facies();
    grid = geometry.size();
    Stream.of(REGION_IMAGES, ACTIVE_REGIONS, PREVIOUS)
        .forEach(key -> TrendParameters.requireWith(arguments, key, REGIONS));
    byLevel = TrendParameters.read(arguments, LEVEL_IMAGES, this::images).orElse(List.of());
    byRegion = TrendParameters.read(arguments, REGION_IMAGES, this::images).orElse(List.of(main));
    TrendParameters.read(arguments, REGIONS, input -> new GridMap(input, geometry))
        .ifPresent(map -> readRegions(map, arguments));
    previous =
        TrendParameters.read(arguments, PREVIOUS, input -> realizations(input, grid, facies))
            .orElse(List.of());
    if (!previous.isEmpty() && inactive.isEmpty()) {
      throw new InputException(
          PREVIOUS.key(),
          "nothing of it would be kept; name the regions to simulate again in active-regions");
    }
  }

  private List<FaciesImage> images(List<Input> inputs) {
    return inputs.stream()
        .map(
            input -> {
              GridSize size = input.grid().size();
              if (IntStream.range(0, 3)
                  .anyMatch(axis -> grid.along(axis) > 1 && size.along(axis) == 1)) {
                throw new InputException(
                    "%s is %s, and has no patterns along some axis of the %s grid; use an image that extends that way"
                        .formatted(input.source(), size, grid));
              }
              Facies.of(input.property(), input.source());
              requireCodes(input, input.property(), facies);
              return FaciesImage.of(size, input.property(), facies);
            })
        .toList();
  }

  /** An image may lack some of the training image's facies, but not bring its own. */
  private static void requireCodes(Input input, Property column, Facies facies) {
    GridSize size = input.grid().size();
    for (int cell = 0; cell < column.size(); cell++) {
      if (!Double.isNaN(column.value(cell))
          && facies.indexOf(column.value(cell)) == Facies.UNKNOWN) {
        throw new InputException(
            "%s: cell %s,%s,%s (from 0) has code %s, but the training image has the facies %s; recode it, or use a training image that has them all"
                .formatted(
                    input.source(),
                    size.coordinate(cell, 0),
                    size.coordinate(cell, 1),
                    size.coordinate(cell, 2),
                    Numbers.format(column.value(cell)),
                    facies));
      }
    }
  }

  /** The columns of earlier realizations, once they are known to fit the grid and the facies. */
  public static List<Property> realizations(Input input, GridSize grid, Facies facies) {
    if (!input.grid().size().equals(grid)) {
      throw new InputException(
          "%s is %s, but the grid is %s; make them the same size"
              .formatted(input.source(), input.grid().size(), grid));
    }
    input.grid().properties().forEach(column -> requireCodes(input, column, facies));
    return input.grid().properties();
  }

  private void readRegions(GridMap map, Arguments arguments) {
    Property codes = arguments.get(REGIONS, input -> input.property("region", "regions"));
    Facies regions = arguments.get(REGIONS, input -> Facies.of(codes, map.source()));
    if (arguments.find(REGION_IMAGES).isPresent() && byRegion.size() != regions.count()) {
      throw new InputException(
          REGION_IMAGES.key(),
          "%s are given, but %s has %s regions (%s); give one for each"
              .formatted(byRegion.size(), map.source(), regions.count(), regions));
    }
    Optional<List<Integer>> active = arguments.find(ACTIVE_REGIONS);
    for (int code : active.orElse(List.of())) {
      if (regions.indexOf(code) == Facies.UNKNOWN) {
        throw new InputException(
            ACTIVE_REGIONS.key(),
            "%s has no region %s; choose from %s".formatted(map.source(), code, regions));
      }
    }
    imageOfCell = new byte[grid.cells()];
    for (int cell = 0; cell < imageOfCell.length; cell++) {
      int region = regions.indexOf(codes.value(map.cellUnder(cell)));
      imageOfCell[cell] = (byte) (byRegion.size() > 1 ? Math.max(0, region) : 0);
      inactive.set(
          cell,
          region == Facies.UNKNOWN
              || active.isPresent() && !active.get().contains(regions.code(region)));
    }
    if (inactive.cardinality() == grid.cells()) {
      throw new InputException(
          REGIONS.key(),
          map.source() + " leaves no cell of the grid active; check its place and its values");
    }
  }

  /**
   * The images of a grid, by {@link #regionImageAt}; one if it holds everywhere. Grid 0 is the
   * finest.
   */
  public List<FaciesImage> images(int gridsAboveFinest) {
    return gridsAboveFinest < byLevel.size()
        ? List.of(byLevel.get(byLevel.size() - 1 - gridsAboveFinest))
        : byRegion;
  }

  /** The images that set the large shapes, and so the proportions. */
  public List<FaciesImage> regionImages() {
    return byRegion;
  }

  /** Along each axis, the least extent of any image. */
  public GridSize smallestImage() {
    Offset least =
        Offset.of(
            axis ->
                Stream.concat(byRegion.stream(), byLevel.stream())
                    .mapToInt(image -> image.size().along(axis))
                    .min()
                    .orElseThrow());
    return new GridSize(least.x(), least.y(), least.z());
  }

  /** Throws {@link InputException} if there are fewer grids than images for them. */
  public void requireGrids(int grids) {
    if (byLevel.size() > grids) {
      throw new InputException(
          LEVEL_IMAGES.key(),
          "%s are given for %s grids; give fewer, or more grids".formatted(byLevel.size(), grids));
    }
  }

  public int levelImages() {
    return byLevel.size();
  }

  public int regionImageAt(int cell) {
    return imageOfCell.length == 0 ? 0 : imageOfCell[cell];
  }

  public boolean active(int cell) {
    return !inactive.get(cell);
  }

  public boolean allActive() {
    return inactive.isEmpty();
  }

  public boolean keepsPrevious() {
    return !previous.isEmpty();
  }

  /** Gives the inactive cells what realization k keeps in them, which may be nothing. */
  public void restoreInactive(byte[] cells, int number) {
    inactive.stream()
        .forEach(
            cell ->
                cells[cell] =
                    previous.isEmpty()
                        ? Facies.UNKNOWN
                        : facies.indexOf(previous.get((number - 1) % previous.size()).value(cell)));
  }
}
