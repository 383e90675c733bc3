package org.thalweg.run;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.analysis.Analysis;
import org.thalweg.core.operation.Operation;
import org.thalweg.io.FormatReader;
import org.thalweg.io.FormatWriter;
import org.thalweg.io.files.Formats;
import org.thalweg.job.JobFile;
import org.thalweg.job.RunParameters;
import org.thalweg.job.Spelling;
import org.thalweg.report.Analyses;
import org.thalweg.report.operations.Judging;

/** The installed operations, analyses and file formats. Immutable. */
public final class Catalogue {
  private final SortedMap<String, Operation> operations;
  private final Analyses analyses;
  private final Formats formats;
  private final HeldData held;

  /**
   * Of two operations with one id, Thalweg's own is kept, or else the first by class name.
   *
   * @param services the algorithms, operations and analyses among them count
   */
  public Catalogue(Collection<?> services, Formats formats, Monitor monitor) {
    this(
        new TreeMap<>(),
        new Analyses(only(Analysis.class, services), Judging.OWN_KEYS, monitor),
        formats,
        HeldData.NONE);
    Judging report = new Judging(analyses);
    operations.put(report.id(), report);
    Comparator<String> oursFirst =
        Comparator.<String, Boolean>comparing(name -> !name.startsWith("org.thalweg."))
            .thenComparing(Comparator.naturalOrder());
    for (Object service :
        services.stream()
            .distinct()
            .sorted(Comparator.comparing(each -> each.getClass().getName(), oursFirst))
            .toList()) {
      if (service instanceof Operation operation) {
        add(operation, service, monitor);
      } else if (service instanceof Algorithm algorithm) {
        add(
            algorithm.stochastic() ? new Simulation(algorithm) : new Computation(algorithm),
            service,
            monitor);
      }
    }
  }

  private Catalogue(
      SortedMap<String, Operation> operations, Analyses analyses, Formats formats, HeldData held) {
    this.operations = operations;
    this.analyses = analyses;
    this.formats = formats;
    this.held = held;
  }

  /** With the readers and writers that are among the services. */
  public static Catalogue of(Collection<?> services, Monitor monitor) {
    return new Catalogue(services, formatsIn(services), monitor);
  }

  public static Formats formatsIn(Collection<?> services) {
    return new Formats(only(FormatReader.class, services), only(FormatWriter.class, services));
  }

  private static <T> List<T> only(Class<T> type, Collection<?> services) {
    return services.stream().distinct().filter(type::isInstance).map(type::cast).toList();
  }

  private void add(Operation operation, Object service, Monitor monitor) {
    Set<String> keys =
        new HashSet<>(
            operation instanceof Delegation.Taker ? Set.of() : RunParameters.RESERVED_KEYS);
    String name = service.getClass().getName();
    // A step's own "format" is no job file's.
    keys.remove(JobFile.FORMAT);
    if (operation.outputs().isEmpty()) {
      monitor.warn(name + " is left out: it declares no output");
    } else if (!RunParameters.of(operation).stream()
        .allMatch(parameter -> keys.add(parameter.key()))) {
      monitor.warn(
          name
              + " is left out: two of its parameters share a key, or one takes a key of the"
              + " runner's");
    } else if (operations.putIfAbsent(operation.id(), operation) != null) {
      monitor.warn(
          "%s is left out: another algorithm has the id '%s'".formatted(name, operation.id()));
    }
  }

  /** The same, asking there for each input before its file is read. */
  public Catalogue holding(HeldData data) {
    return new Catalogue(operations, analyses, formats, data);
  }

  HeldData held() {
    return held;
  }

  /** In order of their ids. */
  public List<Operation> operations() {
    return List.copyOf(operations.values());
  }

  public List<Simulation> simulations() {
    return only(Simulation.class, operations.values());
  }

  /** Throws {@link InputException} if it is not installed. */
  public Operation operation(String id) {
    Operation operation = operations.get(id);
    if (operation == null) {
      throw new InputException(
          JobFile.ALGORITHM,
          "'" + id + "' is not installed; " + Spelling.advice(id, operations.keySet()));
    }
    return operation;
  }

  /** Throws {@link InputException} if it is not installed, or is another kind of operation. */
  public Simulation simulation(String id) {
    if (operation(id) instanceof Simulation simulation) {
      return simulation;
    }
    throw new InputException(JobFile.ALGORITHM, id + " draws no realizations; leave it out");
  }

  public Analyses analyses() {
    return analyses;
  }

  public Formats formats() {
    return formats;
  }
}
