package org.thalweg.flow.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.flow.internal.Cases.flow;
import static org.thalweg.flow.internal.Cases.grid;
import static org.thalweg.flow.internal.Cases.member;
import static org.thalweg.flow.internal.Cases.permeability;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Table;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.operation.Results;
import org.thalweg.core.parameter.Arguments;

class PicksTest {
  private static Arguments uniforms(double... permeabilities) {
    return permeability(
        grid(
            new GridSize(3, 2, 1),
            Vector3.ONE,
            DoubleStream.of(permeabilities)
                .<IntToDoubleFunction>mapToObj(k -> cell -> k)
                .toArray(IntToDoubleFunction[]::new)));
  }

  @Test
  void theRankingAndThePicksFollowTheMeasure() {
    Results results = flow(uniforms(7, 3, 10, 1, 5, 9, 2, 8, 4, 6));
    Table table = results.report().sections().get(0).all(Table.class).get(0);
    assertEquals("Realization", table.headings().get(0));
    assertEquals(
        List.of(4, 7, 2, 9, 5, 10, 1, 8, 6, 3),
        table.rows().stream().map(row -> row.get(0)).toList());
    Input picks = new Input("picks", results.dataset("picks"));
    assertArrayEquals(new double[] {4, 5, 6}, picks.property("realization").toArray());
    assertArrayEquals(new double[] {1, 5, 9}, picks.values().get(1).toArray(), 1e-9);
  }

  @Test
  void aSmallEnsembleHasNoPickTwice() {
    assertEquals(
        List.of(new Picks.Pick(1, 50), new Picks.Pick(0, 90)),
        Picks.atPercentiles(new double[] {5, 3}, List.of(10.0, 50.0, 90.0)));
  }

  @Test
  void representativesAreTheMiddlesOfClusters() {
    Input picks =
        new Input(
            "picks",
            flow(uniforms(1, 2, 3, 50, 51, 52, 53, 54, 100, 101, 102)
                    .with(FlowKeys.REPRESENTATIVES, 3))
                .dataset("picks"));
    assertArrayEquals(new double[] {2, 6, 10}, picks.property("realization").toArray());
    assertArrayEquals(
        new double[] {3 / 11.0, 5 / 11.0, 3 / 11.0}, picks.property("weight").toArray());
    assertEquals(
        List.of(1), member(flow(uniforms(4, 4, 4).with(FlowKeys.REPRESENTATIVES, 2)), "picks"));
  }

  @net.jqwik.api.Property(tries = 30, seed = "1")
  void noSwapImprovesOnTheRepresentatives(@ForAll long seed) {
    double[] values = new Random(seed).doubles(25).toArray();
    List<Integer> medoids =
        Picks.representative(List.of(values), 4, Monitor.SILENT).stream()
            .map(Picks.Pick::realization)
            .toList();
    ToDoubleFunction<List<Integer>> cost =
        chosen ->
            DoubleStream.of(values)
                .map(
                    value ->
                        chosen.stream()
                            .mapToDouble(n -> Math.abs(values[n] - value))
                            .min()
                            .orElseThrow())
                .sum();
    assertEquals(4, medoids.size());
    for (int swap = 0; swap < 100; swap++) {
      List<Integer> other = new ArrayList<>(medoids);
      other.set(swap % 4, swap / 4);
      assertTrue(cost.applyAsDouble(other) > cost.applyAsDouble(medoids) - 1e-9);
    }
  }
}
