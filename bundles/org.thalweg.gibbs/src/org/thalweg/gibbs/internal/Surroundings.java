package org.thalweg.gibbs.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.geometry.Rotation;
import org.thalweg.mps.Ellipsoid;
import org.thalweg.mps.GriddedWells;
import org.thalweg.mps.Template;
import org.thalweg.stats.ImageScales;

/**
 * Gives each well sample a place in the image that has its facies, and fits the samples near it.
 * Nodes are pulled towards what surrounds that place. Pulled towards the well's own facies, they
 * would put every well in the middle of a body.
 */
final class Surroundings {
  private static final int PLACES = 5000;
  private static final int CANDIDATES = 100;
  private static final int NEIGHBOURS = 12;
  private static final int SEARCHED_CELLS = 4000;

  /** One realization's places, by sample; -1 if the image lacks its facies. */
  record Drawn(FaciesImage[] images, int[] places) {
    /** Unknown in holes and outside the image. */
    byte facies(int well, Offset step) {
      return places[well] < 0 ? Facies.UNKNOWN : at(images[well], places[well], step);
    }
  }

  private final RegionalImages regionalImages;
  private final GridSize grid;
  private final List<Offset> spiral;

  /** By region's image and facies, a sample of its cells. */
  private final int[][][] cells;

  Surroundings(RegionalImages regionalImages, GridSize grid) {
    this.regionalImages = regionalImages;
    this.grid = grid;
    ImageScales scales = new ImageScales(regionalImages.regionImages().get(0));
    spiral =
        Template.nearest(
                SEARCHED_CELLS,
                new Ellipsoid(
                    new Vector3(
                        Math.max(1, scales.range(0)),
                        Math.max(1, scales.range(1)),
                        Math.max(1, scales.range(2))),
                    Rotation.of(90, 0, 0)),
                Offset.of(axis -> grid.along(axis) - 1))
            .offsets();
    cells =
        regionalImages.regionImages().stream().map(Surroundings::sample).toArray(int[][][]::new);
  }

  private static int[][] sample(FaciesImage image) {
    double[] proportions = image.proportions();
    RandomStream random = new RandomStream(0, 0);
    int all = image.size().cells();
    return IntStream.range(0, proportions.length)
        .mapToObj(
            facies ->
                IntStream.range(0, all)
                    .filter(cell -> image.at(cell) == facies)
                    .filter(cell -> random.nextDouble() * proportions[facies] * all < PLACES)
                    .toArray())
        .toArray(int[][]::new);
  }

  private static byte at(FaciesImage image, int place, Offset step) {
    GridSize size = image.size();
    return image.at(
        size.coordinate(place, 0) + step.x(),
        size.coordinate(place, 1) + step.y(),
        size.coordinate(place, 2) + step.z());
  }

  Drawn draw(GriddedWells wells, RandomStream random, Monitor monitor) {
    Drawn drawn = new Drawn(new FaciesImage[wells.count()], new int[wells.count()]);
    Map<Offset, Integer> placed = new HashMap<>();
    int[] path = IntStream.range(0, wells.count()).toArray();
    random.shuffle(path, 0, path.length);
    for (int well : path) {
      monitor.checkCancelled();
      Offset cell = wells.cell(well);
      int region = regionalImages.regionImageAt(grid.index(cell.x(), cell.y(), cell.z()));
      FaciesImage image = regionalImages.regionImages().get(region);
      List<Offset> steps =
          spiral.stream()
              .filter(step -> sample(wells, cell, step) != Facies.UNKNOWN)
              .limit(NEIGHBOURS)
              .toList();
      // The places that go on with a neighbour's come first, and so win ties.
      IntStream.Builder candidates = IntStream.builder();
      for (Offset step : steps) {
        Integer other = placed.get(Offset.of(axis -> cell.along(axis) + step.along(axis)));
        Offset back = Offset.of(axis -> -step.along(axis));
        if (other != null
            && image.equals(drawn.images[other])
            && drawn.facies(other, back) == wells.facies(well)) {
          candidates.add(drawn.places[other] + image.size().index(back.x(), back.y(), back.z()));
        }
      }
      int[] alike = cells[region][wells.facies(well)];
      for (int i = 0; alike.length > 0 && i < CANDIDATES; i++) {
        candidates.add(alike[random.nextInt(alike.length)]);
      }
      drawn.images[well] = image;
      drawn.places[well] = fittest(candidates.build().toArray(), image, wells, cell, steps);
      placed.put(cell, well);
    }
    return drawn;
  }

  private static byte sample(GriddedWells wells, Offset cell, Offset step) {
    return wells.at(cell.x() + step.x(), cell.y() + step.y(), cell.z() + step.z());
  }

  /** A nearer sample outweighs all farther ones. */
  private static int fittest(
      int[] candidates, FaciesImage image, GriddedWells wells, Offset cell, List<Offset> steps) {
    int best = -1;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < candidates.length && least > 0; i++) {
      int misses = 0;
      for (Offset step : steps) {
        misses = 2 * misses + (at(image, candidates[i], step) == sample(wells, cell, step) ? 0 : 1);
      }
      if (misses < least) {
        least = misses;
        best = candidates[i];
      }
    }
    return best;
  }
}
