package org.thalweg.core.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;

class TypesTest {
  private static final Input IMAGE =
      new Input(
          "image",
          new Grid(
              GridGeometry.of(new GridSize(3, 1, 1)),
              List.of(named(Map.of(0, "Shale", 1, "Sand", 2, "clay / silt"), 0, 1, 2))));

  private static Property of(String name, double... values) {
    return Property.of(name, values);
  }

  private static Property whole(String name, int count) {
    return of(name, IntStream.range(0, count).asDoubleStream().toArray());
  }

  private static Property named(Map<Integer, String> names, double... codes) {
    return of("facies", codes).as(PropertyType.categorical(names));
  }

  private static Input wells(Property... logs) {
    Property x = whole("x", logs[0].size());
    return new Input("wells", new PointSet(x, x.named("y"), null, List.of(logs)));
  }

  private static Property lithology(String... names) {
    return Property.ofTexts("Lithology", List.of(names)).as(PropertyType.CATEGORICAL);
  }

  private static List<Double> values(Property column) {
    return IntStream.range(0, column.size()).mapToObj(column::value).toList();
  }

  @Test
  void theNameAndTheValuesSettleAnUnstatedKind() {
    assertEquals(
        List.of(true, false, true, false, false, false, false, true),
        Stream.of(
                whole("value", 12),
                whole("value", 13),
                whole("facies_3", 31),
                whole("facies", 128),
                of("facies", 0.5),
                whole("Porosity", 3),
                whole("K (mD)", 3),
                whole("Perm class", 3))
            .map(Property::isCategorical)
            .toList());
    assertFalse(whole("value", 3).type().stated());
  }

  @Test
  void aHeadingGivesItsUnit() {
    assertEquals(
        List.of("%", "mD", "m/s", "g/cm3", "", ""),
        Stream.of("Phi (%)_12", "K [mD]", "K, m/s", "rho (g/cm3)", "K (log)", "sand")
            .map(name -> of(name, 0.5).type().unit())
            .toList());
  }

  @Test
  void someRowsKeepTheTypeOfAll() {
    assertFalse(whole("value", 31).rows(new int[] {0, 1}).isCategorical());
    Property some = named(Map.of(4, "Coal"), 4, 5).named("unit").rows(new int[] {1, -1});
    assertEquals(List.of(5.0, Double.NaN), values(some));
    assertEquals(Map.of(4, "Coal"), some.map(code -> code).type().names());
  }

  @Test
  void namesTakeTheImagesCodes() {
    Input given = wells(whole("plug", 4), lithology("SAND", "shale ", "", "Silt"));
    assertTrue(
        String.valueOf(
                assertThrows(InputException.class, () -> given.property("facies")).getMessage())
            .endsWith("#codes=sand:N,shale:N,silt:N"));
    assertEquals("plug", given.measurements("").name());
    Property coded = given.withCodesOf(IMAGE, Monitor.SILENT).property("facies");
    assertEquals(List.of(1.0, 0.0, Double.NaN, 2.0), values(coded));
    assertEquals("Sand", coded.type().names().get(1));
    Input stranger = wells(lithology("sand", "coal"));
    assertTrue(
        String.valueOf(
                assertThrows(
                        InputException.class, () -> stranger.withCodesOf(IMAGE, Monitor.SILENT))
                    .getMessage())
            .endsWith("#codes=sand:1,coal:N"));
  }

  @Test
  void namesWinOverCodes() {
    Input swapped = wells(named(Map.of(0, "sand", 1, "shale", 7, "coal"), 0, 1, 7));
    assertEquals(
        List.of(1.0, 0.0, 7.0), values(swapped.withCodesOf(IMAGE, Monitor.SILENT).property()));
    Input otherWords = wells(named(Map.of(0, "mud", 1, "sst"), 0, 1));
    assertSame(otherWords, otherWords.withCodesOf(IMAGE, Monitor.SILENT));
    Input clash = wells(named(Map.of(0, "sand", 1, "mud"), 0, 1));
    assertThrows(InputException.class, () -> clash.withCodesOf(IMAGE, Monitor.SILENT));
  }

  @Test
  void wellsAreKnownByNameAndRunDownTheHole() {
    PointSet points =
        new PointSet(
            of("x", 9, 5, 1, 5),
            of("y", 0, 0, 0, 0),
            of("z", -20, -5, -10, -6),
            List.of(
                of("facies", 1, 0, 0, 1),
                of(Wells.DEPTH, 31, 5, 12, 6),
                Property.ofTexts("Well", List.of("A", "", "A", ""))));
    Wells wells = new Wells(points);
    assertEquals(List.of("A"), wells.names());
    assertEquals(2, wells.list().size());
    Well first = wells.list().get(0);
    assertEquals(List.of(new Vector3(1, 0, -10), new Vector3(9, 0, -20)), first.path());
    assertEquals(List.of(12.0, 31.0), values(first.measuredDepths().orElseThrow()));
    assertEquals(List.of(0.0, 1.0), values(new Input("A", first.samples()).property()));
    assertEquals(Optional.of("A at 31 along the hole"), wells.describe(0));
    assertEquals(3, new Input("w", points).select("facies").dataset().properties().size());
  }

  @Test
  void anIdOfSamplesNamesNoWells() {
    Property ids = Property.ofTexts("ID", List.of("S1", "S2"));
    assertEquals(
        List.of(),
        new Wells(new PointSet(of("x", 1, 1), of("y", 1, 1), null, List.of(ids))).names());
    assertEquals(List.of("S1", "S2"), new Wells((PointSet) wells(ids).dataset()).names());
    assertEquals(List.of(), new Wells((PointSet) wells(of("id", 1, 2)).dataset()).names());
    assertEquals(
        List.of("1", "2"), new Wells((PointSet) wells(of("HoleID", 1, 2)).dataset()).names());
  }
}
