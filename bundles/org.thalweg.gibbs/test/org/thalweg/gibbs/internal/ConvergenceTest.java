package org.thalweg.gibbs.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.mps.MultipleGrids;

class ConvergenceTest extends GibbsFixture {
  @ParameterizedTest
  @CsvSource({"90 50 9,3,false", "90 50 40 41 42 43 44,7,false", "90 80 70 60 50 40 30 20,8,true"})
  void eachRuleEndsAGridAndOnlyTheLimitWarns(String changes, int last, boolean warns) {
    Convergence convergence =
        new Convergence(
            Arguments.NONE
                .with(GibbsParameters.MIN_ITERATIONS, 1)
                .with(GibbsParameters.MAX_ITERATIONS, 8)
                .with(GibbsParameters.MIN_CHANGES, 0.01));
    List<Boolean> ends =
        Stream.of(changes.split(" "))
            .map(count -> convergence.ends(1000, 500, Integer.parseInt(count)))
            .toList();
    assertEquals(last, ends.indexOf(true) + 1);
    convergence.warn(monitor);
    assertEquals(warns, warnings.toString().contains("limit of 8 iterations"));
  }

  @Test
  void freezingShortensThePathAndTheTraceShowsIt() {
    Arguments single = on(BANDS).with(MultipleGrids.GRIDS, 1);
    double[] unfrozen = realize(single).traces().get(0).series().get(0).y();
    assertTrue(unfrozen[unfrozen.length - 1] < unfrozen[0] / 2);
    double[] never =
        realize(single.with(GibbsParameters.FREEZE_AFTER, 1000))
            .traces()
            .get(0)
            .series()
            .get(0)
            .y();
    assertEquals(never[0], never[never.length - 1]);
  }
}
