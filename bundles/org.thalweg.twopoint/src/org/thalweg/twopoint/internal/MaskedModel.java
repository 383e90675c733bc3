package org.thalweg.twopoint.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.constraints.GridMap;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;

/**
 * A model whose results are missing outside the active regions. The whole grid is still drawn,
 * which leaves the law within them as it is.
 */
record MaskedModel(Model whole, BitSet active) implements Model {
  /**
   * The model itself if no regions are given. Throws {@link InputException} for ones that do not
   * fit.
   */
  static Model of(Model whole, Arguments arguments) {
    Optional<List<Integer>> codes = arguments.find(TrendParameters.ACTIVE_REGIONS);
    if (arguments.find(TrendParameters.REGIONS).isEmpty()) {
      if (codes.isPresent()) {
        throw new InputException(
            TrendParameters.ACTIVE_REGIONS.key(),
            "needs a map of regions; give one, or leave this out");
      }
      return whole;
    }
    return arguments.get(
        TrendParameters.REGIONS,
        input -> {
          GridMap map = new GridMap(input, whole.geometry());
          Property regions = input.property();
          BitSet active = new BitSet();
          for (int cell = 0; cell < whole.geometry().size().cells(); cell++) {
            double code = regions.value(map.cellUnder(cell));
            active.set(
                cell,
                !Double.isNaN(code)
                    && (codes.isEmpty() || code == (int) code && codes.get().contains((int) code)));
          }
          if (active.isEmpty()) {
            throw new InputException(
                input.source() + " leaves no cell active; check active-regions against its codes");
          }
          return new MaskedModel(whole, active);
        });
  }

  @Override
  public GridGeometry geometry() {
    return whole.geometry();
  }

  @Override
  public Arguments arguments() {
    return whole.arguments();
  }

  @Override
  public Map<String, Dataset> products() {
    return whole.products();
  }

  @Override
  public double workingBytes() {
    return whole.workingBytes() + 2 * whole.resultBytes();
  }

  @Override
  public double resultBytes() {
    return whole.resultBytes();
  }

  @Override
  public Realization realize(int number, RandomStream random, Monitor monitor) {
    Realization drawn = whole.realize(number, random, monitor);
    return new Realization(
        drawn.properties().stream().map(this::masked).toList(),
        drawn.extras(),
        drawn.traces(),
        drawn.lines());
  }

  private Property masked(Property column) {
    Property.Builder kept = new Property.Builder(column.name());
    IntStream.range(0, column.size())
        .forEach(cell -> kept.add(active.get(cell) ? column.value(cell) : Double.NaN));
    return kept.build().as(column.type());
  }
}
