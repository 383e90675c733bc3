package org.thalweg.cli.internal;

import java.nio.file.Path;
import org.thalweg.io.files.FileNames;
import org.thalweg.job.ParameterImport;
import org.thalweg.job.legacy.Conversion;
import org.thalweg.run.Catalogue;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Turns another program's parameter file into a job. */
record ImportParametersCommand(Catalogue catalogue) implements Command {
  private static final String OUT = "--out";

  @Override
  public String name() {
    return "import-parameters";
  }

  @Override
  public String summary() {
    return "Turns a parameter file of SGeMS, Fortran snesim or MPSlib into a job file.";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.addPositional(
        Command.operand(0, "FILE", "The parameter file. 'thalweg run' also takes it as it is."));
    spec.addOption(
        OptionSpec.builder(OUT)
            .type(String.class)
            .paramLabel("JOB.yaml")
            .description("Where the job goes. Without it, the job is printed.")
            .build());
  }

  @Override
  public void run(ParseResult parsed, Terminal terminal) {
    Path file = FileNames.resolve(Path.of(""), parsed.matchedPositionalValue(0, ""));
    if (parsed.hasMatchedOption(OUT)) {
      Path job = FileNames.resolve(Path.of(""), parsed.matchedOptionValue(OUT, ""));
      ParameterImport.write(file, job, catalogue.formats(), catalogue::operation)
          .forEach(terminal::warn);
      terminal.wrote(job);
    } else {
      Conversion conversion = ParameterImport.read(file, catalogue.formats());
      terminal.result(
          conversion
              .jobFile(
                  catalogue.operation(conversion.recipe().algorithm()),
                  file.getParent(),
                  Path.of("").toAbsolutePath())
              .stripTrailing());
    }
  }
}
