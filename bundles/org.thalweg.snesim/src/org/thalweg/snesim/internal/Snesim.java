package org.thalweg.snesim.internal;

import static org.thalweg.core.parameter.CommonParameters.CELL_SIZE;
import static org.thalweg.core.parameter.CommonParameters.GRID;
import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;
import static org.thalweg.core.parameter.CommonParameters.ORIGIN;
import static org.thalweg.core.parameter.CommonParameters.PROPORTIONS;
import static org.thalweg.core.parameter.CommonParameters.PROPORTION_SPREAD;
import static org.thalweg.core.parameter.CommonParameters.TRAINING_IMAGE;
import static org.thalweg.mps.MultipleGrids.GRIDS;
import static org.thalweg.snesim.internal.SnesimParameters.CONSISTENCY_THRESHOLD;
import static org.thalweg.snesim.internal.SnesimParameters.DIAGNOSTICS;
import static org.thalweg.snesim.internal.SnesimParameters.INFERENCE;
import static org.thalweg.snesim.internal.SnesimParameters.MIN_REPLICATES;
import static org.thalweg.snesim.internal.SnesimParameters.POST_PROCESSING;
import static org.thalweg.snesim.internal.SnesimParameters.SERVO;
import static org.thalweg.snesim.internal.SnesimParameters.SMOOTHING_LIMIT;
import static org.thalweg.snesim.internal.SnesimParameters.TEMPLATE_ANGLES;
import static org.thalweg.snesim.internal.SnesimParameters.TEMPLATE_NODES;
import static org.thalweg.snesim.internal.SnesimParameters.TEMPLATE_RADII;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.constraints.Trends;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.conditioning.FaciesInputs;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;

/** Single normal equation simulation, with the post-processing of Strebelle and Remy (2005). */
@Component
public final class Snesim implements Algorithm {
  @Override
  public String id() {
    return "snesim";
  }

  @Override
  public String label() {
    return "SNESIM";
  }

  @Override
  public String family() {
    return "Multiple-point";
  }

  @Override
  public String summary() {
    return "Simulates facies cell by cell from an image; in 3D, patch optimization breaks fewer"
        + " channels.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.of(
            List.<Parameter<?>>of(
                TRAINING_IMAGE, HARD_DATA, GRID, ORIGIN, CELL_SIZE, PROPORTIONS, PROPORTION_SPREAD),
            TrendParameters.ALL,
            List.<Parameter<?>>of(
                TEMPLATE_NODES,
                TEMPLATE_RADII,
                TEMPLATE_ANGLES,
                GRIDS,
                SnesimParameters.VERTICAL_SPACING,
                SnesimParameters.SCAN_FRACTION,
                MIN_REPLICATES,
                INFERENCE,
                POST_PROCESSING,
                CONSISTENCY_THRESHOLD,
                SMOOTHING_LIMIT,
                SERVO,
                DIAGNOSTICS))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void check(Arguments arguments, Problems problems) {
    problems.check(
        () -> {
          if (arguments.find(CommonParameters.GRID).filter(size -> size.cells() == 1).isPresent()) {
            throw new InputException(
                CommonParameters.GRID.key(), "has one cell, and so no patterns; give a larger one");
          }
        });
    problems.check(() -> Design.checkAngles(arguments));
    problems.check(() -> Design.statedGrids(arguments));
    problems.check(() -> Trends.check(arguments, new FaciesInputs(arguments), problems));
  }

  @Override
  public Model prepare(Arguments arguments, Monitor monitor) {
    return new SnesimModel(arguments, monitor);
  }
}
