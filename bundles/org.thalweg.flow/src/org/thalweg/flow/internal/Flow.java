package org.thalweg.flow.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.analysis.GridView;
import org.thalweg.core.analysis.Legend;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Table;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Property;
import org.thalweg.core.operation.NamedOperation;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.operation.Output;
import org.thalweg.core.operation.ReportSections;
import org.thalweg.core.operation.Results;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.structure.Rock;

/** Measures each realization by steady flow, ranks the ensemble, and picks a few to simulate. */
@Component(service = Operation.class)
public final class Flow extends NamedOperation {
  static final Output<Dataset> PICKS =
      Output.dataset(
          "picks",
          "Picks",
          "A table of the picked realizations, which export takes as its selection.");
  static final Output<Dataset> MAPS =
      Output.dataset(
          "maps",
          "Maps",
          "For each pick, a grid of the pressure, the times of flight, and the wells' swept and"
              + " drained regions.");

  public Flow() {
    super(
        "flow",
        "Rank by flow",
        "Flow",
        "Measures effective permeability and sweep between wells, and picks low, middle and high"
            + " realizations.");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.concat(Rock.PARAMETERS.stream(), FlowKeys.ALL.stream()).toList();
  }

  @Override
  public List<Output<?>> outputs() {
    return List.of(Output.REPORT, PICKS, MAPS);
  }

  @Override
  public void check(Arguments arguments, Problems problems) {
    FlowKeys.check(arguments, problems);
    problems.check(
        () ->
            FlowKeys.require(
                !MAPS.askedFor(arguments) || FlowKeys.hasWells(arguments),
                MAPS.parameter(),
                "needs wells; give injectors and producers"));
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    EnsembleFlow flow = new EnsembleFlow(arguments, monitor);
    Frame frame = flow.frame();
    if (frame.activeCells() < frame.size().cells()) {
      monitor.note(
          "%s of the %s cells are inactive or have no value, and do not conduct"
              .formatted(frame.size().cells() - frame.activeCells(), frame.size().cells()));
    }
    if (frame.isRegular() && frame.geometry().equals(GridGeometry.of(frame.size()))) {
      monitor.note("the cells are taken to be cubes of 1 m; for their true shape, give a grid");
    }
    Optional<ImagePieces> image =
        arguments
            .find(FlowKeys.IMAGE)
            .map(given -> ImagePieces.of(given, frame.geometry(), arguments, monitor));
    flow.measure();
    warnOfBarriers(flow, monitor);
    Ranking ranking = Ranking.of(flow, arguments, monitor);
    List<Section> sections = new ArrayList<>(List.of(ranking.section(image)));
    image.ifPresent(pieces -> sections.add(beside(pieces, flow)));
    Results results = Results.of(PICKS, ranking.dataset());
    if (FlowKeys.hasWells(arguments)) {
      WellSection wells = new WellSection(flow.summaries());
      wells.warn(monitor);
      sections.add(
          wells
              .section(arguments.get(FlowKeys.PORE_VOLUMES), flow.cutoff())
              .with(List.of(view(flow, ranking.middle()))));
      if (MAPS.askedFor(arguments)) {
        results =
            results.with(
                MAPS,
                frame.grid(
                    flow.maps(
                        ranking.picks().stream()
                            .map(Picks.Pick::realization)
                            .collect(Collectors.toSet()),
                        own ->
                            List.of(
                                own.timeOfFlight(),
                                own.timeToProducer(),
                                own.pressure(),
                                own.regions(true),
                                own.regions(false)))));
      }
    }
    return results.with(Output.REPORT, ReportSections.of("Flow", ranking.summary(), sections));
  }

  private static void warnOfBarriers(EnsembleFlow flow, Monitor monitor) {
    for (Measure measure : flow.measures()) {
      double[] values = flow.of(measure);
      List<String> closed =
          IntStream.range(0, values.length)
              .filter(n -> values[n] == 0)
              .mapToObj(n -> String.valueOf(n + 1))
              .toList();
      if (!closed.isEmpty() && (measure == Measure.RATE || !measure.needsWells())) {
        monitor.warn(
            "%s is 0, since %s do not connect in realization %s%s"
                .formatted(
                    measure.id(),
                    measure.needsWells()
                        ? "the injectors and the producers"
                        : "the grid's two sides",
                    String.join(", ", closed.subList(0, Math.min(8, closed.size()))),
                    closed.size() > 8 ? " and " + (closed.size() - 8) + " more" : ""));
      }
    }
  }

  private static Section beside(ImagePieces image, EnsembleFlow flow) {
    List<List<Object>> rows = new ArrayList<>();
    List<Section.Part> parts = new ArrayList<>();
    image
        .values()
        .forEach(
            (axis, values) -> {
              parts.add(new Section.Member("image_" + axis.id(), values));
              rows.add(
                  List.of(
                      axis.label,
                      StatUtils.mean(flow.of(axis)),
                      StatUtils.mean(values),
                      StatUtils.min(values),
                      StatUtils.max(values)));
            });
    parts.add(
        new Table(
            "",
            List.of(
                "Permeability", "Realizations' mean", "Image's mean", "Its lowest", "Its highest"),
            rows));
    return new Section(
        "Beside the image",
        "The image is measured in pieces of " + image.size() + " cells.",
        parts);
  }

  /**
   * On a scale up to two pore volumes, since stagnant rock would otherwise take all the colours.
   */
  private static GridView view(EnsembleFlow flow, int realization) {
    Property times =
        flow.maps(Set.of(realization), own -> List.of(own.timeOfFlight()))
            .get(0)
            .map(time -> Math.min(2, time));
    GridView view =
        new GridView(
            "Time of flight in realization " + (realization + 1) + ", in pore volumes",
            flow.frame().geometry(),
            times,
            Legend.ramp(0, 2));
    return flow.frame().isRegular() ? view : view.in(flow.frame());
  }
}
