package org.thalweg.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.Monitor;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.io.files.FileNames;
import org.thalweg.io.files.Formats;

/** A step whose settings are bound to its algorithm, and checked together. */
final class CheckedStep extends Binding {
  final Algorithm algorithm;

  /**
   * Checks all that can be checked now.
   *
   * @param pending whether an earlier step is still to write a file
   */
  CheckedStep(
      Step step, Algorithm algorithm, Formats formats, Predicate<Path> pending, Monitor monitor) {
    super(step, RunParameters.of(algorithm), formats, pending, monitor, RunParameters.REPORT);
    this.algorithm = algorithm;
    found.check(() -> algorithm.check(arguments(), found));
  }

  /** Tells of files that this run would be confused with, and of an image at another scale. */
  void warnOfMismatches(GridGeometry grid, int realizations, Monitor monitor) {
    outputs.stream()
        .filter(OutputFile::perRealization)
        .map(output -> output.path(Integer.toString(realizations + 1)))
        .filter(Files::exists)
        .forEach(
            path ->
                monitor.warn(
                    FileNames.display(path)
                        + " and any later numbers are left from another run; remove them, or they"
                        + " will be read as part of this series"));
    if (inputs.containsKey(CommonParameters.TRAINING_IMAGE.key())
        && arguments().get(CommonParameters.TRAINING_IMAGE).dataset() instanceof Grid image) {
      Vector3 own = image.geometry().cellSize();
      if (!own.equals(Vector3.ONE) && !own.equals(grid.cellSize())) {
        monitor.warn(
            "the training image has the cell-size %s and the grid %s; its bodies keep their size in cells"
                .formatted(own, grid.cellSize()));
      }
    }
  }

  /** The first file that the realizations go to. */
  OutputFile firstOutput() {
    return outputs.stream()
        .filter(output -> output.key().equals(RunParameters.OUT.key()))
        .findFirst()
        .orElseThrow();
  }

  /** Whether all its files are there, whichever run wrote them, and none is empty. */
  boolean isWritten() {
    return outputs.stream().flatMap(this::filesOf).allMatch(file -> file.toFile().length() > 0);
  }

  /** The size of its results, less the reports. */
  long bytesWritten() {
    return outputs.stream()
        .filter(output -> !reports.contains(output.path()))
        .flatMap(this::filesOf)
        .mapToLong(file -> file.toFile().length())
        .sum();
  }

  /** The outputs that are there already. */
  List<Path> standing() {
    return outputs.stream()
        .filter(output -> Files.exists(output.path("1")))
        .map(OutputFile::path)
        .toList();
  }

  private Stream<Path> filesOf(OutputFile output) {
    return !output.perRealization() || Files.exists(output.path("all"))
        ? Stream.of(output.path("all"))
        : IntStream.rangeClosed(1, arguments().get(RunParameters.REALIZATIONS))
            .mapToObj(number -> output.path(Integer.toString(number)));
  }
}
