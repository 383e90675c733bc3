package org.thalweg.core.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;

/**
 * The true shape of a grid's cells, on the map: corner points on straight pillars, with the active
 * cells and the zones. Immutable.
 *
 * <p>Cells keep the order of {@link GridSize}, so k rises from the bottom; i and j may run any way.
 * A cell's corners are numbered by three bits: 1 for its high i, 2 for its high j, and 4 for its
 * top.
 */
public final class Frame {
  /** Each cell has eight corners in one array. */
  public static final int MOST_CELLS = 250_000_000;

  /** Some successive layers. */
  public record Zone(String name, int layers) {}

  private static final double[] GAUSS = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

  private final GridSize size;
  private final double[] pillars;
  private final double[] elevations;
  private final boolean flat;
  private final BitSet inactive;
  private final List<Zone> zones;
  private final String unit;

  /** Worked out on first use. Threads that race find the same. */
  private volatile @Nullable FrameSurvey survey;

  /**
   * Takes over the arrays, which the caller must not change afterwards. All cells are active.
   *
   * @param pillars x, y and z of two points on each, with i changing fastest
   * @param elevations z of the eight corners of each cell; or, if the layers are flat, z of their
   *     nz + 1 boundaries from the bottom up
   */
  public Frame(GridSize size, double[] pillars, double[] elevations) {
    this(size, pillars, elevations, new BitSet(), List.of(), "");
    if (pillars.length != 6L * (size.nx() + 1) * (size.ny() + 1)
        || !flat && elevations.length != 8L * size.cells()) {
      throw new IllegalArgumentException("the pillars or the corners do not fit " + size);
    }
  }

  private Frame(
      GridSize size,
      double[] pillars,
      double[] elevations,
      BitSet inactive,
      List<Zone> zones,
      String unit) {
    this.size = size;
    this.pillars = pillars;
    this.elevations = elevations;
    flat = elevations.length == size.nz() + 1;
    this.inactive = inactive;
    this.zones = List.copyOf(zones);
    this.unit = unit;
  }

  /** That of a regular grid. */
  public static Frame of(GridGeometry grid) {
    return of(grid, 0);
  }

  /**
   * A regular grid that is turned clockwise, by so many degrees, about the centre of its first
   * cell.
   */
  public static Frame of(GridGeometry grid, double azimuth) {
    GridSize size = grid.size();
    double sin = StrictMath.sin(Math.toRadians(azimuth));
    double cos = StrictMath.cos(Math.toRadians(azimuth));
    double[] levels = new double[size.nz() + 1];
    Arrays.setAll(levels, k -> grid.origin().z() + (k - 0.5) * grid.cellSize().z());
    Memory.require(
        48.0 * (size.nx() + 1) * (size.ny() + 1),
        "the pillars of a " + size + " grid",
        "use fewer, larger cells");
    double[] pillars = new double[Math.toIntExact(6L * (size.nx() + 1) * (size.ny() + 1))];
    for (int point = 0; point < pillars.length / 3; point++) {
      double u = (point / 2 % (size.nx() + 1) - 0.5) * grid.cellSize().x();
      double v = (point / 2 / (size.nx() + 1) - 0.5) * grid.cellSize().y();
      pillars[3 * point] = grid.origin().x() + u * cos + v * sin;
      pillars[3 * point + 1] = grid.origin().y() - u * sin + v * cos;
      pillars[3 * point + 2] = levels[point % 2 * size.nz()];
    }
    return new Frame(size, pillars, levels);
  }

  /** An array for the corners. Throws {@link InputException} if they cannot be held. */
  public static double[] newCorners(GridSize size) {
    if (size.cells() > MOST_CELLS) {
      throw new InputException(
          "a corner-point grid may have 250 million cells, and "
              + size
              + " has more; use fewer, larger cells");
    }
    Memory.require(
        64.0 * size.cells() + 48.0 * (size.nx() + 1) * (size.ny() + 1),
        "a corner-point grid of " + size,
        "use fewer, larger cells");
    return new double[8 * size.cells()];
  }

  /** With only those of its active cells that pass a test. */
  public Frame where(IntPredicate active) {
    BitSet more = (BitSet) inactive.clone();
    IntStream.range(0, size.cells()).filter(active.negate()).forEach(more::set);
    return more.equals(inactive) ? this : new Frame(size, pillars, elevations, more, zones, unit);
  }

  /** The zones are listed from the top, and take up all layers. */
  public Frame withZones(List<Zone> fromTop) {
    if (!fromTop.isEmpty()
        && (fromTop.stream().mapToLong(Zone::layers).sum() != size.nz()
            || fromTop.stream().anyMatch(zone -> zone.layers < 1))) {
      throw new InputException(
          "the zones do not add up to the grid's " + size.nz() + " layers; export the grid again");
    }
    return new Frame(size, pillars, elevations, inactive, fromTop, unit);
  }

  public Frame withUnit(String ofLength) {
    return new Frame(size, pillars, elevations, inactive, zones, ofLength);
  }

  public GridSize size() {
    return size;
  }

  /** Of all three coordinates: "m", "ft" or "cm". Empty if it is unknown. */
  public String unit() {
    return unit;
  }

  /** From the top; none if the grid states none. */
  public List<Zone> zones() {
    return zones;
  }

  /** The number of a layer's zone, from 1 at the top. Without zones it is 1. */
  public int zoneOf(int layer) {
    int above = size.nz() - 1 - layer;
    int number = 1;
    while (number < zones.size() && above >= zones.get(number - 1).layers) {
      above -= zones.get(number++ - 1).layers;
    }
    return number;
  }

  public boolean isActive(int cell) {
    return !inactive.get(cell);
  }

  public int activeCells() {
    return size.cells() - inactive.cardinality();
  }

  /** Whether it was made from the boundaries of flat layers. */
  public boolean isFlat() {
    return flat;
  }

  /** A coordinate of the first or the second point of a pillar, whose number is i + (nx + 1) j. */
  public double pillar(int number, int point, int axis) {
    return pillars[6 * number + 3 * point + axis];
  }

  /** Where a pillar passes an elevation, along x or y. */
  public double onPillar(int number, double z, int axis) {
    int at = 6 * number;
    double height = pillars[at + 5] - pillars[at + 2];
    double first = pillars[at + axis];
    return height == 0
        ? first
        : first + (z - pillars[at + 2]) / height * (pillars[at + 3 + axis] - first);
  }

  /** The number of the pillar that a cell's corner lies on. */
  public int pillarOf(int cell, int corner) {
    int column = cell % (size.nx() * size.ny());
    return column + column / size.nx() + (corner & 1) + (corner >> 1 & 1) * (size.nx() + 1);
  }

  public double elevation(int cell, int corner) {
    return flat
        ? elevations[cell / (size.nx() * size.ny()) + (corner >> 2)]
        : elevations[8 * cell + corner];
  }

  /** Fills 24 places with x, y and z of each corner in turn. */
  public void corners(int cell, double[] into) {
    int first = pillarOf(cell, 0);
    for (int corner = 0; corner < 8; corner++) {
      int pillar = first + (corner & 1) + (corner >> 1 & 1) * (size.nx() + 1);
      double z = elevation(cell, corner);
      into[3 * corner] = onPillar(pillar, z, 0);
      into[3 * corner + 1] = onPillar(pillar, z, 1);
      into[3 * corner + 2] = z;
    }
  }

  /** The mean of a cell's corners. */
  public Vector3 centre(int cell) {
    double[] at = new double[24];
    corners(cell, at);
    for (int i = 3; i < at.length; i++) {
      at[i % 3] += at[i];
    }
    return new Vector3(at[0] / 8, at[1] / 8, at[2] / 8);
  }

  /** That of the trilinear hexahedron, for which two Gauss points along each axis are exact. */
  public double volume(int cell) {
    double[] at = new double[24];
    corners(cell, at);
    double[] slopes = new double[9];
    double sum = 0;
    for (int point = 0; point < 8; point++) {
      for (int axis = 0; axis < 3; axis++) {
        slope(
            at,
            axis,
            GAUSS[point >> (axis + 1) % 3 & 1],
            GAUSS[point >> (axis + 2) % 3 & 1],
            slopes);
      }
      sum +=
          slopes[0] * (slopes[4] * slopes[8] - slopes[5] * slopes[7])
              - slopes[1] * (slopes[3] * slopes[8] - slopes[5] * slopes[6])
              + slopes[2] * (slopes[3] * slopes[7] - slopes[4] * slopes[6]);
    }
    return Math.abs(sum) / 8;
  }

  /** The cell's edge along an axis, at some shares of the way along the next two. */
  static void slope(double[] corners, int axis, double u, double v, double[] into) {
    int along = 3 << axis;
    int next = 3 << (axis + 1) % 3;
    int last = 3 << (axis + 2) % 3;
    for (int c = 0; c < 3; c++) {
      into[3 * axis + c] =
          (1 - v)
                  * ((1 - u) * (corners[along + c] - corners[c])
                      + u * (corners[along + next + c] - corners[next + c]))
              + v
                  * ((1 - u) * (corners[along + last + c] - corners[last + c])
                      + u * (corners[along + next + last + c] - corners[next + last + c]));
    }
  }

  private FrameSurvey survey() {
    FrameSurvey known = survey;
    if (known == null) {
      known = new FrameSurvey(this);
      survey = known;
    }
    return known;
  }

  /** Its size, the centre of its first cell, and the mean size of its active cells. */
  public GridGeometry geometry() {
    return survey().geometry;
  }

  /** Whether j runs to the right of i, seen from above, so that the indices mirror the map. */
  public boolean isMirrored() {
    return survey().mirrored;
  }

  /** Whether {@link #geometry} alone places every cell. */
  public boolean isRegular() {
    return survey().regular;
  }

  /** The least x, y and z of its active cells. */
  public Vector3 low() {
    return survey().low;
  }

  public Vector3 high() {
    return survey().high;
  }

  /** A grid of this shape. One with no properties gets its zones, or else its active cells. */
  public Grid grid(List<Property> properties) {
    List<Property> all = properties;
    if (all.isEmpty()) {
      Property.Builder codes = new Property.Builder(zones.isEmpty() ? "active" : "zone");
      IntStream.range(0, size.cells())
          .forEach(
              cell -> codes.add(isActive(cell) ? zoneOf(size.coordinate(cell, 2)) : Double.NaN));
      Map<Integer, String> names = new HashMap<>();
      zones.forEach(zone -> names.put(names.size() + 1, zone.name));
      all = List.of(codes.build().as(PropertyType.categorical(names)));
    }
    boolean plain = inactive.isEmpty() && zones.isEmpty() && unit.isEmpty() && isRegular();
    return new Grid(
        geometry(),
        all.stream().map(property -> plain ? property.unframed() : property.in(this)).toList());
  }

  /** The property, with no value in the inactive cells. */
  public Property masked(Property property) {
    return inactive.isEmpty()
        ? property
        : property.rows(
            IntStream.range(0, size.cells()).map(cell -> isActive(cell) ? cell : -1).toArray());
  }
}
