package org.thalweg.gridless.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.model.Segment;

/** The cells known to be unfractured, carried up one set's dip to the top, where its traces lie. */
final class Matrix {
  private final List<Vector3> samples;
  private final List<Segment> boxes = new ArrayList<>();
  private final Buckets buckets;

  /** No segment that is tested may be longer than the step. */
  Matrix(FractureModel model, FractureSet set) {
    GridGeometry grid = model.geometry();
    Vector3 cell = grid.cellSize();
    samples = model.wells.clear;
    buckets = new Buckets(model.seedBox, model.step);
    double sweep = model.solid ? cell.z() / 2 : 0;
    double east = 0.501 * cell.x() + sweep * Math.abs(set.slant().x());
    double north = 0.501 * cell.y() + sweep * Math.abs(set.slant().y());
    for (Vector3 sample : samples) {
      int index = grid.cellAt(sample.x(), sample.y(), sample.z());
      Vector3 centre =
          model.atTop(
              new Vector3(grid.centre(index, 0), grid.centre(index, 1), grid.centre(index, 2)),
              set);
      buckets.add(boxes.size(), centre.x(), centre.y(), Math.max(east, north) + model.step);
      boxes.add(
          new Segment(
              centre.x() - east, centre.y() - north, centre.x() + east, centre.y() + north));
    }
  }

  /** The sample whose cell a segment of at most one step would cross. */
  Optional<Vector3> crossedBy(Segment segment) {
    for (int sample : buckets.at(segment.x1(), segment.y1())) {
      if (segment.within(boxes.get(sample)).isPresent()) {
        return Optional.of(samples.get(sample));
      }
    }
    return Optional.empty();
  }
}
