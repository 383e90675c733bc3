package org.thalweg.tests;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The built command line, loaded into this process, for tests that run very many commands. */
final class InProcess implements AutoCloseable {
  private final URLClassLoader loader;
  private final Method run;
  private final String classPath;

  InProcess(Path plugins) throws IOException, ReflectiveOperationException {
    List<URL> urls = new ArrayList<>();
    try (Stream<Path> files = Files.list(plugins)) {
      List<Path> jars = files.sorted().toList();
      classPath = jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
      for (Path jar : jars) {
        urls.add(jar.toUri().toURL());
      }
    }
    loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    run =
        loader
            .loadClass("org.thalweg.cli.internal.launch.Main")
            .getDeclaredMethod(
                "run", String.class, PrintWriter.class, PrintWriter.class, String[].class);
    run.setAccessible(true);
  }

  Product.Outcome run(List<String> words) throws ReflectiveOperationException {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        (int)
            run.invoke(
                null,
                classPath,
                new PrintWriter(out),
                new PrintWriter(err),
                words.toArray(String[]::new));
    return new Product.Outcome(code, out.toString(), err.toString());
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
