package org.thalweg.cli.internal;

import org.thalweg.core.Problem;
import org.thalweg.core.Problems;
import org.thalweg.report.Report;
import org.thalweg.run.Catalogue;
import org.thalweg.run.FileReport;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Judges realizations that are already in files. */
record ReportCommand(Catalogue catalogue) implements Command {

  @Override
  public String name() {
    return "report";
  }

  @Override
  public String summary() {
    return "Tells how well realizations reproduce their training image and wells.";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis(
            ThalwegTool.NAME + " report REALIZATIONS... --out report.html [--key value]...")
        .footer(
            "%nREALIZATIONS are grid files with one in each column. {n} in a name stands for 1, 2"
                + " and so on.");
    JsonFlags.describe(FileReport.parameters(catalogue.analyses()), spec);
  }

  @Override
  public void run(ParseResult parsed, Terminal terminal) {
    JsonFlags words = JsonFlags.of(parsed, terminal);
    Flags flags = words.flags();
    Problems problems = new Problems();
    if (flags.operands().isEmpty()) {
      problems.add(
          new Problem(
              null,
              "no realizations are named; write 'thalweg report REALIZATIONS --out report.html'"));
    }
    if (words.lacksOutput()) {
      problems.add(new Problem("--out", "is missing; give a file such as report.html, or --json"));
    }

    Report report =
        new FileReport(catalogue, terminal).run(flags.operands(), flags.settings(), problems);
    if (words.json()) {
      terminal.result(report.json());
    }
  }
}
