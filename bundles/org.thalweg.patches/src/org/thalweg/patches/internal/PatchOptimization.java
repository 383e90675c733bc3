package org.thalweg.patches.internal;

import static org.thalweg.core.parameter.CommonParameters.CELL_SIZE;
import static org.thalweg.core.parameter.CommonParameters.GRID;
import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;
import static org.thalweg.core.parameter.CommonParameters.ORIGIN;
import static org.thalweg.core.parameter.CommonParameters.PROPORTIONS;
import static org.thalweg.core.parameter.CommonParameters.TRAINING_IMAGE;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.mps.variable.Variables;

/** Texture optimization, for facies, continuous variables and several variables together. */
@Component
public final class PatchOptimization implements Algorithm {
  @Override
  public String id() {
    return "patch-optimization";
  }

  @Override
  public String label() {
    return "Patch Optimization";
  }

  @Override
  public String family() {
    return "Multiple-point";
  }

  @Override
  public String summary() {
    return "Fits overlapping patches of an image together; the first choice for channels in 3D.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.of(
            List.<Parameter<?>>of(
                TRAINING_IMAGE,
                HARD_DATA,
                GRID,
                ORIGIN,
                CELL_SIZE,
                PROPORTIONS,
                CommonParameters.PROPORTION_SPREAD),
            TrendParameters.ALL,
            PatchParameters.ALL)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void check(Arguments arguments, Problems problems) {
    Variables.check(arguments, problems);
  }

  @Override
  public Model prepare(Arguments arguments, Monitor monitor) {
    return new PatchModel(arguments, monitor);
  }
}
