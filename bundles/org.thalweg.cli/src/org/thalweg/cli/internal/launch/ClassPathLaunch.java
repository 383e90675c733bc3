package org.thalweg.cli.internal.launch;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;
import org.thalweg.cli.internal.ThalwegTool;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.analysis.Analysis;
import org.thalweg.io.FormatReader;
import org.thalweg.io.FormatWriter;

/** Builds the declared services by their constructors, several times sooner than Equinox starts. */
final class ClassPathLaunch {
  private final List<BundleJar> bundles;
  private final ClassLoader loader;
  private final Consumer<String> warn;

  private ClassPathLaunch(List<BundleJar> bundles, ClassLoader loader, Consumer<String> warn) {
    this.bundles = bundles;
    this.loader = loader;
    this.warn = warn;
  }

  @SuppressWarnings("resource") // The loader lives as long as the program.
  static ToolProvider tool(List<BundleJar> bundles, List<Path> plugins, Consumer<String> warn)
      throws IOException {
    URL[] urls = new URL[plugins.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = plugins.get(i).toUri().toURL();
    }
    ClassPathLaunch launch =
        new ClassPathLaunch(bundles, new URLClassLoader(urls, Main.class.getClassLoader()), warn);
    return new ThalwegTool(
        launch.services(Algorithm.class),
        launch.services(Analysis.class),
        launch.services(FormatReader.class),
        launch.services(FormatWriter.class));
  }

  private <T> List<T> services(Class<T> type) {
    List<T> services = new ArrayList<>();
    for (BundleJar bundle : bundles) {
      for (BundleJar.Declaration component : bundle.components()) {
        if (component.services().contains(type.getName())) {
          try {
            services.add(
                loader
                    .loadClass(component.implementation())
                    .asSubclass(type)
                    .getConstructor()
                    .newInstance());
          } catch (ReflectiveOperationException | LinkageError | ClassCastException e) {
            warn.accept(
                "%s of %s could not be started, and is left out: %s"
                    .formatted(
                        component.implementation(),
                        bundle.path(),
                        e instanceof InvocationTargetException ? e.getCause() : e));
          }
        }
      }
    }
    return services;
  }
}
