package org.thalweg.core.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Property;

/**
 * A property as a map, which of a 3D grid shows the middle layer and sections; or as a block.
 * Immutable.
 */
public final class GridView implements Section.Part {
  /**
   * A circle on a cell of a map.
   *
   * @param colour 0xRRGGBB
   */
  public record Well(int cell, int colour) {}

  /**
   * How a block is drawn.
   *
   * @param hidden the facies that are left out, so that the bodies within them show
   * @param exaggeration the factor on heights
   */
  public record Block(Set<Integer> hidden, double exaggeration) {
    public Block {
      hidden = Set.copyOf(hidden);
    }
  }

  private final String title;
  private final Grid grid;
  private final Legend legend;
  private final List<Well> wells;
  private final Optional<Grid> azimuths;
  private final Optional<Block> block;

  public GridView(String title, GridGeometry grid, Property values, Legend legend) {
    this(
        title,
        new Grid(grid, List.of(values)),
        legend,
        List.of(),
        Optional.empty(),
        Optional.empty());
  }

  private GridView(
      String title,
      Grid grid,
      Legend legend,
      List<Well> wells,
      Optional<Grid> azimuths,
      Optional<Block> block) {
    this.title = title;
    this.grid = grid;
    this.legend = legend;
    this.wells = List.copyOf(wells);
    this.azimuths = azimuths;
    this.block = block;
  }

  public GridView withWells(List<Well> marked) {
    return new GridView(title, grid, legend, marked, azimuths, block);
  }

  /** Directions to draw over a map as ticks, from a grid of any size over the same area. */
  public GridView withAzimuths(Grid degrees) {
    return new GridView(title, grid, legend, wells, Optional.of(degrees), block);
  }

  /** In the true shape of its cells. */
  public GridView in(Frame frame) {
    return new GridView(
        title,
        new Grid(grid(), List.of(values().in(frame))),
        legend,
        wells,
        Optional.empty(),
        block);
  }

  public GridView as(Block solid) {
    return new GridView(title, grid, legend, wells, azimuths, Optional.of(solid));
  }

  public String title() {
    return title;
  }

  public GridGeometry grid() {
    return grid.geometry();
  }

  public Property values() {
    return grid.properties().get(0);
  }

  public Legend legend() {
    return legend;
  }

  public List<Well> wells() {
    return wells;
  }

  public Optional<Grid> azimuths() {
    return azimuths;
  }

  /** Empty for a map. */
  public Optional<Block> block() {
    return block;
  }
}
