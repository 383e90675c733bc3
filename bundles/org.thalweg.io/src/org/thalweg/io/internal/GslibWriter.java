package org.thalweg.io.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.threads.Cores;
import org.thalweg.io.FormatWriter;

/** Writes GSLIB text in the form that most programs read: one unindented record per line. */
@Component
public final class GslibWriter implements FormatWriter {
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

    if (!columns.isEmpty()) {
      writeRows(columns, out, monitor);
    }
  }

  /** Only one thread may read a column that is not in memory, but several may format. */
  private static void writeRows(List<Property> columns, OutputStream out, Monitor monitor)
      throws IOException {
    List<RowText> blocks = List.of(new RowText(columns), new RowText(columns));
    for (int first = 0; first < columns.get(0).size(); ) {
      monitor.checkCancelled();
      for (RowText block : blocks) {
        block.read(first);
        first += block.rows;
      }
      Cores.forEach(blocks.size(), number -> blocks.get(number).format());
      for (RowText block : blocks) {
        block.writeTo(out);
      }
    }
  }
}
