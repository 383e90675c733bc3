package org.thalweg.flow.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.flow.internal.Cases.ensemble;
import static org.thalweg.flow.internal.Cases.frame;
import static org.thalweg.flow.internal.Cases.grid;
import static org.thalweg.flow.internal.Cases.permeability;
import static org.thalweg.flow.internal.Cases.run;
import static org.thalweg.flow.internal.Cases.values;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.structure.Rock;

class UpscaleTest {
  private static final GridSize FINE = new GridSize(7, 4, 4);
  private static final Vector3 SIDES = new Vector3(10, 20, 1);

  private static Input upscaled(Arguments rock, GridSize block, Upscale.Method method) {
    return new Input(
        "coarse",
        run(
                new Upscale(),
                rock.with(Upscale.BLOCK, block).with(Upscale.METHOD, method),
                Monitor.SILENT)
            .dataset());
  }

  @Test
  void layersGiveEachMethodsMeans() {
    Arguments layers =
        permeability(grid(FINE, SIDES, cell -> FINE.coordinate(cell, 2) % 2 == 0 ? 1 : 9));
    Map<Upscale.Method, double[]> expected =
        Map.of(
            Upscale.Method.FLOW,
            new double[] {5, 5, 1.8},
            Upscale.Method.LAYERED,
            new double[] {5, 5, 1.8},
            Upscale.Method.ARITHMETIC,
            new double[] {5, 5, 5},
            Upscale.Method.GEOMETRIC,
            new double[] {3, 3, 3},
            Upscale.Method.HARMONIC,
            new double[] {1.8, 1.8, 1.8});
    expected.forEach(
        (method, means) -> {
          Input coarse = upscaled(layers, new GridSize(3, 2, 2), method);
          assertEquals(new GridSize(3, 2, 2), coarse.grid().size());
          for (int block = 0; block < 12; block++) {
            int cell = block;
            assertArrayEquals(
                means,
                coarse.values().stream().mapToDouble(column -> column.value(cell)).toArray(),
                1e-8,
                method.name());
          }
        });
  }

  @Test
  void flowSeesABarrierThatTheMeansMiss() {
    Arguments walled = permeability(grid(FINE, SIDES, cell -> cell % 7 == 3 ? 0 : 7));
    assertEquals(0, upscaled(walled, FINE, Upscale.Method.FLOW).property("PERMX").value(0));
    assertEquals(6, upscaled(walled, FINE, Upscale.Method.FLOW).property("PERMY").value(0), 1e-8);
    assertEquals(
        6, upscaled(walled, FINE, Upscale.Method.LAYERED).property("PERMX").value(0), 1e-8);
  }

  @net.jqwik.api.Property(tries = 15, seed = "1")
  void thePoreVolumeIsKept(@ForAll long seed) {
    Random random = new Random(seed);
    double[] porosity =
        random
            .doubles(FINE.cells(), 0, 0.3)
            .map(value -> value < 0.1 ? Double.NaN : value)
            .toArray();
    Input coarse =
        upscaled(
            Arguments.NONE.with(Rock.POROSITY, ensemble(grid(FINE, SIDES, cell -> porosity[cell]))),
            new GridSize(1 + random.nextInt(8), 1 + random.nextInt(4), 1 + random.nextInt(4)),
            Upscale.Method.FLOW);
    Frame shape = coarse.grid().shape();
    assertEquals(
        200 * DoubleStream.of(porosity).filter(Double::isFinite).sum(),
        IntStream.range(0, shape.size().cells())
            .filter(shape::isActive)
            .mapToDouble(cell -> shape.volume(cell) * coarse.property().value(cell))
            .sum(),
        1e-6);
  }

  @Test
  void faciesGoByVolumeAndZonesStayApart() {
    GridSize size = new GridSize(1, 1, 4);
    double[] levels = {0, 5, 6, 7, 8};
    Frame zoned =
        frame(size, (cell, corner) -> levels[cell + (corner >> 2)])
            .withZones(List.of(new Frame.Zone("upper", 1), new Frame.Zone("lower", 3)));
    Input coarse =
        upscaled(
            Arguments.NONE.with(
                Rock.FACIES,
                ensemble(zoned.grid(List.of(values(size, cell -> cell == 0 ? 4 : 2))))),
            size,
            Upscale.Method.FLOW);
    assertArrayEquals(new double[] {4, 2}, coarse.property().toArray());
    assertEquals(
        List.of(new Frame.Zone("upper", 1), new Frame.Zone("lower", 1)),
        coarse.grid().shape().zones());
  }

  @Test
  void uniformRockInWedgesStaysUniformInEachRealization() {
    Frame wedge =
        frame(
            FINE,
            (cell, corner) ->
                (FINE.coordinate(cell, 2) + (corner >> 2)) * (1.0 + cell % 7 + (corner & 1)));
    Input coarse =
        upscaled(
            permeability(wedge.grid(List.of(values(FINE, cell -> 2.5), values(FINE, cell -> 7.5)))),
            FINE,
            Upscale.Method.FLOW);
    assertEquals(2.5, coarse.property("PERMX_1").value(0), 1e-8);
    assertEquals(7.5, coarse.property("PERMZ_2").value(0), 1e-8);
  }
}
