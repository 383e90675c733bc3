package org.thalweg.mps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;

/** Strebelle and Remy's two kinds of inference, by scanning every position of the image. */
record BruteForce(FaciesImage image, int minReplicates, Inference inference) {
  record Datum(Offset offset, byte facies) {}

  /** The counts by central facies, and the positions in the event of the data that were dropped. */
  record Outcome(List<Double> counts, List<Integer> dropped) {
    static Outcome of(ReplicateSearch search, int facies) {
      double[] counts = new double[facies];
      search.count(counts);
      return new Outcome(
          DoubleStream.of(counts).boxed().toList(),
          IntStream.range(0, search.droppedCount()).map(search::dropped).boxed().toList());
    }
  }

  Outcome infer(List<Datum> event) {
    List<Datum> kept = new ArrayList<>();
    List<Integer> dropped = new ArrayList<>();
    if (inference == Inference.ORIGINAL) {
      kept.addAll(event);
      while (!kept.isEmpty() && !enough(kept)) {
        kept.remove(kept.size() - 1);
        dropped.add(0, kept.size());
      }
    } else {
      for (int datum = 0; datum < event.size(); datum++) {
        kept.add(event.get(datum));
        if (!enough(kept)) {
          kept.remove(kept.size() - 1);
          dropped.add(datum);
        }
      }
    }
    return new Outcome(DoubleStream.of(scan(kept)).boxed().toList(), dropped);
  }

  private boolean enough(List<Datum> data) {
    return DoubleStream.of(scan(data)).sum() >= minReplicates;
  }

  private double[] scan(List<Datum> data) {
    double[] counts = new double[image.facies().count()];
    GridSize size = image.size();
    for (int cell = 0; cell < size.cells(); cell++) {
      int x = size.coordinate(cell, 0);
      int y = size.coordinate(cell, 1);
      int z = size.coordinate(cell, 2);
      if (image.at(cell) != Facies.UNKNOWN
          && data.stream()
              .allMatch(
                  d ->
                      image.at(x + d.offset().x(), y + d.offset().y(), z + d.offset().z())
                          == d.facies())) {
        counts[image.at(cell)]++;
      }
    }
    return counts;
  }
}
