package org.thalweg.cli.internal.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheKeyTest {
  private Path folder = Path.of("");

  @BeforeEach
  void takeFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  private File product(String name, String bundles) throws IOException {
    Path list =
        folder.resolve(name + "/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    Files.createDirectories(list.getParent());
    Files.writeString(list, bundles);
    return folder.resolve(name).toFile();
  }

  @Test
  void itFollowsThePlaceAndTheBundlesAndYieldsToSoftwareInTheHome() throws IOException {
    File home = folder.resolve("home").toFile();
    int key = CacheKey.of(product("one", "a"), home);
    assertTrue(key >= 1_000_000);
    assertEquals(key, CacheKey.of(product("one/.", "a"), home));
    assertNotEquals(key, CacheKey.of(product("other", "a"), home));
    assertNotEquals(key, CacheKey.of(product("one", "a, b"), home));
    product("home/.eclipse/org.thalweg.product_1", "a, b");
    assertEquals(0, CacheKey.of(product("one", "a"), home));
  }
}
