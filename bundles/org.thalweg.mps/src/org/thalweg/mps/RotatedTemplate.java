package org.thalweg.mps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.constraints.Transform;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.geometry.Rotation;

/**
 * The template of one grid under local transforms. As in Caers and Zhang, the data event is carried
 * into the image about its node, and the image stays as it is. One index, over every offset that
 * any transform lands on, serves all angles and factors.
 */
public final class RotatedTemplate {
  /** How many of the nearest nodes are looked at to tell that a node lies well inside a body. */
  private static final int INNER_NODES = 8;

  private static final int CANDIDATES_PER_NODE = 5;

  /** Data land in the image to within a node's spacing over this, which keeps the index small. */
  private static final int PLACES_PER_SPACING = 2;

  /**
   * Where bodies shrink, data lie far apart in the image, and are used to this many template radii.
   */
  private static final double REACH = 1.3;

  /** An index that would be larger than this is not built, and the image is scanned instead. */
  private static final double MOST_INDEX_BYTES = 400e6;

  /**
   * One transform's neighbours, nearest in the image first.
   *
   * @param candidates their positions among the offsets of {@link #candidates}
   * @param places their places in the search
   * @param settled by facies and by which inner nodes are known: 1 if a node amid only that facies
   *     must have it too, -1 if not, and 0 until that has been asked. Threads share it without
   *     locks, since it is the same whoever asks.
   */
  private record Choice(int[] candidates, int[] places, byte[] settled) {}

  private record Neighbour(int candidate, Vector3 inImage, double distance) {}

  private record Datum(int source, int place, double distance, byte facies) {}

  private final List<Transform> transforms;
  private final Template candidates;
  private final int nodes;
  private final Offset spacing;
  private final Ellipsoid shape;
  private final ImagePlanes planes;
  private final Optional<PatternIndex> index;
  private final List<Offset> betweenNodes;
  private final Choice[] choices;

  /**
   * @param candidates the offsets, in nodes, from which each transform takes its nearest
   * @param template that of the untransformed image, with the shape that it was cut by
   */
  public RotatedTemplate(
      List<Transform> transforms,
      Template candidates,
      Template template,
      Ellipsoid shape,
      Offset spacing,
      FaciesImage image,
      ImagePlanes planes,
      Monitor monitor) {
    this.transforms = transforms;
    this.candidates = candidates;
    this.spacing = spacing;
    this.shape = shape;
    this.planes = planes;
    nodes = template.size();
    betweenNodes = Template.box(Offset.of(axis -> spacing.along(axis) - 1));
    betweenNodes.sort(
        Comparator.comparingInt(
            step -> step.x() * step.x() + step.y() * step.y() + step.z() * step.z()));
    double farthest =
        REACH
            * REACH
            * template.offsets().stream().mapToDouble(shape::squaredDistance).max().orElse(0);
    Offset step =
        Offset.of(
            axis ->
                transforms.size() == 1 ? 1 : Math.max(1, spacing.along(axis) / PLACES_PER_SPACING));
    Map<Offset, Integer> numbers = new LinkedHashMap<>();
    List<Double> use = new ArrayList<>();
    choices = new Choice[transforms.size()];
    for (int transform = 0; transform < choices.length; transform++) {
      monitor.checkCancelled();
      Map<Offset, Integer> chosen = choose(transforms.get(transform), step, farthest);
      int[] places =
          chosen.keySet().stream()
              .mapToInt(offset -> numbers.computeIfAbsent(offset, unseen -> numbers.size()))
              .toArray();
      use.addAll(Collections.nCopies(numbers.size() - use.size(), 0.0));
      for (int rank = 0; rank < places.length; rank++) {
        use.set(places[rank], use.get(places[rank]) + 1.0 / (rank + 1) / (rank + 1));
      }
      choices[transform] =
          new Choice(
              chosen.values().stream().mapToInt(Integer::intValue).toArray(),
              places,
              new byte[image.facies().count() << INNER_NODES]);
    }
    // Patterns are sorted by the index's first offsets, so those that are most often asked first
    // lead.
    List<Offset> offsets =
        numbers.keySet().stream()
            .sorted(Comparator.comparingDouble(offset -> -use.get(numbers.get(offset))))
            .toList();
    boolean fits =
        !offsets.isEmpty()
            && offsets.size() * image.facies().count() * (image.size().cells() / 8.0)
                < MOST_INDEX_BYTES;
    index =
        fits
            ? Optional.of(PatternIndex.of(image, new Template(offsets), monitor))
            : Optional.empty();
    int[] finalPlaces = new int[offsets.size()];
    for (int node = 0; node < offsets.size(); node++) {
      finalPlaces[numbers.get(offsets.get(node))] = fits ? node : planes.place(offsets.get(node));
    }
    for (Choice choice : choices) {
      Arrays.setAll(choice.places, i -> finalPlaces[choice.places[i]]);
    }
  }

  /** Enough offsets, in all directions, for any transform to find its template among them. */
  public static Template candidates(int nodes, Ellipsoid shape, boolean tilts, Offset limit) {
    Vector3 radii = shape.radii();
    double flatness = tilts ? 1 : radii.z() / Math.sqrt(radii.x() * radii.y());
    return Template.nearest(
        CANDIDATES_PER_NODE * nodes,
        new Ellipsoid(new Vector3(1, 1, flatness), Rotation.of(0, 0, 0)),
        limit);
  }

  /** The most data that an event can have. */
  public int capacity() {
    return nodes + WellTemplate.MOST_SAMPLES;
  }

  private double distance(Vector3 inImage) {
    return shape
        .rotation()
        .squaredDistance(
            inImage.x() / spacing.x(),
            inImage.y() / spacing.y(),
            inImage.z() / spacing.z(),
            shape.radii());
  }

  /** The search that takes the events of {@link #gather}. */
  public ReplicateSearch search(int minReplicates, Inference inference) {
    return index.isPresent()
        ? new ColumnSearch(index.get(), minReplicates, inference)
        : scan(minReplicates, inference);
  }

  /** The search that takes the events of {@link #gatherWithWells}. */
  public ImageSearch scan(int minReplicates, Inference inference) {
    return new ImageSearch(planes, capacity(), minReplicates, inference);
  }

  private Neighbour neighbour(Transform transform, int candidate) {
    Vector3 inImage = transform.inImage(candidates.offsets().get(candidate).times(spacing));
    return new Neighbour(candidate, inImage, distance(inImage));
  }

  /**
   * The candidate for each offset in the image. Of several that land on one, the nearest is taken.
   */
  private Map<Offset, Integer> choose(Transform transform, Offset step, double farthest) {
    Neighbour[] all = new Neighbour[candidates.size()];
    Arrays.setAll(all, candidate -> neighbour(transform, candidate));
    Arrays.sort(all, Comparator.comparingDouble(Neighbour::distance));
    Map<Offset, Integer> chosen = new LinkedHashMap<>();
    for (int i = 0;
        i < all.length
            && chosen.size() < nodes
            && (all[i].distance <= farthest || chosen.size() < nodes / 2);
        i++) {
      Offset offset = Offset.near(all[i].inImage, step);
      if (planes.reaches(offset)) {
        chosen.putIfAbsent(offset, all[i].candidate);
      }
    }
    return chosen;
  }

  /**
   * Gathers the known nodes around a node.
   *
   * @param steps the candidates' steps on the lattice
   * @param sources receives the node of each datum
   */
  public void gather(
      DataEvent event, int[] sources, byte[] facies, int node, int[] steps, int transform) {
    Choice choice = choices[transform];
    int found = 0;
    for (int i = 0; i < choice.places.length; i++) {
      int source = node + steps[choice.candidates[i]];
      sources[found] = source;
      event.places[found] = choice.places[i];
      event.facies[found] = facies[source];
      found += ~facies[source] >>> 31;
    }
    event.size = found;
  }

  /** As {@link #gather}, with the wells between the nodes too, whose source is -1. */
  public void gatherWithWells(
      DataEvent event,
      int[] sources,
      MultipleGridLevel lattice,
      int node,
      int[] steps,
      int transform,
      GriddedWells wells) {
    Offset cell = lattice.cellOf(node);
    List<Datum> data = new ArrayList<>();
    for (int i = 0; i < betweenNodes.size() && data.size() < WellTemplate.MOST_SAMPLES; i++) {
      Offset step = betweenNodes.get(i);
      byte facies = wells.at(cell.x() + step.x(), cell.y() + step.y(), cell.z() + step.z());
      if (facies != Facies.UNKNOWN) {
        Vector3 inImage = transforms.get(transform).inImage(step);
        data.add(new Datum(-1, planes.placeNear(inImage), distance(inImage), facies));
      }
    }
    for (int candidate : choices[transform].candidates) {
      Neighbour neighbour = neighbour(transforms.get(transform), candidate);
      int source = node + steps[candidate];
      data.add(
          new Datum(
              source,
              planes.placeNear(neighbour.inImage),
              neighbour.distance,
              lattice.facies()[source]));
    }
    data.sort(Comparator.comparingDouble(Datum::distance));
    event.clear();
    for (Datum datum : data) {
      if (datum.facies() != Facies.UNKNOWN && datum.place() != 0) {
        sources[event.size] = datum.source();
        event.add(datum.place(), datum.facies());
      }
    }
  }

  /**
   * The facies that the nearest nodes force on a node, if they all have it; otherwise -1. Most
   * nodes end here, and need no search. May overwrite the event.
   */
  public int settledFacies(
      DataEvent event,
      ReplicateSearch search,
      byte[] facies,
      int node,
      int[] steps,
      int transform) {
    Choice choice = choices[transform];
    int inner = Math.min(INNER_NODES, choice.places.length);
    int known = 0;
    int only = -1;
    for (int i = 0; i < inner; i++) {
      int value = facies[node + steps[choice.candidates[i]]];
      if (value >= 0) {
        if (only >= 0 && value != only) {
          return -1;
        }
        only = value;
        known |= 1 << i;
      }
    }
    if (only < 0) {
      return -1;
    }
    int key = only << INNER_NODES | known;
    byte settled = choice.settled[key];
    if (settled == 0) {
      event.clear();
      for (int left = known; left != 0; left &= left - 1) {
        event.add(choice.places[Integer.numberOfTrailingZeros(left)], (byte) only);
      }
      settled = (byte) (search.decide(event, true) == only && search.droppedCount() == 0 ? 1 : -1);
      choice.settled[key] = settled;
    }
    return settled > 0 ? only : -1;
  }
}
