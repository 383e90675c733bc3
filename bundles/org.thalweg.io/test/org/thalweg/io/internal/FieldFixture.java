package org.thalweg.io.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Vector3;
import org.thalweg.io.files.Formats;

/** Small files of grids, wells and surfaces. */
abstract class FieldFixture {
  static final Formats FORMATS =
      new Formats(
          List.of(
              new GrdeclReader(),
              new EgridReader(),
              new RoffReader(),
              new VtkReader(),
              new ProjectFormat(),
              new IrapReader(),
              new ZmapReader(),
              new SurferReader(),
              new LasReader(),
              new RmsWellReader(),
              new PetrelPathReader(),
              new CsvReader(),
              new GslibReader(),
              new IrapLinesReader()),
          List.of(new GrdeclWriter(), new RoffWriter(), new VtkWriter(), new ProjectFormat()));

  /** Bars end lines. */
  static Dataset read(Path folder, String name, String text, String options) throws IOException {
    return FORMATS.readWithText(
        Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n"),
        false,
        "",
        options,
        Monitor.SILENT);
  }

  static double[] values(Dataset dataset, String column) {
    return dataset.properties().stream()
        .filter(own -> own.name().equals(column))
        .findFirst()
        .orElseThrow()
        .toArray();
  }

  static void assertAt(double x, double y, double z, Vector3 found, double within) {
    assertArrayEquals(
        new double[] {x, y, z}, new double[] {found.x(), found.y(), found.z()}, within);
  }
}
