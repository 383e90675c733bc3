package org.thalweg.objects.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.Problems;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Rotation;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;

class BooleanObjectsTest {
  private static Property draw(Arguments arguments, int number) {
    return new BooleanObjects()
        .prepare(arguments, Monitor.SILENT)
        .realize(number, new RandomStream(5, number), Monitor.SILENT)
        .properties()
        .get(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 12})
  void meetsTheNetToGross(int layers) {
    Arguments arguments =
        Arguments.NONE
            .with(BooleanObjects.GRID, new GridSize(150, 200, layers))
            .with(BooleanObjects.NET_TO_GROSS, 0.4);
    assertEquals(0.4, PropertySummary.of(draw(arguments, 1)).mean(), 0.025);
  }

  private static double[] shares(Arguments arguments) {
    Model model =
        new BooleanObjects()
            .prepare(arguments.with(BooleanObjects.GRID, new GridSize(90, 90, 1)), Monitor.SILENT);
    return IntStream.rangeClosed(1, 120)
        .mapToObj(number -> model.realize(number, new RandomStream(5, number), Monitor.SILENT))
        .mapToDouble(each -> PropertySummary.of(each.properties().get(0)).mean())
        .toArray();
  }

  private static double deviation(double[] shares) {
    return Math.sqrt(
        DoubleStream.of(shares).map(p -> (p - 0.28) * (p - 0.28)).sum() / shares.length);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.06})
  void realizationsHaveTheStatedSpreadAboutTheTarget(double spread) {
    double[] shares = shares(Arguments.NONE.with(BooleanObjects.SPREAD, spread));
    assertEquals(0.28, DoubleStream.of(shares).average().orElseThrow(), 0.004 + spread / 5);
    assertEquals(spread, deviation(shares), 0.006 + spread / 10);
  }

  @Test
  void byDefaultTheFirstIsExactAndTheRestVaryLikeWindowsOfALargerImage() {
    Arguments narrow = Arguments.NONE.with(BooleanObjects.WIDTH, 4.0);
    double[] windows = new double[9 * 12];
    for (int image = 0; image < 12; image++) {
      Model model =
          new BooleanObjects()
              .prepare(narrow.with(BooleanObjects.GRID, new GridSize(270, 270, 1)), Monitor.SILENT);
      Property large =
          model.realize(1, new RandomStream(image, 1), Monitor.SILENT).properties().get(0);
      for (int cell = 0; cell < large.size(); cell++) {
        windows[9 * image + cell % 270 / 90 + cell / 270 / 90 * 3] += large.value(cell) / 8100;
      }
    }
    double[] shares = shares(narrow);
    assertEquals(0.28, shares[0], 0.008);
    assertEquals(0, Math.log(deviation(shares) / deviation(windows)), 0.4);
  }

  @Test
  void straightChannelsHaveTheirWidthAndDirectionInWorldUnits() {
    GridSize size = new GridSize(300, 20, 1);
    Property facies =
        draw(
            Arguments.NONE
                .with(BooleanObjects.GRID, size)
                .with(CommonParameters.CELL_SIZE, new Vector3(10, 25, 1))
                .with(BooleanObjects.WIDTH, 60.0)
                .with(BooleanObjects.AZIMUTH, 0.0)
                .with(BooleanObjects.AMPLITUDE, 0.0)
                .with(BooleanObjects.AZIMUTH_SPREAD, 0.0)
                .with(BooleanObjects.SIZE_SPREAD, 0.0)
                .with(BooleanObjects.NET_TO_GROSS, 0.1),
            1);
    List<String> rows =
        IntStream.range(0, size.ny())
            .mapToObj(
                y ->
                    IntStream.range(0, size.nx())
                        .mapToObj(x -> Numbers.format(facies.value(size.index(x, y, 0))))
                        .collect(Collectors.joining()))
            .distinct()
            .toList();
    assertEquals(1, rows.size());
    assertTrue(rows.get(0).matches("1*(0+1{6})+0*1*"), rows.get(0));
  }

  /** In each layer on its own, so that a keel drawn as a dotted line fails too. */
  @net.jqwik.api.Property(seed = "1", tries = 30)
  void noChannelEndsInsideTheGrid(
      @ForAll @IntRange(min = 1, max = 1000) int number, @ForAll @IntRange(max = 359) int azimuth) {
    GridSize size = new GridSize(90, 70, number % 2 == 0 ? 1 : 8);
    Property facies =
        draw(
            Arguments.NONE
                .with(BooleanObjects.GRID, size)
                .with(BooleanObjects.AZIMUTH, (double) azimuth),
            number);
    BitSet unreached = new BitSet();
    Deque<Integer> front = new ArrayDeque<>();
    for (int cell = 0; cell < size.cells(); cell++) {
      unreached.set(cell, facies.value(cell) == 1);
      if (size.coordinate(cell, 0) % (size.nx() - 1) == 0
          || size.coordinate(cell, 1) % (size.ny() - 1) == 0) {
        front.add(cell);
      }
    }
    assertFalse(unreached.isEmpty());
    while (!front.isEmpty()) {
      int cell = front.remove();
      if (cell >= 0 && unreached.get(cell)) {
        unreached.clear(cell);
        front.addAll(List.of(cell - 1, cell + 1, cell - size.nx(), cell + size.nx()));
      }
    }
    assertEquals(0, unreached.cardinality());
  }

  @Test
  void channelsNarrowerThanACellAreRefused() {
    Problems problems = new Problems();
    new BooleanObjects()
        .check(
            Arguments.NONE
                .with(CommonParameters.CELL_SIZE, new Vector3(50, 50, 1))
                .with(BooleanObjects.WIDTH, 8.0),
            problems);
    assertEquals("width", problems.list().get(0).key());
  }

  private static Arguments bodies(String text) {
    return Arguments.NONE.with(BooleanObjects.BODIES, Family.parseAll(text));
  }

  @ParameterizedTest
  @EnumSource(Preset.class)
  void everyPresetMeetsItsSharesIn2dAnd3d(Preset preset) {
    for (GridSize size : List.of(new GridSize(150, 150, 1), new GridSize(70, 70, 14))) {
      Arguments arguments =
          Arguments.NONE.with(BooleanObjects.PRESET, preset).with(BooleanObjects.GRID, size);
      Map<Integer, Integer> counts = PropertySummary.of(draw(arguments, 1)).counts();
      List<Family> families = BooleanModel.of(arguments).arguments().get(BooleanObjects.BODIES);
      families.stream()
          .collect(
              Collectors.groupingBy(
                  family -> (int) family.get(Trait.CODE).mean(),
                  Collectors.summingDouble(family -> family.get(Trait.SHARE).mean())))
          .forEach(
              (code, share) ->
                  assertEquals(share, counts.getOrDefault(code, 0) / (double) size.cells(), 0.02));
      assertEquals(families, Family.parseAll(BooleanObjects.BODIES.type().format(families)));
    }
  }

  @Test
  void laterBodiesErodeEarlierOnes() {
    Property alone = draw(bodies("channels"), 1);
    Property over = draw(bodies("lobes code=7 share=0.4; channels"), 1);
    assertTrue(
        IntStream.range(0, alone.size())
            .allMatch(cell -> (alone.value(cell) == 1) == (over.value(cell) == 1)));
    assertEquals(Set.of(0, 1, 7), PropertySummary.of(over).counts().keySet());
    assertEquals(
        Set.of(0, 1, 2, 3),
        PropertySummary.of(draw(bodies("channels levee-width=2 splays=1"), 1)).counts().keySet());
  }

  @Test
  void aTiltedEllipsoidHasItsVolume() {
    int[] cells = {0};
    new Blob(
            Family.Kind.ELLIPSOIDS,
            new Vector3(30, 30, 30),
            Rotation.of(40, 25, 0),
            new Vector3(20, 10, 6))
        .visit(GridGeometry.of(new GridSize(60, 60, 60)), cell -> cells[0]++);
    assertEquals(4 * Math.PI / 3 * 20 * 10 * 6, cells[0], 50);
  }

  @Test
  void aSizeHasTheMeanAndDeviationAskedFor() {
    RandomStream random = new RandomStream(1, 1);
    double[] sizes =
        DoubleStream.generate(() -> Spread.parse("8~3").draw(false, random))
            .limit(20_000)
            .toArray();
    assertEquals(8, DoubleStream.of(sizes).average().orElseThrow(), 0.1);
    assertEquals(
        9,
        DoubleStream.of(sizes).map(size -> (size - 8) * (size - 8)).average().orElseThrow(),
        0.4);
  }

  @ParameterizedTest
  @CsvSource({
    "blobs,one of channels",
    "lobes splays=2,have no splays",
    "lobes width=9..3,a range such as",
    "lobes share=0.1..0.2,one number",
    "lobes width=0.2,less than a cell",
    "lobes share=0.6; channels share=0.6,sum to more"
  })
  void badBodiesNameTheirFault(String text, String words) {
    assertTrue(
        assertThrows(InputException.class, () -> BooleanModel.of(bodies(text)))
            .getMessage()
            .contains(words));
  }
}
