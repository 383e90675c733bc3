package org.thalweg.directsampling.internal;

import java.util.List;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.mps.variable.Variable;
import org.thalweg.mps.variable.VariableParameters;

/** The parameters that Direct Sampling adds to the common ones. */
final class DirectParameters {
  /** How a place is chosen. */
  enum Selection {
    FIRST_ACCEPTABLE,
    K_BEST
  }

  static final Parameter<Selection> SELECTION =
      new Parameter<>(
              "selection",
              "Selection",
              ValueType.choice(Selection.class),
              "Takes the first place within the threshold, or one of the k best.")
          .withDefault(Selection.FIRST_ACCEPTABLE)
          .asAdvanced();

  static final Parameter<Integer> NEIGHBOURS =
      new Parameter<>(
              "neighbours",
              "Neighbours",
              ValueType.integer(1, 250),
              "How many of the nearest known cells are compared. More keep shapes better, and copy"
                  + " more.")
          .withDerivedDefault("from the image")
          .asAdvanced();

  static final Parameter<Double> THRESHOLD =
      new Parameter<>(
              "threshold",
              "Threshold",
              ValueType.number(0, 1),
              "An acceptable distance: the share of facies that differ, or the mean gap in twice"
                  + " the image's deviation.")
          .withDerivedDefault("from the image")
          .asAdvanced();

  static final Parameter<Double> SCAN_FRACTION =
      new Parameter<>(
              "scan-fraction",
              "Scanned fraction",
              ValueType.number(1e-6, 1),
              "After this share of the image, the best place so far is taken.")
          .withDerivedDefault("from the image's size")
          .asAdvanced();

  static final Parameter<Boolean> GUIDED_SCAN =
      new Parameter<>(
              "guided-scan",
              "Guided scan",
              ValueType.flag(),
              "Also tries where the neighbours were copied from, and scans more for the first"
                  + " cells, which lay out the bodies.")
          .withDefault(true)
          .asAdvanced();

  static final Parameter<Double> K =
      new Parameter<>(
              "k",
              "k",
              ValueType.number(1, 100),
              "For k-best, how many places are drawn from. With 1.5, the second has half the"
                  + " first's chance.")
          .withDefault(1.5)
          .asAdvanced();

  static final Parameter<Integer> POST_PROCESSING =
      new Parameter<>(
              "post-processing",
              "Post-processing",
              ValueType.integer(0, 1000),
              "The passes that simulate again the cells whose match was not acceptable; 0 is off.")
          .withDefault(1)
          .asAdvanced();

  static final Parameter<Double> SERVO =
      new Parameter<>(
              "servo",
              "Servosystem",
              ValueType.number(0, 0.999),
              "How firmly proportions, or the histogram, are steered to their targets; 0 is off.")
          .withDefault(0.95)
          .asAdvanced();

  static final Parameter<String> SOURCES =
      new Parameter<>(
              "sources",
              "Sources",
              ValueType.output(),
              "Also write which cell of the image each was copied from, numbered from 0 with x"
                  + " fastest.")
          .asAdvanced();

  static final List<Parameter<?>> ALL =
      List.of(
          VariableParameters.FILL_GAPS,
          VariableParameters.AUXILIARY,
          VariableParameters.AUXILIARY_IMAGE,
          Variable.KIND,
          SELECTION,
          NEIGHBOURS,
          THRESHOLD,
          SCAN_FRACTION,
          GUIDED_SCAN,
          K,
          VariableParameters.WEIGHTS,
          POST_PROCESSING,
          SERVO,
          SOURCES);

  private DirectParameters() {}
}
