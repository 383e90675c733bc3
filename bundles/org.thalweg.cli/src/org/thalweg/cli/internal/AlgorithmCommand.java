package org.thalweg.cli.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.thalweg.core.Problems;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.job.Job;
import org.thalweg.job.RunParameters;
import org.thalweg.job.Step;
import org.thalweg.run.Catalogue;
import org.thalweg.run.RunMode;
import org.thalweg.run.Runner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Runs one algorithm. Its flags and help come from the declared parameters. */
record AlgorithmCommand(Algorithm algorithm, Catalogue catalogue) implements Command {
  @Override
  public String name() {
    return algorithm.id();
  }

  @Override
  public String summary() {
    return algorithm.summary();
  }

  @Override
  public void describe(CommandSpec spec) {
    List<Parameter<?>> parameters = RunParameters.of(algorithm);

    spec.usageMessage()
        .customSynopsis(
            Command.literal(
                ThalwegTool.NAME
                    + " "
                    + name()
                    + parameters.stream()
                        .filter(Parameter::required)
                        .map(p -> " --" + p.key() + " " + p.type().placeholder())
                        .collect(Collectors.joining())
                    + " [--key value]..."));
    Flags.describe(parameters, spec);
    if (algorithm.stochastic()) {
      spec.addOption(RunCommand.resumeOption());
    }
  }

  @Override
  public void run(ParseResult parsed, Terminal terminal) {
    run(parsed.originalArgs(), terminal);
  }

  /** Runs from the words of the command line, the first of which is the algorithm's id. */
  void run(List<String> words, Terminal terminal) {
    Flags flags =
        Flags.of(words.stream().skip(1).filter(word -> !word.equals(RunCommand.RESUME)).toList());
    Problems problems = new Problems();
    flags.allowOperands(0, problems);
    new Runner(catalogue)
        .run(
            new Job(List.of(Step.ofFlags(name(), flags.settings()))),
            RunMode.whole(words.contains(RunCommand.RESUME)),
            problems,
            terminal);
  }
}
