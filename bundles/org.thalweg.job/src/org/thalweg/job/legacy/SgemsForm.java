package org.thalweg.job.legacy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.io.Source;
import org.thalweg.io.files.FileNames;
import org.thalweg.io.files.Formats;
import org.thalweg.io.files.SafeXml;

/**
 * The elements of an SGeMS parameter file. It remembers which were asked for, so that the rest can
 * be listed.
 */
final class SgemsForm {
  private static final List<String> EXTENSIONS =
      List.of("", ".sgems", ".gslib", ".dat", ".out", ".txt");

  /** Attributes by their path, such as {@code Variogram/structure_1/ranges@max}. */
  private final Map<String, String> attributes = new LinkedHashMap<>();

  private final Set<String> unasked = new LinkedHashSet<>();
  private final Path file;
  private final Formats formats;

  SgemsForm(String text, Path file, Formats formats) {
    this.file = file;
    this.formats = formats;
    // Some of SGeMS's own scripts have attributes without a name.
    SafeXml.scan(
        text.strip().replaceAll("(<\\w++|\")(?:\\s++=\"\")++", "$1"),
        FileNames.display(file),
        root -> readChildren(root, ""));
  }

  private void readChildren(XMLStreamReader xml, String path) throws XMLStreamException {
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        String own = path + xml.getLocalName();
        unasked.add(own.split("/")[0]);
        IntStream.range(0, xml.getAttributeCount())
            .forEach(
                i ->
                    attributes.put(
                        own + "@" + xml.getAttributeLocalName(i),
                        xml.getAttributeValue(i).strip()));
        readChildren(xml, own + "/");
      }
    }
  }

  /** An element's name stands for its attribute "value". Empty if it is absent. */
  String text(String path) {
    unasked.remove(path.split("[/@]")[0]);
    return attributes.getOrDefault(path.contains("@") ? path : path + "@value", "");
  }

  boolean flag(String path) {
    return text(path).equals("1");
  }

  double[] numbers(String path) {
    double[] numbers =
        Stream.of(text(path).split("\\s+"))
            .filter(word -> !word.isEmpty())
            .mapToDouble(Numbers::parse)
            .toArray();
    if (DoubleStream.of(numbers).anyMatch(Double::isNaN)) {
      throw error("%s is '%s'; make it numbers with spaces between".formatted(path, text(path)));
    }
    return numbers;
  }

  /** As in SGeMS, an absent number is 0. */
  double number(String path) {
    return DoubleStream.of(numbers(path)).findFirst().orElse(0);
  }

  InputException error(String problem) {
    return new InputException(FileNames.display(file) + ": " + problem);
  }

  /** For settings that only matter to a switch which is off, or to the form. */
  void passOver(String... elements) {
    List.of(elements).forEach(unasked::remove);
  }

  /** Those that nothing asked for, and that say something. */
  List<String> leftOver() {
    return unasked.stream()
        .filter(
            element ->
                attributes.entrySet().stream()
                    .anyMatch(
                        entry ->
                            entry.getKey().split("[/@]")[0].equals(element)
                                && !entry.getValue().matches("[0\\s]*")))
        .toList();
  }

  /**
   * SGeMS names objects, not files, so a file of the object's name is looked for beside the
   * parameters.
   */
  Optional<String> fileOf(String object) {
    return EXTENSIONS.stream()
        .map(extension -> object + extension)
        .filter(
            name -> Files.isRegularFile(FileNames.resolve(file.toAbsolutePath().getParent(), name)))
        .findFirst();
  }

  /** The option that makes one column of a bare list of numbers; empty for any other file. */
  String listOption(String name) {
    try {
      String[] words =
          new Source(FileNames.resolve(file.toAbsolutePath().getParent(), name))
              .text((int) Math.min(1 << 30, Memory.available() / 40))
              .strip()
              .split("\\s+");
      return Stream.of(words).anyMatch(word -> Double.isNaN(Numbers.parse(word)))
          ? ""
          : "#size=" + words.length + "x1";
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** Empty unless its file is a grid that can be read. */
  Optional<GridGeometry> geometryOf(String object) {
    try {
      return fileOf(object)
          .map(
              name ->
                  formats.read(
                      FileNames.resolve(file.toAbsolutePath().getParent(), name), Monitor.SILENT))
          .filter(Grid.class::isInstance)
          .map(grid -> ((Grid) grid).geometry());
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  /** In our notation. SGeMS's angles x, y and z are azimuth, dip and rake. */
  String variogram(String element) {
    StringJoiner terms = new StringJoiner(" + ");
    if (number(element + "@nugget") > 0) {
      terms.add(Conversion.join(number(element + "@nugget")) + " nugget");
    }
    for (int i = 1;
        i <= number(element + "@structures_count")
            && !text(element + "/structure_" + i + "@type").isEmpty();
        i++) {
      String part = element + "/structure_" + i;
      terms.add(
          "%s %s(%s; %s)"
              .formatted(
                  Conversion.join(number(part + "@contribution")),
                  text(part + "@type").toLowerCase(Locale.ROOT),
                  Conversion.join(
                      Stream.of("max", "medium", "min")
                          .mapToDouble(axis -> Math.max(1e-6, number(part + "/ranges@" + axis)))
                          .toArray()),
                  Conversion.join(
                      Stream.of("x", "y", "z")
                          .mapToDouble(angle -> number(part + "/angles@" + angle))
                          .toArray())));
    }
    return terms.toString();
  }
}
