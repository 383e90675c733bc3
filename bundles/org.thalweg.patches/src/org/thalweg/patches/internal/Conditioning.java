package org.thalweg.patches.internal;

import static org.thalweg.core.parameter.CommonParameters.TRAINING_IMAGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.constraints.Trends;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.Facies;
import org.thalweg.mps.Places;
import org.thalweg.mps.UncertainWells;
import org.thalweg.mps.variable.VariableParameters;
import org.thalweg.mps.variable.Variables;

/**
 * What one realization must honour: the cells of wells, and the cells that it keeps as they are.
 */
final class Conditioning {
  private static final float MOST_INSISTENCE = 1000;
  private static final int LONGEST_RIM = 50_000;

  /** One variable's value in one cell of a well. */
  record Datum(int cell, int variable, byte grade, double value) {}

  /** The cells of the wells, and after them the kept cells that border on open ones. */
  final List<Datum> data = new ArrayList<>();

  final List<Datum> wells;

  /** By datum, a factor on its cost that rises while the patches leave it unmet. */
  final float[] insistence;

  /** With the proportions that this realization drew. */
  final Trends trends;

  /** By variable and cell, the grades of kept cells; empty if none is kept. */
  final byte[][] kept;

  private final RegionalImages regionalImages;

  /** By variable: what is kept outside the active regions, and inside them. */
  private final List<Optional<Property>> previous = new ArrayList<>();

  private final List<Optional<Property>> unfilled = new ArrayList<>();

  Conditioning(PatchModel model, int number, RandomStream random, Monitor monitor) {
    trends = model.spread.draw(random);
    regionalImages = trends.regionalImages();
    Variables variables = model.variables;
    boolean fills = variables.arguments.get(VariableParameters.FILL_GAPS);
    for (int variable = 0; variable < variables.names.size(); variable++) {
      previous.add(variables.scales.get(variable).variable().previous(number));
      unfilled.add(
          fills
              ? Optional.of(
                  variables
                      .arguments
                      .get(TRAINING_IMAGE)
                      .select(variables.names.get(variable))
                      .property())
              : Optional.empty());
      HardData own = model.wells.get(variable);
      for (int well = 0; well < own.count(); well++) {
        if (regionalImages.active(own.cell(well))) {
          data.add(
              new Datum(
                  own.cell(well),
                  variable,
                  model.gradings.get(variable).of(own.value(well)),
                  own.value(well)));
        }
      }
    }
    kept =
        new byte[fills || regionalImages.keepsPrevious() ? previous.size() : 0][model.grid.cells()];
    for (int cell = 0; keeps() && cell < model.grid.cells(); cell++) {
      boolean all = true;
      for (int variable = 0; variable < kept.length; variable++) {
        all &= !Double.isNaN(keptValue(variable, cell));
      }
      for (int variable = 0; variable < kept.length; variable++) {
        kept[variable][cell] =
            all ? model.gradings.get(variable).of(keptValue(variable, cell)) : Facies.UNKNOWN;
      }
    }
    model.uncertainWells.ifPresent(uncertain -> draw(uncertain, model, random, monitor));
    wells = List.copyOf(data);
    addRim(model.grid);
    insistence = new float[data.size()];
    Arrays.fill(insistence, 1);
  }

  /** Kept cells also vote, but only data are met exactly, as they must be for bodies to join. */
  private void addRim(GridSize grid) {
    IntPredicate open = cell -> regionalImages.active(cell) && kept[0][cell] == Facies.UNKNOWN;
    int[] steps = {1, grid.nx(), grid.nx() * grid.ny()};
    BitSet bordering = new BitSet();
    for (int cell = 0; keeps() && cell < grid.cells(); cell++) {
      for (int axis = 0; open.test(cell) && axis < 3; axis++) {
        int at = grid.coordinate(cell, axis);
        bordering.set(at > 0 ? cell - steps[axis] : cell);
        bordering.set(at + 1 < grid.along(axis) ? cell + steps[axis] : cell);
      }
    }
    int[] rim = bordering.stream().filter(cell -> kept[0][cell] != Facies.UNKNOWN).toArray();
    for (int i : Places.spread(rim.length, LONGEST_RIM)) {
      data.add(new Datum(rim[i], 0, kept[0][rim[i]], keptValue(0, rim[i])));
    }
  }

  void insistOn(int datum, float factor) {
    insistence[datum] = Math.min(MOST_INSISTENCE, insistence[datum] * factor);
  }

  private void draw(
      UncertainWells uncertain, PatchModel model, RandomStream random, Monitor monitor) {
    byte[] known = new byte[model.grid.cells()];
    Arrays.fill(known, Facies.UNKNOWN);
    data.stream()
        .filter(datum -> datum.variable() == 0)
        .forEach(datum -> known[datum.cell()] = datum.grade());
    int[] open =
        model.trends.soft().wells().keySet().stream()
            .mapToInt(Integer::intValue)
            .filter(
                cell ->
                    known[cell] == Facies.UNKNOWN
                        && regionalImages.active(cell)
                        && Double.isNaN(keptValue(0, cell)))
            .toArray();
    uncertain.draw(known, random, monitor);
    Facies facies = model.variables.first().inputs().image().facies();
    IntStream.of(open)
        .forEach(cell -> data.add(new Datum(cell, 0, known[cell], facies.code(known[cell]))));
  }

  boolean keeps() {
    return kept.length > 0;
  }

  /** NaN where nothing is kept. */
  double keptValue(int variable, int cell) {
    Optional<Property> source = (regionalImages.active(cell) ? unfilled : previous).get(variable);
    return source.isPresent() ? source.get().value(cell) : Double.NaN;
  }
}
