package org.thalweg.project.store;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.io.Source;
import org.thalweg.io.files.AtomicFile;
import org.thalweg.io.files.FileNames;
import org.thalweg.job.Recipe;
import org.thalweg.job.Version;

/**
 * Reads and writes a project's list of items, as docs/workbench.md describes it. Format 1 has the
 * same list, and datasets without types.
 */
final class ProjectManifest {
  static final String FILE = "thalweg-project.json";
  private static final int FORMAT = 2;
  private static final int MOST_BYTES = 1 << 26;

  private ProjectManifest() {}

  static void write(Path folder, Collection<Item> items) {
    JsonObject root = new JsonObject();
    root.addProperty("format", FORMAT);
    root.addProperty("thalweg", Version.CURRENT);
    JsonArray list = new JsonArray();
    items.forEach(item -> list.add(toJson(item)));
    root.add("items", list);
    String text = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(root);
    AtomicFile.write(
        folder.resolve(FILE), out -> out.write((text + "\n").getBytes(StandardCharsets.UTF_8)));
  }

  private static JsonObject toJson(Item item) {
    JsonObject json = new JsonObject();
    json.addProperty("id", item.id());
    json.addProperty("name", item.name());
    if (item.content() instanceof Content.Data data) {
      json.addProperty("kind", "data");
      json.addProperty("coordinates", data.coordinates());
      json.addProperty("extent", data.extent());
      json.add("columns", array(data.columns()));
      json.add("traits", array(data.traits().stream().sorted().map(Trait::toString).toList()));
    } else if (item.content() instanceof Content.Realizations ensemble) {
      json.addProperty("kind", "ensemble");
      json.addProperty("run", ensemble.run());
    } else if (item.content() instanceof Content.Run run) {
      json.addProperty("kind", "run");
      json.addProperty("algorithm", run.recipe().algorithm());
      JsonObject settings = new JsonObject();
      run.recipe().settings().forEach(settings::addProperty);
      json.add("settings", settings);
      json.addProperty("started", run.started().toString());
      json.addProperty("outcome", run.outcome().toString());
      json.add("messages", array(run.messages()));
    }
    JsonObject legend = new JsonObject();
    item.legend()
        .forEach(
            (code, style) -> {
              JsonObject entry = new JsonObject();
              entry.addProperty("name", style.name());
              entry.addProperty("colour", String.format(Locale.ROOT, "#%06x", style.colour()));
              legend.add(code.toString(), entry);
            });
    json.add("legend", legend);
    json.addProperty("deleted", item.deleted());
    return json;
  }

  private static JsonArray array(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }

  /** Throws {@link InputException} for a manifest that is damaged, or of a newer format. */
  static List<Item> read(Path folder) {
    Path file = folder.resolve(FILE);
    try {
      JsonObject root = JsonParser.parseString(new Source(file).text(MOST_BYTES)).getAsJsonObject();
      String format = field(root, "format").getAsString();
      if (!List.of("1", Integer.toString(FORMAT)).contains(format)) {
        throw new InputException(
            "%s has project format %s, and Thalweg %s reads formats up to %s; use a newer Thalweg. Nothing was changed."
                .formatted(FileNames.display(folder), format, Version.CURRENT, FORMAT));
      }
      return field(root, "items").getAsJsonArray().asList().stream()
          .map(json -> item(json.getAsJsonObject()))
          .toList();
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    } catch (JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException
        | DateTimeException e) {
      throw new InputException(
          "%s is damaged (%s); restore it from a copy, or import the files beside it into a new project"
              .formatted(
                  FileNames.display(file),
                  String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage())
                      .lines()
                      .findFirst()
                      .orElse("")));
    }
  }

  private static Item item(JsonObject json) {
    String id = field(json, "id").getAsString();
    // Ids name files that are one day removed, so none may lead out of the project.
    if (!id.matches("[a-z0-9-]+")) {
      throw new JsonParseException("'" + id + "' is no id");
    }
    Map<Integer, FaciesStyle> legend = new HashMap<>();
    field(json, "legend")
        .getAsJsonObject()
        .asMap()
        .forEach(
            (code, style) ->
                legend.put(
                    Integer.valueOf(code),
                    new FaciesStyle(
                        field(style.getAsJsonObject(), "name").getAsString(),
                        Integer.decode(field(style.getAsJsonObject(), "colour").getAsString()))));
    return new Item(
        id,
        field(json, "name").getAsString(),
        content(json),
        legend,
        field(json, "deleted").getAsBoolean());
  }

  private static Content content(JsonObject json) {
    String kind = field(json, "kind").getAsString();
    return switch (kind) {
      case "data" ->
          new Content.Data(
              field(json, "coordinates").getAsInt(),
              field(json, "extent").getAsString(),
              texts(json, "columns"),
              Stream.of(Trait.values())
                  .filter(
                      trait ->
                          json.has("traits") && texts(json, "traits").contains(trait.toString()))
                  .collect(Collectors.toSet()));
      case "ensemble" -> new Content.Realizations(field(json, "run").getAsString());
      case "run" -> {
        Map<String, String> settings = new LinkedHashMap<>();
        field(json, "settings")
            .getAsJsonObject()
            .asMap()
            .forEach((key, text) -> settings.put(key, text.getAsString()));
        yield new Content.Run(
            new Recipe(field(json, "algorithm").getAsString(), settings),
            Instant.parse(field(json, "started").getAsString()),
            Content.Outcome.valueOf(field(json, "outcome").getAsString().toUpperCase(Locale.ROOT)),
            texts(json, "messages"));
      }
      default -> throw new JsonParseException("'" + kind + "' is no kind of item");
    };
  }

  private static List<String> texts(JsonObject json, String key) {
    return field(json, key).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  private static JsonElement field(JsonObject json, String key) {
    if (!json.has(key)) {
      throw new JsonParseException("'" + key + "' is missing");
    }
    return json.get(key);
  }
}
