package org.thalweg.job;

import java.nio.file.Path;
import java.util.List;

/**
 * The text given for one key, not yet checked.
 *
 * @param values one, or the items of a list
 * @param folder what its file names are relative to
 * @param place where it was written, such as "job.yaml, line 4"; empty for a flag
 * @param operand whether it was given without its key
 */
public record Setting(List<String> values, Path folder, String place, boolean operand) {
  public Setting {
    values = List.copyOf(values);
  }

  public Setting(List<String> values, Path folder, String place) {
    this(values, folder, place, false);
  }

  /** Given on the command line. */
  public static Setting ofFlag(List<String> values) {
    return new Setting(values, Path.of(""), "");
  }

  public String text() {
    return String.join(",", values);
  }
}
