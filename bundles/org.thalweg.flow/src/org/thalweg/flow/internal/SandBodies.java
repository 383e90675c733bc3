package org.thalweg.flow.internal;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.flow.internal.solver.Links;

/** The bodies of permeable cells that are joined through their faces, across faults too. */
final class SandBodies {
  private final int[] bodies;
  private final double[] sizes;

  SandBodies(Medium medium, double[] volumes, double cutoff) {
    Links links = medium.grid().links();
    IntPredicate sand = cell -> medium.grid().isOpen(cell) && medium.horizontal(cell) > cutoff;
    double[] joined = medium.transmissibilities().clone();
    for (int cell = 0; cell < volumes.length; cell++) {
      for (int link = links.starts()[cell]; link < links.starts()[cell + 1]; link++) {
        if (!sand.test(cell) || !sand.test(links.to()[link])) {
          joined[link] = 0;
        }
      }
    }
    bodies = links.components(joined);
    sizes = new double[volumes.length];
    IntStream.range(0, volumes.length)
        .filter(sand)
        .forEach(cell -> sizes[bodies[cell]] += volumes[cell]);
  }

  /** The bulk volume of those that any of some wells enters. */
  double enteredBy(List<Completion> wells) {
    return wells.stream()
        .flatMap(well -> well.perforations().stream())
        .mapToInt(open -> bodies[open.cell()])
        .distinct()
        .mapToDouble(body -> sizes[body])
        .sum();
  }
}
