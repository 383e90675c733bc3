package org.thalweg.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Analysis;
import org.thalweg.core.analysis.GridView;
import org.thalweg.core.analysis.Legend;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Study;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.core.drawing.Palette;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.report.analyses.Measurements;
import org.thalweg.report.render.Json;
import org.thalweg.stats.EnsembleStatistics;
import org.thalweg.structure.IndexSpace;
import org.thalweg.structure.KernelInputs;

/**
 * Shows each realization of an ensemble to every analysis. One that breaks down costs only its own
 * sections. Not thread-safe.
 */
public final class Assessment {
  /** The members that {@link Report} writes. */
  private static final Set<String> HEAD = Set.of("name", "realizations", "dims", "kind");

  private final List<Analysis> analyses;
  private final List<Parameter<?>> keys;
  private Arguments conditioning;
  private Optional<IndexSpace> space = Optional.empty();
  private final Monitor monitor;
  private final Map<Class<?>, Analysis.Accumulator> shared = new LinkedHashMap<>();
  private final Map<Analysis, Analysis.Accumulator> running = new LinkedHashMap<>();
  private final List<Section> failures = new ArrayList<>();
  private @Nullable Measurements measurements;
  private boolean measured;

  Assessment(
      List<Analysis> analyses, List<Parameter<?>> keys, Arguments conditioning, Monitor monitor) {
    this.keys = keys;
    this.analyses = analyses;
    this.conditioning = conditioning;
    this.monitor = monitor;
  }

  /**
   * Throws {@link InputException} for a realization that does not fit the others or the data.
   *
   * @param given a grid with one property
   */
  public void add(Input given) {
    monitor.checkCancelled();
    if (measurements == null) {
      enterIndices(given);
    }
    Input realization =
        space
            .filter(own -> own.frame().size().equals(given.grid().size()))
            .map(
                own ->
                    new Input(
                        given.source(),
                        new Grid(own.geometry(), List.of(own.toKernel(given.property())))))
            .orElse(given);
    if (measurements == null) {
      Study study = new OpenStudy(realization);
      measurements = Measurements.of(study);
      for (Analysis analysis : analyses) {
        guarded(analysis, () -> analysis.start(study).ifPresent(own -> running.put(analysis, own)));
      }
    }
    shared.values().forEach(common -> common.add(realization));
    measured = true;
    new LinkedHashMap<>(running)
        .forEach((analysis, own) -> guarded(analysis, () -> own.add(realization)));
  }

  /**
   * Realizations with a true shape, or with inputs that have one, are judged as they were drawn:
   * along their layers.
   */
  private void enterIndices(Input first) {
    Grid grid = first.grid();
    boolean framed =
        grid.frame().isPresent()
            || keys.stream()
                .filter(key -> !key.key().matches(".*images?"))
                .flatMap(key -> conditioning.find(key).stream())
                .anyMatch(
                    value ->
                        value instanceof Input input
                            && input.dataset() instanceof Grid map
                            && map.frame().isPresent());
    if (framed) {
      Property values = first.property();
      space =
          Optional.of(
              new IndexSpace(grid.shape(), cell -> !Double.isNaN(values.value(cell)), false));
      conditioning =
          new KernelInputs(space.get(), Monitor.cancelledBy(monitor::cancelled))
              .of(keys, conditioning);
    }
  }

  /** Pictures get the true shape, and maps for files go back into its cells. */
  private Section framed(Section section) {
    return space
        .map(
            own ->
                new Section(
                    section.title(),
                    section.lead(),
                    section.parts().stream()
                        .map(
                            part ->
                                part instanceof Section.Output output
                                    ? new Section.Output(own.toFrame(output.values()))
                                    : part instanceof GridView view
                                            && view.grid().equals(own.geometry())
                                        ? view.in(own.shape())
                                        : part)
                        .toList()))
        .orElse(section);
  }

  /**
   * On the realizations so far; empty if there is none.
   *
   * @param styles the user's names and colours of facies
   */
  public Optional<Report> report(Report.Origin origin, Map<Integer, FaciesStyle> styles) {
    Measurements started = measurements;
    if (started == null || !measured) {
      return Optional.empty();
    }
    EnsembleStatistics statistics = started.statistics();
    Legend legend = legend(statistics, styles);
    Set<String> members = new HashSet<>(HEAD);
    members.addAll(Json.RESERVED);
    SortedMap<Integer, List<Section>> byPosition = new TreeMap<>();
    new LinkedHashMap<>(running)
        .forEach(
            (analysis, own) ->
                guarded(
                    analysis,
                    () -> {
                      List<Section> sections = own.sections(legend);
                      sections.stream()
                          .flatMap(section -> section.parts().stream())
                          .forEach(part -> check(part, members, statistics.grid().size()));
                      byPosition
                          .computeIfAbsent(analysis.position(), position -> new ArrayList<>())
                          .addAll(sections.stream().map(this::framed).toList());
                    }));
    return Optional.of(
        new Report(
            origin,
            space.map(own -> own.frame().geometry()).orElse(statistics.grid()),
            statistics,
            legend,
            Stream.concat(failures.stream(), byPosition.values().stream().flatMap(List::stream))
                .toList()));
  }

  private static void check(Section.Part part, Set<String> members, GridSize size) {
    Json.member(part)
        .ifPresent(
            member -> {
              Json.requireWritable(member);
              if (!members.add(member.id())) {
                throw new IllegalArgumentException("the id '" + member.id() + "' is taken");
              }
            });
    if (part instanceof Section.Output output && output.values().size() != size.cells()) {
      throw new IllegalArgumentException(output.values().name() + " is not on the ensemble's grid");
    }
  }

  private void guarded(Analysis analysis, Runnable work) {
    try {
      work.run();
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      String name = analysis.getClass().getName();
      running.remove(analysis);
      monitor.warn("the analysis %s failed, and is left out of the report: %s".formatted(name, e));
      failures.add(
          new Section("Left out", name + " failed.", new Section.Listing(String.valueOf(e))));
    }
  }

  private static Legend legend(EnsembleStatistics statistics, Map<Integer, FaciesStyle> styles) {
    List<Integer> codes = statistics.codes();
    List<Property> scale = new ArrayList<>(statistics.samples());
    statistics.image().map(Grid::properties).ifPresent(scale::addAll);
    scale.add(Property.of("codes", codes.stream().mapToDouble(Integer::doubleValue).toArray()));
    scale.replaceAll(values -> values.as(statistics.type()));
    return Palette.of(scale).styled(styles).legend(codes);
  }

  private final class OpenStudy implements Study {
    private final Input first;

    OpenStudy(Input first) {
      this.first = first;
    }

    @Override
    public GridGeometry grid() {
      return first.grid().geometry();
    }

    @Override
    public Input first() {
      return first;
    }

    @Override
    public boolean categorical() {
      return Measurements.of(this).categorical();
    }

    @Override
    public Arguments conditioning() {
      return conditioning;
    }

    @Override
    public Monitor monitor() {
      return monitor;
    }

    @Override
    public <T extends Analysis.Accumulator> T shared(Class<T> type, Function<Study, T> start) {
      // Not computeIfAbsent: starting one may start another.
      if (!shared.containsKey(type)) {
        shared.put(type, start.apply(this));
      }
      return Objects.requireNonNull(type.cast(shared.get(type)));
    }
  }
}
