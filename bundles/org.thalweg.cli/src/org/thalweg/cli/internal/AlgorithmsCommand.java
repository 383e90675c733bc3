package org.thalweg.cli.internal;

import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.run.Catalogue;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Lists what is installed, an id first on each line. */
record AlgorithmsCommand(Catalogue catalogue) implements Command {
  @Override
  public String name() {
    return "algorithms";
  }

  @Override
  public String summary() {
    return "Lists the installed algorithms.";
  }

  @Override
  public void describe(CommandSpec spec) {}

  @Override
  public void run(ParseResult parsed, Terminal terminal) {
    int width =
        catalogue.algorithms().stream()
            .mapToInt(algorithm -> algorithm.id().length())
            .max()
            .orElse(0);
    for (Algorithm algorithm : catalogue.algorithms()) {
      terminal.result(
          algorithm.id() + " ".repeat(width + 2 - algorithm.id().length()) + algorithm.summary());
    }
  }
}
