package org.thalweg.io.internal;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.io.FormatReader;
import org.thalweg.io.FormatWriter;
import org.thalweg.io.Source;

/** NumPy's arrays, indexed [y, x], [z, y, x] or [column, z, y, x], with y rising northwards. */
@Component
public final class NpyFormat implements FormatReader, FormatWriter {
  private static final byte[] MARK = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final int LONGEST_HEADER = 1 << 16;
  private static final int BLOCK = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]: *['\"]([<>|=]?)([iu][1248]|f[48]|b1)['\"]");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]: *\\(((?: *\\d{1,15}L? *(?:,|(?=\\)))){1,4}) *\\)");

  @Override
  public String name() {
    return "NumPy";
  }

  @Override
  public List<String> extensions() {
    return List.of("npy");
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    return source.startsWith(MARK) ? Recognition.CERTAIN : Recognition.NO;
  }

  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    try (DataInputStream in = new DataInputStream(source.open())) {
      in.skipNBytes(MARK.length);
      int length =
          in.readShort() >> 8 == 1
              ? Character.reverseBytes(in.readChar())
              : Integer.reverseBytes(in.readInt());
      String header =
          new String(
              in.readNBytes(Math.max(0, Math.min(LONGEST_HEADER, length))),
              StandardCharsets.ISO_8859_1);
      Matcher type = TYPE.matcher(header);
      Matcher shape = SHAPE.matcher(header);
      if (length > LONGEST_HEADER || !type.find() || !shape.find()) {
        throw new InputException(
            source.name()
                + " is not a plain array of numbers with 1 to 4 axes; save it with numpy.save(name,"
                + " array.astype(float))");
      }
      double[] axes =
          Stream.of(shape.group(1).strip().split("[ ,L]+")).mapToDouble(Numbers::parse).toArray();
      GridSize size =
          GslibHeader.stated(
              source.name(),
              () ->
                  GslibHeader.size(
                      IntStream.range(0, 3)
                          .mapToDouble(
                              axis -> axis < axes.length ? axes[axes.length - 1 - axis] : 1)
                          .toArray()));
      double columns = axes.length == 4 ? axes[0] : 1;
      GridValues.requireRoom(size, columns, source.name());
      Property.Builder[] built =
          IntStream.range(0, (int) columns)
              .mapToObj(
                  column -> new Property.Builder(columns == 1 ? "value" : "value_" + (column + 1)))
              .toArray(Property.Builder[]::new);
      boolean fortran = header.matches("(?s).*fortran_order['\"]: *True.*");
      ByteBuffer buffer =
          ByteBuffer.allocate(BLOCK)
              .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
              .limit(0);
      String kind = type.group(2);
      MissingValues missing = new MissingValues();
      long count = (long) size.cells() * built.length;
      for (long i = 0; i < count; i++) {
        if (!buffer.hasRemaining()) {
          monitor.checkCancelled();
          in.readFully(
              buffer.array(),
              0,
              buffer
                  .clear()
                  .limit((int) Math.min(BLOCK, (count - i) * (kind.charAt(1) - '0')))
                  .limit());
        }
        built[(int) (fortran ? i % built.length : i / size.cells())].add(
            missing.filter(next(buffer, kind)));
      }
      missing.warn(source.name(), monitor);
      Layout layout = Layout.of(fortran ? "+Z+Y+X" : "", source.name());
      return new Grid(
          GridGeometry.of(size),
          Stream.of(built).map(column -> layout.inGridOrder(column.build(), size)).toList());
    }
  }

  private static double next(ByteBuffer buffer, String kind) {
    return switch (kind) {
      case "f8" -> buffer.getDouble();
      case "f4" -> buffer.getFloat();
      case "i1" -> buffer.get();
      case "i2" -> buffer.getShort();
      case "u2" -> buffer.getChar();
      case "i4" -> buffer.getInt();
      case "u4" -> Integer.toUnsignedLong(buffer.getInt());
      case "i8" -> buffer.getLong();
      case "u8" -> Double.parseDouble(Long.toUnsignedString(buffer.getLong()));
      default -> buffer.get() & 0xff;
    };
  }

  @Override
  public void write(Dataset dataset, OutputStream out, Monitor monitor) throws IOException {
    if (!(dataset instanceof Grid grid)) {
      throw new InputException(
          "a .npy file holds a grid, and these are scattered points; write them as .csv");
    }
    GridSize size = grid.size();
    if (!grid.geometry().equals(GridGeometry.of(size))) {
      monitor.warn("NumPy keeps no origin or cell size; .gslib and .vtk do");
    }
    boolean codes =
        grid.properties().stream()
            .map(PropertySummary::of)
            .allMatch(summary -> summary.categorical() && summary.missing() == 0);
    int columns = grid.properties().size();
    String header =
        "{'descr': '%s', 'fortran_order': False, 'shape': (%s%s%s, %s), }"
            .formatted(
                codes ? "<i4" : "<f8",
                columns == 1 ? "" : columns + ", ",
                columns == 1 && size.nz() == 1 ? "" : size.nz() + ", ",
                size.ny(),
                size.nx());
    header += " ".repeat(63 - (header.length() + MARK.length + 4) % 64) + "\n";
    ByteBuffer buffer =
        ByteBuffer.allocate(BLOCK)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(MARK)
            .putShort((short) 1)
            .putShort((short) header.length())
            .put(header.getBytes(StandardCharsets.US_ASCII));
    for (Property column : grid.properties()) {
      for (int cell = 0; cell < column.size(); cell++) {
        if (!buffer.hasRemaining()) {
          monitor.checkCancelled();
          out.write(buffer.array());
          buffer.clear();
        }
        if (codes) {
          buffer.putInt((int) column.value(cell));
        } else {
          buffer.putDouble(column.value(cell));
        }
      }
    }
    out.write(buffer.array(), 0, buffer.position());
  }
}
