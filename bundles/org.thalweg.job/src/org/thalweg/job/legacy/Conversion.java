package org.thalweg.job.legacy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.operation.Operation;
import org.thalweg.io.files.Formats;
import org.thalweg.job.Recipe;

/** Another program's parameters as a Thalweg job, with what could not be carried over. */
public final class Conversion {
  private final String algorithm;
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  Conversion(String algorithm) {
    this.algorithm = algorithm;
  }

  /**
   * Empty unless the text is a parameter file of SGeMS, Fortran snesim or MPSlib. Throws {@link
   * InputException} for a faulty one.
   */
  public static Optional<Conversion> of(String pasted, Path file, Formats formats) {
    String text = pasted.replace('\u00a0', ' ');
    if (text.stripLeading().startsWith("<")) {
      return Optional.of(new SgemsJob(new SgemsForm(text, file, formats)).convert());
    }
    if (text.lines().anyMatch(FortranJob::isStart)) {
      return Optional.of(new FortranJob(text, file).convert());
    }
    return MpslibJob.recognises(text)
        ? Optional.of(new MpslibJob(text, file, formats).convert())
        : Optional.empty();
  }

  /** A blank value leaves the key at its default. */
  void set(String key, String value) {
    if (!value.isBlank()) {
      settings.put(key, value.strip());
    }
  }

  void set(String key, double... values) {
    set(key, join(values));
  }

  static String join(double... values) {
    return DoubleStream.of(values)
        .map(value -> Numbers.round(value, 12))
        .mapToObj(Numbers::format)
        .collect(Collectors.joining(","));
  }

  /** Three counts, first centres and cell sizes. */
  void setGrid(double[] counts, double[] origin, double[] cell) {
    set("grid", join(counts).replace(',', 'x'));
    set("origin", origin);
    set("cell-size", cell);
  }

  /** Our factors for classes numbered from the first, three to a class. */
  void setAffinityClasses(int first, double[] factors) {
    set(
        "affinity-classes",
        IntStream.range(0, factors.length / 3)
            .mapToObj(i -> first + i + ":" + join(Arrays.copyOfRange(factors, 3 * i, 3 * i + 3)))
            .collect(Collectors.joining("; ")));
  }

  /** For a number that the other program lets be larger. */
  void setAtMost(String key, double value, int most) {
    set(key, Math.min(most, value));
    if (value > most) {
      note(key + " is lowered from " + join(value) + " to " + most);
    }
  }

  void note(String text) {
    notes.add(text.replaceAll("[\\p{Cntrl}\\v\\s]+", " "));
  }

  void noEquivalent(List<String> names) {
    if (!names.isEmpty()) {
      note("these settings have no equivalent, and are left out: " + String.join(", ", names));
    }
  }

  /** File names are relative to the parameter file. */
  public Recipe recipe() {
    return new Recipe(algorithm, settings);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The text of a job file for another folder, with the notes as comments. */
  public String jobFile(Operation declaration, Path from, Path jobFolder) {
    return notes.stream().map(note -> "# " + note + "\n").collect(Collectors.joining())
        + recipe().jobFile(declaration, from, jobFolder);
  }
}
