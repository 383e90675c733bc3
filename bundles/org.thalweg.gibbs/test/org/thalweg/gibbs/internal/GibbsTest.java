package org.thalweg.gibbs.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.core.parameter.CommonParameters.GRID;
import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;
import static org.thalweg.core.parameter.CommonParameters.PROPORTIONS;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.mps.MultipleGrids;

class GibbsTest extends GibbsFixture {
  private static double unlikeAbove(double[] cells) {
    return IntStream.range(90, cells.length).filter(cell -> cells[cell] != cells[cell - 90]).count()
        / (cells.length - 90.0);
  }

  @Test
  void bandsComeOutAsWideAsTheImages() {
    double[] cells = draw(on(BANDS));
    assertEquals(5 / 16.0, share(cells, 1, cell -> true), 0.02);
    assertEquals(2 / 16.0, unlikeAbove(cells), 0.015);
  }

  @Test
  void rareFaciesSurvive() {
    double[] cells = draw(on(RIMMED).with(PROPORTIONS, List.of(0.88, 0.08, 0.025, 0.015)));
    assertEquals(0.08, share(cells, 3, cell -> true), 0.02);
    assertEquals(0.025, share(cells, 7, cell -> true), 0.012);
    assertEquals(0.015, share(cells, 9, cell -> true), 0.01);
  }

  @net.jqwik.api.Property(tries = 25, seed = "3")
  void wellsAreHonouredOnGridsOfAnyShape(
      @ForAll @IntRange(min = 2, max = 24) int nx,
      @ForAll @IntRange(min = 1, max = 12) int ny,
      @ForAll @IntRange(min = 1, max = 5) int nz,
      @ForAll long seed) {
    Random random = new Random(seed);
    GridSize size = new GridSize(nx, ny, nz);
    Grid wells =
        map(size, (x, y) -> x + y == 0 || random.nextInt(6) == 0 ? random.nextInt(2) : Double.NaN);
    Grid image =
        map(
            new GridSize(20, 20, 12),
            (x, y) -> random.nextInt(4000) == 0 ? Double.NaN : (x / 3 + y / 4) % 2);
    double[] cells = draw(on(image).with(GRID, size).with(HARD_DATA, new Input("wells", wells)));
    for (int cell = 0; cell < cells.length; cell++) {
      double well = wells.properties().get(0).value(cell);
      assertTrue(Double.isNaN(well) ? cells[cell] == 0 || cells[cell] == 1 : cells[cell] == well);
    }
  }

  @Test
  void wellsRichInSandLeaveTheProportionOnTarget() {
    Random random = new Random(1);
    Input wells =
        input((x, y) -> x % 15 == 7 && y % 15 == 7 ? random.nextInt(10) < 7 ? 1 : 0 : Double.NaN);
    assertEquals(
        0.3,
        share(
            draw(on(BANDS).with(HARD_DATA, wells).with(PROPORTIONS, List.of(0.7, 0.3))),
            1,
            cell -> true),
        0.02);
  }

  @Test
  void eachBinOfTheSoftDataGetsItsShare() {
    double[] cells =
        draw(on(BANDS).with(TrendParameters.SOFT_DATA, input((x, y) -> y < 45 ? 0.15 : 0.5)));
    assertEquals(0.15, share(cells, 1, cell -> cell < 45 * 90), 0.03);
    assertEquals(0.5, share(cells, 1, cell -> cell >= 45 * 90), 0.03);
  }

  @Test
  void regionsTakeTheirOwnImagesAndInactiveOnesStay() {
    Arguments halves = on(BANDS).with(TrendParameters.REGIONS, input((x, y) -> y < 45 ? 1 : 2));
    double[] both =
        draw(
            halves.with(
                TrendParameters.REGION_IMAGES,
                List.of(
                    new Input("bands", BANDS), input((x, y) -> (x + y / 30) % 12 < 4 ? 1 : 0))));
    assertTrue(
        unlikeAbove(Arrays.copyOf(both, 4050))
            > 2 * unlikeAbove(Arrays.copyOfRange(both, 4050, 8100)));
    double[] redone =
        draw(
            halves
                .with(TrendParameters.ACTIVE_REGIONS, List.of(2))
                .with(TrendParameters.PREVIOUS, input((x, y) -> both[x + 90 * y])));
    assertArrayEquals(Arrays.copyOf(both, 4050), Arrays.copyOf(redone, 4050));
    assertFalse(Arrays.equals(both, redone));
  }

  @Test
  void asInThePaperNoCellComesBackIntoThePath() {
    Arguments paper =
        on(BANDS)
            .with(MultipleGrids.GRIDS, 1)
            .with(GibbsParameters.SERVO_BUILDUP, 0.0)
            .with(GibbsParameters.WELL_PULL, 0.0);
    for (boolean thaw : new boolean[] {false, true}) {
      double[] unfrozen =
          realize(paper.with(GibbsParameters.THAW, thaw)).traces().get(0).series().get(0).y();
      assertEquals(
          thaw, IntStream.range(1, unfrozen.length).anyMatch(i -> unfrozen[i] > unfrozen[i - 1]));
    }
  }

  @Test
  void anAdaptedRealizationChangesOnlyAroundTheWellThatItMissed() {
    double[] before = draw(on(BANDS));
    int missed = SQUARE.index(20, 20, 0);
    Input wells =
        input(
            (x, y) ->
                x == 20 && y == 20
                    ? 1 - before[missed]
                    : x == 70 && y == 70 ? before[x + 90 * y] : Double.NaN);
    double[] after =
        draw(
            on(BANDS)
                .with(HARD_DATA, wells)
                .with(GibbsParameters.START_FROM, input((x, y) -> before[x + 90 * y]))
                .with(GibbsParameters.ADAPT_RADII, new Vector3(18, 12, 1)));
    assertEquals(1 - before[missed], after[missed]);
    assertTrue(
        IntStream.of(-90, -1, 1, 90).filter(step -> after[missed + step] == after[missed]).count()
            >= 2);
    assertTrue(
        IntStream.range(0, after.length)
            .filter(cell -> after[cell] != before[cell])
            .allMatch(cell -> cell % 90 <= 38 && cell / 90 <= 32));
  }

  @Test
  void noiseReductionRemovesLoneCells() {
    Arguments plain =
        on(BANDS).with(GibbsParameters.SHARPNESS, 1.0).with(GibbsParameters.VARIOGRAM_SERVO, 0.0);
    assertTrue(
        unlikeAbove(draw(plain.with(GibbsParameters.NOISE_REDUCTION, 0.3)))
            < unlikeAbove(draw(plain.with(GibbsParameters.NOISE_REDUCTION, 0.0))));
  }

  @Test
  void ownEventsRunAndBadOnesAreRefused() {
    Arguments own =
        on(BANDS).with(GibbsParameters.EVENT_OFFSETS, Events.parse("1,0 -1,0 0,1 0,-1; 2, 0 -2,0"));
    assertEquals(5 / 16.0, share(draw(own), 1, cell -> true), 0.03);
    assertRefused(own.with(GibbsParameters.EVENTS, 3), "leave out events");
    assertRefused(on(BANDS).with(GibbsParameters.EVENT_OFFSETS, Events.parse("0,0,1")), "along z");
    assertRefused(on(BANDS).with(GibbsParameters.ADAPT_RADII, Vector3.ONE), "start-from");
    for (String text : List.of("0,0", "1,0 1,0", "1", "a,b")) {
      assertThrows(InputException.class, () -> Events.parse(text));
    }
  }
}
