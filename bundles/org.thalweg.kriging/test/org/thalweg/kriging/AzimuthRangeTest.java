package org.thalweg.kriging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.core.conditioning.Samples;
import org.thalweg.core.data.Vector3;

class AzimuthRangeTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1e30})
  void anyRangeHonoursTheReadings(double range) {
    AzimuthKriging map =
        new AzimuthKriging(
            List.of(
                new Samples.Sample(new Vector3(2, 3, 0), 10),
                new Samples.Sample(new Vector3(10, 4, 0), 30),
                new Samples.Sample(new Vector3(15, 15, 0), 50)),
            false,
            range);
    assertEquals(10, map.at(2, 3), 0.01);
    assertEquals(30, map.at(10, 4), 0.01);
    assertEquals(30, map.at(9, 7), 5);
  }
}
