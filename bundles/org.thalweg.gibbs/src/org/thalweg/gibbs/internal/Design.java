package org.thalweg.gibbs.internal;

import static org.thalweg.gibbs.internal.GibbsParameters.EVENTS;
import static org.thalweg.gibbs.internal.GibbsParameters.EVENT_OFFSETS;
import static org.thalweg.gibbs.internal.GibbsParameters.EVENT_POINTS;
import static org.thalweg.mps.MultipleGrids.GRIDS;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.conditioning.FaciesInputs;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.geometry.Rotation;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.mps.Ellipsoid;
import org.thalweg.mps.MultipleGrids;
import org.thalweg.mps.Template;
import org.thalweg.stats.ImageScales;

/**
 * The events and the multiple grids of a run. What the user left open is chosen from the image.
 *
 * @param spacings the cells between the nodes of each grid, from coarse to fine
 * @param images those of each grid, by region
 * @param arguments the run's arguments with the choices filled in
 */
record Design(
    Events events, List<Offset> spacings, List<List<FaciesImage>> images, Arguments arguments) {

  /** Lyster and Deutsch's ten events of four points, and its five grids. */
  private static final int POINTS = 40;

  private static final int POINTS_EACH = 4;
  private static final int MOST_GRIDS = 5;

  /** A grid is solved in under a second at the first order, and in about 20 at the second. */
  private static final int USUAL_ORDER = 1500;

  private static final int MOST_ORDER = 6000;

  /** Covariances come from the places where the whole template fits, which must be many. */
  private static final double USABLE_REACH = 0.3;

  static Design choose(Arguments given, FaciesInputs inputs, RegionalImages regionalImages) {
    GridSize grid = inputs.geometry().size();
    GridSize smallest = regionalImages.smallestImage();
    int facies = inputs.image().facies().count();
    Offset limit =
        Offset.of(axis -> Math.min(grid.along(axis) - 1, (smallest.along(axis) - 1) / 2));
    Arguments resolved = given;
    List<List<Offset>> offsets;
    if (given.find(EVENT_OFFSETS).isPresent()) {
      offsets = ownEvents(given, limit, facies);
    } else {
      int each = given.find(EVENT_POINTS).orElseGet(() -> usualPoints(facies));
      int count =
          given
              .find(EVENTS)
              .orElse(
                  given.find(EVENT_POINTS).isPresent()
                      ? POINTS / each
                      : Math.min(POINTS / each, fitting(each, facies, USUAL_ORDER)));
      requireFit(
          (given.find(EVENT_POINTS).isPresent() ? EVENT_POINTS : EVENTS).key(),
          count * Events.order(each, facies),
          facies);
      offsets = Events.cut(template(count * each, inputs.image(), limit), each);
      resolved = given.with(EVENTS, count).with(EVENT_POINTS, each);
    }
    Events events = new Events(offsets, facies);
    Offset widest = MultipleGrids.widest(smallest, events.template().reach(), USABLE_REACH);
    int possible =
        Integer.numberOfTrailingZeros(Math.max(widest.x(), Math.max(widest.y(), widest.z()))) + 1;
    int grids =
        given
            .find(GRIDS)
            .orElse(Math.max(regionalImages.levelImages() + 1, Math.min(MOST_GRIDS, possible)));
    regionalImages.requireGrids(grids);
    return new Design(
        events,
        MultipleGrids.spacings(grids, widest),
        IntStream.range(0, grids)
            .mapToObj(level -> regionalImages.images(grids - 1 - level))
            .toList(),
        resolved.with(GRIDS, grids));
  }

  private static Template template(int points, FaciesImage image, Offset limit) {
    double vertical = limit.z() == 0 ? 1 : new ImageScales(image).flattening(points);
    Template template =
        Template.nearest(
            points, new Ellipsoid(new Vector3(1, 1, vertical), Rotation.of(0, 0, 0)), limit);
    if (template.size() == 0) {
      throw new InputException(
          "a cell has no neighbours to look at; give a grid of at least 2 cells along some axis,"
              + " and an image of at least 3");
    }
    return template;
  }

  private static List<List<Offset>> ownEvents(Arguments given, Offset limit, int facies) {
    if (given.find(EVENTS).isPresent() || given.find(EVENT_POINTS).isPresent()) {
      throw new InputException(
          EVENT_OFFSETS.key(), "sets the events by itself; leave out events and event-points");
    }
    List<List<Offset>> offsets = given.get(EVENT_OFFSETS);
    Offset reach = new Template(offsets.stream().flatMap(List::stream).toList()).reach();
    for (int axis = 0; axis < 3; axis++) {
      if (reach.along(axis) > limit.along(axis)) {
        throw new InputException(
            EVENT_OFFSETS.key(),
            "the events reach %s along %s, where the image and the grid leave room for %s; shorten them"
                .formatted(reach.along(axis), "xyz".charAt(axis), limit.along(axis)));
      }
    }
    requireFit(
        EVENT_OFFSETS.key(),
        offsets.stream().mapToDouble(event -> Events.order(event.size(), facies)).sum(),
        facies);
    return offsets;
  }

  /** Halved rather than lowered by one, so that opposite points stay together. */
  private static int usualPoints(int facies) {
    int each = POINTS_EACH;
    while (each > 1 && fitting(each, facies, USUAL_ORDER) < POINTS / each) {
      each /= 2;
    }
    return each;
  }

  private static int fitting(int each, int facies, int order) {
    return (int) (order / Events.order(each, facies));
  }

  private static void requireFit(String key, double order, int facies) {
    int each = usualPoints(facies);
    String system = String.format(Locale.ROOT, "a system of order %,.0f", order);
    String cure =
        "use event-points %s with events %s"
            .formatted(each, Math.min(POINTS / each, fitting(each, facies, USUAL_ORDER)));
    if (order > MOST_ORDER) {
      throw new InputException(
          key,
          String.format(
              Locale.ROOT,
              "with %d facies these events need %s, and at most %,d can be solved; %s",
              facies,
              system,
              MOST_ORDER,
              cure));
    }
    Memory.require(3 * Double.BYTES * order * order, system, cure);
  }
}
