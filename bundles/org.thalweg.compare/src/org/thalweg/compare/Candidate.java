package org.thalweg.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.thalweg.core.InputException;
import org.thalweg.core.Problem;
import org.thalweg.core.Problems;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.job.Recipe;
import org.thalweg.job.Spelling;
import org.thalweg.run.Simulation;

/**
 * One of the runs that a comparison tries.
 *
 * @param name says only what sets it apart from the others
 */
public record Candidate(String name, Recipe recipe) {
  private static final int MOST = 200;

  /**
   * Every combination of the alternatives. An algorithm is given only the keys that it has.
   *
   * @param alternatives one or more values for each key
   * @param naming what a file is called in a name, given its text
   */
  public static List<Candidate> allOf(
      List<Simulation> algorithms,
      Map<String, List<String>> alternatives,
      UnaryOperator<String> naming) {
    Set<String> known =
        new LinkedHashSet<>(Comparison.PARAMETERS.stream().map(Parameter::key).toList());
    List<Candidate> all = new ArrayList<>();
    for (Simulation algorithm : algorithms) {
      List<Candidate> own =
          List.of(
              new Candidate(
                  algorithms.size() > 1 ? algorithm.id() : "",
                  new Recipe(algorithm.id(), Map.of())));
      for (Parameter<?> parameter : algorithm.ownParameters()) {
        known.add(parameter.key());
        List<String> values =
            alternatives.getOrDefault(parameter.key(), List.of()).stream().distinct().toList();
        if (!values.isEmpty()) {
          own =
              own.stream()
                  .flatMap(
                      candidate ->
                          values.stream()
                              .map(
                                  value ->
                                      candidate.with(
                                          parameter.key(),
                                          value,
                                          label(parameter, value, values, naming))))
                  .limit(MOST + 1)
                  .toList();
        }
      }
      own.forEach(
          candidate ->
              all.add(
                  candidate.name.isEmpty()
                      ? new Candidate(algorithm.id(), candidate.recipe)
                      : candidate));
    }
    Problems problems = new Problems();
    alternatives.forEach(
        (key, values) -> {
          if (!known.contains(key)) {
            problems.add(
                new Problem(
                    "--" + key,
                    "none of the algorithms has this key; " + Spelling.advice(key, known)));
          }
        });
    problems.throwIfAny();
    if (all.size() > MOST) {
      throw new InputException(
          "the alternatives make over " + MOST + " candidates; vary fewer keys at a time");
    }
    return all;
  }

  private static String label(
      Parameter<?> parameter, String value, List<String> values, UnaryOperator<String> naming) {
    if (values.size() == 1) {
      return "";
    }
    boolean distinct = values.stream().map(naming).distinct().count() == values.size();
    String shown = parameter.type().kind().loaded() && distinct ? naming.apply(value) : value;
    return parameter.key().equals(CommonParameters.TRAINING_IMAGE.key())
        ? shown
        : parameter.key() + " " + shown;
  }

  private Candidate with(String key, String value, String label) {
    Map<String, String> settings = new LinkedHashMap<>(recipe.settings());
    settings.put(key, value);
    return new Candidate(
        name + (name.isEmpty() || label.isEmpty() ? "" : ", ") + label,
        new Recipe(recipe.algorithm(), settings));
  }
}
