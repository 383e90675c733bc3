package org.thalweg.cli.internal;

import org.thalweg.compare.FileComparison;
import org.thalweg.core.Problems;
import org.thalweg.run.Catalogue;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Lets the wells, or the report's measures, choose among images, algorithms and settings. */
record CompareCommand(Catalogue catalogue) implements Command {
  @Override
  public String name() {
    return "compare";
  }

  @Override
  public String summary() {
    return "Ranks training images, algorithms or settings by how well they predict held-out wells.";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis(
            ThalwegTool.NAME
                + " compare --training-image FILE... [--hard-data FILE] [--key value]...")
        .footer(
            "%nEvery other flag goes to the algorithms that have it. Give one several times to try"
                + " each value, as in --training-image a.gslib --training-image b.gslib. Without"
                + " wells, the report's verdicts and the time decide.");
    JsonFlags.describe(FileComparison.PARAMETERS, spec);
  }

  @Override
  public void run(ParseResult parsed, Terminal terminal) {
    JsonFlags words = JsonFlags.of(parsed, terminal);
    Problems problems = new Problems();
    words.flags().allowOperands(0, problems);
    FileComparison.run(
        words.flags().settings(),
        catalogue,
        problems,
        terminal,
        report -> terminal.result(words.json() ? report.json() : report.text()));
    if (words.lacksOutput()) {
      terminal.note("add --out compare.html for the pictures and the winner's job");
    }
  }
}
