package org.thalweg.core.conditioning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.Problems;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.data.Wells;
import org.thalweg.core.facies.Facies;

/**
 * Well data placed in the cells of a grid, at most one value per cell, in the order of the cells.
 */
public final class HardData {
  public static final HardData NONE = new HardData(new TreeMap<>());

  private final int[] cells;
  private final double[] values;

  private HardData(SortedMap<Integer, Double> byCell) {
    cells = byCell.keySet().stream().mapToInt(Integer::intValue).toArray();
    values = byCell.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /**
   * Places facies codes. A cell takes the code with the most samples, or the greatest length; among
   * equals, the one nearest its centre.
   *
   * @param grid asked for late, so that wrong codes are reported even if the grid is wrong too
   * @param likelyColumn the column to take if there are several, before one named "facies"
   */
  public static HardData ofFacies(
      Input input,
      String likelyColumn,
      Facies facies,
      Supplier<GridGeometry> grid,
      Monitor monitor) {
    Samples samples = Samples.of(input, input.property(likelyColumn, "facies"), monitor);
    Problems problems = new Problems();
    problems.check(() -> requireCodes(input, samples, facies));
    problems.check(() -> samples.byCell(grid.get(), Monitor.SILENT));
    problems.throwIfAny();

    SortedMap<Integer, Double> byCell = new TreeMap<>();
    List<Samples.Sample> conflicts = new ArrayList<>();
    for (Map.Entry<Integer, List<Samples.Sample>> cell :
        samples.byCell(grid.get(), monitor).entrySet()) {
      Map<Double, Double> votes = new LinkedHashMap<>();
      cell.getValue().forEach(sample -> votes.merge(sample.value(), sample.weight(), Double::sum));
      if (votes.size() > 1) {
        conflicts.add(cell.getValue().get(0));
      }
      byCell.put(
          cell.getKey(), Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey());
    }
    if (!conflicts.isEmpty()) {
      monitor.warn(
          "%s: samples disagree in %s of %s cells; each takes the code that fills most of it, or among equals the one nearest its centre (%s)"
              .formatted(input.source(), conflicts.size(), byCell.size(), where(input, conflicts)));
    }
    return new HardData(byCell);
  }

  /** Places measurements. A cell takes the mean of its samples. */
  public static HardData ofValues(
      Input input, Property column, GridGeometry grid, Monitor monitor) {
    SortedMap<Integer, Double> byCell = new TreeMap<>();
    List<Samples.Sample> conflicts = new ArrayList<>();
    for (Map.Entry<Integer, List<Samples.Sample>> cell :
        Samples.of(input, column, monitor).byCell(grid, monitor).entrySet()) {
      DoubleSummaryStatistics samples =
          cell.getValue().stream().mapToDouble(Samples.Sample::value).summaryStatistics();
      boolean agree = samples.getMin() == samples.getMax();
      if (!agree) {
        conflicts.add(cell.getValue().get(0));
      }
      byCell.put(
          cell.getKey(),
          agree
              ? samples.getMin()
              : cell.getValue().stream()
                      .mapToDouble(sample -> sample.weight() * sample.value())
                      .sum()
                  / cell.getValue().stream().mapToDouble(Samples.Sample::weight).sum());
    }
    if (!conflicts.isEmpty()) {
      monitor.warn(
          "%s: samples disagree in %s of %s cells; each takes their mean (%s)"
              .formatted(input.source(), conflicts.size(), byCell.size(), where(input, conflicts)));
    }
    return new HardData(byCell);
  }

  private static String where(Input input, List<Samples.Sample> places) {
    return places.stream()
        .limit(3)
        .map(sample -> place(input, sample))
        .collect(
            Collectors.joining(
                " and ", "see the samples at ", places.size() > 3 ? ", among others" : ""));
  }

  /** With its well, if that has a name. */
  private static String place(Input input, Samples.Sample sample) {
    Optional<String> well =
        input.dataset() instanceof PointSet points
            ? new Wells(points).describe(sample.row())
            : Optional.empty();
    Vector3 at = sample.position();
    return new Vector3(Numbers.round(at.x(), 9), Numbers.round(at.y(), 9), Numbers.round(at.z(), 7))
        + well.map(text -> " (" + text + ")").orElse("");
  }

  private static void requireCodes(Input input, Samples samples, Facies facies) {
    List<Samples.Sample> strangers =
        samples.list().stream().filter(s -> facies.indexOf(s.value()) == Facies.UNKNOWN).toList();
    if (!strangers.isEmpty()) {
      Samples.Sample first = strangers.get(0);
      throw new InputException(
          "%s: the sample at %s has code %s, but the only facies are %s (%s of %s samples have such codes); recode the samples, or use a training image that has their facies"
              .formatted(
                  samples.source(),
                  place(input, first),
                  Numbers.format(first.value()),
                  facies,
                  strangers.size(),
                  samples.list().size()));
    }
  }

  /** The data in the cells that pass a test. */
  public HardData only(IntPredicate cell) {
    SortedMap<Integer, Double> kept = new TreeMap<>();
    for (int datum = 0; datum < cells.length; datum++) {
      if (cell.test(cells[datum])) {
        kept.put(cells[datum], values[datum]);
      }
    }
    return new HardData(kept);
  }

  /** The same cells, with a function of each value. */
  public HardData map(DoubleUnaryOperator function) {
    SortedMap<Integer, Double> mapped = new TreeMap<>();
    for (int datum = 0; datum < cells.length; datum++) {
      mapped.put(cells[datum], function.applyAsDouble(values[datum]));
    }
    return new HardData(mapped);
  }

  public int count() {
    return cells.length;
  }

  public int cell(int datum) {
    return cells[datum];
  }

  public double value(int datum) {
    return values[datum];
  }
}
