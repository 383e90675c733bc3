package org.thalweg.cli.internal.launch;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.zip.CRC32;

/**
 * Names the {@link StartCache} of a product and this Java, for Windows, whose scripts have no
 * checksum. The name is the exit code, which a script reads with no trouble over code pages.
 */
public final class CacheKey {
  /** No failure of Java or of the shell ends with so high a code. */
  private static final int LEAST = 1_000_000;

  private static final String BUNDLES =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  private CacheKey() {}

  /** The argument is the product's folder. */
  public static void main(String[] args) throws IOException {
    System.exit(of(new File(args[0]), new File(System.getProperty("user.home"))));
  }

  /** 0 if software was added to a read-only product, which lists that in the user's home. */
  static int of(File product, File home) throws IOException {
    File[] areas = new File(home, ".eclipse").listFiles();
    for (File area : areas == null ? new File[0] : areas) {
      if (area.getName().startsWith("org.thalweg.") && new File(area, BUNDLES).isFile()) {
        return 0;
      }
    }
    CRC32 sum = new CRC32();
    sum.update(Files.readAllBytes(new File(product, BUNDLES).toPath()));
    String place =
        product.getCanonicalPath()
            + System.getProperty("java.home")
            + System.getProperty("java.vm.version");
    sum.update(place.getBytes(StandardCharsets.UTF_8));
    return LEAST + (int) (sum.getValue() >>> 2);
  }
}
