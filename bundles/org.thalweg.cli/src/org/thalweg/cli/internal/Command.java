package org.thalweg.cli.internal;

import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** One subcommand of {@code thalweg}. */
interface Command {
  String name();

  String summary();

  /** Adds its options and operands. */
  void describe(CommandSpec spec);

  void run(ParseResult parsed, Terminal terminal);

  /** picocli takes descriptions for format strings. */
  static String literal(String text) {
    return text.replace("%", "%%");
  }

  static PositionalParamSpec operand(int index, String label, String description) {
    return PositionalParamSpec.builder()
        .index(Integer.toString(index))
        .paramLabel(label)
        .type(String.class)
        .required(true)
        .description(description)
        .build();
  }

  static OptionSpec option(String name, String label, String description) {
    return OptionSpec.builder(name)
        .type(String.class)
        .paramLabel(label)
        .description(description)
        .build();
  }

  static Optional<String> value(ParseResult parsed, String option) {
    return parsed.hasMatchedOption(option)
        ? Optional.of(parsed.matchedOptionValue(option, ""))
        : Optional.empty();
  }
}
