package example.lenses;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.analysis.Analysis;
import org.thalweg.core.analysis.Axis;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.Figure;
import org.thalweg.core.analysis.Legend;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Series;
import org.thalweg.core.analysis.Study;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;

/** A section in one file. It appears on the page, in the JSON and in the window. */
@Component
public final class DrillingOdds implements Analysis {
  private static final Parameter<Integer> PAY =
      new Parameter<>("pay", "Pay", ValueType.integer(0, 99), "The facies that a well should hit.")
          .withDefault(1);

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PAY);
  }

  @Override
  public Optional<Accumulator> start(Study study) {
    return study.categorical()
        ? Optional.of(new Hits(study.conditioning().get(PAY), new ArrayList<>()))
        : Optional.empty();
  }

  /** Keeps one number of each realization: the proportion of its columns that hold pay. */
  private record Hits(int pay, List<Double> odds) implements Accumulator {
    @Override
    public void add(Input realization) {
      GridSize size = realization.grid().size();
      Property facies = realization.property();
      int columns = size.nx() * size.ny();
      BitSet hit = new BitSet();
      for (int cell = 0; cell < size.cells(); cell++) {
        if (facies.value(cell) == pay) {
          hit.set(cell % columns);
        }
      }
      odds.add(hit.cardinality() / (double) columns);
    }

    @Override
    public List<Section> sections(Legend legend) {
      double[] numbers = IntStream.rangeClosed(1, odds.size()).asDoubleStream().toArray();
      double[] each = odds.stream().mapToDouble(Double::doubleValue).toArray();
      double mean = odds.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
      return List.of(
          new Section(
              "Drilling odds",
              "The chance that a vertical well hits facies " + legend.name(pay) + ".",
              new Figure("drilling_odds", "Mean chance", mean),
              new Chart(
                  "Odds by realization",
                  Axis.of("Realization", Axis.Scale.WHOLE),
                  Axis.of("Chance", Axis.Scale.FROM_ZERO),
                  List.of(
                      Series.of(Series.Style.BARS, numbers, each).coloured(legend.colour(pay))))));
    }
  }
}
