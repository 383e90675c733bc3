package org.thalweg.cli.internal;

import org.thalweg.core.InputException;
import org.thalweg.core.Problems;
import org.thalweg.io.files.Formats;
import org.thalweg.run.FileCheck;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Judges a training image before any time is spent on it. */
record CheckCommand(Formats formats) implements Command {

  @Override
  public String name() {
    return "check";
  }

  @Override
  public String summary() {
    return "Tells whether a training image is stationary, and large enough for a grid.";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis(ThalwegTool.NAME + " check IMAGE [--grid NXxNY[xNZ]] [--out check.html]");
    JsonFlags.describe(FileCheck.PARAMETERS, spec);
  }

  @Override
  public void run(ParseResult parsed, Terminal terminal) {
    JsonFlags words = JsonFlags.of(parsed, terminal);
    Flags flags = words.flags();
    if (flags.operands().isEmpty()) {
      throw new InputException("no image is named; write 'thalweg check IMAGE'");
    }
    Problems problems = new Problems();
    flags.allowOperands(1, problems);

    FileCheck.run(
        flags.operands().get(0),
        flags.settings(),
        formats,
        problems,
        terminal,
        report -> terminal.result(words.json() ? report.json() : report.text()));
    if (words.lacksOutput()) {
      terminal.note("add --out check.html to see the maps");
    }
  }
}
