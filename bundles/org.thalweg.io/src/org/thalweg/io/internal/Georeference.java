package org.thalweg.io.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.io.Source;

/**
 * Where a raster lies on the map.
 *
 * @param transform GDAL's six numbers: x of the first pixel's outer corner, x per column, x per
 *     row, and the same for y
 * @param floor with the layers' thickness, the bottom of a stack; or 0 and 0
 */
record Georeference(double[] transform, double floor, double thickness) {
  private static final int MODEL_KEY = 1024;
  private static final int RASTER_KEY = 1025;
  private static final int MOST_SIDECAR_BYTES = 1 << 22;

  /** From its GeoTIFF tags, if it has any. */
  static Optional<Georeference> of(TiffPage page, String source, Monitor monitor) {
    double[] scale = page.numbers(TiffPage.PIXEL_SCALE);
    double[] tie = page.numbers(TiffPage.TIE_POINTS);
    double[] matrix = page.numbers(TiffPage.TRANSFORMATION);
    boolean scaled = scale.length >= 3 && tie.length >= 6;
    if (!scaled && matrix.length < 16) {
      if (tie.length > 0) {
        throw new InputException(
            source + " is placed by control points; make it a regular raster with gdalwarp");
      }
      return Optional.empty();
    }
    if (key(page, MODEL_KEY) == 2) {
      monitor.warn(
          source
              + " is placed in degrees of longitude and latitude; for a grid in metres, project it"
              + " with 'gdalwarp -t_srs'");
    }
    // As in GDAL, rows run south whatever the sign of the scale.
    double[] transform =
        scaled
            ? new double[] {
              tie[3] - tie[0] * scale[0],
              scale[0],
              0,
              tie[4] + tie[1] * Math.abs(scale[1]),
              0,
              -Math.abs(scale[1])
            }
            : new double[] {matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]};
    return Optional.of(
        new Georeference(
            key(page, RASTER_KEY) == 2 ? fromCentre(transform) : transform,
            scaled ? tie[5] : 0,
            scaled ? scale[2] : 0));
  }

  private static int key(TiffPage page, int id) {
    double[] keys = page.numbers(TiffPage.GEO_KEYS);
    return IntStream.range(1, keys.length / 4)
        .filter(i -> keys[4 * i] == id)
        .map(i -> (int) keys[4 * i + 3])
        .findFirst()
        .orElse(0);
  }

  private static double[] fromCentre(double[] transform) {
    transform[0] -= (transform[1] + transform[2]) / 2;
    transform[3] -= (transform[4] + transform[5]) / 2;
    return transform;
  }

  /** From the world file or the .aux.xml that a GIS leaves beside a picture. */
  static Optional<Georeference> beside(Source source, Monitor monitor) throws IOException {
    String name = String.valueOf(source.path().getFileName());
    for (String other :
        List.of(
            name + ".aux.xml",
            name.replaceFirst("\\.(\\w)\\w+(\\w)$", ".$1$2w"),
            name + "w",
            name.replaceFirst("\\.\\w+$", ".wld"))) {
      Path file = source.path().resolveSibling(other);
      String text =
          !other.equals(name) && Files.isRegularFile(file)
              ? new Source(file).text(MOST_SIDECAR_BYTES)
              : "";
      Matcher inXml = Pattern.compile("<GeoTransform>([^<]*)<").matcher(text);
      boolean xml = inXml.find();
      double[] six =
          Stream.of((xml ? inXml.group(1) : text).strip().split(xml ? "," : "\\s+", 7))
              .mapToDouble(Numbers::parse)
              .toArray();
      if (six.length == 6 && DoubleStream.of(six).allMatch(Double::isFinite)) {
        monitor.note(source.name() + ": placed by " + other);
        return Optional.of(
            new Georeference(
                xml
                    ? six
                    : fromCentre(new double[] {six[4], six[0], six[2], six[5], six[1], six[3]}),
                0,
                0));
      }
    }
    return Optional.empty();
  }

  /** Places a grid that was read with its first row to the north. */
  Grid place(Grid read, String source) {
    if (Math.abs(transform[2]) + Math.abs(transform[4]) > 1e-9 * Math.abs(transform[1])) {
      throw new InputException(
          source + " is rotated against the map's axes; turn it north up with gdalwarp");
    }
    GridSize size = read.size();
    boolean solid = size.nz() > 1 && thickness > 0;
    GridGeometry geometry =
        GslibHeader.stated(
            source,
            () ->
                new GridGeometry(
                    size,
                    new Vector3(
                        firstCentre(transform[0], transform[1], size.nx()),
                        firstCentre(transform[3], transform[5], size.ny()),
                        solid ? firstCentre(floor, thickness, 1) : 0),
                    new Vector3(
                        Math.abs(transform[1]), Math.abs(transform[5]), solid ? thickness : 1)));
    Layout layout =
        Layout.of((transform[1] < 0 ? "-X" : "+X") + (transform[5] > 0 ? "-Y" : "+Y"), source);
    return new Grid(
        geometry,
        read.properties().stream().map(column -> layout.inGridOrder(column, size)).toList());
  }

  /** In decimal arithmetic, so that a grid comes back where it was written. */
  private static double firstCentre(double edge, double step, int count) {
    return !Double.isFinite(edge + step)
        ? Double.NaN
        : BigDecimal.valueOf(step)
            .multiply(BigDecimal.valueOf(step > 0 ? 0.5 : count - 0.5))
            .add(BigDecimal.valueOf(edge))
            .doubleValue();
  }
}
