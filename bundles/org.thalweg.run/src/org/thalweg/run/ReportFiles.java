package org.thalweg.run;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.thalweg.core.InputException;
import org.thalweg.io.files.AtomicFile;
import org.thalweg.io.files.FileNames;
import org.thalweg.io.files.Formats;
import org.thalweg.job.RunParameters;
import org.thalweg.report.Document;
import org.thalweg.report.SectionReport;
import org.thalweg.report.render.Csv;

/**
 * The files of a report. The extension picks what goes in each: the page, the figures or the maps.
 */
public final class ReportFiles {
  private ReportFiles() {}

  private static boolean endsIn(Path path, String extensions) {
    return path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(" + extensions + ")");
  }

  static void requireWritable(Path path, Formats formats) {
    if (path.toString().contains(RunParameters.NUMBER)) {
      throw new InputException(
          "a report covers all realizations; take "
              + RunParameters.NUMBER
              + " out of "
              + FileNames.display(path));
    }
    AtomicFile.requireWritable(path);
    if (!endsIn(path, "html?|json")) {
      try {
        formats.requireWritable(path);
      } catch (InputException e) {
        throw new InputException(
            e.getMessage() + " for the summary maps, .html for the page, or .json for the figures");
      }
    }
  }

  /** Pages go last, so that a run ends on the name that the user wants. */
  public static void write(
      Document report, List<Path> paths, Formats formats, RunListener listener) {
    report
        .companions()
        .forEach(
            (path, text) -> {
              AtomicFile.writeText(path, text);
              listener.wrote(path);
            });
    for (Path path :
        paths.stream().sorted(Comparator.comparing(path -> endsIn(path, "html?"))).toList()) {
      if (endsIn(path, "html?|json")) {
        AtomicFile.writeText(
            path, endsIn(path, "json") ? report.json() + "\n" : report.html(listener));
      } else if (report instanceof SectionReport && endsIn(path, "csv")) {
        AtomicFile.writeText(path, Csv.ofFirstTable(report.sections()));
      } else {
        formats.write(report.maps(), path, listener);
      }
      listener.wrote(path);
    }
  }
}
