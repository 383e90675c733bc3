package org.thalweg.cli.internal;

import java.nio.file.Path;
import org.thalweg.core.InputException;
import org.thalweg.core.Problems;
import org.thalweg.io.files.FileNames;
import org.thalweg.project.Catalogue;
import org.thalweg.project.Job;
import org.thalweg.project.JobFile;
import org.thalweg.project.Runner;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Runs a job file, with flags overriding its keys. */
record RunCommand(Catalogue catalogue) implements Command {
  private static final String STEP = "--step";

  @Override
  public String name() {
    return "run";
  }

  @Override
  public String summary() {
    return "Runs the steps of a job file, or another program's parameter file.";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.parser().unmatchedArgumentsAllowed(true);
    spec.usageMessage()
        .customSynopsis(ThalwegTool.NAME + " run JOB.yaml [--step NAME] [--key value]...")
        .footer(
            "%nA flag overrides the key of the same name in the last step whose algorithm has it;"
                + " --threads goes to every step. 'thalweg ALGORITHM --help' lists the keys.");
    spec.addOption(
        OptionSpec.builder(STEP)
            .type(String.class)
            .paramLabel("NAME")
            .description(
                "Give the other flags to this step. A step's name is its algorithm, unless it has a"
                    + " 'name' key.")
            .build());
  }

  @Override
  public void run(ParseResult parsed, Terminal terminal) {
    Flags flags = Flags.of(parsed.unmatched());
    if (flags.operands().isEmpty()) {
      throw new InputException("no job file is named; write 'thalweg run JOB.yaml'");
    }
    Problems problems = new Problems();
    flags.allowOperands(1, problems);
    Job job =
        JobFile.readAny(
            FileNames.resolve(Path.of(""), flags.operands().get(0)),
            catalogue.formats(),
            problems,
            terminal);
    String step = parsed.hasMatchedOption(STEP) ? parsed.matchedOptionValue(STEP, "") : null;
    new Runner(catalogue).run(job.override(flags.settings(), step, catalogue), problems, terminal);
  }
}
