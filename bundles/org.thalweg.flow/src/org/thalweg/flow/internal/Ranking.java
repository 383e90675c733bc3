package org.thalweg.flow.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Series;
import org.thalweg.core.analysis.Table;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.parameter.Arguments;

/**
 * An ensemble in the order of one measure, with its picks.
 *
 * @param byPercentile false if the picks are representatives
 */
record Ranking(EnsembleFlow flow, Measure by, List<Picks.Pick> picks, boolean byPercentile) {
  static Ranking of(EnsembleFlow flow, Arguments arguments, Monitor monitor) {
    // Along an axis of one cell, the permeability is only a mean.
    Comparator<Measure> conducting =
        Comparator.<Measure, Boolean>comparing(
                axis -> flow.frame().size().along(axis.ordinal()) > 1)
            .thenComparingDouble(axis -> StatUtils.mean(flow.of(axis)));
    Measure by =
        arguments
            .find(FlowKeys.RANK_BY)
            .orElseGet(
                () ->
                    FlowKeys.hasWells(arguments)
                        ? Measure.SWEPT
                        : Collections.max(flow.measures(), conducting));
    Optional<Integer> count = arguments.find(FlowKeys.REPRESENTATIVES);
    return new Ranking(
        flow,
        by,
        count.isPresent()
            ? Picks.representative(
                flow.measures().stream().map(flow::of).toList(), count.get(), monitor)
            : Picks.atPercentiles(flow.of(by), arguments.get(FlowKeys.PERCENTILES)),
        count.isEmpty());
  }

  private String label(Picks.Pick pick) {
    return byPercentile
        ? "P" + Numbers.format(pick.figure())
        : "for " + FlowCharts.number(100 * pick.figure()) + " %";
  }

  String summary() {
    return picks.stream()
        .map(
            pick ->
                "realization %s (%s, %s)"
                    .formatted(
                        pick.realization() + 1,
                        label(pick),
                        FlowCharts.number(flow.of(by)[pick.realization()])))
        .collect(
            Collectors.joining(
                ", ",
                "Picked by " + (byPercentile ? by.id() : "all measures, with " + by.id()) + ": ",
                "."));
  }

  /** The pick that is most typical. */
  int middle() {
    return Collections.min(
            picks,
            Comparator.comparingDouble(
                pick -> byPercentile ? Math.abs(pick.figure() - 50) : -pick.figure()))
        .realization();
  }

  /** A row of cells, one for each pick. */
  Grid dataset() {
    return new Grid(
        GridGeometry.of(new GridSize(picks.size(), 1, 1)),
        List.of(
            column("realization", pick -> pick.realization() + 1),
            column(by.id(), pick -> flow.of(by)[pick.realization()]),
            column(byPercentile ? "percentile" : "weight", Picks.Pick::figure)));
  }

  private Property column(String name, ToDoubleFunction<Picks.Pick> value) {
    return Property.of(name, picks.stream().mapToDouble(value).toArray())
        .as(PropertyType.CONTINUOUS);
  }

  Section section(Optional<ImagePieces> image) {
    int[] ranked = Picks.ranked(flow.of(by));
    List<String> headings = new ArrayList<>(List.of("Realization"));
    flow.measures().forEach(measure -> headings.add(measure.label));
    headings.add("Pick");
    List<List<Object>> rows = new ArrayList<>();
    for (int realization : ranked) {
      List<Object> row = new ArrayList<>(List.of(realization + 1));
      flow.measures().forEach(measure -> row.add(flow.of(measure)[realization]));
      row.add(
          picks.stream()
              .filter(pick -> pick.realization() == realization)
              .map(this::label)
              .findFirst()
              .orElse(""));
      rows.add(row);
    }
    List<Section.Part> parts = new ArrayList<>();
    flow.measures()
        .forEach(measure -> parts.add(new Section.Member(measure.id(), flow.of(measure))));
    parts.add(new Section.Member("ranked_by", by.id()));
    parts.add(
        new Section.Member("picks", picks.stream().map(pick -> pick.realization() + 1).toList()));
    parts.add(new Table("", headings, rows));
    if (ranked.length > 1) {
      parts.add(chart(ranked, image));
    }
    return new Section(
        "Ranking",
        "From the lowest "
            + by.id().replace('_', ' ')
            + " to the highest. Effective permeabilities are in the unit of the cells'.",
        parts);
  }

  private Chart chart(int[] ranked, Optional<ImagePieces> image) {
    List<Series> series = new ArrayList<>();
    image
        .map(pieces -> pieces.values().get(by))
        .ifPresent(
            values ->
                series.add(
                    FlowCharts.cumulative(values, Series.Style.DOTS)
                        .named("Pieces of the image")
                        .coloured(FlowCharts.GREY)));
    series.add(FlowCharts.cumulative(flow.of(by), Series.Style.LINE).named("Realizations"));
    int[] ranks =
        IntStream.range(0, ranked.length)
            .filter(rank -> picks.stream().anyMatch(pick -> pick.realization() == ranked[rank]))
            .toArray();
    series.add(
        Series.of(
                Series.Style.DOTS,
                IntStream.of(ranks)
                    .mapToDouble(rank -> FlowCharts.percentile(rank, ranked.length))
                    .toArray(),
                IntStream.of(ranks).mapToDouble(rank -> flow.of(by)[ranked[rank]]).toArray())
            .named("Picks")
            .coloured(FlowCharts.ORANGE));
    return FlowCharts.distribution("Ranking by " + by.id().replace('_', ' '), by.label, series);
  }
}
