package org.thalweg.gibbs.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.mps.Template;

/** What an image is like at one grid's spacing, besides its weights. */
final class Texture {
  private static final int MOST_PLACES = 100_000;

  /**
   * Lyster and Deutsch's (2008) equation 7's bracket, by facies and the number of adjacent nodes
   * that share it.
   */
  final double[][] connectivity;

  /**
   * By point and facies: the indicator variogram at the point's offset, over the indicator's
   * variance. NaN for a facies that the image lacks.
   */
  final double[][] variogram;

  Texture(FaciesImage image, Events events, Template adjacent, Offset spacing) {
    int facies = events.facies;
    List<Offset> points = events.template().times(spacing).offsets();
    List<Offset> around = adjacent.times(spacing).offsets();
    int[][] touching = new int[facies][around.size() + 1];
    int[] pairs = new int[points.size() * (facies + 1) * (facies + 1)];
    GridSize size = image.size();
    RandomStream random = new RandomStream(0, 0);
    for (int place = 0; place < Math.min(size.cells(), MOST_PLACES); place++) {
      int cell = size.cells() > MOST_PLACES ? random.nextInt(size.cells()) : place;
      byte centre = image.at(cell);
      int x = size.coordinate(cell, 0);
      int y = size.coordinate(cell, 1);
      int z = size.coordinate(cell, 2);
      for (int point = 0; point < points.size(); point++) {
        Offset step = points.get(point);
        byte other = image.at(x + step.x(), y + step.y(), z + step.z());
        pairs[(point * (facies + 1) + centre + 1) * (facies + 1) + other + 1]++;
      }
      int alike = 0;
      int signs = centre;
      for (Offset step : around) {
        byte other = image.at(x + step.x(), y + step.y(), z + step.z());
        alike += other == centre ? 1 : 0;
        signs |= other;
      }
      if (signs >= 0) {
        touching[centre][alike]++;
      }
    }
    connectivity = Stream.of(touching).map(Texture::bracket).toArray(double[][]::new);
    variogram = new double[points.size()][facies];
    for (int point = 0; point < points.size(); point++) {
      for (int kind = 0; kind < facies; kind++) {
        PairCount count = PairCount.of(pairs, point, kind, facies);
        variogram[point][kind] = count.unlike() / count.unlikeByChance();
      }
    }
  }

  /** The probabilities of the connectivities that occur sum to 1, which gives their mean. */
  private static double[] bracket(int[] counts) {
    double total = IntStream.of(counts).sum();
    long occurring = IntStream.of(counts).filter(count -> count > 0).count();
    return IntStream.of(counts)
        .mapToDouble(count -> total == 0 ? 0 : count / total - 1.0 / occurring)
        .toArray();
  }
}
