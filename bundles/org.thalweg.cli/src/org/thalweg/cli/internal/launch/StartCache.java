package org.thalweg.cli.internal.launch;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.library.plain.BundleJar;

/**
 * Makes the folder that lets the command line start quickly, for one installation and one Java. Its
 * file {@code options} is for Java's command line. It tunes the compilers, and names the class
 * path, the {@link ServiceList} and an archive of loaded classes, which from Java 25 on is an
 * ahead-of-time cache.
 *
 * <p>The arguments are the folder, and for a product its {@code bundles.info}. If that lists a
 * third party's extension, which may need all of Eclipse, the options are left empty.
 */
public final class StartCache {
  private static final boolean AOT = Runtime.version().feature() >= 25;

  /** Compiled adapters would tie the cache to this processor, and a cluster has several kinds. */
  private static final List<String> PORTABLE =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:-AOTAdapterCaching");

  /**
   * Loops get the quick compiler sooner. The optimizing one inlines less, and waits longer, since
   * it would take a core from the other for code that has nearly run its course.
   */
  private static final List<String> COMPILER =
      List.of(
          "-XX:Tier3BackEdgeThreshold=5000",
          "-XX:FreqInlineSize=100",
          "-XX:InlineSmallCode=1500",
          "-XX:Tier4InvocationThreshold=30000",
          "-XX:Tier4MinInvocationThreshold=5000",
          "-XX:Tier4CompileThreshold=200000",
          "-XX:Tier4BackEdgeThreshold=300000");

  private static final Duration KEPT = Duration.ofDays(7);

  private final Path folder;
  private final Path staged;

  private StartCache(Path folder) throws IOException {
    this.folder = folder;
    Path parent = Files.createDirectories(folder.resolveSibling("."));
    // Not a temporary folder, which other users could not read.
    staged = Files.createDirectory(parent.resolve("staged-" + UUID.randomUUID()));
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    StartCache cache = new StartCache(Path.of(args[0]).toAbsolutePath());
    try {
      List<String> options = List.of();
      List<Path> jars =
          args.length > 1
              ? jarsOfProduct(Path.of(args[1]).toAbsolutePath())
              : Main.classPath(System.getProperty("java.class.path"), System.err::println);
      if (!jars.isEmpty()) {
        options = cache.learn(jars.stream().map(Path::toAbsolutePath).sorted().toList());
      }
      cache.publish(options);
    } finally {
      Folders.delete(cache.staged);
    }
  }

  /** Those that need no window, or none if an extension is installed. */
  private static List<Path> jarsOfProduct(Path bundlesInfo) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (String line : Files.readAllLines(bundlesInfo)) {
      String[] fields = line.split(",");
      if (fields.length < 3
          || fields[0].matches("org\\.eclipse\\.(?!osgi$).*|org\\.thalweg\\.(ui.*|host)")) {
        continue;
      }
      Path jar = bundlesInfo.resolveSibling("../..").resolve(fields[2]).normalize();
      if (!Files.isRegularFile(jar) || isExtension(jar)) {
        return List.of();
      }
      jars.add(jar);
    }
    return jars;
  }

  private static boolean isExtension(Path path) throws IOException {
    try (JarFile jar = new JarFile(path.toFile(), false)) {
      Attributes headers = jar.getManifest().getMainAttributes();
      return !String.valueOf(path.getFileName()).startsWith("org.thalweg.")
          && (headers.getValue("Import-Package") + headers.getValue("Require-Bundle"))
              .contains("org.thalweg.");
    }
  }

  private List<String> learn(List<Path> jars) throws IOException, InterruptedException {
    String classPath =
        jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    List<String> options = new ArrayList<>(COMPILER);
    options.addAll(List.of("-cp", classPath));
    List<BundleJar> bundles = Main.ownBundles(jars, System.err::println);
    if (bundles.stream().anyMatch(BundleJar::needsFramework)) {
      return options;
    }
    ServiceList.write(
        Main.services(bundles, Main.class.getClassLoader(), System.err::println),
        staged.resolve("services"));
    options.add("-D" + Main.SERVICES + "=" + folder.resolve("services"));

    Path work = Files.createDirectory(staged.resolve("work"));
    String warmUp = WarmUp.class.getName();
    boolean archived =
        AOT
            ? java(work, classPath, "-XX:AOTCacheOutput=../classes", warmUp)
            : java(
                    work,
                    classPath,
                    "-XX:DumpLoadedClassList=list",
                    "-XX:TieredStopAtLevel=1",
                    warmUp)
                && java(
                    work,
                    classPath,
                    "-Xshare:dump",
                    "-XX:SharedClassListFile=list",
                    "-XX:SharedArchiveFile=../classes");
    Folders.delete(work);
    if (archived && Files.exists(staged.resolve("classes"))) {

      options.addAll(AOT ? PORTABLE : List.of());
      options.add((AOT ? "-XX:AOTCache=" : "-XX:SharedArchiveFile=") + folder.resolve("classes"));
      // An archive that no longer fits only makes the start slower.
      options.add("-Xlog:disable");
      options.add("-Xlog:all=warning,cds*=off" + (AOT ? ",aot*=off" : "") + ":stderr");
    }
    return options;
  }

  private boolean java(Path work, String classPath, String... words)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-Djava.awt.headless=true"));
    command.addAll(AOT ? PORTABLE : List.of());
    command.addAll(List.of("-D" + Main.SERVICES + "=../services", "-cp", classPath));
    command.addAll(List.of(words));
    return new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(staged.resolve("log").toFile()))
            .start()
            .waitFor()
        == 0;
  }

  /** Several launchers may make the folder at once, and the first to finish wins. */
  private void publish(List<String> options) throws IOException {
    Files.write(
        staged.resolve("options"),
        options.stream()
            .map(word -> '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
            .toList(),
        Charset.forName(System.getProperty("native.encoding")));
    if (!staged.toFile().renameTo(folder.toFile())) {
      return;
    }
    // Those of earlier installations and Javas. One that is still in use is simply made again.
    try (Stream<Path> siblings = Files.list(folder.resolveSibling("."))) {
      for (Path other : siblings.toList()) {
        if (Files.exists(other.resolve("options"))
            && Files.getLastModifiedTime(other).toInstant().isBefore(Instant.now().minus(KEPT))) {
          Folders.delete(other);
        }
      }
    }
  }
}
