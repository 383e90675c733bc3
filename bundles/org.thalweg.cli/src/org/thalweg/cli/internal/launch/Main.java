package org.thalweg.cli.internal.launch;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.thalweg.cli.internal.ThalwegTool;
import org.thalweg.library.plain.BundleJar;

/** The entry point of the {@code thalweg} script. */
public final class Main {
  /** Folders and jars of third-party bundles, written like a class path. */
  private static final String PLUGINS = "thalweg.plugins";

  /** Set to true to start Equinox even if no bundle needs it. */
  private static final String FORCE_OSGI = "thalweg.osgi";

  /** A {@link ServiceList} of the class path. */
  static final String SERVICES = "thalweg.services";

  private Main() {}

  public static void main(String[] args) throws IOException {
    System.setProperty("java.awt.headless", "true");
    new Preload().start();
    PrintWriter err = new PrintWriter(System.err, true);
    System.exit(
        run(System.getProperty("java.class.path"), new PrintWriter(System.out, true), err, args));
  }

  static int run(String jarList, PrintWriter out, PrintWriter err, String[] args)
      throws IOException {
    Consumer<String> warn = message -> err.println("warning: " + message);
    List<Path> plugins = jars(System.getProperty(PLUGINS, ""), warn);
    String listed = System.getProperty(SERVICES, "");
    List<BundleJar> bundles =
        new ArrayList<>(listed.isEmpty() ? ownBundles(classPath(jarList, warn), warn) : List.of());
    plugins.forEach(jar -> BundleJar.read(jar, warn).ifPresent(bundles::add));
    if (Boolean.getBoolean(FORCE_OSGI) || bundles.stream().anyMatch(BundleJar::needsFramework)) {
      return OsgiLaunch.run(
          Stream.concat(classPath(jarList, warn).stream(), plugins.stream()).toList(),
          warn,
          tool -> tool.run(out, err, args));
    }
    List<Object> services = new ArrayList<>();
    if (!listed.isEmpty()) {
      // A plug-in may take one of our ids, which is told only if ours is there.
      services.addAll(
          ServiceList.build(
              Path.of(listed), args.length == 0 || !plugins.isEmpty() ? "" : args[0]));
    }
    services.addAll(services(bundles, loader(plugins), warn));
    return new ThalwegTool(services).run(out, err, args);
  }

  /** The update site, from which this may run, also holds bundles that need a workbench. */
  static List<Path> classPath(String jarList, Consumer<String> warn) throws IOException {
    return jars(jarList, warn).stream()
        .filter(jar -> !String.valueOf(jar.getFileName()).startsWith("org.thalweg.ui"))
        .toList();
  }

  static List<BundleJar> ownBundles(List<Path> classPath, Consumer<String> warn) {
    return classPath.stream()
        .filter(jar -> String.valueOf(jar.getFileName()).matches("org\\.thalweg\\.(?!cli_).*"))
        .flatMap(jar -> BundleJar.read(jar, warn).stream())
        .toList();
  }

  static List<Object> services(List<BundleJar> bundles, ClassLoader loader, Consumer<String> warn) {
    return bundles.stream()
        .<Object>flatMap(bundle -> bundle.services(loader, warn).stream())
        .toList();
  }

  /** It lives as long as the program. */
  private static ClassLoader loader(List<Path> plugins) throws IOException {
    URL[] urls = new URL[plugins.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = plugins.get(i).toUri().toURL();
    }
    return new URLClassLoader(urls, Main.class.getClassLoader());
  }

  private static List<Path> jars(String pathList, Consumer<String> warn) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (String entry : pathList.split(File.pathSeparator)) {
      Path path = Path.of(entry);
      if (entry.isEmpty()) {
        continue;
      } else if (Files.isDirectory(path)) {
        try (Stream<Path> files = Files.list(path)) {
          files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(jars::add);
        }
      } else if (Files.exists(path)) {
        jars.add(path);
      } else {
        warn.accept(entry + " does not exist, so no plug-ins are loaded from it");
      }
    }
    return jars;
  }
}
