package org.thalweg.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.io.Source;
import org.thalweg.io.files.SafeXml;

/**
 * The sheets of an xlsx file as text. Only the values that Excel stored are read: no formula runs,
 * and no link is followed.
 */
final class Workbook {
  private static final int MOST_PARTS = 10_000;
  private static final int MOST_COLUMNS = 16_384;
  private static final int MOST_ROWS = 1 << 20;

  /** A table takes about so much memory for each byte of its XML. */
  private static final int MEMORY_PER_BYTE = 12;

  private final Source source;
  private final Map<String, byte[]> parts = new HashMap<>();
  private final Map<String, String> partOfSheet = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();

  Workbook(Source source, Monitor monitor) throws IOException {
    this.source = source;
    unpack(monitor);
    Map<String, String> targets = new HashMap<>();
    scan(
        "xl/_rels/workbook.xml.rels",
        xml -> {
          if (xml.getLocalName().equals("Relationship")) {
            targets.put(
                SafeXml.attribute(xml, "Id"),
                SafeXml.attribute(xml, "Target").replaceFirst("^(/xl/)?", "xl/"));
          }
        });
    scan(
        "xl/workbook.xml",
        xml -> {
          if (xml.getLocalName().equals("sheet")) {
            partOfSheet.put(
                SafeXml.attribute(xml, "name"),
                targets.getOrDefault(SafeXml.attribute(xml, "id"), ""));
          }
        });
    if (partOfSheet.isEmpty()) {
      throw new InputException(
          source.name()
              + " is a zip archive, but no Excel workbook; unpack it, or save it as xlsx or CSV");
    }
    scan(
        "xl/sharedStrings.xml",
        xml -> {
          if (xml.getLocalName().equals("si")) {
            strings.add(content(xml));
          }
        });
  }

  /** By its directory, which gives each part's size before any is unpacked. */
  private void unpack(Monitor monitor) throws IOException {
    long room = Math.min(1 << 30, Memory.available() / MEMORY_PER_BYTE);
    try (ZipFile zip = new ZipFile(source.path().toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry :
          zip.stream()
              .limit(MOST_PARTS)
              .filter(
                  any ->
                      any.getName()
                          .matches(
                              "xl/((_rels/)?workbook|sharedStrings|worksheets/[^/]*)\\.xml(\\.rels)?"))
              .toList()) {
        monitor.checkCancelled();
        room -= entry.getSize();
        if (room < 0 || entry.getSize() < 0) {
          throw new InputException(
              source.name()
                  + " unpacks to more than the memory can hold; save its table as CSV, or allow"
                  + " more memory (THALWEG_MEMORY)");
        }
        try (InputStream in = zip.getInputStream(entry)) {
          parts.put(entry.getName(), in.readNBytes((int) entry.getSize()));
        }
      }
    } catch (IllegalArgumentException damagedName) {
      throw new ZipException(String.valueOf(damagedName.getMessage()));
    }
  }

  private void scan(String part, SafeXml.Visitor visitor) {
    byte[] bytes = parts.get(part);
    if (bytes != null) {
      SafeXml.scan(
          TextEncoding.decode(bytes, bytes.length).replaceFirst("^\ufeff", ""),
          source.name(),
          visitor);
    }
  }

  /** The text of the values within the present element, less formulas and phonetic guides. */
  private static String content(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean guide = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT
          && !guide
          && xml.getLocalName().matches("[tv]")) {
        text.append(xml.getElementText());
      } else if (event == XMLStreamConstants.START_ELEMENT
          || event == XMLStreamConstants.END_ELEMENT) {
        depth += xml.isStartElement() ? 1 : -1;
        guide = xml.getLocalName().equals("rPh") ? xml.isStartElement() : guide;
      }
    }
    return text.toString();
  }

  List<String> sheetNames() {
    return List.copyOf(partOfSheet.keySet());
  }

  /**
   * With tabs between cells, and a line for each row, so that messages give the sheet's row
   * numbers.
   */
  String text(String sheet) {
    StringBuilder text = new StringBuilder();
    int[] rowAndColumn = {1, 0};
    long most = Memory.available() / CsvReader.MEMORY_PER_BYTE;
    scan(
        partOfSheet.getOrDefault(sheet, ""),
        xml -> {
          if (xml.getLocalName().equals("row")) {
            double stated = Numbers.parse(SafeXml.attribute(xml, "r"));
            int row =
                stated >= rowAndColumn[0] && stated <= MOST_ROWS
                    ? (int) stated
                    : rowAndColumn[0] + 1;
            text.append("\n".repeat(row - rowAndColumn[0]));
            rowAndColumn[0] = row;
            rowAndColumn[1] = -1;
          } else if (xml.getLocalName().equals("c")) {
            int column = Math.max(rowAndColumn[1] + 1, column(SafeXml.attribute(xml, "r")));
            text.append("\t".repeat(column - Math.max(0, rowAndColumn[1])))
                .append(cell(xml).replaceAll("[\\t\\v\"]", " "));
            rowAndColumn[1] = column;
          }
          if (text.length() > most) {
            throw new InputException(
                source.name()
                    + " has a larger sheet than the memory can hold; remove its unused rows and"
                    + " columns");
          }
        });
    return text.toString();
  }

  private String cell(XMLStreamReader xml) throws XMLStreamException {
    boolean shared = SafeXml.attribute(xml, "t").equals("s");
    String value = content(xml);
    double index = shared ? Numbers.parse(value) : 0;
    if (shared && !(index >= 0 && index < strings.size())) {
      throw new InputException(
          source.name() + " is damaged, as a cell's text is missing; save it again");
    }
    return shared ? strings.get((int) index) : value;
  }

  /** From 0; -1 if the reference has no letters. */
  private static int column(String reference) {
    return reference
            .chars()
            .takeWhile(letter -> letter >= 'A' && letter <= 'Z')
            .reduce(0, (sum, letter) -> Math.min(MOST_COLUMNS, 26 * sum + letter - 'A' + 1))
        - 1;
  }
}
