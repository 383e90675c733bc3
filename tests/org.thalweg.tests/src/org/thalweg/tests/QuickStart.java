package org.thalweg.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The launcher's options for Java, which halve the start of each of some hundred commands. */
final class QuickStart {
  static final List<String> OPTIONS = options();

  private QuickStart() {}

  private static List<String> options() {
    try {
      Path folder =
          Files.createTempDirectory(
              Files.createDirectories(Product.ROOT.resolve("tests/org.thalweg.tests/target")),
              "start");
      Path archive = folder.resolve("classes.jsa");
      Files.copy(Product.ROOT.resolve("releng/warm-up.yaml"), folder.resolve("job.yaml"));
      new Product(folder, "-XX:+UseSerialGC", "-XX:ArchiveClassesAtExit=" + archive)
          .output("run job.yaml");
      return List.of(
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          "-XX:SharedArchiveFile=" + archive,
          "-Xlog:disable");
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
