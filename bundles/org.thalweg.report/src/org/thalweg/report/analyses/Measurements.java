package org.thalweg.report.analyses;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.analysis.Analysis;
import org.thalweg.core.analysis.Legend;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Study;
import org.thalweg.core.analysis.Verdict;
import org.thalweg.core.data.Input;
import org.thalweg.stats.EnsembleStatistics;
import org.thalweg.stats.RunningStatistics;

/** The statistics that Thalweg's own analyses share, so that each realization is measured once. */
public final class Measurements implements Analysis.Accumulator {
  private final RunningStatistics running;
  private @Nullable EnsembleStatistics latest;

  private Measurements(Study study) {
    running =
        new RunningStatistics(
            study.grid(),
            study.first().property(),
            study.first().source(),
            Conditioning.expectations(study),
            study.monitor());
  }

  public static Measurements of(Study study) {
    return study.shared(Measurements.class, Measurements::new);
  }

  /** An analysis that keeps nothing of its own. */
  static Optional<Analysis.Accumulator> read(
      Study study, BiFunction<EnsembleStatistics, Legend, List<Section>> sections) {
    Measurements shared = of(study);
    return Optional.of(
        new Analysis.Accumulator() {
          @Override
          public List<Section> sections(Legend legend) {
            return sections.apply(shared.statistics(), legend);
          }
        });
  }

  /** Those that there is something to judge by. */
  static List<Verdict> decided(List<Optional<Verdict>> verdicts) {
    return verdicts.stream()
        .flatMap(Optional::stream)
        .filter(verdict -> Double.isFinite(verdict.figure()))
        .toList();
  }

  public boolean categorical() {
    return running.categorical();
  }

  @Override
  public void add(Input realization) {
    latest = null;
    running.add(realization.grid().size(), realization.property(), realization.source());
  }

  public EnsembleStatistics statistics() {
    EnsembleStatistics known = latest;
    if (known == null) {
      known = running.finish();
      latest = known;
    }
    return known;
  }
}
