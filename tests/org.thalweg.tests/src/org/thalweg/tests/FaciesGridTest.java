package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A property within facies lies on their corner-point grid, without being told. */
class FaciesGridTest {
  /** Two skewed cells, of 150 and 250. */
  private static final String DECK =
      """
      SPECGRID
      2 1 1 1 F /
      COORD
      0 0 0 0 0 9  10 0 0 10 0 9  20 0 0 20 0 9  3 10 0 3 10 9  13 10 0 13 10 9  23 10 0 23 10 9 /
      ZCORN
      8*0 1 2 2 3 1 2 2 3 /
      FACIES
      0 1 /
      """;

  @Test
  void theFrameComesFromTheFileOrFromTheJobBesideIt(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("model.grdecl"), DECK);
    Product product = new Product(folder);
    String fill = " --mean 0.1,0.3 --deviation 1e-9 --variogram spherical(5) --out ";
    product.output("sgsim --facies model.grdecl" + fill + "first.gslib");
    assertTrue(product.output("volumes --porosity first.gslib").contains("pore volume is 90 "));
    product.output(
        "sisim --grid model.grdecl --hard-data model.grdecl --variogram spherical(5) --out"
            + " facies.gslib");
    product.output("sgsim --facies facies.gslib" + fill + "second.roff");
    assertTrue(product.output("volumes --porosity second.roff").contains("pore volume is 90 "));
  }
}
