package org.thalweg.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.data.Wells;

class BlockingTest {
  private static final GridSize SIZE = new GridSize(6, 5, 4);
  private static final double THROW = 3.3;

  /** Cells of 10 by 8 by 2 that are sheared, turned, dipping and faulted, and perhaps mirrored. */
  private record Field(double angle, int hand, double shear, double dip) {
    Frame frame() {
      double[] pillars = new double[6 * 7 * 6];
      Arrays.setAll(
          pillars, i -> onMap(10 * (i / 6 % 7), 8 * (i / 6 / 7), i % 6 < 3 ? -50 : 50)[i % 3]);
      double[] corners = Frame.newCorners(SIZE);
      Arrays.setAll(
          corners,
          i ->
              2 * (SIZE.coordinate(i / 8, 2) + (i >> 2 & 1))
                  + dip * 8 * (SIZE.coordinate(i / 8, 1) + (i >> 1 & 1))
                  - (SIZE.coordinate(i / 8, 0) >= 3 ? THROW : 0));
      return new Frame(SIZE, pillars, corners);
    }

    double[] onMap(double u, double v, double z) {
      double x = u + shear * z;
      return new double[] {
        5e5 + x * Math.cos(angle) - hand * v * Math.sin(angle),
        6e6 + x * Math.sin(angle) + hand * v * Math.cos(angle),
        z
      };
    }

    /** By undoing each step. */
    int cellAt(double x, double y, double z) {
      double u = (x - 5e5) * Math.cos(angle) + (y - 6e6) * Math.sin(angle) - shear * z;
      double v = hand * ((y - 6e6) * Math.cos(angle) - (x - 5e5) * Math.sin(angle));
      int i = (int) Math.floor(u / 10);
      int j = (int) Math.floor(v / 8);
      int k = (int) Math.floor((z - dip * v + (i >= 3 ? THROW : 0)) / 2);
      return SIZE.contains(i, j, k) ? SIZE.index(i, j, k) : -1;
    }
  }

  private static Field field(RandomStream random) {
    return new Field(
        random.nextDouble(0, 7),
        2 * random.nextInt(2) - 1,
        random.nextDouble(-0.4, 0.4),
        random.nextDouble(-0.1, 0.1));
  }

  @net.jqwik.api.Property(tries = 40, seed = "1")
  void lengthsInCellsAreThoseOfDenseSampling(@ForAll long seed) {
    RandomStream random = new RandomStream(seed, 1);
    Field field = field(random);
    double[] from = field.onMap(random.nextDouble(5, 55), random.nextDouble(5, 35), 14);
    double[] to = field.onMap(random.nextDouble(5, 55), random.nextDouble(5, 35), -9);
    double length =
        WellLog.distance(new Vector3(from[0], from[1], from[2]), new Vector3(to[0], to[1], to[2]));
    int intervals = 3;
    BiFunction<String, IntToDoubleFunction, Property> column =
        (name, value) ->
            Property.of(name, IntStream.range(0, intervals).mapToDouble(value).toArray());
    IntFunction<Property> axis =
        along ->
            column.apply(
                "xyz", row -> from[along] + (row + 0.5) / intervals * (to[along] - from[along]));
    PointSet well =
        new PointSet(
            axis.apply(0),
            axis.apply(1),
            axis.apply(2),
            List.of(
                column.apply("facies", row -> row),
                Property.ofTexts("well", Collections.nCopies(intervals, "A")),
                column.apply(Wells.DEPTH, row -> (row + 0.5) * length / intervals),
                column.apply(Wells.LENGTH, row -> length / intervals)));
    double[][] expected = new double[SIZE.cells() + 1][intervals];
    int steps = 30_000;
    for (int step = 0; step < steps; step++) {
      double share = (step + 0.5) / steps;
      expected[
              1
                  + field.cellAt(
                      from[0] + share * (to[0] - from[0]),
                      from[1] + share * (to[1] - from[1]),
                      from[2] + share * (to[2] - from[2]))][
              step * intervals / steps] +=
          length / steps;
    }
    BlockedWells blocked =
        new BlockedWells(new Input("well", well), new Locator(field.frame()), Monitor.SILENT);
    double[][] found = new double[expected.length][intervals];
    blocked.pieces().forEach(piece -> found[1 + piece.cell()][piece.row()] += piece.length());
    // A corner of the grid that is clipped for less than a quarter of a layer may be missed.
    for (int cell = 0; cell < expected.length; cell++) {
      assertArrayEquals(
          expected[cell],
          found[cell],
          DoubleStream.of(found[cell]).sum() > 0 && cell > 0 ? 0.02 : 0.5);
    }
    Property facies = blocked.blocked(well.properties().get(0), Mean.ARITHMETIC);
    for (int i = 0; i < facies.size(); i++) {
      double[] lengths = expected[1 + blocked.cells()[i]];
      assertEquals(
          DoubleStream.of(lengths).max().orElseThrow(), lengths[(int) facies.value(i)], 0.04);
    }
  }

  @net.jqwik.api.Property(tries = 20, seed = "2")
  void shearsAndTurnsKeepTheVolumeAndTheHand(@ForAll long seed) {
    Field field = field(new RandomStream(seed, 1));
    Frame frame = field.frame();
    assertEquals(field.hand < 0, frame.isMirrored());
    IntStream.range(0, SIZE.cells())
        .forEach(cell -> assertEquals(10 * 8 * 2, frame.volume(cell), 1e-5));
  }

  @net.jqwik.api.Property(tries = 20, seed = "3")
  void aKernelsCellsAreTheFramesWithoutItsMirror(@ForAll long seed) {
    Frame frame = field(new RandomStream(seed, 1)).frame().where(cell -> cell != 40);
    IndexSpace space = new IndexSpace(frame, cell -> SIZE.coordinate(cell, 2) % 3 > 0, false);
    Property numbers =
        Property.of("cell", IntStream.range(0, SIZE.cells()).asDoubleStream().toArray());
    Property kernel = space.toKernel(numbers);
    assertEquals(new GridSize(6, 5, 2), space.geometry().size());
    assertFalse(space.shape().isMirrored());
    IntStream.range(0, kernel.size())
        .forEach(
            cell ->
                assertEquals(
                    0,
                    WellLog.distance(
                        space.shape().centre(cell), frame.centre((int) kernel.value(cell))),
                    1e-6));
    assertArrayEquals(
        IntStream.range(0, SIZE.cells())
            .mapToDouble(cell -> cell >= 30 && cell < 90 && cell != 40 ? cell : Double.NaN)
            .toArray(),
        space.toFrame(kernel).toArray());
  }

  @ParameterizedTest
  @CsvSource({"ARITHMETIC,3.25", "GEOMETRIC,2.8284271", "HARMONIC,2.2857143"})
  void meansAreWeighted(Mean mean, double expected) {
    Mean.Sum sum = mean.of(Property.of("k", new double[] {0.5}));
    sum.add(1, 1);
    sum.add(4, 3);
    assertEquals(expected, sum.value(), 1e-6);
  }

  @Test
  void aRotatedPlaneIsReadExactlyBetweenItsNodes() {
    Frame frame =
        Frame.of(
            new GridGeometry(new GridSize(9, 7, 1), new Vector3(100, 200, 0), new Vector3(3, 2, 1)),
            140);
    Property plane =
        Property.of(
            "z",
            IntStream.range(0, 63)
                .mapToDouble(node -> 2 * frame.centre(node).x() - frame.centre(node).y())
                .toArray());
    Vector3 at = frame.centre(31);
    MapSampler sampler = new MapSampler(frame.grid(List.of(plane)));
    assertEquals(
        2 * (at.x() + 1.3) - (at.y() - 2.1),
        sampler.interpolated(plane, at.x() + 1.3, at.y() - 2.1),
        1e-9);
    assertEquals(Double.NaN, sampler.interpolated(plane, 0, 0));
  }
}
