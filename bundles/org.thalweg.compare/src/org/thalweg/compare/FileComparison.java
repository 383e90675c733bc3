package org.thalweg.compare;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Problems;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.files.AtomicFile;
import org.thalweg.io.files.FileNames;
import org.thalweg.job.InputFile;
import org.thalweg.job.JobFile;
import org.thalweg.job.Recipe;
import org.thalweg.job.Setting;
import org.thalweg.job.Step;
import org.thalweg.report.ComparisonReport;
import org.thalweg.run.Binding;
import org.thalweg.run.Catalogue;
import org.thalweg.run.ReportFiles;
import org.thalweg.run.RunListener;

/**
 * Compares the candidates that a command's flags spell out, and writes the page and the winner's
 * job.
 */
public final class FileComparison {

  private static final Parameter<List<String>> ALGORITHM =
      new Parameter<>(
              JobFile.ALGORITHM,
              "Algorithms",
              ValueType.<String>text("ID", id -> id, id -> id).list(),
              "The algorithms to try.")
          .withDerivedDefault(
              Comparison.USUAL_ALGORITHM
                  + " if another key varies, or else all that need an image");

  private static final Parameter<String> OUT =
      new Parameter<>(
          "out",
          "Output",
          ValueType.output(),
          "A name in .html gets the page, one in .json its figures, and one in a grid format the"
              + " winner's summary maps. The winner's job goes beside the first, as"
              + " NAME.winner.yaml.");

  public static final List<Parameter<?>> PARAMETERS =
      Stream.concat(Stream.of(ALGORITHM, OUT), Comparison.PARAMETERS.stream()).toList();

  private FileComparison() {}

  /**
   * Throws {@link InputException} before anything is written.
   *
   * @param flags any other than its own go to the candidates, and those given several times vary
   * @param answer hears the ranking before the files are written
   */
  public static void run(
      Map<String, Setting> flags,
      Catalogue catalogue,
      Problems problems,
      RunListener listener,
      Consumer<ComparisonReport> answer) {
    Map<String, Setting> own = new LinkedHashMap<>();
    Map<String, List<String>> alternatives = new LinkedHashMap<>();
    flags.forEach(
        (key, setting) -> {
          if (PARAMETERS.stream().anyMatch(parameter -> parameter.key().equals(key))) {
            own.put(key, setting);
          } else {
            alternatives.put(key, setting.values());
          }
        });
    Path here = Path.of("");
    alternatives.computeIfPresent(
        CommonParameters.TRAINING_IMAGE.key(),
        (key, names) ->
            InputFile.allOf(ValueType.Kind.INPUTS, here, names).stream()
                .map(file -> file.text(FileNames::display))
                .toList());
    Binding binding =
        new Binding(
            Step.ofFlags("compare", own),
            PARAMETERS,
            catalogue.formats(),
            path -> false,
            listener,
            OUT);
    binding.problems().forEach(problems::add);
    problems.throwIfAny();
    protectInputs(alternatives, binding.reports);
    List<Candidate> candidates =
        Candidate.allOf(
            algorithms(binding.arguments(), alternatives, catalogue),
            alternatives,
            name -> name.replaceFirst("^[^#]*[/\\\\]", ""));
    Comparison.Outcome outcome =
        new Comparison(catalogue, here, binding.arguments(), listener)
            .rank(candidates, UnaryOperator.identity());
    Path first = binding.reports.stream().findFirst().orElse(FileNames.resolve(here, "compare"));
    Path jobFile = first.resolveSibling(Recipe.stem(first) + ".winner.yaml");
    String job =
        outcome
            .winner()
            .jobFileAt(jobFile, catalogue.algorithm(outcome.winner().algorithm()), here);
    ComparisonReport report = new ComparisonReport(outcome.ranking(), job);
    answer.accept(report);
    if (!binding.reports.isEmpty()) {

      AtomicFile.writeText(jobFile, job);
      listener.wrote(jobFile);
    }
    ReportFiles.write(report, binding.reports, catalogue.formats(), listener);
  }

  private static void protectInputs(Map<String, List<String>> alternatives, List<Path> outputs) {
    for (Path output : outputs) {
      if (alternatives.values().stream()
          .flatMap(List::stream)
          .flatMap(text -> Stream.concat(Stream.of(text), Stream.of(text.split(","))))
          .anyMatch(text -> !text.isBlank() && InputFile.of(Path.of(""), text).includes(output))) {
        throw new InputException(
            "--out",
            FileNames.display(output)
                + " would be overwritten, and this run uses it already; choose another name");
      }
    }
  }

  private static List<Algorithm> algorithms(
      Arguments arguments, Map<String, List<String>> alternatives, Catalogue catalogue) {
    List<Algorithm> chosen =
        arguments
            .find(ALGORITHM)
            .map(ids -> ids.stream().distinct().map(catalogue::algorithm).toList())
            .orElseGet(
                () ->
                    alternatives.values().stream().anyMatch(values -> values.size() > 1)
                        ? List.of(catalogue.algorithm(Comparison.USUAL_ALGORITHM))
                        : catalogue.algorithms().stream()
                            .filter(
                                algorithm ->
                                    algorithm.stochastic()
                                        && algorithm
                                            .parameters()
                                            .contains(CommonParameters.TRAINING_IMAGE))
                            .toList());
    chosen.stream()
        .filter(algorithm -> !algorithm.stochastic())
        .findFirst()
        .ifPresent(
            algorithm -> {
              throw new InputException(
                  "--algorithm", algorithm.id() + " draws no realizations; leave it out");
            });
    return chosen;
  }
}
