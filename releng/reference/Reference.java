import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.cli.internal.ThalwegTool;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.FormatWriter;
import org.thalweg.job.RunParameters;

/**
 * Holds the built bundles against the baseline of what Thalweg promises, and against the docs'
 * tables of keys. With {@code --write} it records additions and renews the tables; it never records
 * a break.
 */
public final class Reference {
  private static final Path PLUGINS = Path.of("releng/org.thalweg.site/target/repository/plugins");
  private static final Path BASELINE = Path.of("releng/reference/baseline.txt");
  private static final Pattern TABLE =
      Pattern.compile("(?s)(<!-- keys of ([a-z -]+) -->\n).*?(<!-- end -->)");
  private static final List<Parameter<?>> COMMON =
      List.of(
          CommonParameters.TRAINING_IMAGE,
          CommonParameters.HARD_DATA,
          CommonParameters.GRID,
          CommonParameters.ORIGIN,
          CommonParameters.CELL_SIZE);

  private final List<Algorithm> algorithms = new ArrayList<>();
  private final SortedSet<String> promises = new TreeSet<>();
  private final List<String> faults = new ArrayList<>();
  private final boolean write;

  private Reference(boolean write) {
    this.write = write;
  }

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Reference reference = new Reference(List.of(args).contains("--write"));
    try (Stream<Path> jars = Files.list(PLUGINS)) {
      for (Path jar :
          jars.filter(file -> file.getFileName().toString().startsWith("org.thalweg."))
              .sorted()
              .toList()) {
        reference.readBundle(jar);
      }
    }
    reference.readCommands();
    reference.checkBaseline();
    reference.checkTables();
    reference.faults.forEach(fault -> System.err.println("error: " + fault));
    System.exit(reference.faults.isEmpty() ? 0 : 1);
  }

  private void readBundle(Path path) throws IOException, ReflectiveOperationException {
    try (JarFile jar = new JarFile(path.toFile())) {
      String exports =
          String.valueOf(jar.getManifest().getMainAttributes().getValue("Export-Package"));
      List<String> open =
          Stream.of(exports.replaceAll("\"[^\"]*\"", "").split(","))
              .filter(export -> !export.contains("x-friends") && !export.contains("x-internal"))
              .map(export -> export.split(";")[0].strip())
              .toList();
      for (JarEntry entry : jar.stream().toList()) {
        String name = entry.getName().replaceFirst("\\.\\w+$", "").replace('/', '.');
        if (entry.getName().endsWith(".class")
            && open.contains(name.replaceFirst("\\.[^.]*$", ""))) {
          readType(Class.forName(name));
        } else if (entry.getName().matches("OSGI-INF/.*\\.xml")
            && !name.matches(".*\\.(ui|cli)\\..*")) {
          readService(
              Class.forName(name.substring("OSGI-INF.".length())).getConstructor().newInstance());
        }
      }
    }
  }

  private static boolean visible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private void readType(Class<?> type) {
    if (!visible(type.getModifiers())) {
      return;
    }
    List<String> lines = new ArrayList<>(List.of(type.toGenericString()));
    Stream.of(type.getGenericInterfaces())
        .map(Type::getTypeName)
        .forEach(name -> lines.add("is " + name));
    Stream.of(type.getDeclaredFields())
        .filter(field -> visible(field.getModifiers()))
        .map(Field::toGenericString)
        .forEach(lines::add);
    Stream.of(type.getDeclaredConstructors())
        .filter(made -> visible(made.getModifiers()))
        .map(Constructor::toGenericString)
        .forEach(lines::add);
    Stream.of(type.getDeclaredMethods())
        .filter(
            method ->
                visible(method.getModifiers())
                    && !method.isSynthetic()
                    && !method.getName().matches("equals|hashCode|toString"))
        .map(Method::toGenericString)
        .forEach(lines::add);
    lines.forEach(
        line ->
            promises.add(
                "type "
                    + type.getName()
                    + ": "
                    + line.replaceAll("\\b(?:java|org)(?:\\.[a-z]+)+\\.|^public ", "")));
  }

  private void readService(Object service) {
    if (service instanceof FormatWriter writer) {
      writer.extensions().forEach(extension -> promises.add("extension " + extension));
    }
    if (service instanceof Algorithm algorithm) {
      algorithms.add(algorithm);
      for (Parameter<?> parameter : RunParameters.of(algorithm)) {
        String key = "algorithm " + algorithm.id() + ": " + parameter.key();
        promises.add(
            key + " " + parameter.type().kind() + (parameter.required() ? " required" : ""));
        if (parameter.type().kind() == ValueType.Kind.CHOICE) {
          Stream.of(parameter.type().placeholder().split("\\|"))
              .forEach(option -> promises.add(key + "=" + option));
        }
      }
    }
  }

  private void readCommands() {
    for (String command : found("(?m)^  ([a-z][a-z-]*) ", help("--help"))) {
      promises.add("command " + command + ":");
      found("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+)", help(command, "--help"))
          .forEach(flag -> promises.add("command " + command + ": " + flag));
    }
  }

  private static String help(String... words) {
    StringWriter out = new StringWriter();
    new ThalwegTool(List.of(), List.of(), List.of())
        .run(new PrintWriter(out), new PrintWriter(Writer.nullWriter()), words);
    return out.toString();
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private void checkBaseline() throws IOException {
    List<String> recorded = Files.readAllLines(BASELINE);
    recorded.stream()
        .filter(line -> !promises.contains(line))
        .forEach(line -> faults.add("this promise is broken: " + line));
    for (String line : promises.stream().filter(promise -> !recorded.contains(promise)).toList()) {
      String owner = line.substring(0, line.indexOf(':') + 1);
      if (line.matches(".*: abstract .*\\(.*|.* required")
          && recorded.stream().anyMatch(old -> old.startsWith(owner))) {
        faults.add("this demands more of those who rely on the baseline: " + line);
      } else if (!write) {
        faults.add("this is new; make it internal, or record it with --write: " + line);
      }
    }
    if (write && faults.isEmpty()) {
      Files.write(BASELINE, promises);
    }
  }

  private void checkTables() throws IOException {
    List<Algorithm> undocumented = new ArrayList<>(algorithms);
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        String text = Files.readString(page);
        String renewed =
            TABLE
                .matcher(text)
                .replaceAll(
                    match -> {
                      List<String> ids = List.of(match.group(2).split(" "));
                      undocumented.removeIf(algorithm -> ids.contains(algorithm.id()));
                      return Matcher.quoteReplacement(match.group(1) + keys(ids) + match.group(3));
                    });
        if (write) {
          Files.writeString(page, renewed);
        } else if (!renewed.equals(text)) {
          faults.add(page + " has an outdated table of keys; renew it with --write");
        }
      }
    }
    undocumented.forEach(
        algorithm -> faults.add("no page has <!-- keys of " + algorithm.id() + " -->"));
  }

  /** One table for kindred algorithms. The keys that many share have a table of their own. */
  private String keys(List<String> ids) {
    if (ids.equals(List.of("trends"))) {
      return table(TrendParameters.ALL, List.of());
    }
    List<Algorithm> chosen =
        algorithms.stream().filter(algorithm -> ids.contains(algorithm.id())).toList();
    List<Parameter<?>> all =
        chosen.stream()
            .<Parameter<?>>flatMap(algorithm -> algorithm.parameters().stream())
            .distinct()
            .toList();
    return table(
            all.stream()
                .filter(own -> !COMMON.contains(own) && !TrendParameters.ALL.contains(own))
                .toList(),
            chosen)
        + shared("[Common keys](command-line.md#common-keys)", all, COMMON)
        + shared("[Trend keys](trends.md#keys)", all, TrendParameters.ALL);
  }

  private static String shared(String title, List<Parameter<?>> all, List<Parameter<?>> group) {
    return group.stream().noneMatch(all::contains)
        ? ""
        : group.stream()
            .filter(all::contains)
            .map(own -> "`" + own.key() + "`")
            .collect(Collectors.joining(", ", "\n" + title + ": ", ".\n"));
  }

  private static String table(List<Parameter<?>> parameters, List<Algorithm> owners) {
    StringBuilder table =
        new StringBuilder("| Key | Value | Default | Meaning |\n| --- | --- | --- | --- |\n");
    for (Parameter<?> parameter : parameters) {
      List<String> having =
          owners.stream()
              .filter(owner -> owner.parameters().contains(parameter))
              .map(Algorithm::id)
              .toList();
      String value =
          Stream.of(
                  parameter.type().bounds().isEmpty() || parameter.type().placeholder().length() > 1
                      ? "`" + parameter.type().placeholder() + "`"
                      : "",
                  parameter.type().bounds(),
                  parameter.unit())
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(", "));
      table.append(
          Stream.of(
                  "`" + parameter.key() + "`",
                  value,
                  parameter.required() ? "required" : parameter.defaultDescription(),
                  parameter.help()
                      + (having.size() < owners.size()
                          ? " (" + String.join(", ", having) + ")"
                          : ""))
              .map(cell -> cell.replace("|", "\\|"))
              .collect(Collectors.joining(" | ", "| ", " |\n")));
    }
    return table.toString();
  }
}
