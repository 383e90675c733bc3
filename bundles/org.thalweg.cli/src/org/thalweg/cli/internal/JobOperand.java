package org.thalweg.cli.internal;

import java.nio.file.Path;
import org.thalweg.core.InputException;
import org.thalweg.core.Problems;
import org.thalweg.io.files.FileNames;
import org.thalweg.job.Job;
import org.thalweg.job.JobFile;
import org.thalweg.run.Catalogue;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The job file that a command names, with the command's flags in place of its keys. */
record JobOperand(Path file, Job job, Problems problems) {
  private static final String STEP = "--step";

  static void describe(CommandSpec spec) {
    spec.parser().unmatchedArgumentsAllowed(true);
    spec.usageMessage()
        .footer(
            "%nAny other flag overrides the key of the same name in the last step whose algorithm"
                + " has it; --threads goes to every step. 'thalweg ALGORITHM --help' lists the"
                + " keys.");
    spec.addOption(
        Command.option(
            STEP,
            "NAME",
            "Give the other flags to this step. A step's name is its algorithm, unless it has a"
                + " 'name' key."));
  }

  static JobOperand of(ParseResult parsed, Catalogue catalogue, Terminal terminal) {
    Flags flags = Flags.of(parsed.unmatched());
    if (flags.operands().isEmpty()) {
      throw new InputException(
          "no job file is named; write 'thalweg " + parsed.commandSpec().name() + " JOB.yaml'");
    }
    Problems problems = new Problems();
    flags.allowOperands(1, problems);
    Path file = FileNames.resolve(Path.of(""), flags.operands().get(0));
    Job job = JobFile.readAny(file, catalogue.formats(), problems, terminal);
    String step = parsed.hasMatchedOption(STEP) ? parsed.matchedOptionValue(STEP, "") : null;
    return new JobOperand(
        file, job.override(flags.settings(), step, catalogue.operations()), problems);
  }
}
