package org.thalweg.io.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.thalweg.core.InputException;
import org.thalweg.io.Source;

/** Formats that are known but not read, so that a refusal can name them. */
final class ForeignFormats {
  private static final String TABLE = "export it as CSV, with columns x, y and z";
  private static final String GRID = "export it as GSLIB text";
  private static final String DECK = "export its properties as GRDECL";
  private static final String RASTER =
      "convert it to GeoTIFF, as with 'gdal_translate FILE map.tif'";
  private static final String VECTOR =
      "convert it to GeoJSON, as with 'ogr2ogr wells.geojson FILE'";
  private static final int LOOKED_AT = 4096;

  /** A pattern for the file's start, read as Latin-1 with line feeds only. */
  private record Known(String start, String name, String cure) {}

  private static final List<Known> KNOWN =
      List.of(
          new Known("LASF", "a LAS point cloud", TABLE),
          new Known(
              "\\x00\\x00\\x00\\x10(?!FILEHEAD)[A-Z ]{8}....(?:INTE|REAL|CHAR)",
              "an Eclipse file of results", DECK),
          new Known("STORMGRID_BINARY", "a Storm grid", "export it as an Irap surface"),
          new Known("GOCAD (?:[A-Z]\\w+) \\d", "a GOCAD object", GRID),
          new Known(
              "\\xc3[\\x40\\xf0]\\xf1|C ?0?1 .{70,78}C ?0?2 ",
              "a SEG-Y seismic file",
              "extract a map or a cube on the grid, and " + GRID),
          new Known(
              "CDF[\\x01\\x02\\x05]|\\x89HDF",
              "a NetCDF or HDF5 file",
              RASTER + ", or save the array with numpy.save"),
          new Known("MATLAB \\d", "a MATLAB file", "write the array as CSV, with writematrix"),
          new Known("\\x00\\x00\\x27(?:\\n)", "an ESRI shapefile", VECTOR),
          new Known("SQLite format 3", "a GeoPackage or an SQLite database", VECTOR),
          new Known("PAR1\\x15", "a Parquet table", TABLE),
          new Known(
              "PK\\x03\\x04.{26}mimetypeapplication/vnd\\.oasis",
              "an OpenDocument file",
              "save it as xlsx or CSV"),
          new Known(
              "PK\\x03\\x04.{26}\\w+\\.npy",
              "a NumPy .npz archive",
              "save one array with numpy.save"),
          new Known(
              "(?:<\\?xml[^>]*>\\s*)?<VTKFile",
              "a VTK XML file",
              "save it from ParaView as a legacy .vtk file"),
          new Known(
              "\\s*<parameters|(?:[^\\n]*+\\n){0,9}START OF PARAMETERS",
              "another program's parameter file",
              "give it to 'thalweg run'"),
          new Known(
              " '(?!FILEHEAD)[A-Z ]{8}' +\\d+ '(?:INTE|REAL|CHAR)'",
              "a formatted Eclipse file of results", DECK),
          new Known("\\s*<(?:\\?xml|!DOCTYPE|html|kml)", "an XML or HTML document", TABLE),
          new Known("%PDF-", "a PDF document", "save its table as CSV, or its picture as PNG"),
          new Known(
              "GIF8[79]a|BM....\\x00{4}|RIFF....WEBP",
              "a GIF, BMP or WebP picture", "save it as PNG"),
          new Known(
              "BZh\\d1AY|\\xfd7zXZ|7z\\xbc\\xaf|Rar!|\\x28\\xb5\\x2f\\xfd",
              "an archive of bzip2, xz, 7-Zip, RAR or Zstandard",
              "unpack it"));

  private ForeignFormats() {}

  /** Throws {@link InputException} if the file is in one of them. */
  static void refuse(Source source) throws IOException {
    String start = source.head();
    if (start.isEmpty() || start.chars().limit(8).anyMatch(letter -> letter > 127)) {
      try (InputStream in = source.open()) {
        start = new String(in.readNBytes(LOOKED_AT), StandardCharsets.ISO_8859_1);
      }
    }
    start = start.substring(0, Math.min(start.length(), LOOKED_AT)).replaceAll("\r\n?", "\n");
    for (Known known : KNOWN) {
      if (Pattern.compile(known.start(), Pattern.DOTALL).matcher(start).lookingAt()) {
        throw new InputException(
            "%s is %s, which Thalweg does not read as data; %s"
                .formatted(source.name(), known.name(), known.cure()));
      }
    }
  }
}
