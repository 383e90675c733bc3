package org.thalweg.flow.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Problems;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.data.Well;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.structure.Locator;

/**
 * The injectors and producers in one grid's cells.
 *
 * @param wells the injectors first
 * @param injectors their number
 * @param metres in the grid's unit of length
 */
record WellPattern(List<Completion> wells, int injectors, double metres) {
  /** Throws {@link InputException} for wells that miss the grid, or have both roles. */
  static WellPattern of(Arguments arguments, Connections grid, Monitor monitor) {
    Locator locator = new Locator(grid.frame());
    Problems problems = new Problems();
    List<Completion> wells = new ArrayList<>();
    int injectors = 0;
    for (Parameter<WellList> role : List.of(FlowKeys.INJECTORS, FlowKeys.PRODUCERS)) {
      injectors = wells.size();
      for (Well well : arguments.get(role).among(arguments.find(FlowKeys.WELLS))) {
        problems.check(
            () ->
                wells.add(
                    arguments.get(role, any -> Completion.along(well, grid, locator, monitor))));
      }
      for (Vector3 place : arguments.get(role).places()) {
        problems.check(
            () ->
                wells.add(
                    arguments.get(
                        role, any -> Completion.at(WellList.words(place), place, grid, locator))));
      }
    }
    Set<String> names = new HashSet<>();
    wells.forEach(
        well ->
            problems.check(
                () ->
                    FlowKeys.require(
                        names.add(well.name()),
                        FlowKeys.PRODUCERS,
                        "the well "
                            + well.name()
                            + " is listed twice; list it once, as an injector or as a producer")));
    problems.throwIfAny();
    return new WellPattern(
        List.copyOf(wells),
        injectors,
        Map.of("ft", 0.3048, "cm", 0.01).getOrDefault(grid.frame().unit(), 1.0));
  }

  boolean injects(int well) {
    return well < injectors;
  }

  int producers() {
    return wells.size() - injectors;
  }
}
