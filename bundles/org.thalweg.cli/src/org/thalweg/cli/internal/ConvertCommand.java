package org.thalweg.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.thalweg.core.Problem;
import org.thalweg.core.Problems;
import org.thalweg.core.data.Input;
import org.thalweg.io.files.FileNames;
import org.thalweg.io.files.Formats;
import org.thalweg.job.InputFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Writes a file again in another format. */
record ConvertCommand(Formats formats) implements Command {
  @Override
  public String name() {
    return "convert";
  }

  @Override
  public String summary() {
    return "Converts a grid or a point set to another format.";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.addPositional(
        Command.operand(0, "IN", "The file to read, or FILE#COLUMN for one column of it."));
    spec.addPositional(
        Command.operand(1, "OUT", "The file to write; its extension picks the format."));
  }

  @Override
  public void run(ParseResult parsed, Terminal terminal) {
    InputFile in = InputFile.of(Path.of(""), parsed.matchedPositionalValue(0, ""));
    Path out = FileNames.resolve(Path.of(""), parsed.matchedPositionalValue(1, ""));
    Problems problems = new Problems();
    problems.check(in::requireReadable);
    problems.check(() -> formats.requireWritable(out));
    if (in.includes(out)) {
      problems.add(
          new Problem(
              null,
              FileNames.display(out)
                  + " would overwrite the file that is being read; choose another name"));
    }
    problems.throwIfAny();
    Input input = in.loadWithText(formats, false, terminal);
    if (!formats.keepsText(out)) {
      input.requireCodes();
    }
    if (Files.exists(out)) {
      terminal.note("replacing the earlier " + FileNames.display(out));
    }
    formats.write(input.dataset(), out, terminal);
    terminal.wrote(out);
  }
}
