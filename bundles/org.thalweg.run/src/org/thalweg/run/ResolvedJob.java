package org.thalweg.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.thalweg.core.Monitor;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.files.AtomicFile;
import org.thalweg.io.files.FileNames;
import org.thalweg.job.InputFile;
import org.thalweg.job.JobFile;
import org.thalweg.job.JobText;
import org.thalweg.job.RunParameters;
import org.thalweg.job.Version;

/**
 * The job file left beside a result, with every value spelt out, so that it runs to the same bytes.
 */
public final class ResolvedJob {
  private static final String SUFFIX = ".job.yaml";

  private static final String WHOLE = "# The whole result has %s bytes.\n";

  private final CheckedStep step;
  private final Map<String, String> hashes = new LinkedHashMap<>();

  /** Hashes the inputs now, and warns of all that differs from what an earlier record says. */
  public ResolvedJob(CheckedStep step, Monitor monitor) {
    this.step = step;
    String version = step.step.version();
    if (!version.isEmpty() && !version.equals(Version.CURRENT)) {
      monitor.warn(
          "Thalweg %s recorded this job and %s is running it, so the result may differ; use %s to repeat it exactly"
              .formatted(version, Version.CURRENT, version));
    }
    step.inputs.forEach(
        (key, files) -> {
          if (step.awaited.contains(key)) {
            return;
          }
          String hash = InputFile.sha256(files);
          hashes.put(key, hash);
          if (!step.step.inputHashes().getOrDefault(key, hash).equals(hash)) {
            monitor.warn(
                files.stream()
                        .map(file -> FileNames.display(file.path()))
                        .collect(Collectors.joining(" or "))
                    + " differs from the "
                    + key
                    + " that this job was recorded with, so the result may differ too");
          }
        });
  }

  /** Where the job of a result is recorded. */
  static Path beside(Path result) {
    return Path.of(result + SUFFIX);
  }

  private Path path() {
    return beside(step.firstOutput().path("all"));
  }

  /** A different record that is there is kept, as it may hold the only copy of a drawn seed. */
  void write(Arguments arguments, RunListener listener) {
    String text = text(arguments);
    recorded()
        .filter(earlier -> !earlier.equals(text))
        .ifPresent(earlier -> AtomicFile.writeText(previous(), earlier));
    AtomicFile.writeText(path(), text);
    listener.wrote(path());
  }

  Path previous() {
    return beside(Path.of(step.firstOutput().path("all") + ".previous"));
  }

  /** Adds the size of the results, by which {@link #isWhole} knows one that was cut short later. */
  void markWhole(Arguments arguments) {
    AtomicFile.writeText(path(), whole(arguments));
  }

  boolean isWhole(Arguments arguments) {
    return step.isWritten() && read(path()).equals(Optional.of(whole(arguments)));
  }

  private String whole(Arguments arguments) {
    return text(arguments) + WHOLE.formatted(step.bytesWritten());
  }

  static String withoutMark(String job) {
    return job.replaceFirst(WHOLE.formatted("\\d+"), "");
  }

  /** What an earlier run has recorded for this result. */
  Optional<String> recorded() {
    return read(path()).map(ResolvedJob::withoutMark);
  }

  /** The text of a file that Thalweg wrote; empty if it is not there. */
  public static Optional<String> read(Path file) {
    try {
      return Files.isRegularFile(file)
          ? Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
          : Optional.empty();
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    }
  }

  public static Optional<Long> seedIn(String job) {
    return Pattern.compile("(?m)^seed: (-?\\d{1,19})$")
        .matcher(job)
        .results()
        .map(found -> RunParameters.SEED.type().parse(found.group(1)))
        .findFirst();
  }

  public String text(Arguments arguments) {
    return text(arguments, path().getParent());
  }

  /** For a job file in another folder. */
  public String text(Arguments arguments, Path folder) {
    Map<String, Object> job = new LinkedHashMap<>();
    job.put(JobFile.FORMAT, JobFile.CURRENT_FORMAT);
    job.put(JobFile.VERSION, Version.CURRENT);
    job.put(JobFile.ALGORITHM, step.operation.id());
    for (Parameter<?> parameter : RunParameters.of(step.operation)) {
      List<String> values =
          parameter == RunParameters.THREADS || isImplied(parameter)
              ? List.of()
              : values(parameter, arguments, folder);
      if (!values.isEmpty()) {
        job.put(parameter.key(), values.size() == 1 ? values.get(0) : values);
      }
    }
    if (!hashes.isEmpty()) {
      job.put(JobFile.INPUTS, hashes);
    }
    return JobText.yaml(job)
        + step.notes.stream()
            .distinct()
            .map(note -> "# " + note.replaceAll("[\\p{C}\\v]", " ") + "\n")
            .collect(Collectors.joining());
  }

  /** A grid's file says where it lies. */
  private boolean isImplied(Parameter<?> parameter) {
    String key = parameter.key();
    return step.inputs.containsKey(CommonParameters.GRID.key())
        && Binding.PLACE.contains(key)
        && !step.inputs.containsKey(key)
        && !step.step.settings().containsKey(key);
  }

  private <T> List<String> values(Parameter<T> parameter, Arguments arguments, Path folder) {
    List<InputFile> inputs = step.inputs.get(parameter.key());
    if (inputs != null) {
      return inputs.stream()
          .map(input -> input.text(file -> JobText.relative(file, folder)))
          .toList();
    }
    if (parameter.type().kind() == ValueType.Kind.OUTPUT) {
      return step.outputs.stream()
          .filter(output -> output.key().equals(parameter.key()))
          .map(output -> JobText.relative(output.path(), folder))
          .toList();
    }
    return arguments.find(parameter).map(parameter.type()::format).stream().toList();
  }
}
