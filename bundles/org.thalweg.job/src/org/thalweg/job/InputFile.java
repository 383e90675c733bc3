package org.thalweg.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.DatasetKind;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.files.FileNames;
import org.thalweg.io.files.Formats;

/**
 * A file to read, and the column chosen by {@code FILE#COLUMN}.
 *
 * @param column empty for all of them; it may be followed or replaced by options such as {@code
 *     #size=9x9}
 */
public record InputFile(Path path, String column) {
  private static final Pattern OPTIONS = Pattern.compile("#[a-z-]+=.*");

  private static final Pattern NUMBERS = Pattern.compile("\\d+");

  /** A file whose own name holds a # is taken whole. */
  public static InputFile of(Path folder, String text) {

    Matcher options = OPTIONS.matcher(text);
    if (options.find() && options.start() > 0 && !exists(folder, text)) {
      InputFile plain = of(folder, text.substring(0, options.start()));
      return new InputFile(
          plain.path, plain.column + options.group().substring(plain.column.isEmpty() ? 1 : 0));
    }
    int mark = text.lastIndexOf('#');
    if (mark <= 0
        || exists(folder, text)
        || text.indexOf('/', mark) >= 0 && !exists(folder, text.substring(0, mark))) {
      return new InputFile(FileNames.resolve(folder, text), "");
    }
    return new InputFile(
        FileNames.resolve(folder, text.substring(0, mark)), text.substring(mark + 1));
  }

  /** With its options, a text may be no name at all: Windows allows no colon in one. */
  private static boolean exists(Path folder, String text) {
    try {
      return Files.exists(FileNames.resolve(folder, text));
    } catch (InputException noName) {
      return false;
    }
  }

  /** The files that a parameter's setting names; none if it is a plain value. */
  public static List<InputFile> allOf(Parameter<?> parameter, Path folder, List<String> values) {
    if (takesGridFile(parameter)) {
      String text = String.join(",", values);
      // What has no letter but x is a size, however it is misspelt.
      return text.matches("(?s)[^\\p{L}]*([xX][^\\p{L}]*)*")
              || !text.matches("(?s).*[./\\\\\\[].*") && !exists(folder, text)
          ? List.of()
          : List.of(of(folder, text));
    }
    if (takesWells(parameter)) {
      return allOf(ValueType.Kind.INPUTS, folder, values);
    }
    return parameter.type().kind().loaded()
        ? allOf(parameter.type().kind(), folder, values)
        : List.of();
  }

  /** Whether it is the size of the grid, in place of which a file may be named. */
  public static boolean takesGridFile(Parameter<?> parameter) {
    return parameter.key().equals(CommonParameters.GRID.key())
        && parameter.type().name().equals(CommonParameters.GRID.type().name());
  }

  /** Whether several files are joined into its one dataset. */
  public static boolean takesWells(Parameter<?> parameter) {
    return parameter.type().kind() == ValueType.Kind.INPUT
        && parameter.type().takes() != DatasetKind.GRID;
  }

  /** The files that a setting of some kind names. Plain numbers for a map name none. */
  public static List<InputFile> allOf(ValueType.Kind kind, Path folder, List<String> values) {
    if (kind == ValueType.Kind.MAP && isNumbers(String.join(",", values))) {
      return List.of();
    }
    return values.stream()
        .flatMap(
            text ->
                kind != ValueType.Kind.INPUT
                        && kind != ValueType.Kind.MAP
                        && !exists(of(folder, text))
                    ? split(text)
                    : Stream.of(text))
        .flatMap(text -> matching(folder, text, kind))
        .toList();
  }

  /** Options hold commas too, so only the last file of a list can have any. */
  private static Stream<String> split(String text) {
    Matcher options = OPTIONS.matcher(text);
    int end = options.find() ? options.start() : text.length();
    String[] names = text.substring(0, end).split("\\s*,\\s*", -1);
    names[names.length - 1] += text.substring(end);
    return Stream.of(names);
  }

  /** The files that * and ? in a name stand for, in the order of their names. */
  private static Stream<InputFile> matching(Path folder, String text, ValueType.Kind kind) {
    String name = text.replaceFirst("(?s)#.*", "");
    String last = name.replaceFirst("(?s).*[/\\\\]", "");
    if (kind == ValueType.Kind.INPUT
        || kind == ValueType.Kind.MAP
        || !last.matches("(?s).*[*?].*")
        || exists(folder, name)) {
      return Stream.of(of(folder, text));
    }
    Path parent = FileNames.resolve(folder, name.substring(0, name.length() - last.length()));
    String pattern = Pattern.quote(last).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    List<InputFile> found =
        Stream.ofNullable(parent.toFile().list())
            .flatMap(Stream::of)
            .filter(
                each ->
                    each.matches(pattern) && !each.startsWith(".") && !each.endsWith(".job.yaml"))
            .sorted(
                Comparator.comparing(
                    each ->
                        NUMBERS
                            .matcher(each)
                            .replaceAll(digits -> "%20s".formatted(digits.group()))))
            .map(
                each ->
                    new InputFile(
                        parent.resolve(each),
                        text.substring(Math.min(text.length(), name.length() + 1))))
            .toList();
    if (found.isEmpty()) {
      throw new InputException("no file matches " + name + "; check its folder and its extension");
    }
    return found.stream();
  }

  private static boolean exists(InputFile file) {
    return Files.exists(file.series().get(0).path);
  }

  private static boolean isNumbers(String text) {
    return Stream.of(text.strip().split("[,;\\s]+"))
        .noneMatch(word -> Double.isNaN(Numbers.parse(word)));
  }

  /** The text that {@link #of} reads back, with the file named in some way. */
  public String text(Function<Path, String> name) {
    return name.apply(path) + (column.isEmpty() ? "" : "#" + column);
  }

  /** This file, or with {n} in its name those numbered from 1 up to the first that is missing. */
  public List<InputFile> series() {
    IntFunction<Path> numbered = number -> RunParameters.numbered(path, Integer.toString(number));
    return IntStream.iterate(
            1,
            number ->
                number == 1
                    || !numbered.apply(number).equals(path) && Files.exists(numbered.apply(number)),
            number -> number + 1)
        .mapToObj(number -> new InputFile(numbered.apply(number), column))
        .toList();
  }

  /** Throws {@link InputException} unless the file, or the first of its series, can be read. */
  public void requireReadable() {
    FileNames.requireReadable(series().get(0).path);
  }

  /** Whether this is the other file, or its series includes it. */
  public boolean includes(Path other) {
    return series().stream().anyMatch(file -> FileNames.same(file.path, other));
  }

  /** The files of a series become the columns of one grid, and their lines are joined. */
  public Input load(Formats formats, Monitor monitor) {
    return load(formats, false, monitor);
  }

  /** See {@link org.thalweg.io.Source#sizeOptional}. */
  public Input load(Formats formats, boolean sizeOptional, Monitor monitor) {
    Input all = loadWithText(formats, sizeOptional, monitor);
    return new Input(all.source(), Formats.withoutText(all.dataset(), all.source(), monitor));
  }

  /** With all its columns of text too. */
  public Input loadWithText(Formats formats, boolean sizeOptional, Monitor monitor) {
    UnfinishedRun.warnIfUnfinished(path, monitor);
    List<Input> parts =
        series().stream().map(file -> file.loadOne(formats, sizeOptional, monitor)).toList();
    Input first = parts.get(0);
    if (parts.size() == 1) {
      return first;
    }
    Optional<Polylines> lines = linesOf(parts);
    if (lines.isPresent() && !(first.dataset() instanceof Grid)) {
      return new Input(FileNames.display(path), lines.get().vertices());
    }
    for (Input part : parts) {
      if (!part.grid().geometry().equals(first.grid().geometry())) {
        throw new InputException(
            part.source()
                + " lies on another grid than "
                + first.source()
                + "; remove it, or simulate the series again");
      }
    }
    return new Input(
        FileNames.display(path),
        new Grid(
            first.grid().geometry(),
            parts.stream().flatMap(part -> part.grid().properties().stream()).toList(),
            lines));
  }

  /** Empty unless all have lines, with the same columns. */
  private static Optional<Polylines> linesOf(List<Input> parts) {
    List<Polylines> lines =
        parts.stream().flatMap(part -> Polylines.in(part.dataset()).stream()).toList();
    long layouts =
        lines.stream()
            .map(each -> each.vertices().columns().stream().map(Property::name).toList())
            .distinct()
            .count();
    return lines.size() == parts.size() && layouts == 1 ? Polylines.join(lines) : Optional.empty();
  }

  private Input loadOne(Formats formats, boolean sizeOptional, Monitor monitor) {
    Map<Boolean, String> parts =
        Stream.of(column.split("#"))
            .collect(
                Collectors.partitioningBy(
                    part -> OPTIONS.matcher("#" + part).matches(), Collectors.joining("#")));
    return new Input(
        FileNames.display(path),
        formats.readWithText(
            path,
            sizeOptional,
            parts.getOrDefault(false, ""),
            parts.getOrDefault(true, ""),
            monitor));
  }

  public static String sha256(List<InputFile> files) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      for (Path file :
          files.stream()
              .flatMap(named -> named.series().stream())
              .flatMap(each -> FileNames.layers(each.path).stream())
              .toList()) {
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
          in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
          throw FileNames.unreadable(file, e);
        }
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
