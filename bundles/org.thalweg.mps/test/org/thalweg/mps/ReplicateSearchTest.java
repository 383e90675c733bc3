package org.thalweg.mps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.geometry.Rotation;

/** Both searches against a scan of the image, in 1D to 3D, with holes and up to 41 facies. */
class ReplicateSearchTest {
  private static final Ellipsoid SPHERE = new Ellipsoid(Vector3.ONE, Rotation.of(0, 0, 0));
  private static final int EVENTS = 25;

  @Property(seed = "1", tries = 150)
  void theIndexCountsWhatAScanCounts(
      @ForAll long seed,
      @ForAll Inference inference,
      @ForAll @IntRange(min = 1, max = 8) int minReplicates) {
    Random random = new Random(seed);
    FaciesImage image = patchyImage(random);
    Template template =
        Template.nearest(
                1 + random.nextInt(70), SPHERE, Offset.of(axis -> image.size().along(axis) - 1))
            .times(Offset.of(axis -> 1 + random.nextInt(2)));
    IndexSearch search =
        new IndexSearch(
            new GroupedIndex(PatternIndex.of(image, template, Monitor.SILENT), minReplicates),
            inference,
            IntStream.range(0, template.size()).toArray());
    for (int i = 0; i < EVENTS; i++) {
      byte[] around = noisyPattern(image, template.offsets(), random);
      BruteForce.Outcome expected =
          new BruteForce(image, minReplicates, inference).infer(data(template.offsets(), around));
      int[] possible =
          IntStream.range(0, image.facies().count())
              .filter(f -> expected.counts().get(f) > 0)
              .toArray();
      List<Integer> known =
          IntStream.range(0, around.length).filter(node -> around[node] >= 0).boxed().toList();
      // The later rounds find the prefix cached.
      for (boolean allDrops : List.of(true, false, true)) {
        int sole = search.decide(around, 0, allDrops);
        assertEquals(possible.length == 1 ? possible[0] : -1, sole);
        if (allDrops) {
          assertEquals(
              expected.dropped(),
              IntStream.range(0, search.droppedCount())
                  .mapToObj(drop -> known.indexOf(search.dropped(drop)))
                  .toList());
        }
        if (sole < 0) {
          double[] counts = new double[image.facies().count()];
          search.count(counts);
          assertArrayEquals(
              expected.counts().stream().mapToDouble(Number::doubleValue).toArray(), counts);
        }
      }
    }
  }

  @Property(seed = "3", tries = 100)
  void theIndexTakesDataInAnyOrder(
      @ForAll long seed,
      @ForAll Inference inference,
      @ForAll @IntRange(min = 1, max = 8) int minReplicates) {
    Random random = new Random(seed);
    FaciesImage image = patchyImage(random);
    Template template =
        Template.nearest(
            1 + random.nextInt(30), SPHERE, Offset.of(axis -> image.size().along(axis) - 1));
    ColumnSearch search =
        new ColumnSearch(
            PatternIndex.of(image, template, Monitor.SILENT), minReplicates, inference);
    List<Offset> offsets = new ArrayList<>(template.offsets());
    for (int i = 0; i < EVENTS; i++) {
      Collections.shuffle(offsets, random);
      List<BruteForce.Datum> data = data(offsets, noisyPattern(image, offsets, random));
      DataEvent event = new DataEvent(data.size());
      data.forEach(datum -> event.add(template.offsets().indexOf(datum.offset()), datum.facies()));
      search.find(event);
      assertEquals(
          new BruteForce(image, minReplicates, inference).infer(data),
          BruteForce.Outcome.of(search, image.facies().count()));
    }
  }

  @Property(seed = "2", tries = 100)
  void shiftedPlanesCountWhatAScanCounts(
      @ForAll long seed,
      @ForAll Inference inference,
      @ForAll @IntRange(min = 1, max = 8) int minReplicates) {
    Random random = new Random(seed);
    FaciesImage image = patchyImage(random);
    Offset reach = Offset.of(axis -> Math.min(6, image.size().along(axis) - 1));
    ImagePlanes planes = new ImagePlanes(image, reach);
    List<Offset> box = Template.box(reach);
    for (int i = 0; i < EVENTS; i++) {
      Collections.shuffle(box, random);
      List<Offset> offsets = box.subList(0, Math.min(box.size(), 15));
      List<BruteForce.Datum> data = data(offsets, noisyPattern(image, offsets, random));
      DataEvent event = new DataEvent(data.size());
      data.forEach(datum -> event.add(planes.place(datum.offset()), datum.facies()));
      ImageSearch search = new ImageSearch(planes, data.size(), minReplicates, inference);
      search.find(event);
      assertEquals(
          new BruteForce(image, minReplicates, inference).infer(data),
          BruteForce.Outcome.of(search, image.facies().count()));
    }
  }

  /** Cells mostly repeat the one before or below, so that patterns recur. */
  private static FaciesImage patchyImage(Random random) {
    GridSize size =
        List.of(
                new GridSize(300, 1, 1),
                new GridSize(37, 23, 1),
                new GridSize(20, 1, 30),
                new GridSize(11, 9, 8))
            .get(random.nextInt(4));
    int facies = 2 + random.nextInt(random.nextInt(4) == 0 ? 40 : 5);
    double change = random.nextBoolean() ? 0.02 : 0.3;
    byte[] cells = new byte[size.cells()];
    for (int cell = 1; cell < cells.length; cell++) {
      int source = cell >= size.nx() && random.nextBoolean() ? cell - size.nx() : cell - 1;
      cells[cell] = random.nextDouble() < change ? (byte) random.nextInt(facies) : cells[source];
    }
    random.ints(random.nextInt(20), 0, cells.length).forEach(hole -> cells[hole] = Facies.UNKNOWN);
    return new FaciesImage(size, new Facies(IntStream.range(0, facies).toArray()), cells);
  }

  /** A pattern of the image with some values hidden and some changed. */
  private static byte[] noisyPattern(FaciesImage image, List<Offset> offsets, Random random) {
    Offset centre = Offset.of(axis -> random.nextInt(image.size().along(axis)));
    double hidden = random.nextDouble();
    double changed = random.nextBoolean() ? 0 : 0.2;
    byte[] values = new byte[offsets.size()];
    for (int node = 0; node < values.length; node++) {
      Offset offset = offsets.get(node);
      values[node] =
          random.nextDouble() < hidden
              ? Facies.UNKNOWN
              : random.nextDouble() < changed
                  ? (byte) random.nextInt(image.facies().count())
                  : image.at(
                      centre.x() + offset.x(), centre.y() + offset.y(), centre.z() + offset.z());
    }
    return values;
  }

  private static List<BruteForce.Datum> data(List<Offset> offsets, byte[] values) {
    return IntStream.range(0, values.length)
        .filter(node -> values[node] != Facies.UNKNOWN)
        .mapToObj(node -> new BruteForce.Datum(offsets.get(node), values[node]))
        .toList();
  }
}
