package org.thalweg.flow.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Table;

/** What the flow operation tells of each well, and of each pair of an injector and a producer. */
final class WellSection {
  private final List<WellFlow.Summary> all;
  private final List<WellFlow.OfWell> wells;

  WellSection(List<WellFlow.Summary> all) {
    this.all = all;
    wells = all.get(0).wells();
  }

  private double[] values(int well, ToDoubleFunction<WellFlow.OfWell> figure) {
    return all.stream().map(own -> own.wells().get(well)).mapToDouble(figure).toArray();
  }

  /** Tells of wells that nothing flows through, though it does through others. */
  void warn(Monitor monitor) {
    for (int well = 0; well < wells.size(); well++) {
      double[] rates = values(well, WellFlow.OfWell::rate);
      long dry = DoubleStream.of(rates).filter(rate -> rate == 0).count();
      if (dry
          > all.stream()
              .filter(own -> own.wells().stream().allMatch(each -> each.rate() == 0))
              .count()) {
        monitor.warn(
            "the well %s is joined to no %s in %s of %s realizations, so its rate is 0"
                .formatted(
                    wells.get(well).name(),
                    wells.get(well).injects() ? "producer" : "injector",
                    dry,
                    rates.length));
      }
    }
  }

  Section section(double injected, double cutoff) {
    List<List<Object>> rows = new ArrayList<>();
    List<Map<String, Object>> members = new ArrayList<>();
    for (int well = 0; well < wells.size(); well++) {
      boolean injects = wells.get(well).injects();
      double[] rates = values(well, WellFlow.OfWell::rate);
      double[] reached = values(well, WellFlow.OfWell::reached);
      double[] sand = values(well, WellFlow.OfWell::sand);
      String role = injects ? "injector" : "producer";
      rows.add(
          List.of(
              wells.get(well).name(),
              role,
              StatUtils.mean(rates),
              StatUtils.mean(reached),
              StatUtils.mean(sand)));
      members.add(
          new TreeMap<>(
              Map.of(
                  "name",
                  wells.get(well).name(),
                  "role",
                  role,
                  "rate",
                  rates,
                  injects ? "swept" : "drained",
                  reached,
                  "connected_sand",
                  sand)));
    }
    List<FlowCapacity> curves =
        all.stream()
            .map(WellFlow.Summary::capacity)
            .filter(own -> Double.isFinite(own.lorenz()))
            .toList();
    return new Section(
            "Wells",
            "Means over the realizations. Swept and drained are proportions of the pore volume, after %s pore volumes are injected. Sand is the bulk volume with a permeability above %s."
                .formatted(Numbers.format(injected), Numbers.format(cutoff)),
            new Section.Member("wells", members),
            new Table(
                "",
                List.of(
                    "Well",
                    "Role",
                    Measure.RATE.label,
                    "Swept or drained",
                    Measure.CONNECTED_SAND.label),
                rows))
        .with(allocation())
        .with(curves.isEmpty() ? List.of() : List.of(FlowCharts.capacity(curves)));
  }

  private List<Section.Part> allocation() {
    int injectors = all.get(0).allocation().length;
    List<List<Object>> rows = new ArrayList<>();
    List<Map<String, Object>> members = new ArrayList<>();
    for (int producer = 0; injectors + producer < wells.size(); producer++) {
      String name = wells.get(injectors + producer).name();
      List<Object> row = new ArrayList<>(List.of(name));
      for (int injector = 0; injector < injectors; injector++) {
        double[] shares = shares(injector, producer);
        row.add(Math.round(1e4 * StatUtils.mean(shares)) / 1e4);
        members.add(
            new TreeMap<>(
                Map.of(
                    "injector",
                    wells.get(injector).name(),
                    "producer",
                    name,
                    "proportion",
                    shares)));
      }
      rows.add(row);
    }
    return List.of(
        new Section.Member("allocation", members),
        new Table(
            "Proportion of all flow, from each injector",
            Stream.concat(
                    Stream.of("Producer"),
                    wells.stream().limit(injectors).map(WellFlow.OfWell::name))
                .toList(),
            rows));
  }

  private double[] shares(int injector, int producer) {
    return all.stream().mapToDouble(own -> own.allocation()[injector][producer]).toArray();
  }
}
