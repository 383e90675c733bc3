package org.thalweg.cli.internal;

import static org.thalweg.report.render.Json.entry;

import com.google.gson.GsonBuilder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.job.RunParameters;
import org.thalweg.report.render.Json;
import org.thalweg.run.Catalogue;
import org.thalweg.run.Delegation;
import org.thalweg.run.Simulation;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Lists what is installed: an id first on each line, or every declaration as JSON. */
record AlgorithmsCommand(Catalogue catalogue) implements Command {
  @Override
  public String name() {
    return "algorithms";
  }

  @Override
  public String summary() {
    return "Lists the installed algorithms and other operations.";
  }

  @Override
  public void describe(CommandSpec spec) {
    spec.addOption(
        OptionSpec.builder(OperationCommand.JSON)
            .description("With each parameter's type, default, bounds and help.")
            .build());
  }

  @Override
  public void run(ParseResult parsed, Terminal terminal) {
    List<Operation> all = catalogue.operations();
    if (parsed.hasMatchedOption(OperationCommand.JSON)) {
      terminal.result(
          new GsonBuilder()
              .disableHtmlEscaping()
              .create()
              .toJson(all.stream().map(AlgorithmsCommand::json).toList()));
      return;
    }
    int width = all.stream().mapToInt(operation -> operation.id().length()).max().orElse(0);
    all.forEach(
        operation ->
            terminal.result(
                operation.id()
                    + " ".repeat(width + 2 - operation.id().length())
                    + operation.summary()));
  }

  private static Map<String, Object> json(Operation operation) {
    return Json.object(
        entry("id", operation.id()),
        entry("label", operation.label()),
        entry("family", operation.family()),
        entry("summary", operation.summary()),
        entry("simulation", operation instanceof Simulation),
        entry("takes_other_keys", operation instanceof Delegation.Taker),
        entry(
            "parameters",
            RunParameters.of(operation).stream().map(AlgorithmsCommand::json).toList()),
        entry(
            "outputs",
            operation.outputs().stream()
                .map(
                    output ->
                        Json.object(
                            entry("key", output.key()),
                            entry("kind", lower(output.kind())),
                            entry("extension", output.extension())))
                .toList()));
  }

  private static Map<String, Object> json(Parameter<?> parameter) {
    ValueType<?> type = parameter.type();
    Map<String, Object> members =
        Json.object(
            entry("key", parameter.key()),
            entry("label", parameter.label()),
            entry("type", type.name()),
            entry("form", type.placeholder()),
            entry("required", parameter.required()),
            entry("advanced", parameter.advanced()),
            entry("operand", parameter.operand()),
            entry("default", parameter.defaultDescription()),
            entry("unit", parameter.unit()),
            entry("bounds", type.bounds()),
            entry("help", parameter.help()));
    type.minimum().ifPresent(least -> members.put("minimum", least));
    type.maximum().ifPresent(most -> members.put("maximum", most));
    if (!type.options().isEmpty()) {
      members.put("options", type.options());
    }
    if (type.kind().loaded()) {
      members.put("takes", lower(type.takes()));
    }
    return members;
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
