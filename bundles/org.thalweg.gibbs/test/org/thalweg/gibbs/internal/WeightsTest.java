package org.thalweg.gibbs.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.mps.MultipleGridLevel;

/** The linear estimate, against systems that are set up and solved in other ways. */
class WeightsTest extends GibbsFixture {
  private static final Offset ONE = new Offset(1, 1, 1);

  @Test
  void eventsOfOnePointAreIndicatorCokriging() {
    FaciesImage image = FaciesImage.of(new Input("image", RIMMED));
    List<Offset> points = List.of(new Offset(1, 0, 0), new Offset(-2, 1, 0), new Offset(0, -2, 0));
    Events events = new Events(points.stream().map(List::of).toList(), 4);
    EventCounts counts = new EventCounts(events, image, ONE, Monitor.SILENT);
    float[] terms = new Estimator(counts, EventSystem.solve(counts, Monitor.SILENT)).terms;

    // Simple cokriging is least squares on a constant and all indicators but one of each point.
    List<int[]> places =
        IntStream.range(0, 86 * 86).mapToObj(i -> new int[] {2 + i % 86, 2 + i / 86}).toList();
    Function<int[], int[]> around =
        at ->
            points.stream()
                .mapToInt(step -> image.at(at[0] + step.x(), at[1] + step.y(), 0))
                .toArray();
    for (int facies = 0; facies < 4; facies++) {
      double[][] system = new double[10][11];
      for (int[] at : places) {
        double[] row = indicators(around.apply(at));
        row[10] = image.at(at[0], at[1], 0) == facies ? 1 : 0;
        IntStream.range(0, 110).forEach(i -> system[i / 11][i % 11] += row[i / 11] * row[i % 11]);
      }
      eliminate(system);
      int kind = facies;
      for (int[] at : places) {
        int[] data = around.apply(at);
        assertEquals(
            IntStream.range(0, 10)
                .mapToDouble(i -> indicators(data)[i] * system[i][10] / system[i][i])
                .sum(),
            IntStream.range(0, 3)
                .mapToDouble(event -> terms[(5 * event + data[event] + 1) * 4 + kind])
                .sum(),
            1e-5);
      }
    }
  }

  private static double[] indicators(int[] data) {
    return IntStream.range(0, 11)
        .mapToDouble(i -> i == 9 || i < 9 && data[i / 3] == i % 3 ? 1 : 0)
        .toArray();
  }

  private static void eliminate(double[][] system) {
    for (int pivot = 0; pivot < system.length; pivot++) {
      double[] lead = system[pivot];
      for (double[] row : system) {
        double factor = row == lead ? 0 : row[pivot] / lead[pivot];
        Arrays.setAll(row, column -> row[column] - factor * lead[column]);
      }
    }
  }

  /** Of all solutions, only the pseudoinverse's lies in the span of the matrix. */
  @net.jqwik.api.Property(tries = 50, seed = "1")
  void thePseudoinverseRecoversAVectorOfTheSpan(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int rank) {
    Random random = new Random(seed);
    double[][] factor =
        Stream.generate(() -> random.doubles(rank, -1, 1).toArray())
            .limit(20)
            .toArray(double[][]::new);
    double[][] matrix = Stream.of(factor).map(row -> times(factor, row)).toArray(double[][]::new);
    double[] inSpan = times(factor, random.doubles(rank).toArray());
    double[] product = times(matrix, inSpan);
    assertArrayEquals(inSpan, new Pseudoinverse(matrix, Monitor.SILENT).times(product), 1e-7);
  }

  private static double[] times(double[][] matrix, double[] vector) {
    return Stream.of(matrix)
        .mapToDouble(
            row -> IntStream.range(0, row.length).mapToDouble(i -> row[i] * vector[i]).sum())
        .toArray();
  }

  @Test
  void classesThatTheImageLacksHaveFiniteTerms() {
    Events events = new Events(Events.parse("1,0 -1,0 0,1 0,-1; 2,0 -2,0"), 4);
    EventCounts counts =
        new EventCounts(events, FaciesImage.of(new Input("image", RIMMED)), ONE, Monitor.SILENT);
    assertTrue(DoubleStream.of(counts.ofClasses()).anyMatch(count -> count == 0));
    for (float term : new Estimator(counts, EventSystem.solve(counts, Monitor.SILENT)).terms) {
      assertTrue(Float.isFinite(term));
    }
  }

  @net.jqwik.api.Property(tries = 30, seed = "2")
  void statesKeptUpToDateEqualThoseReadAfresh(@ForAll long seed) {
    Random random = new Random(seed);
    Events events = new Events(Events.parse("1,0 0,2,1 -1,-1; 0,0,-1 2,1"), 3);
    MultipleGridLevel lattice =
        new MultipleGridLevel(
            new GridSize(7, 6, 3), ONE, new Offset(0, 0, 0), events.template().reach());
    int[] nodes = lattice.unknownNodes();
    byte[] images = new byte[lattice.facies().length];
    for (int node : nodes) {
      lattice.facies()[node] = (byte) random.nextInt(3);
      images[node] = (byte) random.nextInt(3);
    }
    EventField field = new EventField(events, lattice, images, 2);
    random.ints(100, 0, nodes.length).forEach(i -> field.set(nodes[i], random.nextInt(3)));
    // From here on they are kept up to date.
    field.pairs(1);
    random.ints(200, 0, nodes.length).forEach(i -> field.set(nodes[i], random.nextInt(3)));
    EventField fresh = new EventField(events, lattice, images, 2);
    for (int node : nodes) {
      assertArrayEquals(
          Arrays.copyOfRange(fresh.rows, 2 * node, 2 * node + 2),
          Arrays.copyOfRange(field.rows, 2 * node, 2 * node + 2));
    }
    assertArrayEquals(fresh.pairs(1), field.pairs(1));
    assertArrayEquals(fresh.pairs(2), field.pairs(2));
  }

  @Test
  void savedWeightsAreUsedAndThoseOfOtherRunsRefused() {
    Grid saved = (Grid) prepare(on(BANDS)).products().get("save-weights");
    Input weights = new Input("weights", saved);
    assertArrayEquals(draw(on(BANDS)), draw(on(BANDS).with(GibbsParameters.WEIGHTS, weights)));
    Input zeros =
        new Input(
            "zeros",
            saved.with(
                saved.properties().stream()
                    .map(column -> Property.of(column.name(), new double[column.size()]))
                    .toList()));
    assertFalse(
        Arrays.equals(draw(on(BANDS)), draw(on(BANDS).with(GibbsParameters.WEIGHTS, zeros))));
    assertRefused(on(RIMMED).with(GibbsParameters.WEIGHTS, weights), "another training image");
    assertRefused(
        on(BANDS).with(GibbsParameters.EVENTS, 6).with(GibbsParameters.WEIGHTS, weights),
        "other events");
    assertRefused(
        on(BANDS).with(GibbsParameters.WEIGHTS, new Input("image", BANDS)), "holds no weights");
  }

  @Test
  void aSystemTooLargeIsRefusedWithASettingThatFits() {
    Arguments large =
        on(RIMMED).with(GibbsParameters.EVENTS, 5).with(GibbsParameters.EVENT_POINTS, 8);
    assertRefused(large, "order 327,840", "event-points 2 with events 20");
    assertEquals(
        SQUARE.cells(),
        draw(large.with(GibbsParameters.EVENTS, 20).with(GibbsParameters.EVENT_POINTS, 2)).length);
  }
}
