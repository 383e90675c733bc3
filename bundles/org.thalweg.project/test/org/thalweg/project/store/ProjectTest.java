package org.thalweg.project.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.job.Recipe;
import org.thalweg.report.Report;
import org.thalweg.run.RunListener;
import org.thalweg.run.Trial;

@SuppressWarnings(
    "restriction") // It reads a report's statistics, which the bundle itself does not.
class ProjectTest extends ProjectFixture {
  private static final RunListener QUIET = new RunListener() {};

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private void refusesToOpen(String cause) throws IOException {
    List<Path> before = files();
    String message = assertThrows(InputException.class, this::open).getMessage();
    assertTrue(message.contains(cause), message);
    assertEquals(before, files());
  }

  /** Never change test/format-1: it stands for what users have stored. */
  @Test
  void aFormat1ProjectOpensWhole() throws IOException {
    copy("test/format-1");
    try (Project project = open()) {
      assertEquals(List.of("Image", "Brønde & co", "Base case", "Base case"), names(project));
      List<Item> items = project.items();
      Grid image = (Grid) project.load(items.get(0), Monitor.SILENT);
      assertEquals(
          new GridGeometry(
              new GridSize(2, 2, 2), new Vector3(500000.5, 6200000, -10), new Vector3(25, 25, 0.5)),
          image.geometry());
      assertEquals(
          List.of(1.0, 1.0, 7.0, 7.0, 1.0, Double.NaN, 7.0, 1.0),
          values(image.properties().get(0)));
      PointSet wells = (PointSet) project.load(items.get(1), Monitor.SILENT);
      assertEquals(new Vector3(500025, 6200001, -9.5), wells.position(1));
      assertEquals(List.of(0.21, -999.0), values(wells.properties().get(1)));

      Item ensemble = items.get(2);
      assertEquals(List.of(1, 2), project.realizations(ensemble));
      assertEquals(2, project.load(ensemble, 2, Monitor.SILENT).properties().get(0).value(7));
      assertEquals(
          Map.of(7, new FaciesStyle("Sand", 0x0a0b0c)), project.legendOwner(ensemble).legend());
      Content.Run run = project.runOf(ensemble).orElseThrow();
      assertEquals("5", run.recipe().text("seed"));
      assertEquals(Content.Outcome.FINISHED, run.outcome());
      assertEquals("'Image' is only counted", run.messages().get(0));
      assertEquals(
          List.of(), new Trial(run.recipe(), folder, CATALOGUE, Monitor.SILENT).problems());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ordinary", "../../up", "日本語", "a \"b\" <c> {n} #1", "-"})
  void anyNameIsKeptAndItsFileStaysInside(String name) throws IOException {
    try (Project project = open()) {
      project.add(name, IMAGE, Monitor.SILENT);
    }
    try (Project project = open()) {
      assertEquals(List.of(name), names(project));
      assertEquals(
          List.of(1.0, 2.0),
          values(project.load(project.items().get(0), Monitor.SILENT).properties().get(0)));
    }
    assertEquals(1, files().stream().filter(file -> file.getParent().endsWith("data")).count());
  }

  @Test
  void aDeletionIsFinalOnClosingUnlessARunStillNeedsTheFile() throws IOException {
    Item used;
    try (Project project = open()) {
      Item spare = project.add("spare", IMAGE, Monitor.SILENT);
      used = project.add("used", IMAGE, Monitor.SILENT);
      ProjectRun run = new ProjectRun(project, "result", counting(project, used, 2));
      run.execute(CATALOGUE, QUIET);
      Stream.of(spare, used, run.run())
          .forEach(item -> project.update(item.id(), now -> now.withDeleted(true)));
      assertEquals(2, project.load(spare, Monitor.SILENT).properties().get(0).size());
    }
    assertFalse(files().toString().contains("spare"));
    try (Project project = open()) {
      assertEquals(List.of("result"), names(project));
      Item ensemble = project.items().get(0);
      Report report =
          new EnsembleReport(project, ensemble, CATALOGUE)
              .update(Duration.ofDays(1), Monitor.SILENT)
              .orElseThrow();
      assertEquals(2, report.statistics().realizations());
      assertTrue(report.statistics().image().isPresent());
      // Only the record of the run has the targets that the algorithm derived.
      assertEquals(Map.of(1, 0.25, 2, 0.75), report.statistics().targets());
      project.update(ensemble.id(), now -> now.withDeleted(true));
    }
    assertEquals(List.of(folder.resolve(".lock"), folder.resolve("thalweg-project.json")), files());
  }

  @Test
  void aStoppedRunKeepsItsRealizationsAndGoesOnFromThem() {
    try (Project project = open()) {
      ProjectRun run =
          new ProjectRun(
              project, "result", counting(project, project.add("image", IMAGE, Monitor.SILENT), 9));
      RunListener impatient =
          new RunListener() {
            @Override
            public boolean cancelled() {
              return project.realizations(run.ensemble()).size() == 3;
            }
          };
      assertThrows(CancellationException.class, () -> run.execute(CATALOGUE, impatient));
      assertEquals(List.of(1, 2, 3), project.realizations(run.ensemble()));
      Content.Run record = project.runOf(run.ensemble()).orElseThrow();
      assertEquals(Content.Outcome.STOPPED, record.outcome());
      assertTrue(record.recipe().text("seed").matches("\\d+"));
      assertTrue(ProjectRun.canResume(project, run.run()));
      List<Path> written = new ArrayList<>();
      ProjectRun.resuming(project, run.run())
          .execute(
              CATALOGUE,
              new RunListener() {
                @Override
                public void wrote(Path file) {
                  written.add(file.getFileName());
                }
              });
      assertEquals(9, project.realizations(run.ensemble()).size());
      assertTrue(
          written.contains(Path.of("4.thalweg")) && !written.contains(Path.of("3.thalweg")),
          written.toString());
      assertFalse(ProjectRun.canResume(project, run.ensemble()));
    }
  }

  @Test
  void aFailedRunSaysWhyAndLeavesNoEnsemble() {
    try (Project project = open()) {
      ProjectRun run = new ProjectRun(project, "result", new Recipe("count", Map.of()));
      assertThrows(InputException.class, () -> run.execute(CATALOGUE, QUIET));
      assertEquals(List.of(run.run().id()), project.items().stream().map(Item::id).toList());
      assertTrue(
          project.runOf(run.ensemble()).orElseThrow().messages().get(0).contains("training-image"));
    }
  }

  @Test
  void aCopyIsWholeAndOverwritesNothing() {
    Path copy = folder.resolveSibling("copy");
    try (Project project = open()) {
      new ProjectRun(
              project, "result", counting(project, project.add("image", IMAGE, Monitor.SILENT), 3))
          .execute(CATALOGUE, QUIET);
      project.copyTo(copy, Monitor.SILENT);
      assertThrows(InputException.class, () -> project.copyTo(copy, Monitor.SILENT));
    }
    folder = copy;
    try (Project project = open()) {
      Path joint = copy.resolveSibling("all.thalweg");
      Path series = copy.resolveSibling("real{n}.thalweg");
      assertEquals(List.of(), Export.overwritten(project, project.items().get(1), series));
      Export.write(project, project.items().get(1), series, FORMATS, Monitor.SILENT);
      assertEquals(3, Export.overwritten(project, project.items().get(1), series).size());
      Export.write(project, project.items().get(1), joint, FORMATS, Monitor.SILENT);
      assertEquals(
          List.of(1.0, 2.0, 3.0),
          FORMATS.read(joint, Monitor.SILENT).properties().stream()
              .map(column -> column.value(0))
              .toList());
    }
  }

  @Test
  void aSaveThatFailsChangesNothing() throws IOException {
    try (Project project = open()) {
      Item image = project.add("image", IMAGE, Monitor.SILENT);
      Path manifest = folder.resolve("thalweg-project.json");
      Files.delete(manifest);
      Files.createDirectories(manifest.resolve("in the way"));
      assertThrows(
          UncheckedIOException.class,
          () -> project.update(image.id(), item -> item.named("other")));
      assertEquals(List.of("image"), names(project));
    }
  }

  @Test
  void refusesAFolderThatIsInUseOrNotItsOwn() throws IOException {
    try (Project project = open()) {
      assertEquals(List.of(), project.items());
      refusesToOpen("another window");
    }
    Files.move(folder.resolve("thalweg-project.json"), folder.resolve("thesis.tex"));
    refusesToOpen("neither a project nor an empty folder");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{'format': 3, 'items': 'anything'} | use a newer Thalweg",
        "{'format': 1, 'items': [{'id': | is damaged",
        "[] | is damaged",
        "{'format': 1} | 'items' is missing",
        "{'format': 1, 'items': [{'id': '../x'}]} | is no id"
      },
      quoteCharacter = '"')
  void refusesANewerOrDamagedManifest(String manifest, String cause) throws IOException {
    Files.writeString(
        Files.createDirectory(folder).resolve("thalweg-project.json"), manifest.replace('\'', '"'));
    refusesToOpen(cause);
  }

  @Test
  void everyColumnCanBePickedWhateverItsName() {
    List<String> names = List.of("facies", "a#b", "1", "facies", "k/h ratio");
    List<Property> columns =
        IntStream.range(0, names.size())
            .mapToObj(i -> Property.of(names.get(i), new double[] {i}))
            .toList();
    try (Project project = open()) {
      project.add(
          "wells", new PointSet(columns.get(0), columns.get(0), null, columns), Monitor.SILENT);
      assertEquals(
          List.of(0.0, 1.0, 2.0, 3.0, 4.0),
          Reference.allIn(project).stream()
              .skip(1)
              .map(column -> project.input(column.setting(), Monitor.SILENT).property().value(0))
              .toList());
    }
  }

  @Test
  void anImportedEnsembleIsOfferedAsFarAsItHasNoGap() throws IOException {
    try (Project project = open()) {
      Item ensemble =
          project.addEnsemble(
              "old",
              Ensemble.of(
                  "old",
                  Arguments.NONE,
                  IMAGE.with(Collections.nCopies(4, IMAGE.properties().get(0)))),
              Monitor.SILENT);
      assertEquals(
          4,
          new EnsembleReport(project, ensemble, CATALOGUE)
              .update(Duration.ofDays(1), Monitor.SILENT)
              .orElseThrow()
              .statistics()
              .realizations());
      Files.delete(folder.resolve(Reference.toRealization(ensemble, "3")));
      Reference whole = Reference.to(ensemble, project).get(0);
      assertEquals("old \u203a the first 2", whole.label());
      assertEquals(2, project.input(whole.setting(), Monitor.SILENT).dataset().properties().size());
    }
  }
}
