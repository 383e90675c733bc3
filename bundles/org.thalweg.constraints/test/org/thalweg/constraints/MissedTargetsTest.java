package org.thalweg.constraints;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.conditioning.FaciesInputs;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;

class MissedTargetsTest {
  private static final GridSize SIZE = new GridSize(100, 1, 1);

  /** The target is 0.5, and realizations lie 0.06 on either side of a mean by turns. */
  @ParameterizedTest
  @CsvSource({"50,false", "48,false", "40,true", "60,true"})
  void onlyAMeanOffTargetIsWarnedOf(int mean, boolean warned) {
    RandomStream random = new RandomStream(1, 1);
    Property facies =
        Property.of(
            "facies", IntStream.range(0, 2000).mapToDouble(i -> random.nextInt(2)).toArray());
    Arguments arguments =
        Arguments.NONE
            .with(
                CommonParameters.TRAINING_IMAGE,
                new Input(
                    "image", new Grid(GridGeometry.of(new GridSize(2000, 1, 1)), List.of(facies))))
            .with(CommonParameters.GRID, SIZE)
            .with(CommonParameters.PROPORTIONS, List.of(0.5, 0.5));
    FaciesInputs inputs = new FaciesInputs(arguments);
    Trends trends = Trends.of(arguments, inputs, Monitor.SILENT);
    List<String> warnings = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    for (int number = 0; number < 10; number++) {
      byte[] cells = new byte[SIZE.cells()];
      Arrays.fill(cells, 0, mean + (number % 2 == 0 ? 6 : -6), (byte) 1);
      trends.warnOfMissedTargets(cells, arguments, inputs.image().facies(), monitor);
    }
    assertEquals(warned, !warnings.isEmpty());
  }
}
