package org.thalweg.mps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.geometry.Offset;

/**
 * A coarse grid's template, together with the cells between the centre and its neighbours. Wells in
 * those cells condition the node from where they really are. Moving them to the nearest node, as is
 * usual, shifts the bodies and leaves wells on their banks or outside them.
 */
public final class WellTemplate {
  /** More samples of one well than this would use up the replicates before any node is heard. */
  static final int MOST_SAMPLES = 12;

  private static final int BETWEEN_NODES = -1;

  /** Finer grids have too many nodes for a second ring of them to scan the image. */
  private static final int WIDE_SPACING = 8;

  private record Place(Offset offset, int templateNode, int inImage) {}

  private final Place[] places;
  private final int capacity;
  private final ImagePlanes image;

  /** The template's offsets are in nodes, and the spacing in cells. */
  public WellTemplate(Template template, Offset spacing, Ellipsoid shape, ImagePlanes image) {
    List<Place> all = new ArrayList<>();
    for (Offset offset :
        Template.box(Offset.of(axis -> rings(spacing, axis) * spacing.along(axis) - 1))) {
      boolean onNode =
          IntStream.range(0, 3).allMatch(axis -> offset.along(axis) % spacing.along(axis) == 0);
      if (!onNode && image.reaches(offset)) {
        all.add(new Place(offset, BETWEEN_NODES, image.place(offset)));
      }
    }
    for (int node = 0; node < template.size(); node++) {
      Offset offset = template.offsets().get(node).times(spacing);
      all.add(new Place(offset, node, image.place(offset)));
    }
    all.sort(Comparator.comparingDouble(place -> shape.squaredDistance(place.offset())));
    places = all.toArray(Place[]::new);
    capacity = template.size() + MOST_SAMPLES;
    this.image = image;
  }

  /**
   * How many nodes on either side of a well see it. A body can pass between wide-set nodes, which
   * then cannot pass the well on; the next nodes would be laid out without it, and leave it on a
   * bank.
   */
  public static int rings(Offset spacing, int axis) {
    return spacing.along(axis) >= WIDE_SPACING ? 2 : 1;
  }

  /** The search that takes the events of {@link #gather}. */
  public ImageSearch search(int minReplicates, Inference inference) {
    return new ImageSearch(image, capacity, minReplicates, inference);
  }

  /** The most data that an event can have. */
  public int capacity() {
    return capacity;
  }

  /**
   * Gathers the wells and the known nodes around a node, nearest first, for an {@link ImageSearch}.
   *
   * @param steps the template's steps on the lattice
   * @param sources receives the node of each datum, or -1 for a well between nodes
   */
  public void gather(
      DataEvent event,
      int[] sources,
      MultipleGridLevel lattice,
      int node,
      int[] steps,
      GriddedWells wells) {
    Offset cell = lattice.cellOf(node);
    int samples = 0;
    event.clear();
    for (Place place : places) {
      int source = -1;
      byte facies = Facies.UNKNOWN;
      if (place.templateNode() != BETWEEN_NODES) {
        source = node + steps[place.templateNode()];
        facies = lattice.facies()[source];
      } else if (samples < MOST_SAMPLES) {
        Offset offset = place.offset();
        facies = wells.at(cell.x() + offset.x(), cell.y() + offset.y(), cell.z() + offset.z());
        samples += facies == Facies.UNKNOWN ? 0 : 1;
      }
      if (facies != Facies.UNKNOWN) {
        sources[event.size()] = source;
        event.add(place.inImage(), facies);
      }
    }
  }
}
