package org.thalweg.io.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.io.FormatWriter;

/** Writes GSLIB text in the form that most programs read: one unindented record per line. */
@Component
public final class GslibWriter implements FormatWriter {
  private static final int LONGEST_VALUE = 32;
  private static final int BLOCK_VALUES = 1 << 14;

  @Override
  public List<String> extensions() {
    return List.of("gslib", "dat", "out");
  }

  @Override
  public void write(Dataset dataset, OutputStream out, Monitor monitor) throws IOException {
    List<Property> columns = new ArrayList<>();
    StringBuilder header = new StringBuilder();
    if (dataset instanceof Grid grid) {
      header.append(GslibHeader.title(grid.geometry()));
    } else if (dataset instanceof PointSet points) {
      header.append(points.size());
      for (Property coordinate : points.coordinates()) {
        columns.add(coordinate.named(List.of("X", "Y", "Z").get(columns.size())));
      }
    }
    columns.addAll(dataset.properties());
    header.append('\n').append(columns.size()).append('\n');
    columns.forEach(column -> header.append(column.name().replaceAll("\\R", " ")).append('\n'));
    out.write(header.toString().getBytes(StandardCharsets.UTF_8));

    Property[] values = columns.toArray(Property[]::new);
    // Reading many columns row by row would miss the cache at every value.
    int rows = Math.max(1, BLOCK_VALUES / Math.max(1, values.length));
    double[] block = new double[rows * values.length];
    byte[] text = new byte[block.length * LONGEST_VALUE];
    for (int first = 0; values.length > 0 && first < values[0].size(); first += rows) {
      monitor.checkCancelled();
      int count = Math.min(rows, values[0].size() - first);
      for (int column = 0; column < values.length; column++) {
        for (int row = 0; row < count; row++) {
          block[row * values.length + column] = values[column].value(first + row);
        }
      }
      int length = 0;
      for (int row = 0; row < count; row++) {
        length = format(block, row * values.length, values.length, text, length);
      }
      out.write(text, 0, length);
    }
  }

  /** Appends one record, and returns the text's new length. */
  private static int format(double[] block, int first, int count, byte[] line, int start) {
    int length = start;
    for (int at = first; at < first + count; at++) {
      double value = block[at];
      if (value >= 0 && value <= 9 && value == (int) value) {
        line[length++] = (byte) ('0' + (int) value);
      } else {
        String text = Numbers.format(Double.isNaN(value) ? MissingValues.WRITTEN : value);
        for (int i = 0; i < text.length(); i++) {
          line[length++] = (byte) text.charAt(i);
        }
      }
      line[length++] = ' ';
    }
    line[length - 1] = '\n';
    return length;
  }
}
