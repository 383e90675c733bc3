package org.thalweg.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Analysis;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.report.analyses.Conditioning;

/** The installed analyses: the one way to judge an ensemble. Immutable. */
public final class Analyses {
  private final List<Analysis> all = new ArrayList<>();
  private final Map<String, Parameter<?>> parameters = new LinkedHashMap<>();

  /**
   * Leaves out, with a warning, one that gives a key another meaning than it has already.
   *
   * @param reserved the keys that the report command has for itself
   */
  public Analyses(List<Analysis> installed, Set<String> reserved, Monitor monitor) {
    Conditioning.PARAMETERS.forEach(parameter -> parameters.put(parameter.key(), parameter));
    // Thalweg's own come first, so that theirs are the keys and the JSON members that stay.
    Comparator<String> oursFirst =
        Comparator.<String, Boolean>comparing(name -> !name.startsWith("org.thalweg."))
            .thenComparing(Comparator.naturalOrder());
    for (Analysis analysis :
        installed.stream()
            .sorted(Comparator.comparing(each -> each.getClass().getName(), oursFirst))
            .toList()) {
      Optional<Parameter<?>> clash =
          analysis.parameters().stream()
              .filter(
                  own ->
                      reserved.contains(own.key())
                          || !same(own, parameters.getOrDefault(own.key(), own)))
              .findFirst();
      if (clash.isPresent()) {
        monitor.warn(
            "%s is left out: the report has another parameter with the key '%s'"
                .formatted(analysis.getClass().getName(), clash.get().key()));
      } else {
        analysis.parameters().forEach(own -> parameters.putIfAbsent(own.key(), own));
        all.add(analysis);
      }
    }
  }

  /** A dataset may be declared anew, as for other help. Any other value must share its type. */
  private static boolean same(Parameter<?> own, Parameter<?> wanted) {
    return own.key().equals(wanted.key())
        && (own.type() == wanted.type()
            || own.type().kind() == ValueType.Kind.INPUT
                && Set.of(ValueType.Kind.INPUT, ValueType.Kind.MAP).contains(wanted.type().kind()));
  }

  /** The keys of an ensemble's conditioning. */
  public List<Parameter<?>> parameters() {
    return List.copyOf(parameters.values());
  }

  /** Those of an algorithm's parameters that mean the same to the report. */
  public List<Parameter<?>> sharedWith(List<Parameter<?>> declared) {
    return declared.stream()
        .filter(own -> parameters.containsKey(own.key()))
        .filter(own -> same(own, parameters.getOrDefault(own.key(), own)))
        .toList();
  }

  /**
   * What a run's realizations are drawn for.
   *
   * @param resolved its arguments, with the defaults that the algorithm derived
   * @param stated those that the user gave
   */
  public static Arguments conditioning(
      List<Parameter<?>> declared, Arguments resolved, Arguments stated) {
    List<Parameter<?>> keys = new ArrayList<>(declared);
    keys.removeIf(
        key ->
            Conditioning.PARAMETERS.stream()
                .anyMatch(own -> own.key().equals(key.key()) && !same(key, own)));
    // With an image the report works out chance's spread itself, as it does from files.
    if (Conditioning.only(keys, resolved).find(CommonParameters.TRAINING_IMAGE).isPresent()) {
      keys.removeIf(
          key -> same(key, CommonParameters.PROPORTION_SPREAD) && stated.find(key).isEmpty());
    }
    return Conditioning.only(keys, resolved);
  }

  /** For realizations that are still being drawn. */
  public Assessment start(Arguments conditioning, Monitor monitor) {
    return new Assessment(all, parameters(), conditioning, monitor);
  }

  /** Throws {@link InputException} for an empty ensemble, or one that does not fit its data. */
  public Report judge(Ensemble ensemble, Monitor monitor) {
    Assessment assessment = start(ensemble.conditioning(), monitor);
    ensemble.realizations().forEach(assessment::add, monitor);
    return assessment
        .report(new Report.Origin(ensemble.name(), ensemble.job(), ensemble.traces()), Map.of())
        .orElseThrow(() -> new InputException(ensemble.name() + " has no realizations"));
  }
}
