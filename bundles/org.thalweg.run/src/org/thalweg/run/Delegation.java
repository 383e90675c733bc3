package org.thalweg.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.job.Setting;

/**
 * What an operation that runs others is given besides its own arguments.
 *
 * @param passedOn the settings whose keys are not its own
 * @param outputs the files that its results will go to
 */
public record Delegation(Catalogue catalogue, Map<String, Setting> passedOn, List<Path> outputs) {
  /** Marks such an operation. */
  public interface Taker extends Operation {}

  /** The runner sets it. No user can, as no operation declares it. */
  public static final Parameter<Delegation> KEY = hidden("delegation");

  static <T> Parameter<T> hidden(String key) {
    return new Parameter<>(
        key,
        key,
        ValueType.text(
            "",
            text -> {
              throw new IllegalStateException(key + " is set by the runner");
            },
            value -> ""),
        "");
  }
}
