package org.thalweg.twopoint.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;

class CokrigingTest {
  private static final GridSize MAP = new GridSize(100, 100, 1);
  private static final String MODEL = "exponential(12)";

  /** Lognormal, since only its ranks count; and from the same seed as the primary. */
  private static Input secondary(int count) {
    Model model = new Sgsim().prepare(Runs.on(MAP, MODEL), Monitor.SILENT);
    return Runs.grid(
        MAP,
        IntStream.rangeClosed(1, count)
            .mapToObj(
                number ->
                    model
                        .realize(number, new RandomStream(3, number), Monitor.SILENT)
                        .properties()
                        .get(0)
                        .map(Math::exp)
                        .named("poro_" + number))
            .toArray(Property[]::new));
  }

  private static double correlation(double[] primary, Property secondary, IntPredicate cells) {
    SimpleRegression pairs = new SimpleRegression();
    IntStream.range(0, primary.length)
        .filter(cells)
        .forEach(cell -> pairs.addData(Math.log(secondary.value(cell)), primary[cell]));
    return pairs.getR();
  }

  @Test
  void eachRealizationFollowsItsOwnSecondaryAndKeepsTheVariogram() {
    Input secondary = secondary(12);
    List<double[]> drawn =
        Runs.draw(
            new Sgsim(),
            Runs.on(MAP, "4 " + MODEL)
                .with(Secondary.KEY, secondary)
                .with(Secondary.CORRELATION, List.of(0.7)),
            12);
    assertEquals(
        0.7,
        IntStream.range(0, 12)
            .mapToDouble(n -> correlation(drawn.get(n), secondary.values().get(n), cell -> true))
            .average()
            .orElseThrow(),
        0.03);
    assertEquals(
        0,
        IntStream.range(1, 12)
            .mapToDouble(n -> correlation(drawn.get(n), secondary.values().get(0), cell -> true))
            .average()
            .orElseThrow(),
        0.06);
    Runs.assertReproduces(MODEL, 4, MAP, drawn, value -> value);
  }

  @Test
  void eachFaciesTakesTheCorrelationOfItsWells() {
    Input secondary = secondary(1);
    Property poro = secondary.values().get(0);
    Random random = new Random(1);
    IntPredicate south = cell -> cell < 5000;
    Property wells =
        Runs.column(
            "perm",
            MAP,
            cell ->
                cell % 7 > 0 || cell / 100 % 4 > 0
                    ? Double.NaN
                    : (south.test(cell) ? 0.8 : -0.8) * Math.log(poro.value(cell))
                        + 0.6 * random.nextGaussian());
    double[] drawn =
        Runs.draw(
                new Sgsim(),
                Runs.on(MAP, "exponential(3)")
                    .with(Secondary.KEY, secondary)
                    .with(CommonParameters.HARD_DATA, Runs.grid(MAP, wells))
                    .with(
                        Sgsim.FACIES,
                        Runs.grid(MAP, Runs.column("facies", MAP, cell -> cell / 5000))),
                1)
            .get(0);
    assertEquals(0.8, correlation(drawn, poro, south), 0.07);
    assertEquals(-0.8, correlation(drawn, poro, south.negate()), 0.07);
    assertEquals(wells.value(7), drawn[7]);
  }

  @Test
  void aCorrelationNeedsASecondaryAndASecondaryNeedsWellsOrACorrelation() {
    for (Arguments lone :
        List.of(
            Runs.on(MAP, MODEL).with(Secondary.CORRELATION, List.of(0.5)),
            Runs.on(MAP, MODEL).with(Secondary.KEY, secondary(1)))) {
      assertEquals(
          "correlation",
          assertThrows(InputException.class, () -> Runs.draw(new Sgsim(), lone, 1))
              .problems()
              .get(0)
              .key());
    }
  }
}
