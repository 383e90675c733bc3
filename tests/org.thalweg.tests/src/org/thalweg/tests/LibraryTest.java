package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Thalweg as one library in a Maven repository. */
class LibraryTest {
  private static final Path REPOSITORY =
      Product.ROOT.resolve("releng/org.thalweg.maven/target/repository");
  private static final String STEM = "org/thalweg/thalweg/0.2.0/thalweg-0.2.0";

  @Test
  void aMavenProjectDrawsWhatTheCommandLineDoes(@TempDir Path folder) throws Exception {
    Product product = new Product(folder);
    product.output("objects --grid 80x80 --seed 1 --out image.gslib");
    product.output(
        "snesim --training-image image.gslib --realizations 3 --seed 1 --out command.gslib");
    Product.Outcome outcome =
        Product.Running.of(
                new ProcessBuilder(
                        Product.ROOT.resolve("mvnw").toString(),
                        "-B",
                        "-q",
                        "-f",
                        Product.ROOT.resolve("examples/library").toString(),
                        // Read in place, so that no copy outlives this build.
                        "-Dmaven.repo.local.tail=" + REPOSITORY,
                        "compile",
                        "exec:java",
                        "-Dexec.args=image.gslib library.gslib")
                    .directory(folder.toFile()))
            .finish();
    assertEquals(0, outcome.exitCode(), outcome.toString());
    assertEquals(product.read("command.gslib"), product.read("library.gslib"));
    assertEquals(
        3, Pattern.compile("0\\.\\d+").matcher(outcome.out()).results().count(), outcome.out());
  }

  @ParameterizedTest
  @CsvSource({
    "sources,org/thalweg/library/Thalweg.java",
    "javadoc,org/thalweg/library/Thalweg.html"
  })
  void itComesWithSourcesAndJavadoc(String classifier, String entry) throws IOException {
    try (JarFile jar = new JarFile(REPOSITORY.resolve(STEM + "-" + classifier + ".jar").toFile())) {
      assertNotNull(jar.getEntry(entry));
    }
  }

  @Test
  void itAsksForTheLibrariesThatTheBundlesWereTestedWith() throws IOException {
    String target = Files.readString(Product.ROOT.resolve("target-platform/thalweg.target"));
    List<String> asked =
        Pattern.compile("<dependency>.*</version>")
            .matcher(Files.readString(REPOSITORY.resolve(STEM + ".pom")))
            .results()
            .map(found -> found.group())
            .toList();
    assertFalse(asked.isEmpty());
    asked.forEach(library -> assertTrue(target.contains(library), library));
  }
}
