package org.thalweg.tools.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.operation.ReportSections;
import org.thalweg.structure.Cells;
import org.thalweg.structure.Placing;

/** Gathers the volumes of each zone and facies, realization by realization. */
final class VolumeSums {
  /** Stands for every zone, or every facies. It sorts after all codes. */
  private static final double ALL = Double.POSITIVE_INFINITY;

  private static final List<String> QUANTITIES = List.of("bulk", "net", "pore");

  /** Further digits depend on the order of the sum, and would pass for a spread. */
  private static final int DIGITS = 11;

  private record Part(double zone, double facies) {}

  private static final Comparator<Part> ORDER =
      Comparator.<Part, Boolean>comparing(part -> part.zone() == ALL)
          .thenComparingDouble(Part::zone)
          .thenComparingDouble(Part::facies);

  final Input grid;
  private final Optional<Property> zones;
  private final double[] volumes;
  private final List<Map<Part, double[]>> realizations = new ArrayList<>();
  private Optional<Property> names = Optional.empty();
  private long gaps;

  VolumeSums(Input grid, Optional<Property> zones) {
    this.grid = grid;
    this.zones = zones;
    Optional<Frame> frame = grid.grid().frame();
    Vector3 cell = grid.grid().geometry().cellSize();
    Memory.require(8.0 * grid.grid().size().cells(), "the cells' volumes", "crop the grid");
    volumes =
        IntStream.range(0, grid.grid().size().cells())
            .mapToDouble(
                index ->
                    frame.isEmpty()
                        ? cell.x() * cell.y() * cell.z()
                        : frame.get().isActive(index) ? frame.get().volume(index) : Double.NaN)
            .toArray();
  }

  /** A cell counts in the bulk volume if it has a facies, or without facies any value. */
  void add(Optional<Property> facies, Optional<Property> net, Optional<Property> porosity) {
    names = facies;
    Map<Part, double[]> sums = new HashMap<>();
    Property present = facies.or(() -> porosity).or(() -> net).orElse(null);
    IntPredicate counted =
        present == null
            ? Placing.frameOf(grid.grid())::isActive
            : cell -> !Double.isNaN(present.value(cell));
    for (int cell = 0; cell < volumes.length; cell++) {
      if (!Double.isNaN(volumes[cell]) && counted.test(cell)) {
        double[] own =
            sums.computeIfAbsent(
                new Part(at(zones, cell, ALL), at(facies, cell, ALL)), any -> new double[3]);
        double kept = volumes[cell] * at(net, cell, 1);
        double pores = kept * at(porosity, cell, 1);
        own[0] += volumes[cell];
        own[1] += Double.isNaN(kept) ? 0 : kept;
        own[2] += Double.isNaN(pores) ? 0 : pores;
        gaps += Double.isNaN(pores) && realizations.isEmpty() ? 1 : 0;
      }
    }
    Map<Part, double[]> totals = new HashMap<>();
    sums.forEach(
        (part, own) ->
            Stream.of(
                    part,
                    new Part(part.zone(), ALL),
                    new Part(ALL, part.facies()),
                    new Part(ALL, ALL))
                .distinct()
                .forEach(
                    whole -> {
                      double[] total = totals.computeIfAbsent(whole, any -> new double[3]);
                      Arrays.setAll(total, quantity -> total[quantity] + own[quantity]);
                    }));
    realizations.add(totals);
  }

  private static double at(Optional<Property> column, int cell, double otherwise) {
    return column.isPresent() ? column.get().value(cell) : otherwise;
  }

  private static String name(Optional<Property> codes, double code) {
    return code == ALL ? "all" : Cells.code(codes.orElseThrow(), code);
  }

  private double[] values(Part part, int quantity) {
    return realizations.stream()
        .mapToDouble(
            sums -> Numbers.round(sums.getOrDefault(part, new double[3])[quantity], DIGITS))
        .toArray();
  }

  ReportSections report(boolean net, boolean pores, Monitor monitor) {
    if (gaps > 0) {
      monitor.warn(
          gaps + " cells have no porosity or no net-to-gross, and count only in the bulk volume");
    }
    if (!grid.grid().isPlaced()) {
      monitor.note(grid.source() + " states no cell size, so each cell has a volume of 1");
    }
    boolean several = realizations.size() > 1;
    int[] quantities =
        IntStream.range(0, 3)
            .filter(quantity -> quantity == 0 || (quantity == 1 ? net : pores))
            .toArray();
    String unit =
        grid.grid()
            .frame()
            .map(Frame::unit)
            .filter(text -> !text.isEmpty())
            .map(text -> text + "\u00b3")
            .orElse("cubed map units");
    int last = quantities[quantities.length - 1];
    Distribution total = Distribution.of(values(new Part(ALL, ALL), last));
    List<Section.Part> parts = tables(quantities, several);
    if (several && total.quantile(0) < total.quantile(1)) {
      parts.add(
          Histograms.of(
              Property.of(QUANTITIES.get(last) + " volume", new double[0])
                  .as(PropertyType.continuous(unit)),
              new Histograms.Layer("", Grouping.colour(0), total),
              List.of(),
              Optional.empty()));
    }
    return ReportSections.of(
        "Volumes of " + grid.name(),
        "The %s volume is %s %s%s."
            .formatted(
                QUANTITIES.get(last),
                Numbers.format(Numbers.round(total.mean(), 6)),
                unit,
                several ? ", as the mean of " + realizations.size() + " realizations" : ""),
        List.of(
            new Section(
                "Volumes",
                "In " + unit + "." + (several ? " A tenth of the realizations lie below P10." : ""),
                parts)));
  }

  private List<Section.Part> tables(int[] quantities, boolean several) {
    Tabulation table =
        new Tabulation(
            "volumes",
            "Zone",
            "Facies",
            "Quantity",
            "Mean",
            several ? "Standard deviation" : "",
            several ? "P10" : "",
            several ? "P50" : "",
            several ? "P90" : "");
    Tabulation each = new Tabulation("realizations", "Zone", "Facies", "Quantity", "Values");
    for (Part part :
        realizations.stream()
            .flatMap(sums -> sums.keySet().stream())
            .distinct()
            .sorted(ORDER)
            .toList()) {
      for (int quantity : quantities) {
        Distribution values = Distribution.of(values(part, quantity));
        table.add(
            name(zones, part.zone()),
            name(names, part.facies()),
            QUANTITIES.get(quantity),
            values.mean(),
            values.deviation(),
            values.quantile(0.1),
            values.quantile(0.5),
            values.quantile(0.9));
        each.add(
            name(zones, part.zone()),
            name(names, part.facies()),
            QUANTITIES.get(quantity),
            values(part, quantity));
      }
    }
    List<Section.Part> parts = new ArrayList<>(table.parts());
    parts.add(each.member());
    return parts;
  }
}
