package org.thalweg.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Property;
import org.thalweg.core.operation.NamedOperation;
import org.thalweg.core.operation.Output;
import org.thalweg.core.operation.Results;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.job.InputFile;
import org.thalweg.job.Numbering;
import org.thalweg.job.RunParameters;
import org.thalweg.report.Analyses;
import org.thalweg.structure.Placing;
import org.thalweg.structure.Zoning;

/**
 * An algorithm as an operation. The runner knows it, and streams and resumes its realizations
 * rather than calling {@link #run}.
 */
public final class Simulation extends NamedOperation {
  private final Algorithm algorithm;

  Simulation(Algorithm algorithm) {
    super(algorithm.id(), algorithm.label(), algorithm.family(), algorithm.summary());
    this.algorithm = algorithm;
  }

  @Override
  public List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(ownParameters());
    if (isZoned()) {
      all.addAll(List.of(OnFrame.ZONE, Zoning.ZONES));
    }
    all.addAll(List.of(RunParameters.REALIZATIONS, RunParameters.SEED));
    return all;
  }

  /** A plug-in may have no grid, or give these keys a meaning of its own. */
  private boolean isZoned() {
    List<String> keys = ownParameters().stream().map(Parameter::key).toList();
    return ownParameters().stream().anyMatch(InputFile::takesGridFile)
        && !keys.contains(OnFrame.ZONE.key())
        && !keys.contains(Zoning.ZONES.key());
  }

  private Optional<OnFrame> onFrame(Arguments arguments, Monitor monitor) {
    if (isZoned()
        && arguments.find(OnFrame.ZONE).isPresent()
        && arguments.find(Placing.GRID_FILE).isEmpty()) {
      throw new InputException(
          OnFrame.ZONE.key(), "needs a grid with zones; give its file as the grid");
    }
    return OnFrame.gridOf(algorithm, arguments)
        .map(grid -> new OnFrame(algorithm, grid, isZoned(), arguments, monitor));
  }

  /** Without the zone, the count and the seed. */
  public List<Parameter<?>> ownParameters() {
    return algorithm.parameters();
  }

  @Override
  public List<Output<?>> outputs() {
    List<Output<?>> all = new ArrayList<>(List.of(Output.ENSEMBLE, RunParameters.REPORT_OUTPUT));
    all.addAll(Computation.extras(algorithm));
    return all;
  }

  @Override
  public void check(Arguments arguments, Problems problems) {
    onFrame(arguments, Monitor.SILENT)
        .ifPresentOrElse(
            framed -> framed.check(problems), () -> algorithm.check(arguments, problems));
  }

  /** Does the work that all realizations share. */
  public Model prepare(Arguments arguments, Monitor monitor) {
    return onFrame(arguments, monitor)
        .map(framed -> framed.prepare(monitor))
        .orElseGet(() -> algorithm.prepare(arguments, monitor));
  }

  /** Holds all realizations in memory. */
  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    Model model = prepare(arguments, monitor);
    int count = arguments.get(RunParameters.REALIZATIONS);
    long seed = arguments.find(RunParameters.SEED).orElseGet(Runner::drawSeed);
    double kept = model.resultBytes() * count;
    Memory.require(kept, "holding " + count + " realizations", "draw fewer at a time");
    SortedMap<Integer, Realization> drawn = new ConcurrentSkipListMap<>();
    SharedTypes types = SharedTypes.of(arguments);
    new Scheduler(model::realize, seed, Numbering.upTo(count), monitor)
        .draw(
            Scheduler.threads(arguments, model, count, kept, monitor),
            (number, each) -> drawn.put(number, types.handDown(each)));
    Function<Function<Realization, List<Property>>, Grid> joined =
        columns ->
            new Grid(
                model.geometry(),
                drawn.entrySet().stream()
                    .flatMap(
                        each ->
                            columns.apply(each.getValue()).stream()
                                .map(column -> column.named(column.name() + "_" + each.getKey())))
                    .toList());
    Arguments resolved = model.arguments().with(RunParameters.SEED, seed);
    Results results =
        Results.of(
                Output.ENSEMBLE,
                Ensemble.of(
                        id(),
                        Analyses.conditioning(ownParameters(), resolved, arguments),
                        joined.apply(each -> each.properties().subList(0, 1)))
                    .withTraces(drawn.values().iterator().next().traces()))
            .with(Output.DATASET, joined.apply(Realization::properties))
            .resolvedAs(resolved);
    for (Output<Dataset> extra : Computation.extras(algorithm)) {
      if (extra.askedFor(arguments)) {
        Dataset product = model.products().get(extra.key());
        results =
            results.with(
                extra,
                product != null
                    ? product
                    : joined.apply(each -> each.extras().getOrDefault(extra.key(), List.of())));
      }
    }
    return results;
  }
}
