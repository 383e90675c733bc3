package org.thalweg.cli.internal;

import com.google.gson.GsonBuilder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.data.Wells;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.files.Formats;
import org.thalweg.io.files.Names;
import org.thalweg.io.files.Notes;
import org.thalweg.job.InputFile;
import org.thalweg.job.WellFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Shows how a file was understood, for people or as JSON. */
record InfoCommand(Formats formats) implements Command {
  private static final String JSON = "--json";
  private static final int MOST_NAMES = 12;

  @Override
  public String name() {
    return "info";
  }

  @Override
  public String summary() {
    return "Describes a grid or a point set.";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.addPositional(
        Command.operand(
            0,
            "FILE",
            "The file, or FILE#COLUMN for one column of it. A list or a pattern joins wells."));
    spec.addOption(OptionSpec.builder(JSON).description("Print JSON.").build());
  }

  @Override
  public void run(ParseResult parsed, Terminal terminal) {
    Notes notes = new Notes(terminal);
    Input input =
        WellFiles.join(
            InputFile.allOf(
                ValueType.Kind.INPUTS, Path.of(""), List.of(parsed.matchedPositionalValue(0, ""))),
            (file, heard) -> file.loadWithText(formats, false, heard),
            notes);
    List<String> said =
        notes.list().stream().map(note -> note.replace(input.source() + ": ", "")).toList();
    terminal.result(
        parsed.hasMatchedOption(JSON) ? json(input.dataset(), said) : text(input, said));
  }

  /** Each column of text, with its different names in their order. */
  private static Map<Property, List<String>> names(Dataset dataset) {
    Map<Property, List<String>> names = new LinkedHashMap<>();
    dataset.properties().stream()
        .filter(column -> !column.texts().isEmpty())
        .forEach(
            column ->
                names.put(
                    column,
                    column.texts().stream().filter(text -> !text.isEmpty()).distinct().toList()));
    return names;
  }

  private static String text(Input input, List<String> notes) {
    StringJoiner lines = new StringJoiner(System.lineSeparator());
    if (input.dataset() instanceof Grid grid && grid.frame().isPresent()) {
      describe(input.source(), grid.shape(), lines);
    } else if (input.dataset() instanceof Grid grid) {
      lines.add(
          "%s: a %s grid, first cell centred on %s, cell size %s"
              .formatted(
                  input.source(),
                  grid.size(),
                  grid.geometry().origin(),
                  grid.geometry().cellSize()));
    } else if (input.dataset() instanceof PointSet points) {
      lines.add(input.source() + ": " + points.size() + " points");
      for (Property coordinate : points.coordinates()) {
        lines.add(
            "  " + coordinate.name() + " (coordinate): " + range(PropertySummary.of(coordinate)));
      }
    }
    for (Property property : Names.numbersOf(input.dataset()).properties()) {
      PropertySummary summary = PropertySummary.of(property);
      int known = property.size() - summary.missing();
      String values =
          known == 0
              ? "no values"
              : range(summary) + ", mean " + Numbers.format(Numbers.round(summary.mean(), 6));
      lines.add(
          "  %s: %s, %s missing; %s"
              .formatted(property.name(), values, summary.missing(), kind(property)));
      (property.isCategorical() ? summary.counts() : Map.<Integer, Integer>of())
          .forEach(
              (code, count) ->
                  lines.add(
                      String.format(
                          Locale.ROOT,
                          "    code %d%s: %d (%.1f %%)",
                          code,
                          Optional.ofNullable(property.type().names().get(code))
                              .map(name -> " (" + name + ")")
                              .orElse(""),
                          count,
                          100.0 * count / known)));
    }
    names(input.dataset())
        .forEach(
            (column, names) ->
                lines.add(
                    "  %s: %s names%s: %s%s"
                        .formatted(
                            column.name(),
                            names.size(),
                            column.lacksCodes()
                                ? " of facies, which take their codes from #codes or a training"
                                    + " image"
                                : "",
                            String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES))),
                            names.size() > MOST_NAMES ? ", ..." : "")));
    input.dataset().properties().stream()
        .filter(column -> column.name().equals(Wells.DEPTH))
        .forEach(depths -> lines.add("  measured depth: " + range(PropertySummary.of(depths))));
    notes.forEach(note -> lines.add("  " + note));
    return lines.toString();
  }

  private static void describe(String source, Frame frame, StringJoiner lines) {
    lines.add(
        "%s: a %s corner-point grid, %s cells active, with a volume of %s%s"
            .formatted(
                source,
                frame.size(),
                frame.activeCells(),
                Numbers.format(Numbers.round(volume(frame), 7)),
                frame.unit().isEmpty() ? "" : " " + frame.unit() + "3"));
    for (int axis = 0; axis < 3; axis++) {
      lines.add(
          "  %s: %s to %s, in cells of about %s"
              .formatted(
                  "xyz".charAt(axis),
                  Numbers.format(Numbers.round(frame.low().along(axis), 10)),
                  Numbers.format(Numbers.round(frame.high().along(axis), 10)),
                  Numbers.format(Numbers.round(frame.geometry().cellSize().along(axis), 3))));
    }
    frame
        .zones()
        .forEach(zone -> lines.add("  zone '%s': %s layers".formatted(zone.name(), zone.layers())));
  }

  private static double volume(Frame frame) {
    return IntStream.range(0, frame.size().cells())
        .parallel()
        .filter(frame::isActive)
        .mapToDouble(frame::volume)
        .sum();
  }

  private static String kind(Property property) {
    PropertyType type = property.type();
    return type.kind() + (type.unit().isEmpty() ? "" : ", in " + type.unit());
  }

  private static String range(PropertySummary summary) {
    return Double.isNaN(summary.mean())
        ? "unknown"
        : Numbers.format(summary.minimum()) + " to " + Numbers.format(summary.maximum());
  }

  private static String json(Dataset dataset, List<String> notes) {
    Map<String, Object> json = new LinkedHashMap<>();
    if (dataset instanceof Grid grid) {
      json.put("dims", IntStream.range(0, 3).map(grid.size()::along).toArray());
      json.put(
          "origin", IntStream.range(0, 3).mapToDouble(grid.geometry().origin()::along).toArray());
      json.put(
          "cell_size",
          IntStream.range(0, 3).mapToDouble(grid.geometry().cellSize()::along).toArray());
      Vector3 cell = grid.geometry().cellSize();
      long active =
          grid.frame()
              .map(frame -> (long) frame.activeCells())
              .orElseGet(
                  () ->
                      IntStream.range(0, grid.size().cells())
                          .filter(
                              at ->
                                  grid.properties().stream()
                                      .anyMatch(column -> !Double.isNaN(column.value(at))))
                          .count());
      json.put("active", active);
      json.put(
          "volume",
          Numbers.round(
              grid.frame().map(InfoCommand::volume).orElse(active * cell.x() * cell.y() * cell.z()),
              12));
      grid.frame()
          .ifPresent(
              frame -> {
                json.put("low", IntStream.range(0, 3).mapToDouble(frame.low()::along).toArray());
                json.put("high", IntStream.range(0, 3).mapToDouble(frame.high()::along).toArray());
                json.put(
                    "zones",
                    frame.zones().stream()
                        .map(
                            zone ->
                                new TreeMap<>(Map.of("name", zone.name(), "layers", zone.layers())))
                        .toList());
              });
    } else if (dataset instanceof PointSet points) {
      json.put("points", points.size());
      json.put("coordinates", points.coordinates().stream().map(InfoCommand::extent).toList());
      json.put("wells", new Wells(points).names());
    }
    json.put(
        "properties",
        Names.numbersOf(dataset).properties().stream().map(InfoCommand::figures).toList());
    Map<String, List<String>> texts = new LinkedHashMap<>();
    names(dataset).forEach((column, names) -> texts.put(column.name(), names));
    if (!texts.isEmpty()) {
      json.put("names", texts);
    }
    if (!notes.isEmpty()) {
      json.put("notes", notes);
    }
    return new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(json);
  }

  private static Map<String, @Nullable Object> extent(Property coordinate) {
    Map<String, @Nullable Object> extent = figures(coordinate);
    extent.keySet().retainAll(List.of("name", "min", "max"));
    return extent;
  }

  private static Map<String, @Nullable Object> figures(Property property) {
    PropertySummary summary = PropertySummary.of(property);
    boolean empty = summary.missing() == property.size();
    Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    figures.put("name", property.name());
    figures.put("missing", summary.missing());
    figures.put("min", empty ? null : summary.minimum());
    figures.put("mean", empty ? null : summary.mean());
    figures.put("max", empty ? null : summary.maximum());
    PropertyType type = property.type();
    figures.put("counts", type.stated() && !property.isCategorical() ? Map.of() : summary.counts());
    figures.put("kind", type.kind().toString());
    if (!type.unit().isEmpty()) {
      figures.put("unit", type.unit());
    }
    if (!type.names().isEmpty()) {
      figures.put("code_names", type.names());
    }
    return figures;
  }
}
