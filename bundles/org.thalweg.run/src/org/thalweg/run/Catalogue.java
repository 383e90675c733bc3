package org.thalweg.run;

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
import org.thalweg.io.files.Formats;
import org.thalweg.job.JobFile;
import org.thalweg.job.RunParameters;
import org.thalweg.job.Spelling;
import org.thalweg.report.Analyses;

/** The installed algorithms, analyses and file formats. */
public final class Catalogue {
  private final SortedMap<String, Algorithm> algorithms = new TreeMap<>();
  private final Analyses analyses;
  private final Formats formats;

  /** Of two algorithms with one id, Thalweg's own is kept, or else the first by class name. */
  public Catalogue(
      List<Algorithm> installed, List<Analysis> analyses, Formats formats, Monitor monitor) {
    this.analyses = new Analyses(analyses, FileReport.OWN_KEYS, monitor);
    this.formats = formats;
    Comparator<String> oursFirst =
        Comparator.<String, Boolean>comparing(name -> !name.startsWith("org.thalweg."))
            .thenComparing(Comparator.naturalOrder());
    installed.stream()
        .sorted(Comparator.comparing(algorithm -> algorithm.getClass().getName(), oursFirst))
        .forEach(
            algorithm -> {
              if (!hasDistinctKeys(algorithm)) {
                monitor.warn(
                    algorithm.getClass().getName()
                        + " is left out: two of its parameters share a key, or one takes a key of"
                        + " the runner's");
              } else if (algorithms.putIfAbsent(algorithm.id(), algorithm) != null) {
                monitor.warn(
                    "%s is left out: another algorithm has the id '%s'"
                        .formatted(algorithm.getClass().getName(), algorithm.id()));
              }
            });
  }

  private static boolean hasDistinctKeys(Algorithm algorithm) {
    Set<String> keys = new HashSet<>(RunParameters.RESERVED_KEYS);
    return RunParameters.of(algorithm).stream().allMatch(parameter -> keys.add(parameter.key()));
  }

  /** In order of their ids. */
  public List<Algorithm> algorithms() {
    return List.copyOf(algorithms.values());
  }

  /** Throws {@link InputException} if it is not installed. */
  public Algorithm algorithm(String id) {
    Algorithm algorithm = algorithms.get(id);
    if (algorithm == null) {
      throw new InputException(
          JobFile.ALGORITHM,
          "'" + id + "' is not installed; " + Spelling.advice(id, algorithms.keySet()));
    }
    return algorithm;
  }

  public Analyses analyses() {
    return analyses;
  }

  public Formats formats() {
    return formats;
  }
}
