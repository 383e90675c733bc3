package org.thalweg.job;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.io.files.FileNames;

/**
 * A file to write, or with {n} in its name one per realization.
 *
 * @param key the parameter that asked for it
 */
public record OutputFile(String key, Path path) {
  public boolean perRealization() {
    return path.toString().contains(RunParameters.NUMBER);
  }

  public Path path(String number) {
    return RunParameters.numbered(path, number);
  }

  /** Whether writing this, for so many realizations, would write that file. */
  public boolean covers(Path other, int realizations) {
    if (!perRealization()) {
      return FileNames.same(path, other);
    }
    String pattern =
        Stream.of(path.toString().split(Pattern.quote(RunParameters.NUMBER), -1))
            .map(Pattern::quote)
            .collect(Collectors.joining("([1-9]\\d{0,8})"));
    Matcher numbered = Pattern.compile(pattern).matcher(other.toString());
    return path.equals(other)
        || numbered.matches() && Integer.parseInt(numbered.group(1)) <= realizations;
  }
}
