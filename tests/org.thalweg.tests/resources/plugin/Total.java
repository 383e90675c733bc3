package example;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.core.analysis.Analysis;
import org.thalweg.core.analysis.Figure;
import org.thalweg.core.analysis.Legend;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Study;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;

/** A third party's section, with the sum of all values. */
public final class Total implements Analysis {
  @Override
  public Optional<Accumulator> start(Study study) {
    return Optional.of(
        new Accumulator() {
          private double sum;

          @Override
          public void add(Input realization) {
            Property values = realization.property();
            sum += IntStream.range(0, values.size()).mapToDouble(values::value).sum();
          }

          @Override
          public List<Section> sections(Legend legend) {
            return List.of(new Section("Total", "", new Figure("total", "Sum", sum)));
          }
        });
  }
}
