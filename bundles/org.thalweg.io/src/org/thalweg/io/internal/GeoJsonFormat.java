package org.thalweg.io.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.io.FormatReader;
import org.thalweg.io.FormatWriter;
import org.thalweg.io.Source;

/**
 * Lines and points as GeoJSON features. A property that varies along a line is a list with a value
 * per vertex.
 */
@Component
public final class GeoJsonFormat implements FormatReader, FormatWriter {
  /** The file is held as a tree while it is read. */
  private static final int MEMORY_PER_BYTE = 60;

  @Override
  public String name() {
    return "GeoJSON";
  }

  @Override
  public List<String> extensions() {
    return List.of("geojson");
  }

  @Override
  public boolean keepsLines() {
    return true;
  }

  @Override
  public boolean keepsText() {
    return true;
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    return source.head().stripLeading().startsWith("{") && source.head().contains("\"Feature")
        ? Recognition.CERTAIN
        : Recognition.NO;
  }

  @Override
  public void write(Dataset dataset, OutputStream out, Monitor monitor) throws IOException {
    Optional<Polylines> lines = Polylines.in(dataset);
    if (!(lines.<Dataset>map(Polylines::vertices).orElse(dataset) instanceof PointSet points)) {
      throw new InputException(
          "GeoJSON holds lines or points, and this is a grid without lines; write it as .gslib or"
              + " .vtk");
    }
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    text.write("{\"type\":\"FeatureCollection\",\"features\":[");
    IntUnaryOperator start = feature -> lines.map(all -> all.start(feature)).orElse(feature);
    for (int feature = 0; feature < lines.map(Polylines::count).orElse(points.size()); feature++) {
      monitor.checkCancelled();
      text.write(
          (feature == 0 ? "\n" : ",\n")
              + feature(points, start.applyAsInt(feature), start.applyAsInt(feature + 1)));
    }
    text.write("\n]}\n");
    text.flush();
  }

  private static JsonObject feature(PointSet points, int from, int to) {
    JsonArray places = new JsonArray();
    IntStream.range(from, to)
        .forEach(
            point ->
                places.add(
                    array(points.coordinates().stream().mapToDouble(axis -> axis.value(point)))));
    JsonObject geometry = new JsonObject();
    geometry.addProperty("type", to - from == 1 ? "Point" : "LineString");
    geometry.add("coordinates", to - from == 1 ? places.get(0) : places);
    JsonObject properties = new JsonObject();
    for (Property column : points.properties()) {
      if (!column.texts().isEmpty()) {
        properties.addProperty(column.name(), column.texts().get(from));
        continue;
      }
      JsonArray values = array(IntStream.range(from, to).mapToDouble(column::value));
      properties.add(
          column.name(),
          values.asList().stream().allMatch(values.get(0)::equals) ? values.get(0) : values);
    }
    JsonObject feature = new JsonObject();
    feature.addProperty("type", "Feature");
    feature.add("geometry", geometry);
    feature.add("properties", properties);
    return feature;
  }

  private static JsonArray array(DoubleStream values) {
    JsonArray array = new JsonArray();
    values.forEach(
        value ->
            array.add(
                !Double.isFinite(value)
                    ? null
                    : value == (int) value ? (Number) (int) value : (Number) value));
    return array;
  }

  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    GeoJsonFeatures features = new GeoJsonFeatures();
    try {
      JsonObject root =
          JsonParser.parseString(
                  source.text((int) Math.min(1 << 30, Memory.available() / MEMORY_PER_BYTE)))
              .getAsJsonObject();
      for (JsonElement feature :
          root.has("features")
              ? root.getAsJsonArray("features").asList()
              : List.<JsonElement>of(root)) {
        monitor.checkCancelled();
        features.add(feature.getAsJsonObject());
      }
      PointSet points = features.points(message -> monitor.warn(source.name() + ": " + message));
      return Polylines.in(points).isPresent()
          ? points
          : LogPosition.resolve(points, Map.of(), source, monitor);
    } catch (JsonParseException
        | IllegalStateException
        | ClassCastException
        | NumberFormatException
        | UnsupportedOperationException e) {
      throw new InputException(
          "%s is not valid GeoJSON (%s); save it again"
              .formatted(
                  source.name(),
                  String.valueOf(e.getMessage())
                      .lines()
                      .findFirst()
                      .orElse("")
                      .replaceAll("^[\\w.]+: |(?<=.{120}).*", "")));
    }
  }
}
