package org.thalweg.io.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.io.FormatWriter;

/**
 * Writes a row for each point, vertex or cell, with its coordinates first. Missing values are
 * empty.
 */
@Component
public final class CsvWriter implements FormatWriter {
  /** The rows that a spreadsheet holds, less the header. */
  private static final int SPREADSHEET_ROWS = 1_048_575;

  @Override
  public List<String> extensions() {
    return List.of("csv");
  }

  @Override
  public boolean keepsLines() {
    return true;
  }

  @Override
  public boolean keepsFrames() {
    return true;
  }

  @Override
  public boolean keepsText() {
    return true;
  }

  @Override
  public void write(Dataset given, OutputStream out, Monitor monitor) throws IOException {
    Dataset dataset = Polylines.in(given).<Dataset>map(Polylines::vertices).orElse(given);
    int axes =
        dataset instanceof Grid grid
            ? grid.size().nz() > 1 || grid.frame().filter(frame -> !frame.isFlat()).isPresent()
                ? 3
                : 2
            : ((PointSet) dataset).coordinates().size();
    int rows = dataset instanceof Grid grid ? grid.size().cells() : ((PointSet) dataset).size();
    if (rows > SPREADSHEET_ROWS) {
      monitor.warn("it has more rows than a spreadsheet can open");
    }
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    List<String> names =
        Stream.concat(
                Stream.of("x", "y", "z").limit(axes),
                dataset.properties().stream()
                    .map(column -> inert(column.name()))
                    .map(
                        name ->
                            name.matches(axes == 3 ? "(?i)[xyz]" : "(?i)[xy]")
                                ? name + "_value"
                                : name))
            .toList();
    // Without the mark, Excel takes the file for a Windows code page.
    text.write(
        (Stream.concat(
                        names.stream(),
                        dataset.properties().stream().flatMap(column -> column.texts().stream()))
                    .flatMapToInt(String::chars)
                    .allMatch(letter -> letter < 128)
                ? ""
                : "\ufeff")
            + CSVFormat.RFC4180.format(names.toArray())
            + "\n");
    for (int row = 0; row < rows; row++) {
      monitor.checkCancelled();
      Vector3 at =
          dataset instanceof Grid grid ? grid.centre(row) : ((PointSet) dataset).position(row);
      for (int axis = 0; axis < axes; axis++) {
        text.write(
            (axis == 0 ? "" : ",")
                + (Double.isNaN(at.along(axis)) ? "" : Numbers.format(at.along(axis))));
      }
      for (Property column : dataset.properties()) {
        String cell = column.texts().isEmpty() ? "" : column.texts().get(row);
        text.write(
            !cell.isEmpty()
                ? "," + CSVFormat.RFC4180.format(inert(cell))
                : Double.isNaN(column.value(row)) ? "," : "," + Numbers.format(column.value(row)));
      }
      text.write('\n');
    }
    text.flush();
  }

  /** A spreadsheet would run a name that starts like a formula. */
  private static String inert(String name) {
    return name.matches("(?s)\\s*[=+\\-@].*") ? "'" + name : name;
  }
}
