package org.thalweg.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.io.Source;
import org.thalweg.io.files.AtomicFile;
import org.thalweg.io.files.FileNames;

/** The first realization's traces, kept beside a result so that later reports can chart them. */
public final class TraceFile {
  private static final String SUFFIX = ".charts.json";
  private static final int MOST_BYTES = 1 << 24;

  private TraceFile() {}

  /** With no traces, it removes those that an earlier result of this name has left. */
  static void write(Path result, List<Trace> traces) {
    Path path = Path.of(result + SUFFIX);
    if (traces.isEmpty()) {
      path.toFile().delete();
      return;
    }
    AtomicFile.writeText(path, text(traces));
  }

  static String text(List<Trace> traces) {
    JsonArray all = new JsonArray();
    for (Trace trace : traces) {
      JsonObject json = new JsonObject();
      json.addProperty("title", trace.title());
      json.addProperty("across", trace.across());
      json.addProperty("up", trace.up());
      json.addProperty("style", trace.style().name());
      JsonArray curves = new JsonArray();
      for (Trace.Series series : trace.series()) {
        JsonObject curve = new JsonObject();
        curve.addProperty("name", series.name());
        curve.add("x", array(series.x()));
        curve.add("y", array(series.y()));
        curves.add(curve);
      }
      json.add("series", curves);
      all.add(json);
    }
    return all + "\n";
  }

  static List<Trace> parse(String text) {
    return JsonParser.parseString(text).getAsJsonArray().asList().stream()
        .map(json -> trace(json.getAsJsonObject()))
        .toList();
  }

  private static JsonArray array(double[] values) {
    JsonArray array = new JsonArray();
    DoubleStream.of(values).forEach(value -> array.add(Double.isFinite(value) ? value : null));
    return array;
  }

  /** Empty if there are none. A damaged file costs the report only these charts, with a warning. */
  public static List<Trace> beside(Path result, Monitor monitor) {
    Path path = Path.of(result + SUFFIX);
    if (!Files.isRegularFile(path)) {
      return List.of();
    }
    try {
      return parse(new Source(path).text(MOST_BYTES));
    } catch (IOException | RuntimeException e) {
      monitor.warn(FileNames.display(path) + " cannot be read, so its charts are left out");
      return List.of();
    }
  }

  private static Trace trace(JsonObject json) {
    return new Trace(
        json.get("title").getAsString(),
        json.get("across").getAsString(),
        json.get("up").getAsString(),
        Trace.Style.valueOf(json.get("style").getAsString()),
        json.getAsJsonArray("series").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .map(
                curve ->
                    new Trace.Series(
                        curve.get("name").getAsString(), numbers(curve, "x"), numbers(curve, "y")))
            .toList());
  }

  private static double[] numbers(JsonObject curve, String key) {
    return curve.getAsJsonArray(key).asList().stream()
        .mapToDouble(value -> value.isJsonNull() ? Double.NaN : value.getAsDouble())
        .toArray();
  }
}
