package org.thalweg.gibbs.internal;

import java.util.List;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.parameter.DatasetKind;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.mps.MultipleGrids;

/** The parameters that the Gibbs sampler adds to the common ones. */
final class GibbsParameters {
  static final Parameter<Input> START_FROM =
      new Parameter<>(
          "start-from",
          "Start from",
          ValueType.input(DatasetKind.GRID),
          "Realizations to adapt to new wells. Only the surroundings of the wells that they miss,"
              + " and their holes, are simulated. Realization k takes column k.");

  static final Parameter<Vector3> ADAPT_RADII =
      new Parameter<>(
              "adapt-radii",
              "Radii of adaptation",
              ValueType.vector(ValueType.number(1, 10_000), 1),
              "How far along x, y and z a realization may change around a well that it misses.")
          .withUnit("cells")
          .withDerivedDefault("from the image")
          .asAdvanced();

  static final Parameter<Integer> EVENTS =
      new Parameter<>(
              "events",
              "Events",
              ValueType.integer(1, Events.MOST_EVENTS),
              "How many multiple-point events are cut from the template.")
          .withDerivedDefault("enough for 40 points")
          .asAdvanced();

  static final Parameter<Integer> EVENT_POINTS =
      new Parameter<>(
              "event-points",
              "Points per event",
              ValueType.integer(1, Events.MOST_POINTS),
              "Larger events see more of the shapes, but the system grows as the number of facies"
                  + " to this power. 1 is indicator cokriging.")
          .withDerivedDefault("4, or fewer for many facies")
          .asAdvanced();

  static final Parameter<List<List<Offset>>> EVENT_OFFSETS =
      new Parameter<>(
              "event-offsets",
              "Own events",
              ValueType.text("'X,Y[,Z] X,Y[,Z];...'", Events::parse, Events::format),
              "Events of your own, between semicolons, each as its points' offsets in nodes:"
                  + " '1,0 -1,0 0,1 0,-1; 2,0 -2,0'.")
          .asAdvanced();

  static final Parameter<Double> SERVO =
      new Parameter<>(
              "servo",
              "Servosystem",
              ValueType.number(0, 0.999),
              "How firmly global and local proportions are steered to their targets; 0 is off.")
          .withDefault(0.5)
          .asAdvanced();

  static final Parameter<Integer> SERVO_BINS =
      new Parameter<>(
              "servo-bins",
              "Probability bins",
              ValueType.integer(1, 100),
              "Into how many bins, each steered by itself, the local probabilities are sorted.")
          .withDefault(10)
          .asAdvanced();

  static final Parameter<Double> NOISE_REDUCTION =
      new Parameter<>(
              "noise-reduction",
              "Noise reduction",
              ValueType.number(0, 1),
              "How much a facies gains from touching as many cells of its kind as it does in the"
                  + " image.")
          .withDefault(0.05)
          .asAdvanced();

  static final Parameter<Double> SHARPNESS =
      new Parameter<>(
              "sharpness",
              "Sharpness",
              ValueType.number(1, 8),
              "The power that probabilities are raised to. More gives longer, smoother bodies; 1 is"
                  + " Lyster and Deutsch's.")
          .withDefault(3.0)
          .asAdvanced();

  static final Parameter<Double> VARIOGRAM_SERVO =
      new Parameter<>(
              "variogram-servo",
              "Variogram servosystem",
              ValueType.number(0, 3),
              "How firmly the variogram within the template is steered to the image's, which keeps"
                  + " bodies from straightening; 0 is Lyster and Deutsch's.")
          .withDefault(1.0)
          .asAdvanced();

  static final Parameter<Double> WELL_PULL =
      new Parameter<>(
              "well-pull",
              "Pull of wells",
              ValueType.number(0, 10),
              "How firmly the nodes around a well are drawn towards a place in the image that fits"
                  + " it. With 0, Lyster and Deutsch's, many wells stand as stray cells.")
          .withDefault(1.0)
          .asAdvanced();
  static final Parameter<Double> SERVO_BUILDUP =
      new Parameter<>(
              "servo-buildup",
              "Build-up of the servosystem",
              ValueType.number(0, 1),
              "The part of its push that the servosystem keeps at each iteration, and so adds up"
                  + " while a gap lasts; 0 is Lyster and Deutsch's.")
          .withDefault(0.2)
          .asAdvanced();
  static final Parameter<Boolean> THAW =
      new Parameter<>(
              "thaw",
              "Thaw",
              ValueType.flag(),
              "Lets frozen cells and the nodes of coarser grids change when their neighbours rule"
                  + " them out. In Lyster and Deutsch (2008) they stay.")
          .withDefault(true)
          .asAdvanced();
  static final Parameter<Integer> MIN_ITERATIONS =
      iterations("min-iterations", "Fewest iterations", "Each grid takes at least so many.", 50);

  static final Parameter<Integer> MAX_ITERATIONS =
      iterations(
          "max-iterations", "Most iterations", "Each grid stops here, converged or not.", 200);

  static final Parameter<Integer> FREEZE_AFTER =
      iterations(
          "freeze-after",
          "Freeze after",
          "After so many iterations, a cell whose facies is certain leaves the path.",
          3);

  static final Parameter<Double> MIN_CHANGES =
      new Parameter<>(
              "min-changes",
              "Least share of changes",
              ValueType.number(0, 1),
              "A grid has converged once an iteration changes less than this share of its nodes.")
          .withDefault(0.001)
          .asAdvanced();

  static final Parameter<Input> WEIGHTS =
      new Parameter<>(
              "weights",
              "Saved weights",
              ValueType.input(),
              "Weights from save-weights, in place of solving for them.")
          .asAdvanced();

  static final Parameter<String> SAVE_WEIGHTS =
      new Parameter<>(
              "save-weights",
              "Save the weights",
              ValueType.output(),
              "Also write the weights, for later runs with the same image and events.")
          .asAdvanced();

  static final List<Parameter<?>> ALL =
      List.of(
          START_FROM,
          ADAPT_RADII,
          EVENTS,
          EVENT_POINTS,
          EVENT_OFFSETS,
          MultipleGrids.GRIDS,
          SERVO,
          SERVO_BINS,
          SERVO_BUILDUP,
          NOISE_REDUCTION,
          SHARPNESS,
          VARIOGRAM_SERVO,
          WELL_PULL,
          MIN_ITERATIONS,
          MAX_ITERATIONS,
          MIN_CHANGES,
          FREEZE_AFTER,
          THAW,
          WEIGHTS,
          SAVE_WEIGHTS);

  private GibbsParameters() {}

  private static Parameter<Integer> iterations(String key, String label, String help, int usual) {
    return new Parameter<>(key, label, ValueType.integer(1, 100_000), help)
        .withDefault(usual)
        .asAdvanced();
  }
}
