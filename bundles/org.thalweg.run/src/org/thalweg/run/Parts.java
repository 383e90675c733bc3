package org.thalweg.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.core.Monitor;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.io.files.AtomicFile;
import org.thalweg.io.files.FileNames;
import org.thalweg.job.UnfinishedRun;

/**
 * The folder beside a result that holds the realizations of an unfinished run, and the job that
 * they belong to. Several threads and processes may add to it.
 */
public final class Parts {
  private static final String SUFFIX = ".realization";

  final Path folder;
  private final Path job;

  public Parts(CheckedStep step) {
    folder = UnfinishedRun.folderBeside(step.firstOutput().path());
    job = folder.resolve(UnfinishedRun.JOB);
  }

  /** Whether the joint files hold just some of these parts, and so may give way to more of them. */
  boolean wrotePartial() {
    return Files.exists(folder.resolve(UnfinishedRun.PARTIAL));
  }

  void markPartial() {
    AtomicFile.writeText(folder.resolve(UnfinishedRun.PARTIAL), "");
  }

  /** The text of the job; empty if no run is unfinished. */
  Optional<String> job() {
    return ResolvedJob.read(job);
  }

  void begin(String jobText) {
    AtomicFile.writeText(job, jobText);
  }

  private Path file(int number) {
    return folder.resolve(number + SUFFIX);
  }

  public boolean has(int number) {
    return Files.exists(file(number));
  }

  int count() {
    return (int) files().stream().filter(file -> file.toString().endsWith(SUFFIX)).count();
  }

  /**
   * Not forced to the disk, which could take longer than drawing it. Its checksum shows any loss.
   */
  void save(int number, Realization realization) {
    AtomicFile.writeUnforced(file(number), out -> RealizationFile.write(realization, out));
  }

  /** Empty if it is not there, or damaged. */
  Optional<Realization> load(int number, Monitor monitor) {
    if (!has(number)) {
      return Optional.empty();
    }
    try {
      return Optional.of(RealizationFile.read(file(number)));
    } catch (IOException e) {
      monitor.warn(
          FileNames.display(file(number)) + " is damaged, so that realization is drawn again");
      file(number).toFile().delete();
      return Optional.empty();
    }
  }

  /** Leaves any file that is not its own. The job goes last, as it marks the run unfinished. */
  public void discard() {
    files().stream()
        .filter(
            file ->
                file.toString().endsWith(SUFFIX)
                    || file.endsWith(UnfinishedRun.PARTIAL)
                    || AtomicFile.isUnfinished(String.valueOf(file.getFileName())))
        .forEach(file -> file.toFile().delete());
    if (job.toFile().delete()) {
      folder.toFile().delete();
    }
  }

  private List<Path> files() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.list(folder)) {
      return all.toList();
    } catch (IOException e) {
      throw FileNames.unreadable(folder, e);
    }
  }
}
