package org.thalweg.objects.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.model.ChannelRaster;
import org.thalweg.core.model.Facies;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.ValueType;

/** Drops the bodies of each family until they fill their share. */
record BooleanModel(GridGeometry geometry, Arguments arguments) implements Model {
  /**
   * The last body is drawn again while it would pass the target by more than this, or a tenth of
   * the target.
   */
  private static final double TOLERANCE = 0.008;

  private static final int LAST_DRAWS = 60;

  /** So many bodies in a row that add nothing mean that younger ones have left no room. */
  private static final int MOST_IDLE = 20_000;

  private static final double NOTABLE_MISS = 0.02;

  static BooleanModel of(Arguments given) {
    GridGeometry geometry = CommonParameters.geometry(given, () -> given.get(BooleanObjects.GRID));
    return new BooleanModel(
        geometry,
        given
            .with(BooleanObjects.GRID, geometry.size())
            .with(BooleanObjects.BODIES, Families.of(given, geometry)));
  }

  /**
   * The youngest go first and keep their cells, so that erosion takes nothing from a share that is
   * met.
   */
  @Override
  public Realization realize(int number, RandomStream random, Monitor monitor) {
    List<Family> families = arguments.get(BooleanObjects.BODIES);
    Facies codes =
        new Facies(
            IntStream.concat(
                    IntStream.rangeClosed(0, Bodies.SPLAY),
                    families.stream().mapToInt(family -> (int) family.get(Trait.CODE).mean()))
                .toArray());
    byte[] cells = new byte[geometry.size().cells()];
    for (int i = families.size() - 1; i >= 0; i--) {
      byte[] parts = fill(families.get(i), cells, random, monitor);
      byte own = codes.indexOf(families.get(i).get(Trait.CODE).mean());
      for (int cell = 0; cell < cells.length; cell++) {
        cells[cell] |= parts[cell] == ChannelRaster.CHANNEL ? own : parts[cell];
      }
      monitor.progress(1 - i / (double) families.size());
    }
    return Realization.of(codes.property("facies", cells));
  }

  private byte[] fill(Family family, byte[] taken, RandomStream random, Monitor monitor) {
    byte[] parts = new byte[taken.length];
    Bodies bodies = new Bodies(family, geometry, random);
    double share = family.get(Trait.SHARE).mean();
    double tolerance = Math.min(TOLERANCE, share / 10) * parts.length;
    double left = share * parts.length;

    for (int redraws = 0, idle = 0;
        left > tolerance / 4 && redraws < LAST_DRAWS && idle < MOST_IDLE; ) {
      monitor.checkCancelled();
      Bodies.Body body = bodies.next();
      long[] count = {0};
      // A fracture hands over cells twice, so counted cells are marked until the body is judged.
      body.visit(
          (cell, part, distance) -> {
            if (part == ChannelRaster.CHANNEL
                && taken[cell] == 0
                && parts[cell] != part
                && parts[cell] >= 0) {
              parts[cell] = (byte) ~parts[cell];
              count[0]++;
            }
          });
      boolean fits =
          count[0] <= left + tolerance
              || ++redraws == LAST_DRAWS && (count[0] < 2 * left || left == share * parts.length);
      body.visit(
          (cell, part, distance) -> {
            parts[cell] = parts[cell] < 0 ? (byte) ~parts[cell] : parts[cell];
            if (fits && taken[cell] == 0 && (part == ChannelRaster.CHANNEL || parts[cell] == 0)) {
              parts[cell] = part;
            }
          });
      left -= fits ? count[0] : 0;
      idle = count[0] == 0 ? idle + 1 : 0;
    }
    if (Math.abs(left) > NOTABLE_MISS * parts.length) {
      monitor.warn(
          "%s miss their share by over %s, as one body fills much of the grid or others leave no room; use a larger grid, or smaller bodies or shares"
              .formatted(ValueType.choice(Family.Kind.class).format(family.kind()), NOTABLE_MISS));
    }
    return parts;
  }

  @Override
  public double workingBytes() {
    return 2.0 * geometry.size().cells() + 12.0 * geometry.size().nx() * geometry.size().ny();
  }

  @Override
  public double resultBytes() {
    return geometry.size().cells();
  }
}
