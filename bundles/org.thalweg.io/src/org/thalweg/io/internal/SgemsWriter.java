package org.thalweg.io.internal;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.io.FormatWriter;

/**
 * Writes SGeMS's binary grids and point sets. Its numbers have single precision, and a loss gives a
 * warning.
 */
@Component
public final class SgemsWriter implements FormatWriter {
  @Override
  public List<String> extensions() {
    return List.of("sgems");
  }

  @Override
  public void write(Dataset dataset, OutputStream out, Monitor monitor) throws IOException {
    DataOutputStream data = new DataOutputStream(new BufferedOutputStream(out));
    Map<Boolean, List<Property>> byRole =
        dataset.properties().stream()
            .collect(Collectors.partitioningBy(column -> column.name().startsWith(Input.REGION)));
    List<Property> values = byRole.getOrDefault(false, List.of());
    List<Property> regions = byRole.getOrDefault(true, List.of());
    data.writeInt(SgemsReader.MARK);
    writeText(dataset instanceof Grid ? "Cgrid" : "Point_set", data);
    writeText("thalweg", data);
    data.writeInt(SgemsReader.VERSION);
    if (dataset instanceof Grid grid) {
      for (int axis = 0; axis < 3; axis++) {
        data.writeInt(grid.size().along(axis));
      }
      writePlaces(List.of(grid.geometry().cellSize(), grid.geometry().origin()), data, monitor);
      writeNames(values, 0, data);
    } else if (dataset instanceof PointSet points) {
      data.writeInt(points.size());
      writeNames(values, 0, data);
      writePlaces(
          IntStream.range(0, points.size()).mapToObj(points::position).toList(), data, monitor);
    }
    boolean rounded = false;
    for (Property column : values) {
      monitor.checkCancelled();
      for (int i = 0; i < column.size(); i++) {
        double value = Double.isNaN(column.value(i)) ? MissingValues.WRITTEN : column.value(i);
        rounded |= (float) value != value;
        data.writeFloat((float) value);
      }
    }
    if (rounded) {
      monitor.warn("SGeMS keeps about 7 digits, so values are rounded; .gslib keeps them all");
    }
    if (!regions.isEmpty()) {
      writeText("RegionBlock", data);
      writeNames(regions, Input.REGION.length(), data);
      for (Property region : regions) {
        for (int i = 0; i < region.size(); i++) {
          data.writeBoolean(region.value(i) > 0);
        }
      }
    }
    data.flush();
  }

  private static void writePlaces(List<Vector3> places, DataOutputStream data, Monitor monitor)
      throws IOException {
    double worst = 0;
    for (int i = 0; i < 3 * places.size(); i++) {
      double value = places.get(i / 3).along(i % 3);
      worst = Math.max(worst, Math.abs((float) value - value));
      data.writeFloat((float) value);
    }
    if (worst > 1e-3) {
      monitor.warn(
          "SGeMS keeps coordinates in single precision, which moves them by up to %s; .gslib keeps them"
              .formatted(Numbers.format(Numbers.round(worst, 2))));
    }
  }

  private static void writeNames(List<Property> columns, int prefix, DataOutputStream data)
      throws IOException {
    data.writeInt(columns.size());
    for (Property column : columns) {
      writeText(column.name().substring(prefix), data);
    }
  }

  private static void writeText(String text, DataOutputStream data) throws IOException {
    byte[] bytes = (text + '\0').getBytes(StandardCharsets.UTF_8);
    data.writeInt(bytes.length);
    data.write(bytes);
  }
}
