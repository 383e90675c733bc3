package org.thalweg.field.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.operation.FileSet;
import org.thalweg.structure.Rock;

/**
 * MODFLOW 6's packages DIS and NPF. Their first layer is the top, and their first row the north.
 */
final class ModflowFiles implements SimulatorFiles {
  /** Pillars may be off their rows and columns by this share of a cell. */
  private static final double STRAIGHT = 0.01;

  private static final int PER_LINE = 10;

  private final Frame frame;
  private final GridSize size;
  private final double toConductivity;
  private final double[] corner = new double[2];
  private final double angle;

  /** Where the faces lie along a row from the west, and along a column from the south. */
  private final double[][] faces = new double[2][];

  /** Throws {@link InputException} unless the columns stand upright, in straight rows. */
  ModflowFiles(Frame frame, double toConductivity) {
    this.frame = frame;
    this.toConductivity = toConductivity;
    size = frame.size();
    Arrays.setAll(corner, axis -> at(0, 0, frame.low().z(), axis));
    angle =
        StrictMath.atan2(
            at(size.nx(), 0, frame.low().z(), 1) - corner[1],
            at(size.nx(), 0, frame.low().z(), 0) - corner[0]);
    Arrays.setAll(
        faces,
        axis ->
            IntStream.rangeClosed(0, size.along(axis))
                .mapToDouble(
                    n -> along(axis == 0 ? n : 0, axis == 0 ? 0 : n, frame.low().z(), axis))
                .toArray());
    for (int n = 0; n < 4 * (size.nx() + 1) * (size.ny() + 1); n++) {
      int i = n / 4 % (size.nx() + 1);
      int j = n / 4 / (size.nx() + 1);
      double off =
          along(i, j, (n % 4 < 2 ? frame.low() : frame.high()).z(), n % 2)
              - faces[n % 2][n % 2 == 0 ? i : j];
      if (Math.abs(off) > STRAIGHT * frame.geometry().cellSize().along(n % 2)) {
        throw new InputException(
            Export.FORMAT.key(),
            "MODFLOW's DIS needs upright columns in straight rows, and this grid's pillar %s,%s is %s off; simulate on a grid from make-grid, or resample onto one"
                .formatted(i + 1, j + 1, Numbers.format(Numbers.round(Math.abs(off), 2))));
      }
    }
  }

  /** The second index rises to the left of the first, as MODFLOW's y does. */
  private double at(int i, int up, double z, int axis) {
    return frame.onPillar(
        i + (size.nx() + 1) * (frame.isMirrored() ? size.ny() - up : up), z, axis);
  }

  private double along(int i, int up, double z, int axis) {
    double way = angle + axis * Math.PI / 2;
    return (at(i, up, z, 0) - corner[0]) * StrictMath.cos(way)
        + (at(i, up, z, 1) - corner[1]) * StrictMath.sin(way);
  }

  /** The cell at a position in MODFLOW's order. */
  private int cell(int position) {
    int row = size.coordinate(position, 1);
    return size.index(
        size.coordinate(position, 0),
        frame.isMirrored() ? row : size.ny() - 1 - row,
        size.nz() - 1 - size.coordinate(position, 2));
  }

  private double level(int cell, int first) {
    return IntStream.range(first, first + 4).mapToDouble(own -> frame.elevation(cell, own)).sum()
        / 4;
  }

  @Override
  public Map<String, FileSet.Content> shared() {
    return Map.of();
  }

  @Override
  public Map<String, FileSet.Content> of(Rock rock) {
    return new TreeMap<>(
        Map.<String, FileSet.Content>of(
            "model.dis",
            out -> write(out, text -> dis(rock, text)),
            "model.npf",
            out -> write(out, text -> npf(rock, text))));
  }

  private static void write(OutputStream out, Consumer<PrintWriter> body) throws IOException {
    PrintWriter text =
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII)));
    body.accept(text);
    if (text.checkError()) {
      throw new IOException("check that the disk has room");
    }
  }

  private void dis(Rock rock, PrintWriter text) {
    text.print(
        "# Written by Thalweg\nBEGIN OPTIONS\n  LENGTH_UNITS %s\n  XORIGIN %s\n  YORIGIN %s\n  ANGROT %s\nEND OPTIONS\n\n"
            .formatted(
                Map.of("ft", "FEET", "cm", "CENTIMETERS").getOrDefault(frame.unit(), "METERS"),
                number(corner[0]),
                number(corner[1]),
                number(Math.toDegrees(angle))));
    text.print(
        "BEGIN DIMENSIONS\n  NLAY %s\n  NROW %s\n  NCOL %s\nEND DIMENSIONS\n\nBEGIN GRIDDATA\n"
            .formatted(size.nz(), size.ny(), size.nx()));
    int plan = size.nx() * size.ny();
    array(text, "DELR", size.nx(), i -> faces[0][i + 1] - faces[0][i]);
    array(
        text, "DELC", size.ny(), row -> faces[1][size.ny() - row] - faces[1][size.ny() - row - 1]);
    array(text, "TOP", plan, position -> level(cell(position), 4));
    array(text, "BOTM", size.cells(), position -> level(cell(position), 0));
    // A cell that is pinched out joins those above and below it, where an absent one would seal
    // them.
    array(
        text,
        "IDOMAIN",
        size.cells(),
        position -> {
          int cell = cell(position);
          double top = position < plan ? level(cell, 4) : level(cell + plan, 0);
          return top - level(cell, 0) < 1e-6 * frame.geometry().cellSize().z()
              ? -1
              : conducts(rock, cell) ? 1 : 0;
        });
    text.print("END GRIDDATA\n");
  }

  private static boolean conducts(Rock rock, int cell) {
    return rock.frame().isActive(cell) && rock.permeability().get(0).value(cell) > 0;
  }

  private void npf(Rock rock, PrintWriter text) {
    text.print(
        "# Written by Thalweg. Conductivities are lengths per day.\n"
            + "BEGIN OPTIONS\n"
            + "  SAVE_FLOWS\n"
            + "END OPTIONS\n\n"
            + "BEGIN GRIDDATA\n"
            + "  ICELLTYPE\n"
            + "    CONSTANT 0\n");
    for (int axis = 0; axis < 3; axis++) {
      Property along = rock.permeability().get(axis);
      // MODFLOW takes no conductivity of 0, even in one direction.
      array(
          text,
          List.of("K", "K22", "K33").get(axis),
          size.cells(),
          position ->
              conducts(rock, cell(position))
                  ? Numbers.round(Math.max(1e-30, toConductivity * along.value(cell(position))), 7)
                  : 1);
    }
    text.print("END GRIDDATA\n");
  }

  /** MODFLOW starts each row on a new line. */
  private void array(PrintWriter text, String name, int count, IntToDoubleFunction values) {
    text.print("  " + name + "\n    INTERNAL FACTOR 1");
    for (int i = 0; i < count; i++) {
      text.print(
          (i % size.nx() % PER_LINE == 0 ? "\n    " : " ") + number(values.applyAsDouble(i)));
    }
    text.print('\n');
  }

  private static String number(double value) {
    return Numbers.format(Numbers.round(value, 12) + 0.0);
  }
}
