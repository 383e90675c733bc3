package org.thalweg.job;

import java.nio.file.Files;
import java.nio.file.Path;
import org.thalweg.core.Monitor;
import org.thalweg.io.files.FileNames;

/** The signs that an unfinished run leaves beside its result. */
public final class UnfinishedRun {
  /** In its folder: the job that the realizations there belong to. */
  public static final String JOB = "job.yaml";

  /** In its folder: says that the result holds only some of the realizations. */
  public static final String PARTIAL = "partial";

  private UnfinishedRun() {}

  public static Path folderBeside(Path result) {
    return Path.of(RunParameters.numbered(result, "all") + ".parts");
  }

  /**
   * Warns if a result to be read holds only some of a run's realizations, perhaps among an earlier
   * run's.
   */
  public static void warnIfUnfinished(Path result, Monitor monitor) {
    Path folder = folderBeside(result);
    boolean series = result.toString().contains(RunParameters.NUMBER);
    if (Files.exists(folder.resolve(series ? JOB : PARTIAL))) {
      monitor.warn(
          "%s is from a run that is unfinished%s; finish it with --resume, or remove %s if it is meant so"
              .formatted(
                  FileNames.display(result),
                  series ? ", and may hold an earlier run's realizations too" : "",
                  FileNames.display(folder)));
    }
  }
}
