package org.thalweg.directsampling.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.constraints.TauServosystem;
import org.thalweg.constraints.Trends;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Realization;
import org.thalweg.core.data.Property;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.mps.variable.Variable;

/**
 * One realization: a path through all cells, and then passes over the cells that found no
 * acceptable place. Not thread-safe.
 */
final class Simulation {
  /** Steering needs a choice, so a scan then goes on until it has so many acceptable places. */
  private static final int CHOICES = 8;

  /**
   * Sparse measurements never match acceptably, and their wide events fit only the image's middle.
   * So until this share of the grid is known, steering chooses among the best few places.
   */
  private static final double SPARSE_SHARE = 1.0 / 16;

  private static final int SPARSE_CHOICES = 4;

  /** Several variables are steered at once. */
  private static final int JOINT_CHOICES = 16;

  /** Soft data need both facies among the choices, even where one is unlikely. */
  private static final int SOFT_CHOICES = 32;

  /** A guided scan spends most on the first cells: its time grows as this power of their number. */
  private static final double PACE = 0.35;

  private final DirectModel model;
  private final int number;
  private final RandomStream random;
  private final Monitor monitor;
  private final Canvas canvas;
  private final Neighbourhood neighbourhood;
  private final Trends own;
  private final TauServosystem steering;
  private final Companions companions;
  private final Matches matches;
  private final List<List<Scan>> scans;
  private final List<List<Interiors>> interiors;
  private final double[] byClass;
  private final double threshold;
  private final double fraction;
  private final boolean kBest;
  private final double k;
  private final double sparseK;

  Simulation(DirectModel model, int number, RandomStream random, Monitor monitor) {
    this.model = model;
    this.number = number;
    this.random = random;
    this.monitor = monitor;
    Arguments arguments = model.arguments();
    canvas = new Canvas(model, number, random, monitor);
    neighbourhood = new Neighbourhood(model, canvas);
    double servo = arguments.get(DirectParameters.SERVO);
    own = model.spread.draw(random);
    steering = new TauServosystem(own, servo, model.damping);
    companions = new Companions(model, canvas, servo);
    kBest = arguments.get(DirectParameters.SELECTION) == DirectParameters.Selection.K_BEST;
    k = kBest ? arguments.get(DirectParameters.K) : 1;
    sparseK = Math.max(k, servo == 0 ? 1 : sparseChoices());
    matches = new Matches(servo > 0 || model.trends.soft().hasCube() ? CHOICES : 1);
    scans =
        model.images.stream()
            .map(
                images ->
                    images.stream()
                        .map(
                            image ->
                                Scan.of(
                                    image,
                                    new Event(image.size(), model.span, neighbourhood.capacity()),
                                    matches))
                        .toList())
            .toList();
    interiors =
        model.interiors.stream()
            .map(
                level ->
                    level.stream().map(index -> new Interiors(index, canvas, model.grid)).toList())
            .toList();
    byClass = new double[model.trends.targets().wanted(0).length];
    threshold = arguments.get(DirectParameters.THRESHOLD);
    fraction = arguments.get(DirectParameters.SCAN_FRACTION);
  }

  private int sparseChoices() {
    if (own.soft().hasCube()) {
      return SOFT_CHOICES;
    }
    if (model.variables.names.size() > 1) {
      return JOINT_CHOICES;
    }
    return model.variables.first().continuous() ? SPARSE_CHOICES : 1;
  }

  Realization run() {
    RegionalImages regionalImages = model.trends.regionalImages();
    int[] path =
        IntStream.range(0, model.grid.cells())
            .filter(cell -> regionalImages.active(cell) && canvas.isOpen(cell))
            .toArray();
    int[] fixed =
        IntStream.range(0, model.grid.cells())
            .filter(cell -> regionalImages.active(cell) && canvas.isFixed(0, cell))
            .toArray();
    random.shuffle(fixed, 0, fixed.length);
    int counted = 0;
    int axes =
        (int) Math.max(1, IntStream.range(0, 3).filter(axis -> model.grid.along(axis) > 1).count());
    int passes = model.arguments().get(DirectParameters.POST_PROCESSING);
    int length = path.length;
    boolean guided = model.arguments().get(DirectParameters.GUIDED_SCAN);
    // The order saves time only where cells can be decided without a scan. Dense data hold detail
    // that a lattice would miss.
    boolean nested = !interiors.isEmpty() && fixed.length < SPARSE_SHARE * path.length;
    CoarseToFine order = nested ? new CoarseToFine(model.grid, random) : null;
    for (int pass = 0; pass <= passes && length > 0; pass++) {
      random.shuffle(path, 0, length);
      if (pass == 0 && order != null) {
        order.arrange(path);
      }
      int poor = 0;
      for (int i = 0; i < length; i++) {
        if (i % 64 == 0) {
          monitor.checkCancelled();
          monitor.progress(
              pass == 0
                  ? 0.9 * Math.pow(i / (double) length, guided ? PACE : 1)
                  : 0.9 + 0.1 * (pass - 1 + i / (double) length) / passes);
        }
        // Wells are no fair sample, so they are counted as if they lay all along the path.
        for (; counted < (long) fixed.length * i / length; counted++) {
          steering.add(fixed[counted], canvas.classAt(0, fixed[counted]));
        }
        // While the known cells are as sparse as a coarser grid's nodes, that grid's image holds.
        int above =
            pass > 0
                ? 0
                : (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(length / (i + 1))) / axes;
        boolean sparse = pass == 0 && length - i > (1 - SPARSE_SHARE) * model.grid.cells();
        int level = pass == 0 && order != null ? order.level(path[i]) : 0;
        if (pass == 0 && (nested || above == 0) && fillIn(path[i], level)) {
          continue;
        }
        path[poor] = path[i];
        double share = guided && pass == 0 ? fraction * length / (i + 1) : fraction;
        // The servosystem and soft data need a choice most while the bodies are laid out.
        double enough = sparse || own.soft().hasCube() ? share : fraction;
        List<Scan> byRegion = scans.get(Math.min(above, scans.size() - 1));
        poor += visit(path[i], level, byRegion, enough, share, sparse ? sparseK : k) ? 0 : 1;
      }
      length = poor;
    }
    return finish();
  }

  /** Returns whether the adjacent nodes of its lattice decided it. */
  private boolean fillIn(int cell, int level) {
    if (level >= interiors.size()) {
      return false;
    }
    List<Interiors> byRegion = interiors.get(level);
    Interiors own =
        byRegion.get(byRegion.size() == 1 ? 0 : model.trends.regionalImages().regionImageAt(cell));
    int place = own.sourceFor(cell);
    if (place >= 0) {
      canvas.copy(cell, own.image, place);
      steering.add(cell, own.image.classes()[place]);
    }
    return place >= 0;
  }

  /** Returns whether the place that it took was acceptable. */
  private boolean visit(
      int cell, int level, List<Scan> byRegion, double enough, double share, double best) {
    Scan scan =
        byRegion.get(byRegion.size() == 1 ? 0 : model.trends.regionalImages().regionImageAt(cell));
    Event event = scan.event;
    neighbourhood.gather(cell, level, scan.image.size(), event);
    float acceptable = (float) (threshold * event.totalWeight);
    matches.clear(kBest ? 0 : acceptable, best);
    scan.run(enough, share, random);
    if (matches.isEmpty()) {
      // The neighbours left room only in holes.
      event.clear();
      scan.run(enough, share, random);
    }
    Arrays.fill(byClass, 0);
    companions.count(cell, -1);
    matches.weigh(scan.image.classes(), at -> companions.factor(cell, scan.image, at), byClass);
    boolean free = !canvas.isFixed(0, cell);
    if (free && canvas.classAt(0, cell) != Facies.UNKNOWN) {
      steering.remove(cell, canvas.classAt(0, cell));
    }
    int kind = free ? steering.draw(cell, byClass, random) : random.nextIndex(byClass);
    int place = matches.draw(scan.image.classes(), kind, random);
    if (free) {
      steering.add(cell, kind);
    }
    if (place < 0) {
      // The soft data rule out every match, and they win.
      canvas.copy(
          cell,
          scan.image,
          matches.draw(scan.image.classes(), matches.anyClass(scan.image.classes()), random));
      canvas.set(0, cell, kind, Double.NaN);
      canvas.sources[cell] = -1;
    } else {
      canvas.copy(cell, scan.image, place);
    }
    companions.count(cell, 1);
    return place >= 0 && matches.drawnDistance <= acceptable;
  }

  private Realization finish() {
    Variable first = model.variables.first();
    if (!first.continuous() && model.arguments().get(DirectParameters.SERVO) > 0) {
      own.warnOfMissedTargets(
          canvas.classes(), model.arguments(), first.inputs().image().facies(), monitor);
    }
    Map<String, List<Property>> extras =
        model
            .arguments()
            .find(DirectParameters.SOURCES)
            .map(
                file ->
                    Map.of(
                        DirectParameters.SOURCES.key(),
                        List.of(
                            Property.of(
                                "source",
                                IntStream.of(canvas.sources)
                                    .mapToDouble(place -> place < 0 ? Double.NaN : place)
                                    .toArray()))))
            .orElse(Map.of());
    boolean charted = number == 1 && model.images.size() == 1 && model.images.get(0).size() == 1;
    return new Realization(
        canvas.result(),
        extras,
        charted
            ? List.of(Patches.trace(canvas.sources, model.grid, model.images.get(0).get(0).size()))
            : List.of());
  }
}
