package org.thalweg.cli.internal.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.spi.ToolProvider;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.thalweg.cli.internal.ThalwegTool;

/** Runs the command line as a service in a real Equinox. */
final class OsgiLaunch {
  private static final int STOP_MILLIS = 5000;

  private OsgiLaunch() {}

  static int run(List<Path> jars, Consumer<String> warn, ToIntFunction<ToolProvider> use)
      throws IOException {
    Path storage = Files.createTempDirectory("thalweg-osgi");
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
    try {
      framework.start();
      BundleContext context = framework.getBundleContext();
      startAll(context, jars, warn);
      Collection<ServiceReference<ToolProvider>> tools =
          context.getServiceReferences(ToolProvider.class, "(name=" + ThalwegTool.NAME + ")");
      if (tools.isEmpty()) {
        warn.accept(
            "the command line itself could not be started; leave out the bundles that are named"
                + " above");
      }
      int exitCode =
          tools.isEmpty() ? 1 : use.applyAsInt(context.getService(tools.iterator().next()));
      framework.stop();
      framework.waitForStop(STOP_MILLIS);
      return exitCode;
    } catch (BundleException | InvalidSyntaxException | InterruptedException e) {
      throw new IllegalStateException("Equinox failed", e);
    } finally {
      Folders.delete(storage);
    }
  }

  private static void startAll(BundleContext context, List<Path> jars, Consumer<String> warn) {
    Map<Bundle, Path> installed = new LinkedHashMap<>();
    for (Path jar : jars) {
      if (!String.valueOf(jar.getFileName()).startsWith("org.eclipse.osgi_")) {
        try {
          installed.put(context.installBundle("reference:file:" + jar.toAbsolutePath()), jar);
        } catch (BundleException e) {
          warn.accept(jar + " could not be installed, and is left out: " + e.getMessage());
        }
      }
    }
    installed.forEach(
        (bundle, jar) -> {
          try {
            if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
              bundle.start();
            }
          } catch (BundleException e) {
            warn.accept(jar + " could not be started, and is left out: " + e.getMessage());
          }
        });
  }
}
