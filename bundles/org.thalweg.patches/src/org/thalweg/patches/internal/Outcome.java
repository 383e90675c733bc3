package org.thalweg.patches.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.facies.Facies;

/**
 * A realization's variables: the assembled patches, with the kept cells and the wells written in.
 */
final class Outcome {
  final List<Property> properties = new ArrayList<>();

  /** The well cells that the patches contradicted. */
  final int forced;

  private final PatchModel model;
  private final Conditioning conditioning;
  private final Assembly assembly;
  private final RegionalImages regionalImages;

  Outcome(PatchModel model, Conditioning conditioning, Assembly assembly, Monitor monitor) {
    this.model = model;
    this.conditioning = conditioning;
    this.assembly = assembly;
    regionalImages = model.trends.regionalImages();
    for (int variable = 0; variable < model.variables.names.size(); variable++) {
      int own = variable;
      List<Conditioning.Datum> wells =
          conditioning.wells.stream().filter(datum -> datum.variable() == own).toList();
      properties.add(
          model.gradings.get(own).scale.coded()
              ? facies(own, wells, monitor)
              : continuous(own, wells));
    }
    forced = (int) conditioning.wells.stream().filter(this::contradicted).count();
    if (forced > 0) {
      monitor.warn(
          "in a realization no patches were found for %s of %s well cells, so those were forced and may stand out; raise sweeps, or use an image more like the wells"
              .formatted(forced, conditioning.wells.size()));
    }
  }

  private boolean contradicted(Conditioning.Datum well) {
    return model
            .gradings
            .get(well.variable())
            .mismatch(assembly.grade(well.variable(), well.cell()), well.grade())
        > Simulation.MET;
  }

  private Property facies(int variable, List<Conditioning.Datum> wells, Monitor monitor) {
    byte[] cells = new byte[model.grid.cells()];
    for (int cell = 0; cell < cells.length; cell++) {
      double kept = conditioning.keptValue(variable, cell);
      cells[cell] =
          !Double.isNaN(kept)
              ? model.gradings.get(variable).of(kept)
              : regionalImages.active(cell) ? assembly.grade(variable, cell) : Facies.UNKNOWN;
    }
    wells.forEach(well -> cells[well.cell()] = well.grade());
    if (variable == 0 && model.arguments().get(PatchParameters.SERVO) > 0) {
      conditioning.trends.warnOfMissedTargets(
          cells, model.arguments(), model.variables.first().inputs().image().facies(), monitor);
    }
    return model.variables.facies(variable, cells);
  }

  private Property continuous(int variable, List<Conditioning.Datum> wells) {
    double[] values = new double[model.grid.cells()];
    Arrays.setAll(
        values, cell -> regionalImages.active(cell) ? assembly.value(variable, cell) : Double.NaN);
    Residuals.spread(model.grid, values, wells);
    for (int cell = 0; conditioning.keeps() && cell < values.length; cell++) {
      double kept = conditioning.keptValue(variable, cell);
      values[cell] = Double.isNaN(kept) ? values[cell] : kept;
    }
    wells.forEach(well -> values[well.cell()] = well.value());
    return Property.of(model.variables.names.get(variable), values).as(PropertyType.CONTINUOUS);
  }
}
