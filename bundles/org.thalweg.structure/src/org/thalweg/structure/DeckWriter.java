package org.thalweg.structure;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;

/**
 * Writes keywords for a simulator, with repeats such as 12*0, on lines within Eclipse's 132
 * columns.
 */
public final class DeckWriter {
  private static final int LINE = 120;

  /** The map's origin is a multiple of this, which single precision holds exactly. */
  private static final double ORIGIN_STEP = 1024;

  private final Writer out;
  private double value;
  private long repeats;
  private int column;

  public DeckWriter(OutputStream out) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII), 1 << 16);
  }

  /** The position in Eclipse's order of a cell in Thalweg's, and the other way round. */
  public static int flipped(GridSize size, int cell) {
    int plan = size.nx() * size.ny();
    return cell % plan + (size.nz() - 1 - cell / plan) * plan;
  }

  public void comment(String text) throws IOException {
    out.write("-- " + text.replaceAll("[^ -~]|(?<=.{100}).*", "") + "\n");
    out.flush();
  }

  /** Corner points near their own origin, since simulators keep them in single precision. */
  public void geometry(Frame frame) throws IOException {
    GridSize size = frame.size();
    for (Frame.Zone zone : frame.zones()) {
      comment("zone of " + zone.layers() + " layers: " + zone.name());
    }
    double[] origin =
        IntStream.range(0, 2)
            .mapToDouble(axis -> (long) (frame.pillar(0, 0, axis) / ORIGIN_STEP) * ORIGIN_STEP)
            .toArray();
    out.write("SPECGRID\n%s %s %s 1 F /\n".formatted(size.nx(), size.ny(), size.nz()));
    if (!frame.unit().isEmpty()) {
      String unit = Map.of("ft", "FEET", "cm", "CM").getOrDefault(frame.unit(), "METRES");
      out.write("\nMAPUNITS\n'%1$s' /\n\nGRIDUNIT\n'%1$s' /\n".formatted(unit));
    }
    array("MAPAXES", 6, i -> origin[i % 2] + (i == 1 || i == 4 ? ORIGIN_STEP : 0));
    array(
        "COORD",
        6L * (size.nx() + 1) * (size.ny() + 1),
        i -> {
          int upper = frame.pillar(i / 6, 1, 2) >= frame.pillar(i / 6, 0, 2) ? 1 : 0;
          double at = frame.pillar(i / 6, i % 6 < 3 ? upper : 1 - upper, i % 3);
          return tidy(i % 3 == 2 ? -at : at - origin[i % 3]);
        });
    array(
        "ZCORN",
        8L * size.cells(),
        i -> {
          int row = i / (2 * size.nx());
          int plane = row / (2 * size.ny());
          int cell = size.index(i / 2 % size.nx(), row / 2 % size.ny(), size.nz() - 1 - plane / 2);
          return tidy(-frame.elevation(cell, i % 2 + 2 * (row % 2) + 4 * (1 - plane % 2)));
        });
  }

  private static double tidy(double length) {
    return Math.abs(length) < 1e-3
        ? Numbers.round(length, 10) + 0.0
        : Math.rint(length * 1e9) / 1e9;
  }

  /** A value for each cell, with k from the top. */
  public void cells(String keyword, GridSize size, IntToDoubleFunction ofCell) throws IOException {
    array(keyword, size.cells(), index -> ofCell.applyAsDouble(flipped(size, index)));
  }

  private void array(String keyword, long count, IntToDoubleFunction values) throws IOException {
    if (count > Integer.MAX_VALUE) {
      throw new InputException(
          "a corner-point grid may have 250 million cells; use fewer, larger cells");
    }
    out.write("\n" + keyword + "\n");
    for (int i = 0; i < count; i++) {
      double next = values.applyAsDouble(i);
      if (next != value) {
        writeRepeats();
      }
      value = next;
      repeats++;
    }
    writeRepeats();
    column = 0;
    out.write("/\n\n");
    out.flush();
  }

  private void writeRepeats() throws IOException {
    if (repeats > 0) {
      String word = (repeats > 1 ? repeats + "*" : "") + Numbers.format(value);
      if (column + word.length() > LINE) {
        out.write('\n');
        column = 0;
      }
      column += word.length() + 1;
      out.write(word + ' ');
    }
    repeats = 0;
  }
}
