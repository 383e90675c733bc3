package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples that rebuild Caers and Zhang's figures. */
class TrendExamplesTest {
  private static Product example(String name, Path folder) throws IOException {
    return Product.withExamples(folder, name, "wells-3d.csv");
  }

  @Test
  void theFanFollowsItsMapsAndIsNoTrainingImage(@TempDir Path folder) throws Exception {
    Product thalweg = example("fan.yaml", folder);
    thalweg.output("run fan.yaml --realizations 2 --report fan.json");
    Product.assertGood(thalweg.read("fan.json"), "direction_gap", "width_gap", "proportion");
    assertTrue(thalweg.output("check out/fan/image.gslib").startsWith("The image is stationary"));
    assertTrue(
        thalweg.output("check out/fan/fans.gslib#1 --json").contains("\"stationary\":false"));
    assertFalse(thalweg.read("out/fan/maps.gslib.job.yaml").contains("seed"));
  }

  @Test
  void theLayersFollowTheirCurveAndWells(@TempDir Path folder) throws Exception {
    Product thalweg = example("layers.yaml", folder);
    thalweg.output("run layers.yaml --report layers.json");
    Product.assertGood(thalweg.read("layers.json"), "wells_honoured", "layer_gap");
  }

  @ParameterizedTest
  @CsvSource({"transforms,6", "size-effect,5"})
  void theOthersDrawEveryPanel(String name, int panels, @TempDir Path folder) throws Exception {
    String written = example(name + ".yaml", folder).output("run " + name + ".yaml");
    assertEquals(panels, written.lines().filter(file -> file.endsWith(".png")).count());
  }
}
