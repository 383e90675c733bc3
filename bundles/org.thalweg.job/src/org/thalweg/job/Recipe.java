package org.thalweg.job;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.files.FileNames;

/**
 * One run as a form holds it: an algorithm, and the text of each setting that was given.
 *
 * @param settings file names are relative to a folder that the holder knows
 */
public record Recipe(String algorithm, Map<String, String> settings) {
  public Recipe {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
  }

  /** A blank text takes the setting away. */
  public Recipe with(String key, String text) {
    Map<String, String> changed = new LinkedHashMap<>(settings);
    if (text.isBlank()) {
      changed.remove(key);
    } else {
      changed.put(key, text.strip());
    }
    return new Recipe(algorithm, changed);
  }

  /** Empty if the setting is not given. */
  public String text(String key) {
    return settings.getOrDefault(key, "");
  }

  public Step step(Path folder) {
    Map<String, Setting> given = new LinkedHashMap<>();
    settings.forEach((key, text) -> given.put(key, new Setting(List.of(text), folder, "")));
    return Step.ofFlags(algorithm, given);
  }

  /** The text of a job file that is to lie in another folder. */
  public String jobFile(Operation declaration, Path folder, Path jobFolder) {
    Map<String, Object> job = new LinkedHashMap<>();
    job.put(JobFile.ALGORITHM, algorithm);
    job.putAll(renamed(declaration, folder, file -> JobText.relative(file, jobFolder)));
    Map<String, Object> file = new LinkedHashMap<>(Map.of(JobFile.FORMAT, JobFile.CURRENT_FORMAT));
    // A step's own key "format" cannot stand beside the file's.
    file.putAll(job.containsKey(JobFile.FORMAT) ? Map.of(JobFile.STEPS, List.of(job)) : job);
    return JobText.yaml(file);
  }

  /** The text of a job file of this name, whose realizations go beside it. */
  public String jobFileAt(Path file, Operation declaration, Path folder) {
    return with(RunParameters.OUT.key(), file.resolveSibling(stem(file) + ".gslib").toString())
        .jobFile(declaration, folder, file.getParent());
  }

  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  /** A command that works from any folder, quoted for a POSIX shell or for Windows' cmd. */
  public String command(Operation declaration, Path folder, boolean windows) {
    StringBuilder command = new StringBuilder("thalweg " + algorithm);
    renamed(declaration, folder, Path::toString)
        .forEach((key, text) -> command.append(" --" + key + " " + JobText.quote(text, windows)));
    return command.toString();
  }

  private Map<String, String> renamed(
      Operation declaration, Path folder, Function<Path, String> name) {
    Map<String, String> all = new LinkedHashMap<>(settings);
    for (Parameter<?> parameter : RunParameters.of(declaration)) {
      if (parameter.type().kind() != ValueType.Kind.OUTPUT) {
        all.computeIfPresent(
            parameter.key(),
            (key, text) ->
                InputFile.allOf(parameter, folder, List.of(text)).stream()
                    .map(file -> file.text(name))
                    .reduce((a, b) -> a + "," + b)
                    .orElse(text));
      } else {
        all.computeIfPresent(
            parameter.key(), (key, text) -> name.apply(FileNames.resolve(folder, text)));
      }
    }
    return all;
  }
}
