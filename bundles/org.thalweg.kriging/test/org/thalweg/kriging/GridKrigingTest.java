package org.thalweg.kriging;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;

class GridKrigingTest {
  @Property(seed = "1", tries = 40)
  void visitsEachCellOnceWithTheWeightsOfADenseSolve(@ForAll long seed, @ForAll Drift drift) {
    Random random = new Random(seed);
    GridSize size =
        new GridSize(1 + random.nextInt(18), 1 + random.nextInt(18), 1 + random.nextInt(5));
    GridGeometry grid = new GridGeometry(size, Vector3.ZERO, new Vector3(10, 25, 1));
    List<Variogram> models =
        List.of(
            Variogram.parse("0.1 nugget + spherical(200,90,4; 60)"),
            Variogram.parse("exponential(100,100,9)"));
    int[] data = random.ints(random.nextInt(9), 0, size.cells()).distinct().toArray();
    IntFunction<Vector3> centre =
        cell -> new Vector3(grid.centre(cell, 0), grid.centre(cell, 1), grid.centre(cell, 2));
    Set<Integer> known = IntStream.of(data).boxed().collect(Collectors.toSet());
    new GridKriging(grid, models, drift, 12)
        .sweep(
            data,
            cell -> cell % 7 > 0,
            new RandomStream(seed, 1),
            visited -> {},
            (cell, around) -> {
              List<Integer> cells =
                  IntStream.range(0, around.size()).map(around::cell).boxed().toList();
              assertTrue(
                  known.containsAll(cells)
                      && Set.copyOf(cells).size() == cells.size()
                      && cell % 7 > 0);
              assertTrue(known.add(cell));
              List<Vector3> places = cells.stream().map(centre::apply).toList();
              int model = cell % 2;
              KrigingSystem system = around.solve(model);
              Drift used = cells.size() > 2 * drift.terms + 1 ? drift : Drift.SIMPLE;
              // The dense system is singular for a trend among cells in one plane.
              boolean flat =
                  used == Drift.TREND
                      && new SingularValueDecomposition(
                                  MatrixUtils.createRealMatrix(
                                      places.stream()
                                          .map(
                                              place ->
                                                  new double[] {1, place.x(), place.y(), place.z()})
                                          .toArray(double[][]::new)))
                              .getRank()
                          < 4;
              if (!cells.isEmpty() && !flat) {
                assertArrayEquals(
                    DenseKriging.solve(models.get(model), used, places, centre.apply(cell))
                        .weights(),
                    IntStream.range(0, cells.size()).mapToDouble(system::weight).toArray(),
                    1e-7);
              }
            });
    assertTrue(
        IntStream.range(0, size.cells()).allMatch(cell -> cell % 7 == 0 || known.contains(cell)));
  }

  @net.jqwik.api.Property(tries = 60, seed = "7")
  void forgottenPointsLeaveNoTrace(
      @ForAll long seed,
      @ForAll @IntRange(max = 40) int kept,
      @ForAll @IntRange(max = 40) int forgotten) {
    Random random = new Random(seed);
    List<PointKriging> both =
        Stream.generate(
                () ->
                    new PointKriging(Variogram.of(Shape.SPHERICAL, 1), Drift.SIMPLE, place -> 0, 3))
            .limit(2)
            .toList();
    for (int i = 0; i < kept + forgotten + 5; i++) {
      Vector3 place = new Vector3(random.nextDouble(), random.nextDouble(), 0);
      if (i == kept + forgotten) {
        both.get(0).keepFirst(kept);
      }
      both.subList(0, i >= kept && i < kept + forgotten ? 1 : 2)
          .forEach(kriging -> kriging.add(place, place.x()));
    }
    for (int i = 0; i < 20; i++) {
      Vector3 place = new Vector3(random.nextDouble(), random.nextDouble(), 0);
      assertEquals(both.get(1).estimate(place), both.get(0).estimate(place));
    }
  }
}
