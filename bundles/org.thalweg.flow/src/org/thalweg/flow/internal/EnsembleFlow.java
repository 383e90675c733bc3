package org.thalweg.flow.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.threads.Cores;
import org.thalweg.flow.internal.solver.SteadyFlow;
import org.thalweg.structure.Rock;

/** Measures realizations a few at a time, in parallel, and keeps only their figures. */
final class EnsembleFlow {
  /** All that depends on the grid alone. */
  private record Layout(Connections grid, Permeameter permeameter, Optional<WellPattern> pattern) {}

  private final Arguments arguments;
  private final Monitor monitor;
  private final Rock first;
  private final int count;
  private final double cutoff;
  private final int atOnce;
  private final Map<Measure, double[]> measures = new EnumMap<>(Measure.class);
  private final SortedMap<Integer, WellFlow.Summary> summaries = new ConcurrentSkipListMap<>();
  private final AtomicInteger solved = new AtomicInteger();
  private Layout latest;

  /** Reads all realizations once, so that bad input is found before anything is solved. */
  EnsembleFlow(Arguments arguments, Monitor monitor) {
    this.arguments = arguments;
    this.monitor = monitor;
    List<Rock> firsts = new ArrayList<>();
    AtomicInteger seen = new AtomicInteger();
    Rock.forEach(
        arguments,
        monitor,
        rock -> {
          if (seen.getAndIncrement() == 0) {
            firsts.add(rock);
          }
        });
    first = firsts.get(0);
    count = seen.get();
    atOnce = Medium.atOnce(first.frame().size());
    FlowKeys.require(
        first.frame().activeCells() > 0,
        Rock.PERMEABILITY,
        "has no value in any active cell; give one that has");
    latest = layout(first.frame());
    cutoff =
        FlowKeys.hasWells(arguments)
            ? arguments.find(FlowKeys.SAND_CUTOFF).orElseGet(this::defaultCutoff)
            : 0;
    IntStream.of(FlowKeys.axes(arguments))
        .forEach(axis -> measures.put(Measure.along(axis), new double[count]));
    Stream.of(Measure.values())
        .filter(measure -> measure.needsWells() && FlowKeys.hasWells(arguments))
        .forEach(measure -> measures.put(measure, new double[count]));
  }

  private double defaultCutoff() {
    Medium medium = Medium.of(latest.grid, first.permeability());
    return Numbers.round(
        IntStream.range(0, first.frame().size().cells())
                .filter(latest.grid::isOpen)
                .mapToDouble(medium::horizontal)
                .average()
                .orElse(0)
            / 10,
        3);
  }

  private Layout layout(Frame frame) {
    Connections grid = new Connections(frame, monitor);
    return new Layout(
        grid,
        new Permeameter(grid, true),
        FlowKeys.hasWells(arguments)
            ? Optional.of(WellPattern.of(arguments, grid, monitor))
            : Optional.empty());
  }

  private Layout layoutOf(Rock rock) {
    if (!Connections.isSame(latest.grid.frame(), rock.frame())) {
      Medium.atOnce(rock.frame().size());
      latest = layout(rock.frame());
    }
    return latest;
  }

  private void forEach(Consumer<Rock> sink) {
    if (count == 1) {
      sink.accept(first);
    } else {
      Rock.forEach(arguments, Monitor.cancelledBy(monitor::cancelled), sink);
    }
  }

  void measure() {
    monitor.stage("flow: " + count + (count == 1 ? " realization" : " realizations"));
    List<Runnable> tasks = new ArrayList<>();
    forEach(
        rock -> {
          Layout layout = layoutOf(rock);
          Medium medium = Medium.of(layout.grid, rock.permeability());
          int index = rock.number() - 1;
          layout.pattern.ifPresent(
              pattern ->
                  tasks.add(
                      () -> {
                        WellFlow.Summary summary =
                            new WellFlow(medium, rock.porosity(), pattern, arguments, monitor)
                                .summary(cutoff);
                        summaries.put(index, summary);
                        summary.measures().forEach((measure, value) -> of(measure)[index] = value);
                      }));
          for (int axis : FlowKeys.axes(arguments)) {
            tasks.add(
                () ->
                    of(Measure.along(axis))[index] =
                        layout.permeameter.along(axis, medium, SteadyFlow.RATE_ONLY, monitor));
          }
          if (rock.number() % atOnce == 0 || rock.number() == count) {
            run(tasks);
          }
        });
  }

  private void run(List<Runnable> tasks) {
    double all =
        count * (FlowKeys.axes(arguments).length + (FlowKeys.hasWells(arguments) ? 1.0 : 0));
    Queue<Runnable> waiting = new ConcurrentLinkedQueue<>(tasks);
    tasks.clear();
    Cores.forEach(
        atOnce,
        worker -> {
          for (Runnable task = waiting.poll(); task != null; task = waiting.poll()) {
            task.run();
            monitor.progress(solved.incrementAndGet() / all);
          }
        });
  }

  /** Solves some realizations again, for the values in their cells. Their numbers end the names. */
  List<Property> maps(Set<Integer> chosen, Function<WellFlow, List<Property>> maps) {
    Memory.require(
        40.0 * chosen.size() * frame().size().cells(),
        "the maps of " + chosen.size() + " picks",
        "pick fewer");
    List<Property> all = new ArrayList<>();
    forEach(
        rock -> {
          if (chosen.contains(rock.number() - 1)) {
            FlowKeys.require(
                rock.frame().size().equals(frame().size()),
                Rock.PERMEABILITY,
                "has realizations on grids of several sizes; with wells, give those of one grid");
            Layout layout = layoutOf(rock);
            maps.apply(
                    new WellFlow(
                        Medium.of(layout.grid, rock.permeability()),
                        rock.porosity(),
                        layout.pattern.orElseThrow(),
                        arguments,
                        monitor))
                .forEach(
                    map -> all.add(count == 1 ? map : map.named(map.name() + "_" + rock.number())));
          }
        });
    return all;
  }

  /** That of the first realization. */
  Frame frame() {
    return first.frame();
  }

  double cutoff() {
    return cutoff;
  }

  /** Those that are measured, in order. */
  List<Measure> measures() {
    return List.copyOf(measures.keySet());
  }

  /** A value per realization. */
  double[] of(Measure measure) {
    return Objects.requireNonNull(measures.get(measure));
  }

  /** One per realization; none without wells. */
  List<WellFlow.Summary> summaries() {
    return List.copyOf(summaries.values());
  }
}
