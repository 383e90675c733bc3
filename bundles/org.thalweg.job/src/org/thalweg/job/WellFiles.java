package org.thalweg.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Input;
import org.thalweg.io.files.Notes;
import org.thalweg.io.files.WellJoin;

/** Several files of wells, surveys and collars as one dataset. */
public final class WellFiles {
  private WellFiles() {}

  /** A file that lacks the chosen column may still give a path, or be a well without that log. */
  public static Input join(
      List<InputFile> files, BiFunction<InputFile, Monitor, Input> loader, Monitor monitor) {
    if (files.size() == 1) {
      return loader.apply(files.get(0), monitor);
    }
    List<Input> parts = new ArrayList<>();
    int lacking = 0;
    Notes notes = new Notes(monitor);
    for (InputFile file : files) {
      monitor.checkCancelled();
      try {
        parts.add(loader.apply(file, notes));
      } catch (InputException e) {
        if (!String.valueOf(e.getMessage()).contains(Input.NO_COLUMN)
            || ++lacking == files.size()) {
          throw e;
        }

        Input whole = loader.apply(new InputFile(file.path(), ""), notes);
        parts.add(new Input(whole.source(), WellJoin.withoutLogs(whole.dataset())));
        notes.note(
            whole.source()
                + ": it has no column "
                + file.column().replaceFirst("#.*", "")
                + ", and gives only a path");
      }
    }
    // What many files say is said once.
    notes.list().stream()
        .distinct()
        .collect(
            Collectors.groupingBy(
                note -> note.replaceFirst("^.*?: ", ""), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (said, all) ->
                monitor.note(
                    all.size() == 1 ? all.get(0) : "in " + all.size() + " files, " + said));
    return WellJoin.of(parts, monitor);
  }
}
