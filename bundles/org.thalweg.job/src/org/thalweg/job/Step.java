package org.thalweg.job;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.thalweg.core.Problem;

/**
 * One run of an algorithm, as the user wrote it.
 *
 * @param place where it was written; empty for the command line
 * @param inputHashes the SHA-256 of each input when the step was recorded, by key
 * @param version the release that recorded it; empty if none did
 */
public record Step(
    String name,
    String algorithm,
    Map<String, Setting> settings,
    String place,
    Map<String, String> inputHashes,
    String version) {
  public Step {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    inputHashes = Map.copyOf(inputHashes);
  }

  /** Given on the command line. */
  public static Step ofFlags(String algorithm, Map<String, Setting> settings) {
    return new Step(algorithm, algorithm, settings, "", Map.of(), "");
  }

  Step with(String key, Setting setting) {
    Map<String, Setting> changed = new LinkedHashMap<>(settings);
    changed.put(key, setting);
    return new Step(name, algorithm, changed, place, inputHashes, version);
  }

  /** The problem, led by the flag or the line of the job file that it is about. */
  public Problem locate(Problem problem) {
    String key = problem.key();
    Setting setting = key == null ? null : settings.get(key);
    String where = setting == null ? place : setting.place();
    if (key == null || setting != null && setting.operand()) {
      return new Problem(null, (where.isEmpty() ? "" : where + ": ") + problem.message());
    }
    return new Problem(where.isEmpty() ? "--" + key : where + ": " + key, problem.message());
  }
}
