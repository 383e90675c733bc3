package org.thalweg.gridless.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Segment;
import org.thalweg.core.raster.LineRaster;

/**
 * Where a fracture starts that is to pass through a fractured sample. One fracture marks several
 * cells of a log, so the seed is chosen to account for as many of them as it can.
 *
 * @param open the fractured samples that no fracture honours yet
 */
record WellSeeds(FractureModel model, Set<Vector3> open, RandomStream random) {
  private static final int RIVALS = 32;

  /**
   * @param place on the trace at the top of the grid
   * @param covered the open samples that it is expected to pass through
   * @param cutShort whether unfractured samples above or below lowered the height that was drawn
   */
  record Seed(
      FractureSet set, Vector3 place, Extent extent, List<Vector3> covered, boolean cutShort) {
    static final Comparator<Seed> BY_FIT =
        Comparator.<Seed>comparingInt(seed -> seed.covered().size())
            .thenComparing(seed -> !seed.cutShort());
  }

  /** Empty if unfractured samples of the same layer were in the way of every rival. */
  Optional<Seed> draw(Vector3 sample, FractureSet set) {
    if (!model.inLog(sample)) {
      Extent extent = set.heights().through(model.depth(model.centre(sample)), random);
      return fit(sample, set, model.atTop(sample, set), extent.including(model.depth(sample)));
    }
    return Stream.generate(() -> inCell(sample, set))
        .limit(RIVALS)
        .flatMap(Optional::stream)
        .max(Seed.BY_FIT);
  }

  private Optional<Seed> inCell(Vector3 sample, FractureSet set) {
    Vector3 cell = model.geometry().cellSize();
    Vector3 centre = model.centre(sample);
    double[] sweeps = LineRaster.sweeps(set.slant(), cell);
    Vector3 place =
        new Vector3(
            centre.x() + cell.x() * random.nextDouble(-0.49, 0.49),
            centre.y() + cell.y() * random.nextDouble(-0.49, 0.49),
            centre.z() + sweeps[random.nextInt(sweeps.length)]);
    return fit(
        sample, set, model.atTop(place, set), set.heights().through(model.depth(centre), random));
  }

  private Optional<Seed> fit(Vector3 sample, FractureSet set, Vector3 place, Extent drawn) {
    double angle = Math.toRadians(model.readings.getOrDefault(sample, set.azimuth()));
    double east = model.step * StrictMath.sin(angle);
    double north = model.step * StrictMath.cos(angle);
    double depth = model.depth(model.centre(sample));
    Segment ahead = new Segment(place.x(), place.y(), place.x() + east, place.y() + north);
    List<Segment> firstSteps = List.of(ahead, ahead.moved(-east, -north));
    Extent extent = drawn;
    int blocked = 0;
    for (Segment step : firstSteps) {
      List<Vector3> inWay = model.matrix(set).crossedBy(step, drawn);
      if (inWay.stream().anyMatch(clear -> model.depth(model.centre(clear)) == depth)) {
        blocked++;
      } else {
        extent = model.shortOf(extent, inWay, depth);
      }
    }
    // A bend may yet take a fracture from a lone sample past those that are in its way.
    if (blocked == firstSteps.size() && model.inLog(sample)) {
      return Optional.empty();
    }
    List<Vector3> covered =
        model.fractured(set).crossedBy(firstSteps, extent).stream().filter(open::contains).toList();
    return Optional.of(new Seed(set, place, extent, covered, blocked > 0 || !extent.equals(drawn)));
  }
}
