package org.thalweg.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problem;
import org.thalweg.core.Problems;
import org.thalweg.io.Source;
import org.thalweg.io.files.FileNames;
import org.thalweg.io.files.Formats;
import org.thalweg.job.legacy.Conversion;

/**
 * Reads a YAML job file. It takes the parser's tree of plain text and builds no objects from it, so
 * a value means here exactly what it means after a flag.
 */
public final class JobFile {
  public static final String CURRENT_FORMAT = "1";
  public static final String FORMAT = "format";
  public static final String VERSION = "thalweg";
  static final String STEPS = "steps";
  static final String NAME = "name";
  public static final String ALGORITHM = "algorithm";
  public static final String INPUTS = "inputs";

  private static final int MOST_BYTES = 1 << 20;

  private final String name;
  private final Path folder;
  private final Problems problems;

  private JobFile(Path path, Problems problems) {
    name = FileNames.display(path);
    folder = path.toAbsolutePath().getParent();
    this.problems = problems;
  }

  /**
   * Throws {@link InputException} if the file is no job at all. Lesser faults go to the problems,
   * to be reported together with those of the values.
   */
  public static Job read(Path path, Problems problems) {
    JobFile file = new JobFile(path, problems);
    try {
      return file.job(file.compose(text(path).replaceAll("(?m)(?<=:)\u00a0", " ")));
    } catch (InputException e) {
      e.problems().forEach(problems::add);
      throw new InputException(problems.list());
    }
  }

  /**
   * As {@link #read}, but another program's parameter file is converted, with its notes as
   * warnings.
   */
  public static Job readAny(Path path, Formats formats, Problems problems, Monitor monitor) {
    Optional<Conversion> conversion = Conversion.of(text(path), path, formats);
    if (conversion.isEmpty()) {
      return read(path, problems);
    }
    String place = FileNames.display(path);
    conversion.get().notes().forEach(note -> monitor.warn(place + ": " + note));
    Recipe recipe = conversion.get().recipe();
    Map<String, Setting> settings = new LinkedHashMap<>();
    recipe
        .settings()
        .forEach(
            (key, text) ->
                settings.put(
                    key, new Setting(List.of(text), path.toAbsolutePath().getParent(), place)));
    return new Job(
        List.of(new Step(recipe.algorithm(), recipe.algorithm(), settings, place, Map.of(), "")));
  }

  static String text(Path path) {
    FileNames.requireReadable(path);
    try {
      return new Source(path).text(MOST_BYTES);
    } catch (IOException e) {
      throw FileNames.unreadable(path, e);
    }
  }

  private Node compose(String text) {
    try {
      return new Compose(LoadSettings.builder().build())
          .composeString(text)
          .orElseThrow(
              () ->
                  new InputException(
                      name + " has no settings; start it with 'format: 1' and 'algorithm:'"));
    } catch (MarkedYamlEngineException e) {
      String cure =
          text.contains("\t")
              ? "indent with spaces, not tabs"
              : text.contains("\\")
                  ? "put paths with backslashes in single quotes, and check the indentation"
                  : "check the indentation, and put a space after each colon";
      throw new InputException(
          "%s: not valid YAML (%s); %s".formatted(place(e.getProblemMark()), e.getProblem(), cure));
    } catch (YamlEngineException e) {
      throw new InputException(name + " is not a YAML job file: " + e.getMessage());
    } catch (StackOverflowError e) {
      throw new InputException(name + " is nested far too deeply to be a job file");
    }
  }

  private Job job(Node root) {
    Map<String, NodeTuple> top = entries(root);
    NodeTuple format = top.remove(FORMAT);
    if (format == null) {
      problems.add(
          new Problem(
              null,
              name + " states no format version; add the line 'format: " + CURRENT_FORMAT + "'"));
    } else if (!text(format.getValueNode()).equals(CURRENT_FORMAT)) {
      throw new InputException(
          "%s: this is job format '%s', and Thalweg %s reads format %s; use a newer Thalweg"
              .formatted(
                  place(format.getKeyNode()),
                  text(format.getValueNode()),
                  Version.CURRENT,
                  CURRENT_FORMAT));
    }
    NodeTuple recorded = top.remove(VERSION);
    String version = recorded == null ? "" : text(recorded.getValueNode());
    NodeTuple steps = top.remove(STEPS);
    if (steps == null) {
      return new Job(List.of(step(top, name, version)));
    }
    top.forEach(
        (key, entry) ->
            problems.add(
                new Problem(
                    null,
                    "%s: '%s' stands beside '%s'; move it into a step"
                        .formatted(place(entry.getKeyNode()), key, STEPS))));
    if (!(steps.getValueNode() instanceof SequenceNode list) || list.getValue().isEmpty()) {
      throw new InputException(
          place(steps.getKeyNode())
              + ": 'steps' must be a list; start each step with '- algorithm:'");
    }
    return new Job(
        list.getValue().stream().map(node -> step(entries(node), place(node), version)).toList());
  }

  private Step step(Map<String, NodeTuple> entries, String place, String version) {
    NodeTuple algorithm = entries.remove(ALGORITHM);
    if (algorithm == null) {
      throw new InputException(
          place + ": no algorithm is named; add a line such as 'algorithm: snesim'");
    }
    NodeTuple stepName = entries.remove(NAME);
    NodeTuple inputs = entries.remove(INPUTS);
    Map<String, String> hashes = new HashMap<>();
    if (inputs != null) {
      entries(inputs.getValueNode())
          .forEach((key, hash) -> hashes.put(key, text(hash.getValueNode())));
    }
    Map<String, Setting> settings = new LinkedHashMap<>();
    entries.forEach(
        (key, entry) ->
            problems.check(
                () -> {
                  Node value = entry.getValueNode();
                  List<Node> items =
                      value instanceof SequenceNode list ? list.getValue() : List.of(value);
                  settings.put(
                      key,
                      new Setting(
                          items.stream().map(this::text).toList(),
                          folder,
                          place(entry.getKeyNode())));
                }));
    String id = text(algorithm.getValueNode());
    return new Step(
        stepName == null ? id : text(stepName.getValueNode()),
        id,
        settings,
        place,
        hashes,
        version);
  }

  private Map<String, NodeTuple> entries(Node node) {
    if (!(node instanceof MappingNode mapping)) {
      throw new InputException(
          place(node)
              + ": this is not a job's settings; write lines of 'key: value', with a space after"
              + " the colon");
    }
    Map<String, NodeTuple> entries = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      String key = text(entry.getKeyNode());
      if (entries.put(key, entry) != null) {
        problems.add(
            new Problem(
                null, place(entry.getKeyNode()) + ": '" + key + "' is given twice; remove one"));
      }
    }
    return entries;
  }

  private String text(Node node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw new InputException(
        place(node)
            + ": a plain value belongs here; check the indentation, and quote a value that starts"
            + " with { or [");
  }

  private String place(Node node) {
    return place(node.getStartMark());
  }

  private String place(Optional<Mark> mark) {
    return name + mark.map(at -> ", line " + (at.getLine() + 1)).orElse("");
  }
}
