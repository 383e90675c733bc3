package org.thalweg.cli.internal;

import org.thalweg.io.files.Formats;
import org.thalweg.run.FilePicture;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Draws grids that are already in files. */
record PictureCommand(Formats formats) implements Command {
  @Override
  public String name() {
    return "picture";
  }

  @Override
  public String summary() {
    return "Draws grids as blocks, maps or sections, with axes and a legend.";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.usageMessage()
        .customSynopsis(ThalwegTool.NAME + " picture GRID... --out block.png [--key value]...")
        .footer("%nEach GRID is a file, or FILE#COLUMN. Several are drawn side by side.");
    Flags.describe(FilePicture.PARAMETERS, spec);
  }

  @Override
  public void run(ParseResult parsed, Terminal terminal) {
    Flags flags = Flags.of(parsed.originalArgs().stream().skip(1).toList());
    FilePicture.run(flags.operands(), flags.settings(), formats, terminal);
  }
}
