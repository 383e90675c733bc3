package org.thalweg.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Input;
import org.thalweg.io.files.WellJoin;

/** Several files of wells, surveys and collars as one dataset. */
public final class WellFiles {
  private WellFiles() {}

  /** A file that lacks the chosen column may still give a path, or be a well without that log. */
  public static Input join(
      List<InputFile> files, Function<InputFile, Input> loader, Monitor monitor) {
    if (files.size() == 1) {
      return loader.apply(files.get(0));
    }
    List<Input> parts = new ArrayList<>();
    List<InputException> lacking = new ArrayList<>();
    for (InputFile file : files) {
      monitor.checkCancelled();
      try {
        parts.add(loader.apply(file));
      } catch (InputException e) {
        if (!String.valueOf(e.getMessage()).contains(Input.NO_COLUMN)
            || lacking.size() == files.size() - 1) {
          throw e;
        }
        lacking.add(e);
        Input whole = loader.apply(new InputFile(file.path(), ""));
        parts.add(new Input(whole.source(), WellJoin.withoutLogs(whole.dataset())));
        monitor.note(
            whole.source()
                + ": it has no column "
                + file.column().replaceFirst("#.*", "")
                + ", and gives only a path");
      }
    }
    return WellJoin.of(parts, monitor);
  }
}
