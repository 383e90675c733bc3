package org.thalweg.stats;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.Facies;

/** Wells dealt into folds for cross-validation: each well whole, and each fold a like mix. */
public final class Folds {
  private final Input input;
  private final HardData data;
  private final ProperScore score;
  private final int count;
  private final int[] wellOfRow;
  private final int[] wellOfDatum;
  private final int[] foldOfWell;

  /**
   * Throws {@link InputException} if there are too few wells.
   *
   * @param result a realization, whose name and kind tell the column to score
   */
  public Folds(
      Input input, Property result, GridGeometry grid, int count, long seed, Monitor monitor) {
    this.input = input;
    this.count = count;
    boolean coded = result.isCategorical();
    score = coded ? ProperScore.BRIER : ProperScore.CRPS;
    Property column =
        coded ? input.property(result.name(), "facies") : input.measurements(result.name());
    data =
        coded
            ? HardData.ofFacies(
                input, column.name(), Facies.of(column, input.source()), () -> grid, monitor)
            : HardData.ofValues(input, column, grid, monitor);
    WellPaths paths = new WellPaths(input.dataset(), column, grid);
    Map<Integer, Integer> numbers = new HashMap<>();
    wellOfDatum =
        IntStream.range(0, data.count())
            .map(
                datum ->
                    numbers.computeIfAbsent(paths.wellAt(data.cell(datum)), well -> numbers.size()))
            .toArray();
    wellOfRow =
        IntStream.range(0, column.size())
            .map(row -> numbers.getOrDefault(paths.wellOfRow(row), -1))
            .toArray();
    int wells = numbers.size();
    if (wells < Math.max(4, count)) {
      throw new InputException(
          "%s has %s %s in the grid, too few for %s folds; %s"
              .formatted(
                  input.source(),
                  wells,
                  wells == 1 ? "well" : "wells",
                  count,
                  wells < 4
                      ? "give four or more, or leave the wells out to rank by the image alone"
                      : "set folds to " + wells + " or fewer"));
    }
    foldOfWell = deal(wells, new RandomStream(seed, 0));
  }

  /** In turn, by rising mean value, so that every fold gets its share of each facies. */
  private int[] deal(int wells, RandomStream random) {
    double[] means = meanByWell(wells, data::value);
    int[] shuffled = IntStream.range(0, wells).toArray();
    random.shuffle(shuffled, 0, wells);
    List<Integer> order =
        IntStream.of(shuffled)
            .boxed()
            .sorted(Comparator.comparingDouble(well -> means[well]))
            .toList();
    int[] folds = new int[wells];
    for (int rank = 0; rank < wells; rank++) {
      folds[order.get(rank)] = rank % count;
    }
    return folds;
  }

  private double[] meanByWell(int wells, IntToDoubleFunction byDatum) {
    double[] sums = new double[wells];
    double[] counts = new double[wells];
    for (int datum = 0; datum < data.count(); datum++) {
      sums[wellOfDatum[datum]] += byDatum.applyAsDouble(datum);
      counts[wellOfDatum[datum]]++;
    }
    return MathArrays.ebeDivide(sums, counts);
  }

  public int count() {
    return count;
  }

  public int wells() {
    return foldOfWell.length;
  }

  public ProperScore score() {
    return score;
  }

  public HardData data() {
    return data;
  }

  /** The data of a fold's wells, as positions in {@link #data}. */
  public int[] heldOut(int fold) {
    return IntStream.range(0, data.count())
        .filter(datum -> foldOfWell[wellOfDatum[datum]] == fold)
        .toArray();
  }

  /** The user's data, with all their columns, less a fold's wells. */
  public Input without(int fold) {
    IntPredicate kept = row -> wellOfRow[row] < 0 || foldOfWell[wellOfRow[row]] != fold;
    if (input.dataset() instanceof PointSet points) {
      int[] rows = IntStream.range(0, points.size()).filter(kept).toArray();
      return new Input(input.source(), points.rows(rows));
    }
    int[] cells =
        IntStream.range(0, wellOfRow.length).map(row -> kept.test(row) ? row : -1).toArray();
    Dataset grid = input.dataset();
    return new Input(
        input.source(),
        grid.with(grid.properties().stream().map(column -> column.rows(cells)).toList()));
  }

  /**
   * Each well's mean score.
   *
   * @param forecasts for each datum, the values simulated there while it was held out
   */
  public double[] scores(double[][] forecasts) {
    return meanByWell(
        wells(), datum -> score.of(forecasts[datum]).applyAsDouble(data.value(datum)));
  }

  /** The scores of a forecast that knows only the distribution of the other folds' values. */
  public double[] baseline() {
    List<DoubleUnaryOperator> byFold =
        IntStream.range(0, count)
            .mapToObj(
                fold ->
                    score.of(
                        IntStream.range(0, data.count())
                            .filter(datum -> foldOfWell[wellOfDatum[datum]] != fold)
                            .mapToDouble(data::value)
                            .toArray()))
            .toList();
    return meanByWell(
        wells(),
        datum -> byFold.get(foldOfWell[wellOfDatum[datum]]).applyAsDouble(data.value(datum)));
  }
}
