package org.thalweg.io.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.io.files.Formats;
import org.thalweg.io.files.Names;

/** A scratch folder, with the formats of this bundle and the warnings that they gave. */
abstract class FormatFixture implements Monitor {
  static final Formats FORMATS =
      new Formats(
          List.of(
              new GslibReader(),
              new CsvReader(),
              new XlsxReader(),
              new KeyedGridReader(),
              new SgemsReader(),
              new NpyFormat(),
              new PictureReader(),
              new VtkReader(),
              new GeoJsonFormat(),
              new GrdeclReader(),
              new EgridReader(),
              new RoffReader(),
              new IrapReader(),
              new IrapLinesReader(),
              new ZmapReader(),
              new SurferReader(),
              new LasReader(),
              new RmsWellReader(),
              new PetrelPathReader(),
              new ProjectFormat()),
          List.of(
              new GslibWriter(),
              new PngWriter(),
              new GeoTiffWriter(),
              new VtkWriter(),
              new SgemsWriter(),
              new NpyFormat(),
              new CsvWriter(),
              new ProjectFormat(),
              new GeoJsonFormat()));

  final List<String> warnings = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path scratch) {
    folder = scratch;
  }

  @Override
  public void note(String text) {
    notes.add(text);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  Dataset read(byte[] content) throws IOException {
    return read(content, "");
  }

  Dataset read(byte[] content, String options) throws IOException {
    return FORMATS.read(Files.write(folder.resolve("sample"), content), false, options, this);
  }

  Dataset read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  void refuses(String text, String cause) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains("sample") && message.contains(cause), message);
  }

  /** Names are read, and refused where they are used. */
  void lacksCodes(String text, String cure) throws IOException {
    Input input = new Input("sample", read(text));
    String message =
        assertThrows(InputException.class, () -> input.property("facies")).getMessage();
    assertTrue(message.contains(cure), message);
  }

  /** Every numeric column's values, coordinates first. */
  static List<List<Double>> columns(Dataset dataset) {
    List<Property> coordinates =
        dataset instanceof PointSet points ? points.coordinates() : List.of();
    return Stream.concat(coordinates.stream(), Names.numbersOf(dataset).properties().stream())
        .map(
            column -> IntStream.range(0, column.size()).mapToDouble(column::value).boxed().toList())
        .toList();
  }
}
