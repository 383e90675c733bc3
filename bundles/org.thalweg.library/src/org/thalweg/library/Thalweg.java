package org.thalweg.library;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.operation.FileSet;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.operation.Output;
import org.thalweg.core.operation.ReportSections;
import org.thalweg.core.operation.Results;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.threads.Cores;
import org.thalweg.job.InputFile;
import org.thalweg.job.OutputFile;
import org.thalweg.job.RunParameters;
import org.thalweg.job.Setting;
import org.thalweg.job.Step;
import org.thalweg.library.plain.BundleJar;
import org.thalweg.run.Catalogue;
import org.thalweg.run.CheckedStep;
import org.thalweg.run.ResultFiles;
import org.thalweg.run.RunListener;
import org.thalweg.run.Simulation;

/**
 * The door to Thalweg for plain Java. Immutable, and any thread may call it. Bad input is thrown as
 * {@link InputException}, with the key at fault.
 *
 * <pre>{@code
 * Thalweg thalweg = Thalweg.load();
 * Dataset image = thalweg.read(Path.of("image.gslib"));
 * double[][] models = thalweg.run("snesim", Map.of("training-image", image, "realizations", 10)).ensemble().toArrays();
 * }</pre>
 */
public final class Thalweg {
  private final Catalogue catalogue;
  private final Monitor monitor;

  private Thalweg(Catalogue catalogue, Monitor monitor) {
    this.catalogue = catalogue;
    this.monitor = monitor;
  }

  /**
   * With all that the jars on the class path declare, plug-ins too. Warnings go to {@link
   * System#getLogger}.
   */
  public static Thalweg load() {
    ClassLoader loader = Objects.requireNonNull(Thalweg.class.getClassLoader());
    Monitor logged = logged();
    List<Object> services = new ArrayList<>();
    try {
      for (URL manifest : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
        if (manifest.openConnection() instanceof JarURLConnection jar
            && jar.getJarFileURL().getProtocol().equals("file")) {
          BundleJar.read(Path.of(jar.getJarFileURL().toURI()), logged::warn)
              .ifPresent(bundle -> services.addAll(bundle.services(loader, logged::warn)));
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("the class path could not be read", e);
    }
    return of(services);
  }

  /** With these operations, algorithms, analyses, readers and writers, as an OSGi host has them. */
  public static Thalweg of(Collection<?> services) {
    return new Thalweg(Catalogue.of(services, logged()), logged());
  }

  private static Monitor logged() {
    return new Monitor() {
      @Override
      public void warn(String message) {
        System.getLogger(Thalweg.class.getName()).log(System.Logger.Level.WARNING, message);
      }
    };
  }

  /** The same, with a monitor that hears warnings and progress, and can cancel. */
  public Thalweg monitoredBy(Monitor other) {
    return new Thalweg(catalogue, other);
  }

  /** In order of their ids. */
  public List<Operation> operations() {
    return catalogue.operations();
  }

  /** Reads any format that the command line does. */
  public Dataset read(Path file) {
    return read(file, "");
  }

  /** With what follows a file's name on the command line, such as "facies" or "size=100x100". */
  public Dataset read(Path file, String columnAndOptions) {
    return new InputFile(file.toAbsolutePath(), columnAndOptions.replaceFirst("^#", ""))
        .load(catalogue.formats(), monitor)
        .dataset();
  }

  /**
   * Checks the arguments as the command line would, and runs an operation. Nothing is written.
   *
   * @param arguments by key. A value is a {@link Dataset}, an {@link Ensemble}, a {@link Path}, a
   *     list, or anything whose text the key takes. {@code true} for an output asks for that result
   *     too.
   */
  public Results run(String operation, Map<String, ?> arguments) {
    Operation chosen = catalogue.operation(operation);
    GivenData data = new GivenData();
    Map<String, Setting> settings = new LinkedHashMap<>();
    Arguments wanted = Arguments.NONE;
    for (Map.Entry<String, ?> entry : new TreeMap<>(arguments).entrySet()) {
      String key = entry.getKey();
      Optional<Output<?>> output =
          chosen.outputs().stream().filter(each -> each.key().equals(key)).findFirst();
      if (output.isEmpty()) {
        settings.put(key, Setting.ofFlag(data.texts(key, entry.getValue())));
      } else if (Boolean.TRUE.equals(entry.getValue())) {
        wanted = wanted.with(output.get().parameter(), key);
      } else {
        throw new InputException(
            key, "names no file here; give true, and pass the result to write()");
      }
    }
    CheckedStep step =
        CheckedStep.inMemory(Step.ofFlags(operation, settings), catalogue.holding(data), monitor);
    step.found.throwIfAny();
    Arguments all = step.arguments().withAll(wanted);
    List<Results> results = new ArrayList<>();
    Cores.limitedTo(RunParameters.threads(all), () -> results.add(chosen.run(all, monitor)));
    Results gave = results.get(0);
    return chosen instanceof Simulation && RunParameters.REPORT_OUTPUT.askedFor(all)
        ? gave.with(
            RunParameters.REPORT_OUTPUT, catalogue.analyses().judge(gave.ensemble(), monitor))
        : gave;
  }

  /** In the format of the file's extension. */
  public void write(Dataset dataset, Path file) {
    store(dataset, file);
  }

  /** With {n} in the name, each realization gets a file of its own. */
  public void write(Ensemble ensemble, Path file) {
    store(ensemble, file);
  }

  /** As a page in .html, or as figures in .json. */
  public void write(ReportSections report, Path file) {
    store(report, file);
  }

  /** Into a folder. */
  public void write(FileSet files, Path folder) {
    store(files, folder);
  }

  private void store(Object result, Path file) {
    new ResultFiles(catalogue.formats(), RunListener.of(monitor))
        .write(result, List.of(new OutputFile(Output.OUT, file.toAbsolutePath())));
  }
}
