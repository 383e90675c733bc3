package org.thalweg.report.picture;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.analysis.GridView;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.core.drawing.Palette;

/**
 * What one view shows.
 *
 * @param values empty if there are only wells, around which the grid is then drawn up
 * @param hidden the facies that are not drawn
 * @param azimuths drawn as ticks on the map; on a grid of their own
 * @param lines drawn on slices in place of the cells, so that they stay sharp
 */
public record Scene(
    String title,
    GridGeometry grid,
    Optional<Property> values,
    Palette palette,
    List<Well> wells,
    Set<Integer> hidden,
    Optional<Grid> azimuths,
    Optional<Polylines> lines) {
  /** The cells across the grid around wells that have none. Its layers sort them into slices. */
  private static final int CELLS_AROUND_WELLS = 40;

  /**
   * One sample.
   *
   * @param z NaN for a point on a map, which stands for all layers
   * @param value NaN if it says nothing about what the scene shows
   */
  public record Well(double x, double y, double z, double value) {
    double along(int axis) {
      return axis == 0 ? x : axis == 1 ? y : z;
    }
  }

  public static Scene ofGrid(String title, GridGeometry grid, Property values, Palette palette) {
    return new Scene(
        title,
        grid,
        Optional.of(values),
        palette,
        List.of(),
        Set.of(),
        Optional.empty(),
        Optional.empty());
  }

  static Scene of(GridView view) {
    GridGeometry grid = view.grid();
    return new Scene(
        view.title(),
        grid,
        Optional.of(view.values()),
        Palette.of(view.legend()),
        view.wells().stream()
            .map(
                well ->
                    new Well(
                        grid.centre(well.cell(), 0),
                        grid.centre(well.cell(), 1),
                        grid.centre(well.cell(), 2),
                        view.values().value(well.cell())))
            .toList(),
        view.block().map(GridView.Block::hidden).orElse(Set.of()),
        view.azimuths(),
        Optional.empty());
  }

  public static Scene ofPoints(String title, PointSet points, Property column, Palette palette) {
    List<PropertySummary> ranges = points.coordinates().stream().map(PropertySummary::of).toList();
    IntToDoubleFunction span =
        axis -> axis < ranges.size() ? ranges.get(axis).maximum() - ranges.get(axis).minimum() : 0;
    double widest = Math.max(span.applyAsDouble(0), span.applyAsDouble(1));
    double least = widest > 0 ? widest / 5 : 1;
    int inner = CELLS_AROUND_WELLS - 3;
    GridSize size =
        new GridSize(
            CELLS_AROUND_WELLS,
            CELLS_AROUND_WELLS,
            span.applyAsDouble(2) > 0 ? CELLS_AROUND_WELLS : 1);
    Vector3 cell =
        Box.vector(
            axis ->
                size.along(axis) == 1
                    ? 1
                    : Math.max(span.applyAsDouble(axis), axis < 2 ? least : 0) / inner);
    Vector3 origin =
        Box.vector(
            axis ->
                (axis < ranges.size() ? ranges.get(axis).minimum() : 0)
                    + (span.applyAsDouble(axis) - (size.along(axis) - 1) * cell.along(axis)) / 2);
    return new Scene(
        title,
        new GridGeometry(size, origin, cell),
        Optional.empty(),
        palette,
        wells(points, Optional.of(column)),
        Set.of(),
        Optional.empty(),
        Optional.empty());
  }

  /** Wells are coloured by the column that holds what the scene shows, if they have one. */
  public Scene withWells(Input given) {
    if (!(given.dataset() instanceof PointSet) || values.isEmpty()) {
      return this;
    }
    Input input = coded(given, values.get());
    PointSet points = (PointSet) input.dataset();
    String name = values.get().name().replaceFirst("_\\d+$", "");
    boolean coded = !palette.codes().isEmpty();
    Optional<Property> column =
        points.properties().stream()
            .filter(candidate -> candidate.name().equalsIgnoreCase(name))
            .findFirst()
            .or(() -> input.faciesColumn().filter(facies -> coded))
            .or(
                () ->
                    input.values().stream()
                        .filter(candidate -> coded && candidate.isCategorical())
                        .findFirst());
    return new Scene(title, grid, values, palette, wells(points, column), hidden, azimuths, lines);
  }

  /** Names that cannot be matched colour nothing. */
  private static Input coded(Input wells, Property shown) {
    Input named =
        new Input("", new Grid(GridGeometry.of(new GridSize(shown.size(), 1, 1)), List.of(shown)));
    Input input;
    try {
      input = wells.withCodesOf(named, Monitor.SILENT);
    } catch (InputException otherFacies) {
      input = wells;
    }
    List<Property> usable =
        input.dataset().properties().stream().filter(column -> !column.lacksCodes()).toList();
    return new Input(input.source(), input.dataset().with(usable));
  }

  private static List<Well> wells(PointSet points, Optional<Property> column) {
    return IntStream.range(0, points.size())
        .mapToObj(
            point -> {
              Vector3 place = points.position(point);
              return new Well(
                  place.x(),
                  place.y(),
                  points.coordinates().size() == 2 ? Double.NaN : place.z(),
                  column.map(values -> values.value(point)).orElse(Double.NaN));
            })
        .toList();
  }

  public Scene styled(Map<Integer, FaciesStyle> legend, Set<Integer> hiddenCodes) {
    return new Scene(
        title,
        grid,
        values,
        palette.styled(legend),
        wells,
        Set.copyOf(hiddenCodes),
        azimuths,
        lines);
  }

  /** With other facies hidden. */
  public Scene hiding(Set<Integer> codes) {
    return new Scene(title, grid, values, palette, wells, Set.copyOf(codes), azimuths, lines);
  }

  public Scene withAzimuths(Optional<Grid> map) {
    return new Scene(title, grid, values, palette, wells, hidden, map, lines);
  }

  public Scene withLines(Optional<Polylines> geometry) {
    return new Scene(title, grid, values, palette, wells, hidden, azimuths, geometry);
  }

  public Box box() {
    return Box.of(grid);
  }

  /** Whether it has several cells along all three axes. */
  public boolean solid() {
    return IntStream.range(0, 3).allMatch(axis -> grid.size().along(axis) > 1);
  }

  /** Whether a value is drawn. Made once per picture, since it is asked for every cell on a ray. */
  DoublePredicate visibility() {
    double[] codes =
        hidden.stream()
            .filter(palette.codes()::contains)
            .mapToDouble(Integer::doubleValue)
            .toArray();
    return value -> {
      for (double code : codes) {
        if (value == code) {
          return false;
        }
      }
      return !Double.isNaN(value);
    };
  }

  /** The wells to draw: those of a hidden facies are hidden too. */
  List<Well> shownWells() {
    DoublePredicate visible = visibility();
    return wells.stream()
        .filter(well -> Double.isNaN(well.value()) || visible.test(well.value()))
        .toList();
  }

  String describe(double value) {
    if (Double.isNaN(value)) {
      return "no value";
    }
    String number = Numbers.format(Numbers.round(value, 5));
    if (palette.codes().isEmpty()) {
      return number;
    }
    String name = palette.name((int) value);
    return name.equals(number) ? "facies " + number : name + " (" + number + ")";
  }

  String describe(int cell) {
    int axes = grid.size().nz() > 1 ? 3 : 2;
    return place(axes, axis -> grid.centre(cell, axis))
        + ":  "
        + describe(values.orElseThrow().value(cell));
  }

  String describe(Well well) {
    return "Well at "
        + place(Double.isNaN(well.z()) ? 2 : 3, well::along)
        + (Double.isNaN(well.value()) ? "" : ":  " + describe(well.value()));
  }

  private static String place(int axes, IntToDoubleFunction coordinate) {
    return IntStream.range(0, axes)
        .mapToObj(axis -> "xyz".charAt(axis) + " " + Ticks.text(coordinate.applyAsDouble(axis)))
        .collect(Collectors.joining(",  "));
  }
}
