package org.thalweg.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.Problems;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.FormatReader;
import org.thalweg.io.FormatWriter;
import org.thalweg.io.Source;
import org.thalweg.io.files.Formats;
import org.thalweg.job.JobFile;

/** A scratch folder, and an algorithm and a format small enough to check by eye. */
abstract class DiceFixture {
  private static final Parameter<Input> BASE =
      new Parameter<>("base", "Base", ValueType.input(), "Added to the result.");
  private static final Parameter<Integer> FAIL_AT =
      new Parameter<>("fail-at", "Fail at", ValueType.integer(0, 99), "Cancels here.")
          .withDefault(0);

  Path folder = Path.of("");
  final List<String> warnings = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  final List<Integer> drawn = Collections.synchronizedList(new ArrayList<>());

  /** Cancels at this number, whatever the job says. */
  int stopAt;

  /** So many files fit on the disk. */
  int writesLeft = Integer.MAX_VALUE;

  /** One cell: a random whole number, plus the base. */
  private final class Dice implements Algorithm {
    @Override
    public String id() {
      return "dice";
    }

    @Override
    public String label() {
      return id();
    }

    @Override
    public String family() {
      return id();
    }

    @Override
    public String summary() {
      return id();
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(BASE, FAIL_AT);
    }

    @Override
    public Model prepare(Arguments arguments, Monitor monitor) {
      return new Throw(GridGeometry.of(new GridSize(1, 1, 1)), arguments, DiceFixture.this);
    }
  }

  private record Throw(GridGeometry geometry, Arguments arguments, DiceFixture fixture)
      implements Model {
    @Override
    public Realization realize(int number, RandomStream random, Monitor monitor) {
      if (number == arguments.get(FAIL_AT) || number == fixture.stopAt) {
        throw new CancellationException();
      }
      fixture.drawn.add(number);
      double base = arguments.find(BASE).map(input -> input.property().value(0)).orElse(0.0);
      return Realization.of(Property.of("v", new double[] {base + random.nextInt(1_000_000)}));
    }
  }

  /** The first value of each column, one to a line. */
  private final class Lines implements FormatReader, FormatWriter {
    @Override
    public String name() {
      return "lines";
    }

    @Override
    public Recognition recognise(Source source) {
      return Recognition.CERTAIN;
    }

    @Override
    public Dataset read(Source source, Monitor monitor) throws IOException {
      return new Grid(
          GridGeometry.of(new GridSize(1, 1, 1)),
          List.of(Property.of("v", new double[] {Numbers.parse(source.head())})));
    }

    @Override
    public List<String> extensions() {
      return List.of("txt");
    }

    @Override
    public void write(Dataset dataset, OutputStream out, Monitor monitor) throws IOException {
      if (writesLeft-- == 0) {
        out.write(new byte[1 << 17]);
        throw new IOException("No space left on device");
      }
      for (Property property : dataset.properties()) {
        out.write((Numbers.format(property.value(0)) + "\n").getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  @BeforeEach
  void useFolder(@TempDir Path scratch) {
    folder = scratch;
  }

  void run(String yaml) throws IOException {
    run(Files.writeString(folder.resolve("job.yaml"), yaml));
  }

  void run(Path file) {
    run(file, RunMode.PLAIN);
  }

  Catalogue catalogue() {
    return new Catalogue(
        List.of(new Dice()),
        new Formats(List.of(new Lines()), List.of(new Lines())),
        Monitor.SILENT);
  }

  void run(Path file, RunMode mode) {
    RunListener listener =
        new RunListener() {
          @Override
          public void note(String text) {
            notes.add(text);
          }

          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    Problems problems = new Problems();
    new Runner(catalogue()).run(JobFile.read(file, problems), mode, problems, listener);
  }

  void runDice(String settings, RunMode mode) throws IOException {
    run(
        Files.writeString(folder.resolve("job.yaml"), "format: 1\nalgorithm: dice\n" + settings),
        mode);
  }

  void runDice(String settings) throws IOException {
    run("format: 1\nalgorithm: dice\n" + settings);
  }

  List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  static String thrown(long seed, int number) {
    return String.valueOf(new RandomStream(seed, number).nextInt(1_000_000));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void realizationsDependOnlyOnTheSeedAndTheirNumber(int threads) throws IOException {
    runDice("seed: 5\nrealizations: 30\nout: [all.txt, 'each/{n}.txt']\nthreads: " + threads);
    assertEquals(
        IntStream.rangeClosed(1, 30).mapToObj(number -> thrown(5, number)).toList(),
        lines("all.txt"));
    assertEquals(List.of(thrown(5, 17)), lines("each/17.txt"));
  }
}
