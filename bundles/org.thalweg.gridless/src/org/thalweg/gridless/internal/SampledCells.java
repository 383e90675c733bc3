package org.thalweg.gridless.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Segment;
import org.thalweg.core.raster.LineRaster;

/** The cells of some samples, carried up one set's dip to the top, where its traces are grown. */
final class SampledCells {
  private final List<Vector3> samples;
  private final double[] depths;
  private final List<Segment> boxes = new ArrayList<>();
  private final Buckets buckets;
  private final Vector3 slant;
  private final double[] sweeps;

  /** A cell counts as so many times its width, which decides what a grazing fracture does. */
  SampledCells(FractureModel model, FractureSet set, List<Vector3> samples, double width) {
    this.samples = samples;
    Vector3 cell = model.geometry().cellSize();
    slant = set.slant();
    sweeps = LineRaster.sweeps(slant, cell);
    depths = samples.stream().mapToDouble(sample -> model.depth(model.centre(sample))).toArray();
    buckets = new Buckets(model.seedBox, model.step);
    double east = width * cell.x() / 2;
    double north = width * cell.y() / 2;
    double reach =
        Math.max(east, north) + cell.z() / 2 * Math.max(Math.abs(slant.x()), Math.abs(slant.y()));
    for (Vector3 sample : samples) {
      Vector3 centre = model.atTop(model.centre(sample), set);
      buckets.add(boxes.size(), centre.x(), centre.y(), reach + model.step);
      boxes.add(
          new Segment(
              centre.x() - east, centre.y() - north, centre.x() + east, centre.y() + north));
    }
  }

  /** The samples in whose cells a piece of a fracture, at most one step long, would be drawn. */
  List<Vector3> crossedBy(Segment piece, Extent extent) {
    return IntStream.of(buckets.at(piece.x1(), piece.y1()))
        .filter(sample -> extent.contains(depths[sample]) && crosses(piece, boxes.get(sample)))
        .mapToObj(samples::get)
        .toList();
  }

  List<Vector3> crossedBy(List<Segment> pieces, Extent extent) {
    return pieces.stream().flatMap(piece -> crossedBy(piece, extent).stream()).distinct().toList();
  }

  private boolean crosses(Segment piece, Segment box) {
    return DoubleStream.of(sweeps)
        .anyMatch(down -> piece.moved(down * slant.x(), down * slant.y()).within(box).isPresent());
  }
}
