package org.thalweg.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.model.HardData;
import org.thalweg.core.model.Palette;
import org.thalweg.stats.EnsembleStatistics;

/** The report's maps, as figures of HTML. */
final class Maps {

  private static final int RAMP_STOPS = 8;
  private static final int MOST_BLOCKS = 4;

  private static final int MOST_PROBABILITY_MAPS = 4;

  private final EnsembleStatistics found;
  private final Palette palette;

  Maps(EnsembleStatistics found, Palette palette) {
    this.found = found;
    this.palette = palette;
  }

  /** The image beside the first realizations. */
  String gallery() {
    StringBuilder figures = new StringBuilder();
    found
        .image()
        .ifPresent(
            image ->
                figures.append(
                    figure(
                        "Training image",
                        new GridGeometry(image.size(), Vector3.ZERO, found.grid().cellSize()),
                        image.properties().get(0),
                        palette,
                        HardData.NONE,
                        "")));
    found
        .samples()
        .forEach(
            sample ->
                figures.append(
                    figure(sample.name(), found.grid(), sample, palette, found.wells(), "")));
    return figures.toString();
  }

  /** The image and the first realizations of a 3D grid, as blocks. */
  String blocks(BlockFigure block, Monitor monitor) {
    return found
            .image()
            .filter(image -> BlockFigure.fits(image.size()))
            .map(
                image ->
                    block.html(
                        "Training image",
                        new GridGeometry(image.size(), Vector3.ZERO, found.grid().cellSize()),
                        image.properties().get(0),
                        monitor))
            .orElse("")
        + found.samples().stream()
            .limit(found.image().isPresent() ? MOST_BLOCKS - 1 : MOST_BLOCKS)
            .map(sample -> block.html(sample.name(), found.grid(), sample, monitor))
            .collect(Collectors.joining());
  }

  /** The E-type maps, and the entropy or the variance. */
  String summaries(List<Integer> codes) {
    StringBuilder figures = new StringBuilder();
    codes.stream()
        .limit(MOST_PROBABILITY_MAPS)
        .forEach(
            code ->
                figures.append(
                    summary(
                        EnsembleStatistics.probabilityMap(code),
                        "E-type: probability of facies " + code,
                        map -> Palette.ramp(0, 1))));
    return figures
        + summary(EnsembleStatistics.LIKELIEST_MAP, "Likeliest facies", map -> palette)
        + summary(
            EnsembleStatistics.ENTROPY_MAP,
            "Entropy (bits); 0 is certain",
            map -> Palette.ramp(0, Math.log(Math.max(2, found.codes().size())) / Math.log(2)))
        + summary(EnsembleStatistics.MEAN_MAP, "E-type: mean", map -> palette)
        + summary(
            EnsembleStatistics.VARIANCE_MAP,
            "Variance",
            map -> Palette.ramp(0, PropertySummary.of(map).maximum()));
  }

  private String summary(String name, String title, Function<Property, Palette> colours) {
    return found
        .map(name)
        .map(
            map ->
                figure(
                    title,
                    found.grid(),
                    map,
                    colours.apply(map),
                    found.wells(),
                    legend(colours.apply(map))))
        .orElse("");
  }

  /** The swatches of a palette's codes, or its ramp. */
  static String legend(Palette colours) {
    if (!colours.codes().isEmpty()) {
      return swatches(Charts.keys(colours, colours.codes()));
    }
    String stops =
        IntStream.rangeClosed(0, RAMP_STOPS)
            .mapToObj(
                stop ->
                    Words.colour(
                        colours.colour(
                            colours.minimum()
                                + (colours.maximum() - colours.minimum()) * stop / RAMP_STOPS)))
            .collect(Collectors.joining(","));
    return "<span class=\"legend\">%s<i class=\"ramp\" style=\"background:linear-gradient(90deg,%s)\"></i>%s</span>"
        .formatted(Words.number(colours.minimum()), stops, Words.number(colours.maximum()));
  }

  static String swatches(List<Chart.Key> keys) {
    return keys.isEmpty()
        ? ""
        : keys.stream()
            .map(
                key ->
                    "<i style=\"background:%s\"></i>%s"
                        .formatted(Words.colour(key.colour()), Words.escape(key.label())))
            .collect(
                Collectors.joining(
                    "",
                    "<span class=\"legend\">"
                        + (keys.get(0).label().matches("-?\\d+") ? "facies" : ""),
                    "</span>"));
  }

  private String figure(
      String title,
      GridGeometry grid,
      Property values,
      Palette colours,
      HardData wells,
      String legend) {
    return new MapFigure(grid, values, colours).withWells(wells, palette).html(title, legend);
  }
}
