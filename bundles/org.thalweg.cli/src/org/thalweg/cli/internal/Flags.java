package org.thalweg.cli.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.core.Problem;
import org.thalweg.core.Problems;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.job.Setting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The {@code --key value} pairs of a command line, and the words that belong to none. */
record Flags(Map<String, Setting> settings, List<String> operands) {
  /** Keys are not checked here: the runner reports the unknown ones with all other problems. */
  static Flags of(List<String> words) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    List<String> operands = new ArrayList<>();
    Deque<String> left = new ArrayDeque<>(words);
    while (!left.isEmpty()) {
      String word = left.remove();
      if (word.startsWith("--") && word.length() > 2) {
        String[] parts = word.substring(2).split("=", 2);
        boolean valueFollows =
            parts.length == 1 && !left.isEmpty() && !left.element().startsWith("--");
        values
            .computeIfAbsent(parts[0], key -> new ArrayList<>())
            .add(valueFollows ? left.remove() : parts.length == 2 ? parts[1] : "");
      } else {
        operands.add(word);
      }
    }
    Map<String, Setting> settings = new LinkedHashMap<>();
    values.forEach((key, given) -> settings.put(key, Setting.ofFlag(given)));
    return new Flags(settings, operands);
  }

  /** Lists the flags of some parameters in a command's help. */
  static void describe(List<Parameter<?>> parameters, CommandSpec spec) {
    spec.parser().unmatchedArgumentsAllowed(true).overwrittenOptionsAllowed(true);
    parameters.stream()
        .sorted(Comparator.comparing(Parameter::advanced))
        .forEach(
            parameter ->
                spec.addOption(
                    OptionSpec.builder("--" + parameter.key())
                        .type(String.class)
                        .arity("0..1")
                        .hideParamSyntax(true)
                        .paramLabel(parameter.type().placeholder())
                        .description(Command.literal(help(parameter)))
                        .build()));
  }

  private static String help(Parameter<?> parameter) {
    String facts =
        Stream.of(
                parameter.required() ? "required" : "",
                parameter.advanced() ? "advanced" : "",
                parameter.unit().isEmpty() ? "" : "in " + parameter.unit(),
                parameter.type().bounds(),
                parameter.defaultDescription().isEmpty()
                    ? ""
                    : "default: " + parameter.defaultDescription())
            .filter(fact -> !fact.isEmpty())
            .collect(Collectors.joining("; "));
    return parameter.help() + (facts.isEmpty() ? "" : " (" + facts + ")");
  }

  /** Reports the operands past those that the command takes. */
  void allowOperands(int count, Problems problems) {
    operands.stream()
        .skip(count)
        .forEach(
            word ->
                problems.add(
                    new Problem(
                        null,
                        "'"
                            + word
                            + "' belongs to no flag; write --key value, and quote a value that"
                            + " holds spaces")));
  }
}
