package org.thalweg.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.thalweg.core.InputException;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;

/** The parameters that the runner adds to every algorithm's own. */
public final class RunParameters {
  /** In an output's name, stands for the realization's number. */
  public static final String NUMBER = "{n}";

  /** Words that job files and the command line use for themselves. */
  public static final Set<String> RESERVED_KEYS =
      Set.of(
          JobFile.FORMAT,
          JobFile.VERSION,
          JobFile.STEPS,
          JobFile.NAME,
          JobFile.ALGORITHM,
          JobFile.INPUTS,
          "help",
          "step",
          "resume",
          "only");

  public static final Parameter<String> OUT =
      new Parameter<>(
              "out",
              "Output",
              ValueType.output(),
              "Where the results go; the extension picks the format. May be given several"
                  + " times. With "
                  + NUMBER
                  + " in the name, each realization gets its own file as it ends.")
          .asRequired();

  public static final String REPORT_FILES =
      "A name in .html gets the page, one in .json its figures, and one in a grid format its"
          + " summary maps. May be given several times.";

  public static final Parameter<String> REPORT =
      new Parameter<>(
          "report",
          "Report",
          ValueType.output(),
          "Also judge the realizations against the image and the wells. " + REPORT_FILES);

  public static final Parameter<Integer> REALIZATIONS =
      new Parameter<>(
              "realizations",
              "Realizations",
              ValueType.integer(1, Numbering.MOST),
              "How many to draw.")
          .withDefault(1);

  public static final Parameter<Long> SEED =
      new Parameter<>(
              "seed",
              "Seed",
              ValueType.text("N", RunParameters::parseSeed, String::valueOf),
              "The same inputs and seed give the same realizations.")
          .withDerivedDefault("drawn and recorded");

  public static final Parameter<Integer> THREADS =
      new Parameter<>(
              "threads",
              "Threads",
              ValueType.integer(1, 4096),
              "How many cores may be used. Results do not depend on it.")
          .withDerivedDefault("all cores")
          .asAdvanced();

  private RunParameters() {}

  /** A file's name with something in place of {@link #NUMBER}. */
  public static Path numbered(Path file, String number) {
    return Path.of(file.toString().replace(NUMBER, number));
  }

  public static int threads(Arguments arguments) {
    return arguments.find(THREADS).orElse(Runtime.getRuntime().availableProcessors());
  }

  /** Every parameter of a run of this algorithm. */
  public static List<Parameter<?>> of(Algorithm algorithm) {
    List<Parameter<?>> all = new ArrayList<>(algorithm.parameters());
    all.addAll(
        algorithm.stochastic()
            ? List.of(REALIZATIONS, SEED, OUT, REPORT, THREADS)
            : List.of(OUT, THREADS));
    return all;
  }

  private static Long parseSeed(String text) {
    try {
      return Long.valueOf(text);
    } catch (NumberFormatException e) {
      throw new InputException(
          "'" + text + "' will not do; give a whole number of up to 18 digits");
    }
  }
}
