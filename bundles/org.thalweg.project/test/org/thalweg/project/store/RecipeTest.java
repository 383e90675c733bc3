package org.thalweg.project.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.operation.Operation;
import org.thalweg.job.JobFile;
import org.thalweg.job.Recipe;
import org.thalweg.run.RunListener;
import org.thalweg.run.Runner;
import org.thalweg.run.Trial;

/** What a form does with its settings short of running them. */
class RecipeTest extends ProjectFixture {
  @Test
  void itsJobFileRunsFromAnotherFolder() throws IOException {
    try (Project project = open()) {
      Path jobs = Files.createDirectory(project.folder().resolveSibling("jobs"));
      Recipe recipe =
          counting(project, project.add("image", IMAGE, Monitor.SILENT), 2)
              .with("out", jobs.resolve("a: b.thalweg").toString());
      String text = recipe.jobFile(CATALOGUE.operation("count"), project.folder(), jobs);
      assertTrue(text.contains("../my study/data/image-"), text);
      Problems problems = new Problems();
      new Runner(CATALOGUE)
          .run(
              JobFile.read(Files.writeString(jobs.resolve("job.yaml"), text), problems),
              problems,
              new RunListener() {});
      assertEquals(
          2, FORMATS.read(jobs.resolve("a: b.thalweg"), Monitor.SILENT).properties().size());
    }
  }

  @Test
  void itsCommandKeepsEachValueOneWord() {
    Recipe recipe = new Recipe("count", Map.of("grid", "it's $(1) \"x\""));
    Operation count = CATALOGUE.operation("count");
    assertEquals(
        "thalweg count --grid 'it'\\''s $(1) \"x\"'", recipe.command(count, folder, false));
    assertEquals(
        "thalweg count --grid \"it's $(1) \"\"x\"\"\"", recipe.command(count, folder, true));
  }

  @Test
  void aTrialNamesEachFieldAtFaultAndWritesNothing() {
    Recipe recipe = new Recipe("count", Map.of("grid", "wide", "realizations", "0"));
    assertEquals(
        List.of("training-image", "grid", "realizations"),
        new Trial(recipe, folder, CATALOGUE, Monitor.SILENT)
            .problems().stream().map(problem -> String.valueOf(problem.key())).toList());
    assertFalse(Files.exists(folder));
  }

  @ParameterizedTest
  @CsvSource({"30x20, 30x20", "2000x100, 250x100", "250x250x100, 60x60x16"})
  void aPreviewStaysSmall(String grid, String previewed) {
    try (Project project = open()) {
      Recipe recipe =
          counting(project, project.add("image", IMAGE, Monitor.SILENT), 1).with("grid", grid);
      Trial trial = new Trial(recipe, project.folder(), CATALOGUE, Monitor.SILENT);
      Trial.Preview preview =
          trial.preview(trial.prepare(Monitor.SILENT), Monitor.SILENT).orElseThrow();
      assertEquals(
          previewed + " of " + grid, preview.realization().size() + " of " + preview.whole());
    }
  }
}
