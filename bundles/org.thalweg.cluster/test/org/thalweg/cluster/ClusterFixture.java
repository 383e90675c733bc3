package org.thalweg.cluster;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.io.FormatReader;
import org.thalweg.io.FormatWriter;
import org.thalweg.io.files.Formats;
import org.thalweg.job.JobFile;
import org.thalweg.run.Catalogue;
import org.thalweg.run.RunListener;
import org.thalweg.run.RunMode;
import org.thalweg.run.Runner;

/** A scratch folder, and an algorithm that draws one cell. */
abstract class ClusterFixture {
  Path folder = Path.of("");

  private record Dice(String id, String label, String family, String summary) implements Algorithm {
    @Override
    public List<Parameter<?>> parameters() {
      return List.of(CommonParameters.HARD_DATA);
    }

    @Override
    public Model prepare(Arguments arguments, Monitor monitor) {
      return new Throw(GridGeometry.of(new GridSize(1, 1, 1)), arguments);
    }
  }

  private record Throw(GridGeometry geometry, Arguments arguments) implements Model {
    @Override
    public Realization realize(int number, RandomStream random, Monitor monitor) {
      return Realization.of(Property.of("value", new double[] {random.nextInt(6)}));
    }
  }

  @BeforeEach
  void useFolder(@TempDir Path scratch) {
    folder = scratch;
  }

  /** The format is a service, whose class this bundle cannot name. */
  static Catalogue catalogue() {
    try {
      Object format =
          Class.forName("org.thalweg.io.internal.ProjectFormat").getConstructor().newInstance();
      return new Catalogue(
          List.of(new Dice("dice", "Dice", "Tests", "Throws a die.")),
          new Formats(List.of((FormatReader) format), List.of((FormatWriter) format)),
          Monitor.SILENT);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static void run(Path file, RunMode mode) {
    Problems problems = new Problems();
    new Runner(catalogue()).run(JobFile.read(file, problems), mode, problems, new RunListener() {});
  }
}
