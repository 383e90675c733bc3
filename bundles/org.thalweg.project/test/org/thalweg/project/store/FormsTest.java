package org.thalweg.project.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.job.JobFile;
import org.thalweg.job.Recipe;
import org.thalweg.run.RunListener;

/** What a project does for its forms. */
class FormsTest extends ProjectFixture {
  private static List<String> offered(Parameter<?> parameter, Project project) {
    return Candidates.of(parameter, project).stream().map(Item::name).toList();
  }

  @Test
  void pickersOfferWhatFitsWithTheLikeliestFirst() {
    try (Project project = open()) {
      Property half = Property.of("porosity", new double[] {0.5, 0.25});
      project.add("map", IMAGE.with(List.of(half)), Monitor.SILENT);
      project.add(
          "holes",
          IMAGE.with(List.of(Property.of("porosity", new double[] {0.5, Double.NaN}))),
          Monitor.SILENT);
      Item image = project.add("channels", IMAGE, Monitor.SILENT);
      project.add("wells", new PointSet(half, half, null, IMAGE.properties()), Monitor.SILENT);
      project.add("field", Frame.of(IMAGE.geometry(), 30).grid(List.of()), Monitor.SILENT);
      new ProjectRun(project, "result", counting(project, image, 7))
          .execute(CATALOGUE, RunListener.of(Monitor.SILENT));
    }
    try (Project project = open()) {
      assertEquals(List.of("wells", "holes"), offered(CommonParameters.HARD_DATA, project));
      assertEquals(
          List.of("channels", "map", "holes", "result"),
          offered(CommonParameters.TRAINING_IMAGE, project));
      assertEquals(
          List.of("field", "map", "holes", "channels"), offered(CommonParameters.GRID, project));
      List<Reference> parts =
          Reference.to(Candidates.of(CommonParameters.TRAINING_IMAGE, project).get(3), project);
      assertEquals(
          List.of("all", "realization 7"), List.of(parts.get(0).part(), parts.get(7).part()));
    }
  }

  @Test
  void aDraftOutlastsItsProjectsClosing() {
    Recipe draft = new Recipe("count", Map.of("seed", "7", "note", "a=b\n\u00e9 #1"));
    try (Project project = open()) {
      Drafts.keep(project, draft);
    }
    try (Project project = open()) {
      assertEquals(Optional.of(draft), Drafts.of(project, "count"));
      Drafts.forget(project, "count");
      assertEquals(Optional.empty(), Drafts.of(project, "count"));
    }
  }

  @Test
  void aJobsFilesJoinTheProject() throws IOException {
    FORMATS.write(IMAGE, folder.resolveSibling("delta.thalweg"), Monitor.SILENT);
    Path job =
        Files.writeString(
            folder.resolveSibling("job.yaml"),
            "format: 1\n"
                + "algorithm: count\n"
                + "training-image: delta.thalweg\n"
                + "grid: 3x3\n"
                + "out: a.thalweg\n");
    try (Project project = open()) {
      Recipe recipe =
          JobImport.of(
              JobFile.read(job, new Problems()).steps().get(0), project, CATALOGUE, Monitor.SILENT);
      assertEquals(Set.of("training-image", "grid"), recipe.settings().keySet());
      assertEquals("3x3", recipe.text("grid"));
      assertEquals("delta", project.itemAt(recipe.text("training-image")).orElseThrow().name());
      assertEquals(
          List.of(1.0, 2.0),
          values(project.input(recipe.text("training-image"), Monitor.SILENT).property()));
    }
  }

  @Test
  void eachOfSeveralExportsHasItsItemsName() {
    assertEquals(
        Path.of("a/my.field-Poro $1.grdecl.gz"),
        Export.fileOf("Poro $1", Path.of("a/my.field.grdecl.gz")));
  }
}
