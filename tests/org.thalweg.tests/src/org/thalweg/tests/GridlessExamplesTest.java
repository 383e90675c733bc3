package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The examples that rebuild Srivastava, Maucec and Yarus' figures, and the files that keep
 * geometry.
 */
class GridlessExamplesTest {
  @Test
  void theFanHonoursItsWellsAndEachFormatKeepsItsLines(@TempDir Path folder) throws Exception {
    Product thalweg = Product.withExamples(folder, "gridless-fan.yaml", "wells-fan.csv");
    thalweg.output("run gridless-fan.yaml");
    thalweg.output(
        "channels --hard-data wells-fan.csv --azimuth out/gridless/maps.gslib --affinity"
            + " out/gridless/maps.gslib --realizations 100 --seed 1 --out a.thalweg --report"
            + " a.json");
    Product.assertGood(thalweg.read("a.json"), "wells_honoured", "stray_wells");
    thalweg.output(
        "channels --grid 60x40x6 --levee-width 2 --realizations 2 --out b.gslib --out b.csv --out"
            + " b.geojson --out b.thalweg --out b{n}.thalweg --out b{n}.geojson");
    for (String lines :
        List.of("b.csv", "b.geojson", "b.thalweg", "b{n}.thalweg", "b{n}.geojson")) {
      thalweg.output("rasterize --grid 60x40x6 --out c.gslib --lines " + lines);
      assertEquals(thalweg.read("b.gslib"), thalweg.read("c.gslib"));
    }
  }

  @Test
  void theNetworkHasItsCharts(@TempDir Path folder) throws Exception {
    Product thalweg =
        Product.withExamples(folder, "fractures.yaml", "traces.csv", "wells-fractures.csv");
    thalweg.output("run fractures.yaml");
    String page = thalweg.read("out/fractures/report.html");
    assertTrue(
        Stream.of(
                "alt=\"Rose diagram\"",
                "alt=\"Connected clusters\"",
                "100\u00a0% of the 12 well cells")
            .allMatch(page::contains));
  }
}
