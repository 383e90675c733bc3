package org.thalweg.report.render;

import static org.thalweg.report.render.Element.of;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.thalweg.core.Numbers;
import org.thalweg.core.analysis.GridView;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.drawing.MapImage;
import org.thalweg.core.drawing.Palette;

/** One map as a figure of HTML: a pixel per cell, with marks and axes drawn over them. */
final class MapFigure {
  /** Sizes in the units of the figure's view box. */
  private static final double SIDE = 300;

  private static final double WELL_RADIUS = 3.2;
  private static final double TICK_REACH = 9;

  /** More wells than this would hide the map. */
  private static final int MOST_WELLS = 1500;

  private final GridView view;
  private final GridGeometry grid;
  private final GridSize size;
  private final MapImage map;

  /** A vertical section has z upwards, and is stretched as its cells are counted. */
  private final boolean section;

  private final int across;
  private final int up;
  private final double height;
  private final double cellWidth;
  private final double cellHeight;

  MapFigure(GridView view) {
    this.view = view;
    grid = view.grid();
    size = grid.size();
    map = MapImage.of(size, view.values(), Palette.of(view.legend()));
    section = size.nz() > 1 && Math.min(size.nx(), size.ny()) == 1;
    across = section && size.nx() == 1 ? 1 : 0;
    up = section ? 2 : 1;
    double tall = section ? 1 : grid.cellSize().y() / grid.cellSize().x();
    double scale = SIDE / Math.max(map.width(), map.height() * tall);
    height = Math.max(SIDE / 20, map.height() * tall * scale);
    cellWidth = Math.max(SIDE / 20, map.width() * scale) / map.width();
    cellHeight = height / map.height();
  }

  Element element() {
    Element drawing =
        of("svg")
            .set("viewBox", format("-16 -2 %.0f %.0f", SIDE + 20, height + 20))
            .set("class", view.legend().facies().isEmpty() ? "dark" : "light")
            .set("role", "img")
            .set("aria-label", view.title())
            .add(
                of("image")
                    .set("width", cellWidth * map.width())
                    .set("height", height)
                    .set("preserveAspectRatio", "none")
                    .set("href", map.picture()))
            .add(wells())
            .add(view.azimuths().map(this::ticks).orElse(List.of()))
            .add(axis(across, cellWidth).set("transform", format("translate(0,%.1f)", height + 13)))
            .add(
                axis(up, cellHeight)
                    .set(
                        "transform",
                        format("translate(-5,%.1f) rotate(-90)", size.along(up) * cellHeight)));
    return of("figure", of("figcaption", view.title()), drawing);
  }

  private List<Element> wells() {
    List<GridView.Well> shown =
        view.wells().stream()
            .filter(well -> section || size.coordinate(well.cell(), 2) == size.nz() / 2)
            .toList();
    return shown.size() > MOST_WELLS ? List.of() : shown.stream().map(this::circle).toList();
  }

  private Element circle(GridView.Well well) {
    return of("circle")
        .set("cx", (size.coordinate(well.cell(), across) + 0.5) * cellWidth)
        .set("cy", (size.along(up) - 0.5 - size.coordinate(well.cell(), up)) * cellHeight)
        .set("r", WELL_RADIUS)
        .set("fill", Words.colour(well.colour()));
  }

  private List<Element> ticks(Grid azimuths) {
    GridSize coarse = azimuths.size();
    double width = size.nx() * cellWidth;
    int columns = (int) Math.max(1, width / (3 * TICK_REACH));
    int rows = (int) Math.max(1, height / (3 * TICK_REACH));
    List<Element> ticks = new ArrayList<>();
    for (int tick = 0; tick < columns * rows; tick++) {
      double east = (tick % columns + 0.5) / columns;
      double north = (tick / columns + 0.5) / rows;
      int cell = coarse.index((int) (east * coarse.nx()), (int) (north * coarse.ny()), 0);
      double azimuth = azimuths.properties().get(0).value(cell);
      if (!Double.isNaN(azimuth)) {
        String place =
            format(
                "translate(%.1f,%.1f) rotate(%.0f)", east * width, (1 - north) * height, azimuth);
        ticks.add(of("line").set("transform", place).set("y1", -TICK_REACH).set("y2", TICK_REACH));
      }
    }
    return ticks;
  }

  /** The axis' name, between the centres of the first and last cells if there is room. */
  private Element axis(int axis, double cellLength) {
    double length = size.along(axis) * cellLength;
    IntFunction<String> centre =
        cell ->
            Numbers.format(
                grid.cellSize().along(axis) >= 2
                    ? Math.rint(grid.centre(cell, axis))
                    : Numbers.round(grid.centre(cell, axis), 9));
    String first = centre.apply(0);
    String last = centre.apply(size.cells() - 1);
    Element name =
        of("text", "xyz".substring(axis, axis + 1))
            .set("x", length / 2)
            .set("text-anchor", "middle");
    return length < 13 * Math.max(first.length(), last.length()) + 20
        ? of("g", name)
        : of(
            "g",
            of("text", first),
            name,
            of("text", last).set("x", length).set("text-anchor", "end"));
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
