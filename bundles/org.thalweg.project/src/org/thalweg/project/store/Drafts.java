package org.thalweg.project.store;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.thalweg.io.files.AtomicFile;
import org.thalweg.job.Recipe;

/** The settings of forms that have not been run, one for each operation. */
public final class Drafts {
  private Drafts() {}

  private static Path file(Project project, String operation) {
    return project
        .folder()
        .resolve("drafts")
        .resolve(operation.replaceAll("[^\\w.-]", "_") + ".properties");
  }

  /** Empty too if the draft cannot be read, since the form then starts afresh. */
  public static Optional<Recipe> of(Project project, String operation) {
    Properties saved = new Properties();
    try (Reader in = Files.newBufferedReader(file(project, operation))) {
      saved.load(in);
    } catch (IOException | IllegalArgumentException none) {
      return Optional.empty();
    }
    return Optional.of(
        new Recipe(
            operation,
            saved.stringPropertyNames().stream()
                .collect(Collectors.toMap(key -> key, saved::getProperty))));
  }

  public static void keep(Project project, Recipe recipe) {
    Properties saved = new Properties();
    saved.putAll(recipe.settings());
    AtomicFile.write(
        file(project, recipe.algorithm()), out -> saved.store(out, "A form that has not been run"));
  }

  public static void forget(Project project, String operation) {
    try {
      Files.deleteIfExists(file(project, operation));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
