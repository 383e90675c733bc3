import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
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
import org.apache.commons.io.file.PathUtils;
import org.thalweg.cli.internal.ThalwegTool;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.Monitor;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.io.FormatWriter;
import org.thalweg.job.RunParameters;
import org.thalweg.run.Catalogue;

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

  private final List<Object> services = new ArrayList<>();
  private final List<Operation> operations = new ArrayList<>();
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
    reference.readOperations();
    reference.readCommands();
    reference.readJson();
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
    if (type.isSealed()) {
      lines.add(
          "permits only "
              + Stream.of(type.getPermittedSubclasses()).map(Class::getName).sorted().toList());
    }
    if (type.isRecord()) {
      lines.add(
          "has only " + Stream.of(type.getRecordComponents()).map(part -> part.getName()).toList());
    }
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
    services.add(service);
  }

  private void readOperations() {
    operations.addAll(Catalogue.of(services, Monitor.SILENT).operations());
    for (Operation operation : operations) {
      for (Parameter<?> parameter : RunParameters.of(operation)) {
        String key = "algorithm " + operation.id() + ": " + parameter.key();
        promises.add(
            key + " " + parameter.type().kind() + (parameter.required() ? " required" : ""));
        parameter.type().options().forEach(option -> promises.add(key + "=" + option));
      }
    }
  }

  private void readCommands() {
    // An algorithm's flags are its keys.
    ThalwegTool tool =
        new ThalwegTool(
            services.stream().filter(service -> !(service instanceof Algorithm)).toList());
    for (String command : found("(?m)^  ([a-z][a-z-]*) ", output(tool, "--help"))) {
      promises.add("command " + command + ":");
      found("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+)", output(tool, command, "--help"))
          .forEach(flag -> promises.add("command " + command + ": " + flag));
    }
  }

  private void readJson() throws IOException {
    Path folder = Files.createTempDirectory("thalweg-reference");
    StringBuilder wells = new StringBuilder("well,x,y,facies,porosity\n");
    for (int i = 0; i < 40; i++) {
      wells.append(
          "W%s,%s,%s,%s,0.%s\n".formatted(i, i * 7 % 59, i * 23 % 57, i % 3 / 2, 10 + i * 11 % 19));
    }
    Files.writeString(folder.resolve("wells.csv"), wells);
    for (String line : Files.readAllLines(Path.of("releng/reference/json-members.txt"))) {
      if (!line.startsWith("#")) {
        String[] words =
            Stream.of(line.split(" "))
                .map(word -> word.matches("[a-z-]+\\.[a-z].*") ? folder + "/" + word : word)
                .toArray(String[]::new);
        String printed = output(new ThalwegTool(services), words);
        if (line.endsWith("--json")) {
          readMembers("json " + words[0] + ": ", JsonParser.parseString(printed));
        }
      }
    }
    PathUtils.deleteDirectory(folder);
  }

  /** Members whose names are data, such as codes, are no promise. */
  private void readMembers(String path, JsonElement value) {
    if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(item -> readMembers(path + "[]", item));
    } else if (value.isJsonObject()) {
      value
          .getAsJsonObject()
          .asMap()
          .forEach(
              (name, member) -> {
                if (name.matches("[a-z]\\w*")) {
                  promises.add(path + "." + name);
                  readMembers(path + "." + name, member);
                }
              });
    }
  }

  private static String output(ThalwegTool tool, String... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    if (tool.run(new PrintWriter(out), new PrintWriter(err), words) != 0) {
      throw new IllegalStateException(String.join(" ", words) + "\n" + err);
    }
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
    List<Operation> undocumented = new ArrayList<>(operations);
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
    List<Operation> chosen =
        operations.stream().filter(algorithm -> ids.contains(algorithm.id())).toList();
    List<Parameter<?>> all =
        chosen.stream()
            .<Parameter<?>>flatMap(algorithm -> algorithm.parameters().stream())
            .distinct()
            .filter(own -> own != RunParameters.REALIZATIONS && own != RunParameters.SEED)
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

  private static String table(List<Parameter<?>> parameters, List<Operation> owners) {
    StringBuilder table =
        new StringBuilder("| Key | Value | Default | Meaning |\n| --- | --- | --- | --- |\n");
    for (Parameter<?> parameter : parameters) {
      List<String> having =
          owners.stream()
              .filter(owner -> owner.parameters().contains(parameter))
              .map(Operation::id)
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
