package org.thalweg.constraints;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.RandomStream;

class ServosystemTest {
  private static final double[] EVEN = {0.5, 0.5};

  /**
   * A coin that shows sand one time in five is steered to a half. At rest, the proportion p has
   * odds of (1 + gain (1 - 2p))^2 / 4, with gain = strength / (1 - strength).
   */
  @ParameterizedTest
  @CsvSource({"0,0.2", "0.5,0.3177", "0.9,0.4542"})
  void aBiasedCoinSettlesWhereThePushBalancesIt(double strength, double settled) {
    Servosystem servosystem = new Servosystem(EVEN, strength, 100);
    RandomStream random = new RandomStream(1, 1);
    int sand = 0;
    for (int draw = 0; draw < 100_000; draw++) {
      double[] weights = {0.8, 0.2};
      servosystem.correct(weights);
      int facies = random.nextIndex(weights);
      servosystem.add(facies);
      sand += facies;
    }
    assertEquals(settled, sand / 1e5, 0.004);
  }

  @Test
  void mergedBranchesHaveCountedEachCellOnce() {
    Servosystem whole = new Servosystem(EVEN, 0.5, new int[] {4, 1});
    Servosystem first = whole.branch();
    Servosystem second = whole.branch();
    first.add(0);
    first.add(0);
    second.add(1);
    whole.merge(first);
    whole.merge(second);
    double[] weights = {1, 1};
    whole.correct(weights);
    // Six and two are each a half off their target of four.
    assertArrayEquals(new double[] {1 / 1.5, 1.5}, weights, 1e-12);
  }
}
