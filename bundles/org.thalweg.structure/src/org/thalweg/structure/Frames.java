package org.thalweg.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;

/** Frames made of parts of others. */
public final class Frames {
  private Frames() {}

  /** Some of a frame's planes of pillars and of corners along each axis, in any order along j. */
  public static Frame between(Frame frame, int[] is, int[] js, int[] ks) {
    GridSize own = frame.size();
    GridSize size = new GridSize(is.length - 1, js.length - 1, ks.length - 1);
    double[] pillars = new double[6 * is.length * js.length];
    Arrays.setAll(
        pillars,
        n ->
            frame.pillar(
                is[n / 6 % is.length] + (own.nx() + 1) * js[n / 6 / is.length], n / 3 % 2, n % 3));
    double[] elevations = frame.isFlat() ? new double[ks.length] : Frame.newCorners(size);
    int[][] planes = {is, js, ks};
    Arrays.setAll(
        elevations,
        n -> {
          if (frame.isFlat()) {
            return ks[n] == 0
                ? frame.elevation(0, 0)
                : frame.elevation(own.index(0, 0, ks[n] - 1), 4);
          }
          int cell = 0;
          int corner = 0;
          for (int axis = 2; axis >= 0; axis--) {
            int index = size.coordinate(n / 8, axis);
            int side = n >> axis & 1;
            int plane = planes[axis][index + side];
            // The corner is that of the cell just inside this one.
            int high = plane > planes[axis][index + 1 - side] ? 1 : 0;
            cell = cell * own.along(axis) + plane - high;
            corner |= high << axis;
          }
          return frame.elevation(cell, corner);
        });
    return new Frame(size, pillars, elevations).withUnit(frame.unit());
  }

  /** The planes from one to another, both included, rising or falling. */
  public static int[] planes(int first, int last) {
    return IntStream.rangeClosed(0, Math.abs(last - first))
        .map(n -> first + n * Integer.signum(last - first))
        .toArray();
  }

  /** For each cell of {@link #between} with successive planes, the cell that it was. */
  public static int[] cellsBetween(GridSize own, int[] is, int[] js, int[] ks) {
    GridSize size = new GridSize(is.length - 1, js.length - 1, ks.length - 1);
    return IntStream.range(0, size.cells())
        .map(
            cell -> {
              int j = size.coordinate(cell, 1);
              return own.index(
                  is[size.coordinate(cell, 0)],
                  Math.min(js[j], js[j + 1]),
                  ks[size.coordinate(cell, 2)]);
            })
        .toArray();
  }

  /** The zones that lie between some planes, with as many layers as those planes leave them. */
  public static List<Frame.Zone> zonesBetween(Frame frame, int[] ks) {
    Map<Integer, Integer> layers = new TreeMap<>();
    IntStream.range(1, frame.zones().isEmpty() ? 0 : ks.length)
        .forEach(k -> layers.merge(frame.zoneOf(ks[k - 1]), 1, Integer::sum));
    return layers.entrySet().stream()
        .map(zone -> new Frame.Zone(frame.zones().get(zone.getKey() - 1).name(), zone.getValue()))
        .toList();
  }

  /**
   * For each cell, itself if it passes a test, or else the nearest in steps that does; -1 if none
   * does.
   */
  public static int[] nearest(GridSize size, IntPredicate known) {
    int[] source =
        IntStream.range(0, size.cells()).map(cell -> known.test(cell) ? cell : -1).toArray();
    int[] queue =
        Arrays.copyOf(IntStream.of(source).filter(cell -> cell >= 0).toArray(), source.length);
    int end = (int) IntStream.of(source).filter(cell -> cell >= 0).count();
    for (int next = 0; next < end && end < queue.length; next++) {
      int cell = queue[next];
      for (int way = 0; way < 6; way++) {
        int axis = way / 2;
        int step = way % 2 * 2 - 1;
        int index = size.coordinate(cell, axis) + step;
        int other = cell + step * (axis == 0 ? 1 : axis == 1 ? size.nx() : size.nx() * size.ny());
        if (index >= 0 && index < size.along(axis) && source[other] < 0) {
          source[other] = source[cell];
          queue[end++] = other;
        }
      }
    }
    return source;
  }
}
