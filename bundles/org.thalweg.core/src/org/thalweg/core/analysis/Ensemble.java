package org.thalweg.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;

/** Realizations on one grid, with what they were drawn for. Immutable. */
public final class Ensemble {
  /** Where the realizations lie, for instance in files. */
  public interface Realizations {
    /** Hands them over in order and one at a time, each as a grid with one property. */
    void forEach(Consumer<Input> sink, Monitor monitor);
  }

  private final String name;
  private final Arguments conditioning;
  private final Realizations realizations;
  private final Optional<String> job;
  private final List<Trace> traces;

  public Ensemble(String name, Arguments conditioning, Realizations realizations) {
    this(name, conditioning, realizations, Optional.empty(), List.of());
  }

  private Ensemble(
      String name,
      Arguments conditioning,
      Realizations realizations,
      Optional<String> job,
      List<Trace> traces) {
    this.name = name;
    this.conditioning = conditioning;
    this.realizations = realizations;
    this.job = job;
    this.traces = List.copyOf(traces);
  }

  /** Each property of the grid is a realization. */
  public static Ensemble of(String name, Arguments conditioning, Grid grid) {
    return new Ensemble(
        name,
        conditioning,
        (sink, monitor) ->
            grid.properties()
                .forEach(column -> sink.accept(new Input(name, grid.with(List.of(column))))));
  }

  /** With a function of each realization in its place, which is applied as they are read. */
  public Ensemble map(UnaryOperator<Input> function) {
    return new Ensemble(
        name,
        conditioning,
        (sink, monitor) -> realizations.forEach(each -> sink.accept(function.apply(each)), monitor),
        job,
        traces);
  }

  public Ensemble withJob(String text) {
    return new Ensemble(name, conditioning, realizations, Optional.of(text), traces);
  }

  /** The same realizations, to be judged against other data. */
  public Ensemble withConditioning(Arguments other) {
    return new Ensemble(name, other, realizations, job, traces);
  }

  /**
   * All realizations in memory, a column each. Throws {@link InputException} if there are none, or
   * they lie on different grids.
   */
  public Grid toGrid(Monitor monitor) {
    List<Grid> all = new ArrayList<>();
    realizations.forEach(
        each -> {
          if (!all.isEmpty() && !all.get(0).geometry().equals(each.grid().geometry())) {
            throw new InputException(
                each.source() + " lies on another grid than the first realization; leave it out");
          }
          all.add(each.grid());
        },
        monitor);
    if (all.isEmpty()) {
      throw new InputException(name + " has no realizations");
    }
    return all.get(0).with(all.stream().map(each -> each.properties().get(0)).toList());
  }

  /** The values of each realization, with x changing fastest and then y. Missing values are NaN. */
  public double[][] toArrays() {
    return toGrid(Monitor.SILENT).properties().stream()
        .map(Property::toArray)
        .toArray(double[][]::new);
  }

  public Ensemble withTraces(List<Trace> recorded) {
    return new Ensemble(name, conditioning, realizations, job, recorded);
  }

  public String name() {
    return name;
  }

  /**
   * The training image, wells, target proportions, soft data and maps, under the keys that
   * algorithms take them by, such as {@link CommonParameters#HARD_DATA}. Each may be absent.
   */
  public Arguments conditioning() {
    return conditioning;
  }

  public Realizations realizations() {
    return realizations;
  }

  /** The text of the job that draws these realizations again, if it is known. */
  public Optional<String> job() {
    return job;
  }

  /** What the algorithm recorded of the first realization. */
  public List<Trace> traces() {
    return traces;
  }
}
