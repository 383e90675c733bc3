package org.thalweg.report.analyses;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.analysis.Analysis;
import org.thalweg.core.analysis.GridView;
import org.thalweg.core.analysis.Legend;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Study;
import org.thalweg.stats.EnsembleStatistics;

/** Shows the training image beside the first realizations. */
@Component
public final class RealizationAnalysis implements Analysis {
  private static final int MOST_BLOCKS = 4;

  @Override
  public int position() {
    return 100;
  }

  @Override
  public Optional<Accumulator> start(Study study) {
    return Measurements.read(study, RealizationAnalysis::sections);
  }

  private static List<Section> sections(EnsembleStatistics found, Legend legend) {
    Views views = new Views(found, legend);
    String wells = found.wells().count() > 0 ? "Circles are wells." : "";
    List<GridView> maps =
        Stream.concat(
                views.image("Training image").stream(),
                found.samples().stream().map(sample -> views.map(sample.name(), sample, legend)))
            .toList();
    if (!Views.solid(found.grid().size())) {
      return List.of(new Section("Realizations", wells).with(maps));
    }
    GridView.Block block = views.block();
    return List.of(
        new Section(
                "Realizations",
                block.hidden().stream()
                    .map(code -> ", with facies " + legend.name(code) + " hidden")
                    .collect(Collectors.joining("", "Seen from the south-west", ".")))
            .with(
                maps.stream()
                    .filter(map -> Views.solid(map.grid().size()))
                    .limit(MOST_BLOCKS)
                    .map(map -> map.withWells(List.of()).as(block))
                    .toList()),
        new Section(
                "Sections",
                "The middle layer, with the middle west-east section below it and the south-north"
                    + " one to its right. "
                    + wells)
            .with(maps));
  }
}
