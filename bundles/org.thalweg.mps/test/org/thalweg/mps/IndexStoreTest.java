package org.thalweg.mps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;

class IndexStoreTest {
  private static final GridSize SIZE = new GridSize(90, 70, 1);
  private static final Template TEMPLATE = new Template(Template.box(new Offset(2, 2, 0)));

  private Path folder = Path.of("");

  @BeforeEach
  void takeFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  /** Noise above, so that patterns are many, and one facies below, so that one is common. */
  private static FaciesImage image(long seed) {
    Random random = new Random(seed);
    byte[] cells = new byte[SIZE.cells()];
    for (int cell = 10 * SIZE.nx(); cell < cells.length; cell++) {
      cells[cell] = (byte) random.nextInt(3);
    }
    return new FaciesImage(SIZE, new Facies(0, 1, 2), cells);
  }

  private void assertCountsOfAScan(FaciesImage image, long mostBytes) {
    PatternIndex index = new IndexStore(folder, mostBytes).get(image, TEMPLATE, 1, Monitor.SILENT);
    ColumnSearch search = new ColumnSearch(index, 1, Inference.ENHANCED);
    DataEvent event = new DataEvent(TEMPLATE.size());
    List<BruteForce.Datum> data = new ArrayList<>();
    for (int node = 0; node < TEMPLATE.size(); node += 4) {
      event.add(node, (byte) 0);
      data.add(new BruteForce.Datum(TEMPLATE.offsets().get(node), (byte) 0));
      search.find(event);
      assertEquals(
          new BruteForce(image, 1, Inference.ENHANCED).infer(data),
          BruteForce.Outcome.of(search, 3));
    }
  }

  private List<File> files() {
    return List.of(folder.toFile().listFiles());
  }

  @Test
  void aKeptIndexCountsWhatAScanCountsAndIsNotBuiltAgain() {
    assertCountsOfAScan(image(1), 1 << 24);
    assertCountsOfAScan(image(1), 1 << 24);
    assertEquals(1, files().size());
    // Building would notice the cancel.
    PatternIndex kept =
        new IndexStore(folder, 1 << 24).get(image(1), TEMPLATE, 1, Monitor.cancelledBy(() -> true));
    assertEquals(
        PatternIndex.of(image(1), TEMPLATE, Monitor.SILENT).singletonShare(),
        kept.singletonShare());
  }

  @Test
  void anotherImageTemplateOrPartHasItsOwnIndex() {
    assertCountsOfAScan(image(1), 1 << 24);
    assertCountsOfAScan(image(2), 1 << 24);
    IndexStore store = new IndexStore(folder, 1 << 24);
    store.get(image(1), TEMPLATE.times(new Offset(2, 1, 1)), 1, Monitor.SILENT);
    store.get(image(1), TEMPLATE, 0.5, Monitor.SILENT);
    assertEquals(4, files().size());
  }

  @Test
  void aDamagedFileIsReplaced() throws IOException {
    assertCountsOfAScan(image(1), 1 << 24);
    Path file = files().get(0).toPath();
    byte[] whole = Files.readAllBytes(file);
    byte[] changed = whole.clone();
    changed[whole.length / 2] ^= 1;
    for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, whole.length / 2), new byte[0])) {
      Files.write(file, damaged);
      assertCountsOfAScan(image(1), 1 << 24);
      assertArrayEquals(whole, Files.readAllBytes(file));
    }
  }

  @Test
  void theIndexesUsedLongestAgoMakeRoom() {
    assertCountsOfAScan(image(0), 1 << 24);
    File first = files().get(0);
    long room = first.length() * 9 / 2;
    for (int seed = 1; seed < 7; seed++) {
      files().forEach(file -> file.setLastModified(file.lastModified() - 10_000));
      assertCountsOfAScan(image(0), room);
      assertCountsOfAScan(image(seed), room);
      assertTrue(first.exists());
      assertEquals(Math.min(4, seed + 1), files().size());
    }
  }

  @Test
  void aFolderThatCannotBeMadeCostsNothing() throws IOException {
    folder = Files.createFile(folder.resolve("file")).resolve("indexes");
    assertCountsOfAScan(image(1), 1 << 24);
  }
}
