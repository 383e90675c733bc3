package org.thalweg.flow.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.flow.internal.Cases.assertRefused;
import static org.thalweg.flow.internal.Cases.ensemble;
import static org.thalweg.flow.internal.Cases.first;
import static org.thalweg.flow.internal.Cases.flow;
import static org.thalweg.flow.internal.Cases.frame;
import static org.thalweg.flow.internal.Cases.grid;
import static org.thalweg.flow.internal.Cases.member;
import static org.thalweg.flow.internal.Cases.permeability;
import static org.thalweg.flow.internal.Cases.values;
import static org.thalweg.flow.internal.Cases.warnings;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.operation.Results;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.structure.Rock;

class EffectivePermeabilityTest {
  private static final GridSize BOX = new GridSize(9, 7, 6);
  private static final Vector3 SIDES = new Vector3(50, 30, 2);

  @net.jqwik.api.Property(tries = 20, seed = "1")
  void layersGiveTheArithmeticAndHarmonicMeans(@ForAll long seed) {
    Random random = new Random(seed);
    int across = random.nextInt(3);
    double[] layers =
        random.doubles(BOX.along(across), -3, 3).map(power -> Math.pow(10, power)).toArray();
    Results results =
        flow(
            permeability(grid(BOX, SIDES, cell -> layers[BOX.coordinate(cell, across)]))
                .with(Rock.VERTICAL_RATIO, 0.1));
    for (int axis = 0; axis < 3; axis++) {
      double mean =
          axis == across
              ? layers.length / DoubleStream.of(layers).map(k -> 1 / k).sum()
              : StatUtils.mean(layers);
      assertEquals(axis == 2 ? 0.1 : 1, first(results, Measure.along(axis).id()) / mean, 1e-9);
    }
  }

  @Test
  void aGridThatIsTurnedConductsAsBefore() {
    double[] k = new Random(1).doubles(BOX.cells(), 0.1, 100).toArray();
    Grid plain = grid(BOX, SIDES, cell -> k[cell]);
    Results expected = flow(permeability(plain));
    Results turned = flow(permeability(Frame.of(plain.geometry(), 37).grid(plain.properties())));
    Stream.of("kx", "ky", "kz")
        .forEach(id -> assertEquals(first(expected, id), first(turned, id), 1e-7));
  }

  /**
   * Two columns of two unit layers, the second raised. Only layer 1 of the first and 0 of the
   * second conduct.
   */
  private static double acrossFault(double near, double far) {
    GridSize size = new GridSize(2, 1, 2);
    Frame faulted =
        frame(
            size,
            (cell, corner) ->
                cell / 2 + (corner >> 2) + (cell % 2 == 0 ? 0 : (corner & 2) == 0 ? near : far));
    return first(
        flow(
            permeability(
                faulted.grid(List.of(values(size, cell -> cell == 1 || cell == 2 ? 1 : 0))))),
        "kx");
  }

  @Test
  void aFaultConductsThroughTheAreaThatTheCellsShare() {
    // Resistances of 0.5 at each end and 1 / share between, for half of the section.
    DoubleUnaryOperator expected = share -> 1 / (1 + 1 / share);
    assertEquals(expected.applyAsDouble(1), acrossFault(1, 1), 1e-9);
    assertEquals(expected.applyAsDouble(0.25), acrossFault(0.25, 0.25), 1e-9);
    assertEquals(expected.applyAsDouble(0.3), acrossFault(1.7, 1.7), 1e-9);
    assertEquals(expected.applyAsDouble(0.25), acrossFault(-1, 1), 1e-9);
    assertEquals(expected.applyAsDouble(0.5), acrossFault(0, 2), 1e-9);
    assertEquals(0, acrossFault(2.5, 2.5));
  }

  @Test
  void flowPassesALayerThatHasPinchedOut() {
    GridSize size = new GridSize(2, 2, 4);
    double[] levels = {0, 1, 1, 4, 4};
    Frame pinched = frame(size, (cell, corner) -> levels[cell / 4 + (corner >> 2)]);
    Results results =
        flow(
            permeability(
                pinched.grid(List.of(values(size, cell -> new double[] {1, 0, 6, 0}[cell / 4])))));
    assertEquals(4 / (1 + 3 / 6.0), first(results, "kz"), 1e-9);
    assertEquals((1 + 3 * 6) / 4.0, first(results, "kx"), 1e-9);
  }

  @Test
  void aWallGivesZeroAndSaysSoButAnEmptyMarginIsLeftOut() {
    Arguments walled =
        permeability(
            grid(
                BOX,
                SIDES,
                cell ->
                    BOX.coordinate(cell, 0) == 4 || BOX.coordinate(cell, 2) == 0
                        ? Double.NaN
                        : 90));
    assertEquals(0, first(flow(walled), "kx"));
    assertEquals(80, first(flow(walled), "ky"), 1e-7);
    assertEquals(80, first(flow(walled), "kz"), 1e-7);
    assertEquals(
        List.of("kx is 0, since the grid's two sides do not connect in realization 1"),
        warnings(walled));
  }

  @Test
  void eachRealizationHasItsOwnActiveCells() {
    Results results =
        flow(
            permeability(
                grid(
                    BOX,
                    SIDES,
                    cell -> 70,
                    cell -> BOX.coordinate(cell, 1) == 3 ? Double.NaN : 70,
                    cell -> 70)));
    assertArrayEquals(new double[] {70, 60, 70}, (double[]) member(results, "kx"), 1e-7);
  }

  @Test
  void theImageIsMeasuredInPiecesWithTheSameFacies() {
    GridSize large = new GridSize(18, 14, 6);
    Results results =
        flow(
            Arguments.NONE
                .with(Rock.FACIES, ensemble(grid(BOX, SIDES, cell -> cell % 2 * 5 + 2)))
                .with(Rock.FACIES_PERMEABILITY, List.of(1.0, 9.0))
                .with(
                    FlowKeys.IMAGE,
                    new Input(
                        "image",
                        grid(large, Vector3.ONE, cell -> large.coordinate(cell, 2) % 2 * 5 + 2))));
    assertArrayEquals(new double[] {5, 5, 5, 5}, (double[]) member(results, "image_kx"), 1e-7);
    assertEquals(1.8, first(results, "image_kz"), 1e-7);
  }

  @Test
  void badRockIsRefusedWithItsPlace() {
    assertRefused(
        permeability(grid(BOX, SIDES, cell -> cell == 1 ? -1 : 0.5)), "permeability", "(2,1,6)");
    assertRefused(
        permeability(grid(BOX, SIDES, cell -> cell == 1 ? Double.NaN : 0.5))
            .with(Rock.POROSITY, ensemble(grid(BOX, SIDES, cell -> 0.2))),
        "no value",
        "(2,1,6)");
    Arguments facies =
        Arguments.NONE.with(Rock.FACIES, ensemble(grid(BOX, SIDES, cell -> cell % 3)));
    assertRefused(facies.with(Rock.FACIES_PERMEABILITY, List.of(1.0, 2.0)), "facies 2", "(3,1,6)");
    assertRefused(facies, "permeability: is missing");
    assertRefused(
        permeability(grid(BOX, SIDES, cell -> 0.5)).with(FlowKeys.RANK_BY, Measure.LORENZ),
        "needs wells");
  }
}
