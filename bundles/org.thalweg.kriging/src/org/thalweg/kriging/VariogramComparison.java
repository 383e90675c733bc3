package org.thalweg.kriging;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.thalweg.core.InputException;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.analysis.Section;

/**
 * A model beside the variogram of the values that it stands for.
 *
 * @param subject what the values are, such as "facies 2"
 * @param measured empty if there are too few values to measure
 */
public record VariogramComparison(
    String subject, Variogram model, Optional<ExperimentalVariogram> measured) {
  /** A prepared algorithm that can show its variograms. */
  public interface Subject extends Model {
    List<VariogramComparison> compareVariograms();

    @Override
    default List<Section.Part> learnt() {
      return compareVariograms().stream()
          .<Section.Part>flatMap(comparison -> VariogramChart.of(comparison, geometry()).stream())
          .toList();
    }
  }

  /**
   * Pairs a model with what can be measured.
   *
   * @param measure throws {@link InputException} if the values are too few
   * @param ownSill whether the model's sill is used as it is; otherwise it becomes the variance
   */
  public static VariogramComparison of(
      String subject,
      Variogram model,
      boolean ownSill,
      Supplier<Optional<ExperimentalVariogram>> measure) {
    try {
      Optional<ExperimentalVariogram> measured = measure.get();
      return new VariogramComparison(
          subject,
          ownSill || measured.isEmpty() ? model : model.withSill(measured.get().variance()),
          measured);
    } catch (InputException tooFewValues) {
      return new VariogramComparison(subject, model, Optional.empty());
    }
  }
}
