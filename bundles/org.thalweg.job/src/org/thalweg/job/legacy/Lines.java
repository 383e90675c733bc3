package org.thalweg.job.legacy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.io.Source;
import org.thalweg.io.files.FileNames;

/** A parameter file in which a line's position gives its meaning. */
final class Lines {
  private final List<String> lines;
  private final Path file;
  private int next;

  /** The first so many lines are passed over. */
  Lines(List<String> lines, int skipped, Path file) {
    this.lines = lines;
    this.file = file;
    next = skipped;
  }

  boolean hasNext() {
    return next < lines.size() && !lines.get(next).isBlank();
  }

  /** The next line's first word, without moving on. */
  String peek() {
    return hasNext() ? lines.get(next).strip().split("[\\s,]+")[0] : "";
  }

  String text(String what) {
    if (next >= lines.size()) {
      throw new InputException(
          "%s ends before it gives %s; add the lines that are missing"
              .formatted(FileNames.display(file), what));
    }
    return lines.get(next++).strip();
  }

  /** A file's name is the line's first word. */
  String name(String what) {
    return text(what).split("\\s+")[0];
  }

  /** Those that the line starts with: at least so many. */
  double[] numbers(int least, String what) {
    double[] numbers =
        Stream.of(text(what).split("[\\s,;]+"))
            .mapToDouble(Numbers::parse)
            .takeWhile(Double::isFinite)
            .toArray();
    if (numbers.length < least || least < 1) {
      throw new InputException(
          "%s, line %s: %s must start with %s numbers; check that no line is missing above"
              .formatted(FileNames.display(file), next, what, least));
    }
    return numbers;
  }

  double[] exactly(int count, String what) {
    return Arrays.copyOf(numbers(count, what), count);
  }

  double number(String what) {
    return numbers(1, what)[0];
  }

  /** These programs go on without a data file that is absent, and so does the job. */
  boolean exists(String name, String what, Conversion job) {
    boolean exists =
        !name.isEmpty()
            && Files.isRegularFile(FileNames.resolve(file.toAbsolutePath().getParent(), name));
    if (!exists) {
      job.note("%s does not exist, so the job has no %s".formatted(name, what));
    }
    return exists;
  }

  Path resolve(String name) {
    return FileNames.resolve(file.toAbsolutePath().getParent(), name);
  }

  /** The number on the second line of a GSLIB file; 0 if there is none. */
  int columns(String name) {
    try {
      return (int)
          new Source(resolve(name))
              .head()
              .lines()
              .skip(1)
              .limit(1)
              .mapToDouble(Numbers::parse)
              .sum();
    } catch (IOException unreadable) {
      return 0;
    }
  }
}
