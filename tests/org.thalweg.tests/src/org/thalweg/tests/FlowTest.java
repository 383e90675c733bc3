package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Flow from files to files. */
class FlowTest {
  private static double first(String json, String member) {
    return Double.parseDouble(json.replaceFirst("(?s).*?\"" + member + "\":\\[([^,\\]]+).*", "$1"));
  }

  @Test
  void anUpscaledDeckConductsAsItsLayersDid(@TempDir Path folder) throws Exception {
    Product thalweg = new Product(folder);
    Files.writeString(
        folder.resolve("layers.gslib"),
        "4 4 4\n1\nfacies\n" + ("0\n".repeat(16) + "1\n".repeat(16)).repeat(2));
    thalweg.output(
        "upscale --facies layers.gslib --facies-permeability 1,9 --facies-porosity 0.1,0.3 --block"
            + " 2x2x2 --out coarse.grdecl");
    for (String rock :
        List.of(
            "--facies layers.gslib --facies-permeability 1,9", "--permeability coarse.grdecl")) {
      String json = thalweg.output("flow --json " + rock);
      assertEquals(5, first(json, "kx"), 1e-6);
      assertEquals(5, first(json, "ky"), 1e-6);
      assertEquals(1.8, first(json, "kz"), 1e-6);
    }
  }

  @Test
  void anEnsembleIsRankedAndJudgedAlikeOnAnyThreads(@TempDir Path folder) throws Exception {
    Product thalweg = new Product(folder);
    thalweg.output("objects --grid 40x40 --width 4 --realizations 5 --seed 1 --out models.gslib");
    String flow =
        "flow --facies models.gslib --facies-permeability 1,500 --injectors 2,5;2,30 --producers"
            + " 37,20 --json --threads ";
    assertEquals(
        thalweg.output(flow + 1),
        thalweg.output(flow + "2 --picks picks.csv --maps maps.csv --out flow.html"));
    assertEquals(4, thalweg.read("picks.csv").lines().count());
    assertEquals(1601, thalweg.read("maps.csv").lines().count());
    assertTrue(thalweg.read("flow.html").contains("Time of flight in realization"));
    String report = "report models.gslib --training-image models.gslib#1 --json";
    assertTrue(thalweg.output(report).contains("\"id\":\"flow_gap\""));
    assertFalse(thalweg.output(report + " --flow-realizations 0").contains("flow_gap"));
  }
}
