package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example that rebuilds Lyster and Deutsch's cases. */
class GibbsExampleTest {
  @Test
  void theThreeCasesMeetTheirTargetsAndChartConvergence(@TempDir Path folder) throws Exception {
    Product thalweg = Product.withExamples(folder, "gibbs.yaml", "wells-sandy.csv");
    thalweg.output("run gibbs.yaml --realizations 2");
    Product.assertGood(thalweg.read("out/gibbs/free.json"), "mph", "proportion");
    Product.assertGood(thalweg.read("out/gibbs/wells.json"), "wells_honoured", "proportion");
    Product.assertGood(thalweg.read("out/gibbs/local.json"), "soft_gap");
    assertTrue(thalweg.read("out/gibbs/free.html").contains("alt=\"Convergence\""));

    String again = "report out/gibbs/free.gslib --out again.html";
    thalweg.output(again);
    assertTrue(thalweg.read("again.html").contains("alt=\"Convergence\""));
    Files.writeString(folder.resolve("out/gibbs/free.gslib.charts.json"), "[{");
    assertTrue(thalweg.run(again).err().contains("charts are left out"));
  }
}
