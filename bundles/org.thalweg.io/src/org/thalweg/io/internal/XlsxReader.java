package org.thalweg.io.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Input;
import org.thalweg.io.FormatReader;
import org.thalweg.io.Source;
import org.thalweg.io.files.WellJoin;

/** Reads the table on a sheet of an Excel workbook, by the rules for CSV. */
@Component
public final class XlsxReader implements FormatReader {
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OLD_EXCEL = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};

  @Override
  public String name() {
    return "xlsx";
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    return source.startsWith(ZIP) || source.startsWith(OLD_EXCEL)
        ? Recognition.CERTAIN
        : Recognition.NO;
  }

  /** Without the option "sheet", the first visible sheet that names coordinates is taken. */
  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    if (source.startsWith(OLD_EXCEL)) {
      throw new InputException(
          source.name()
              + " is an old or a password-protected Office file; save it as xlsx or CSV, without a"
              + " password");
    }
    Workbook book = new Workbook(source, monitor);
    List<String> names = book.sheetNames();
    Optional<String> wanted = source.options().find("sheet");
    List<String> sheets =
        IntStream.range(0, names.size())
            .filter(
                i ->
                    wanted
                        .map(
                            name ->
                                name.equalsIgnoreCase(names.get(i)) || name.equals("" + (i + 1)))
                        .orElse(
                            !book.isHidden(names.get(i))
                                || names.stream().allMatch(book::isHidden)))
            .mapToObj(names::get)
            .toList();
    if (sheets.isEmpty()) {
      throw new InputException(
          "%s has no sheet '%s'; choose from %s"
              .formatted(source.name(), wanted.orElse(""), String.join(", ", names)));
    }
    List<String> tables = new ArrayList<>();
    for (String sheet : sheets) {
      if (sheets.size() > 1 && Table.namesCoordinates(book.text(sheet, Monitor.SILENT))) {
        tables.add(sheet);
      }
    }
    List<String> logs = new ArrayList<>();
    for (String sheet : sheets) {
      if (tables.size() == 1
          && !tables.contains(sheet)
          && book.text(sheet, Monitor.SILENT)
              .lines()
              .limit(10)
              .anyMatch(line -> PathlessTable.isHeader(List.of(line.split("\t"))))) {
        logs.add(sheet);
      }
    }
    if (!logs.isEmpty()) {
      List<Input> parts = new ArrayList<>();
      for (String sheet : Stream.concat(tables.stream(), logs.stream()).toList()) {
        parts.add(
            new Input(
                source.name() + "#sheet=" + sheet,
                CsvReader.parse(book.text(sheet, monitor), source, monitor)));
      }
      monitor.note(
          "%s: the sheets %s and %s are joined by their wells' names"
              .formatted(source.name(), tables.get(0), String.join(", ", logs)));
      return WellJoin.of(parts, monitor).dataset();
    }
    if (tables.size() > 1) {
      monitor.warn(
          "%s: sheet '%s' is read; write #sheet=NAME after the file's name for another of %s"
              .formatted(source.name(), tables.get(0), String.join(", ", tables)));
    }
    return CsvReader.parse(
        book.text(tables.isEmpty() ? sheets.get(0) : tables.get(0), monitor), source, monitor);
  }
}
