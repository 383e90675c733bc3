package org.thalweg.job;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** How jobs are written, in files and for shells. */
public final class JobText {
  private JobText() {}

  public static String yaml(Map<String, Object> job) {
    // In the failsafe schema all is text, so numbers need no quotes.
    DumpSettings style =
        DumpSettings.builder()
            .setSchema(new FailsafeSchema())
            .setDefaultFlowStyle(FlowStyle.BLOCK)
            .setSplitLines(false)
            .build();
    return new Dump(style).dumpToString(job);
  }

  /** Relative, so that a study can be moved whole, unless the two share no folder. */
  public static String relative(Path file, Path folder) {
    boolean related =
        Objects.equals(file.getRoot(), folder.getRoot())
            && folder.getNameCount() > 0
            && file.getName(0).equals(folder.getName(0));
    return (related ? folder.relativize(file) : file).toString().replace(File.separatorChar, '/');
  }

  public static String quote(String word, boolean windows) {
    if (word.matches("[\\w./:+-]+")) {
      return word;
    }
    return windows
        ? '"' + word.replace("\"", "\"\"") + '"'
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
