package org.thalweg.cli.internal.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs small commands, so that Java learns which classes to archive, and what to compile early. */
public final class WarmUp {
  private static final String IMAGE = " --training-image image.gslib --seed 1 --out result.gslib";
  private static final List<String> COMMANDS =
      List.of(
          "objects --grid 250x200 --seed 1 --out image.gslib",
          "snesim --grid 100x100 --realizations 3 --report report.html --out result.png" + IMAGE,
          "run result.png.job.yaml --realizations 1",
          "patch-optimization --grid 30x30" + IMAGE,
          "direct-sampling --grid 30x30" + IMAGE,
          "sisim --grid 30x30 --hard-data wells.csv" + IMAGE,
          "flow --facies result.gslib --facies-permeability 1,10 --out flow.json",
          "info image.gslib");

  private WarmUp() {}

  /** It writes into the working folder. */
  public static void main(String[] args) throws IOException {
    System.setProperty("thalweg.indexes", "indexes");
    Files.writeString(Path.of("wells.csv"), "x,y,facies\n3,4,1\n");
    new Preload().run();
    PrintWriter out = new PrintWriter(System.out, true);
    for (String command : COMMANDS) {
      if (Main.run(System.getProperty("java.class.path"), out, out, command.split(" ")) != 0) {
        throw new IllegalStateException("'" + command + "' failed");
      }
    }
  }
}
