package org.thalweg.report.analyses;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.core.analysis.GridView;
import org.thalweg.core.analysis.Legend;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.drawing.Palette;
import org.thalweg.report.picture.Box;
import org.thalweg.stats.EnsembleStatistics;

/** Maps and blocks of an ensemble, in the colours of its legend. */
public record Views(EnsembleStatistics found, Legend legend) {
  /** Whether a grid has several cells along all three axes. */
  public static boolean solid(GridSize size) {
    return size.nx() > 1 && size.ny() > 1 && size.nz() > 1;
  }

  /** The training image, which is taken to have the realizations' cell size. */
  public Optional<GridView> image(String title) {
    return found
        .image()
        .map(
            image ->
                new GridView(
                    title,
                    new GridGeometry(image.size(), Vector3.ZERO, found.grid().cellSize()),
                    image.properties().get(0),
                    legend));
  }

  /** The wells keep the ensemble's colours, whatever the map's. */
  public GridView map(String title, Property values, Legend colours) {
    HardData wells = found.wells();
    Palette palette = Palette.of(legend);
    return new GridView(title, found.grid(), values, colours)
        .withWells(
            IntStream.range(0, wells.count())
                .mapToObj(
                    datum ->
                        new GridView.Well(wells.cell(datum), palette.colour(wells.value(datum))))
                .toList());
  }

  /** Hides the commonest facies, other than the one whose bodies are judged. */
  public GridView.Block block() {
    return new GridView.Block(
        found.codes().stream()
            .filter(code -> code != found.bodyCode())
            .max(Comparator.comparingDouble(code -> found.proportion(code).figure()))
            .map(Set::of)
            .orElse(Set.of()),
        Box.of(found.grid()).fittingExaggeration());
  }
}
