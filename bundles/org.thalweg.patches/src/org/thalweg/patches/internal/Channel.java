package org.thalweg.patches.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.mps.variable.Scale;
import org.thalweg.mps.variable.Variables;

/**
 * One number per cell that patches are compared by: the indicator of some facies, or a continuous
 * variable.
 *
 * @param strengths by grade, from 0 to 1
 * @param coded whether the variable is of facies
 */
record Channel(int variable, float[] strengths, boolean coded, double weight) {
  /**
   * Those of the first variable come first, and that of an auxiliary one last. The first channel of
   * a variable of facies holds all but the commonest; with three or more, each of those has its own
   * too.
   */
  static List<Channel> all(Variables variables) {
    List<Channel> channels = new ArrayList<>();
    double heaviest = Collections.max(variables.weights);
    for (int variable = 0; variable < variables.scales.size(); variable++) {
      Scale scale = variables.scales.get(variable);
      double weight = variables.weights.get(variable) / heaviest;
      if (!scale.coded()) {
        channels.add(
            new Channel(variable, table(grade -> grade / (Grades.COUNT - 1.0)), false, weight));
        continue;
      }
      double[] proportions = scale.variable().inputs().image().proportions();
      int background =
          IntStream.range(0, proportions.length)
              .boxed()
              .max(Comparator.comparingDouble(facies -> proportions[facies]))
              .orElseThrow();
      channels.add(
          new Channel(variable, table(facies -> facies == background ? 0 : 1), true, weight));
      for (int facies = 0; proportions.length > 2 && facies < proportions.length; facies++) {
        int own = facies;
        if (own != background) {
          channels.add(new Channel(variable, table(other -> other == own ? 1 : 0), true, weight));
        }
      }
    }
    return channels;
  }

  private static float[] table(IntToDoubleFunction strength) {
    float[] table = new float[Grades.COUNT];
    for (int grade = 0; grade < table.length; grade++) {
      table[grade] = (float) strength.applyAsDouble(grade);
    }
    return table;
  }

  /** Its mean where the facies have these proportions. */
  double mean(double[] proportions) {
    double sum = 0;
    for (int facies = 0; facies < proportions.length; facies++) {
      sum += proportions[facies] * strengths[facies];
    }
    return sum;
  }
}
