package org.thalweg.cli.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.thalweg.core.Problems;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.operation.Output;
import org.thalweg.core.parameter.DatasetKind;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.job.Job;
import org.thalweg.job.RunParameters;
import org.thalweg.job.Setting;
import org.thalweg.job.Step;
import org.thalweg.run.Catalogue;
import org.thalweg.run.RunMode;
import org.thalweg.run.Runner;
import org.thalweg.run.Simulation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Runs one operation. Its operands, flags and help come from its declaration. */
record OperationCommand(Operation operation, Catalogue catalogue) implements Command {
  static final String JSON = "--json";

  @Override
  public String name() {
    return operation.id();
  }

  @Override
  public String summary() {
    return operation.summary();
  }

  private boolean answers() {
    return !(operation instanceof Simulation)
        && operation.outputs().stream()
            .anyMatch(
                output ->
                    output.kind() == Output.Kind.REPORT || output.kind() == Output.Kind.TABLE);
  }

  @Override
  public void describe(CommandSpec spec) {
    List<Parameter<?>> parameters = RunParameters.of(operation);
    spec.usageMessage()
        .customSynopsis(
            Command.literal(
                ThalwegTool.NAME
                    + " "
                    + name()
                    + parameters.stream()
                        .filter(Parameter::required)
                        .sorted(Comparator.comparing(own -> !own.operand()))
                        .map(
                            own ->
                                own.operand()
                                    ? " "
                                        + own.key().toUpperCase(Locale.ROOT)
                                        + (takesSeveral(own) ? "..." : "")
                                    : " --" + own.key() + " " + own.type().placeholder())
                        .collect(Collectors.joining())
                    + " [--key value]..."));
    Flags.describe(parameters, spec);
    if (operation instanceof Simulation) {
      spec.addOption(RunCommand.resumeOption());
    }
    if (answers()) {
      spec.addOption(OptionSpec.builder(JSON).description("Print the figures as JSON.").build());
    }
  }

  private static boolean takesSeveral(Parameter<?> parameter) {
    return parameter.type().kind() == ValueType.Kind.INPUTS
        || parameter.type().kind() == ValueType.Kind.ENSEMBLE
        || parameter.type().takes() == DatasetKind.SAMPLES;
  }

  @Override
  public void run(ParseResult parsed, Terminal terminal) {
    run(parsed.originalArgs(), terminal);
  }

  /** Runs from the words of the command line, the first of which is the operation's id. */
  void run(List<String> words, Terminal terminal) {
    boolean json = answers() && words.contains(JSON);
    terminal.printAnswers(json);
    Flags flags =
        Flags.of(
            words.stream()
                .skip(1)
                .filter(word -> !word.equals(RunCommand.RESUME) && !(json && word.equals(JSON)))
                .toList());
    Map<String, Setting> settings = new LinkedHashMap<>(flags.settings());
    List<String> operands = flags.operands();
    int taken = 0;
    for (Parameter<?> parameter : RunParameters.of(operation)) {
      if (parameter.operand()
          && !settings.containsKey(parameter.key())
          && taken < operands.size()) {
        int end = takesSeveral(parameter) ? operands.size() : taken + 1;
        settings.put(
            parameter.key(), new Setting(operands.subList(taken, end), Path.of(""), "", true));
        taken = end;
      }
    }
    Problems problems = new Problems();
    flags.allowOperands(taken, problems);
    new Runner(catalogue)
        .run(
            new Job(List.of(Step.ofFlags(name(), settings))),
            RunMode.whole(words.contains(RunCommand.RESUME)),
            problems,
            terminal);
  }
}
