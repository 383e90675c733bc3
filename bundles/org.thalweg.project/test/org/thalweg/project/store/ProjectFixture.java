package org.thalweg.project.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.io.FormatReader;
import org.thalweg.io.FormatWriter;
import org.thalweg.io.files.Formats;
import org.thalweg.job.Recipe;
import org.thalweg.run.Catalogue;

/** A scratch folder, the project's own format, and an algorithm whose results are known. */
abstract class ProjectFixture {
  static final Formats FORMATS = formats();
  static final Catalogue CATALOGUE = new Catalogue(List.of(new Count()), FORMATS, Monitor.SILENT);
  static final Grid IMAGE =
      new Grid(
          GridGeometry.of(new GridSize(2, 1, 1)),
          List.of(Property.of("facies", new double[] {1, 2})));

  Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path scratch) {
    folder = scratch.resolve("my study");
  }

  /** The format is a service, whose class this bundle cannot name. */
  private static Formats formats() {
    try {
      Object format =
          Class.forName("org.thalweg.io.internal.ProjectFormat").getConstructor().newInstance();
      return new Formats(List.of((FormatReader) format), List.of((FormatWriter) format));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  void copy(String fixture) throws IOException {
    Path stored = Path.of(fixture);
    try (Stream<Path> all = Files.walk(stored)) {
      for (Path file : all.toList()) {
        Files.copy(file, folder.resolve(stored.relativize(file).toString()));
      }
    }
  }

  Project open() {
    return Project.open(folder, () -> FORMATS, () -> {});
  }

  static List<String> names(Project project) {
    return project.items().stream().map(Item::name).toList();
  }

  static List<Double> values(Property property) {
    return IntStream.range(0, property.size()).mapToDouble(property::value).boxed().toList();
  }

  static Recipe counting(Project project, Item image, int realizations) {
    return new Recipe(
            "count", Map.of("training-image", Reference.to(image, project).get(0).setting()))
        .with("realizations", Integer.toString(realizations))
        .with("threads", "1");
  }

  /** Fills the grid with the realization's number. */
  private static final class Count implements Algorithm {
    @Override
    public String id() {
      return "count";
    }

    @Override
    public String label() {
      return "Count";
    }

    @Override
    public String family() {
      return "Tests";
    }

    @Override
    public String summary() {
      return "Counts.";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(
          CommonParameters.TRAINING_IMAGE, CommonParameters.GRID, CommonParameters.PROPORTIONS);
    }

    @Override
    public Model prepare(Arguments arguments, Monitor monitor) {
      Input image = arguments.get(CommonParameters.TRAINING_IMAGE);
      monitor.warn(image.source() + " is only counted");
      return new Filling(
          GridGeometry.of(arguments.find(CommonParameters.GRID).orElse(image.grid().size())),
          arguments.with(CommonParameters.PROPORTIONS, List.of(0.25, 0.75)));
    }
  }

  private record Filling(GridGeometry geometry, Arguments arguments) implements Model {
    @Override
    public Realization realize(int number, RandomStream random, Monitor monitor) {
      double[] values = new double[geometry.size().cells()];
      Arrays.fill(values, number);
      return Realization.of(Property.of("facies", values));
    }
  }
}
