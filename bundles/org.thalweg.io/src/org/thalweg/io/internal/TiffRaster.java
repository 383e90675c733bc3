package org.thalweg.io.internal;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.Source;
import org.thalweg.io.files.SafeXml;

/** The images of one or more TIFF files as layers of numbers, with a column for each band. */
final class TiffRaster {
  /** An image, and the mask that GDAL may keep after it. */
  record Layer(TiffPage page, Optional<TiffPage> mask) {}

  private TiffRaster() {}

  /** Without overviews. */
  static List<Layer> layers(byte[] content) {
    List<TiffPage> pages =
        TiffPage.all(content).stream()
            .filter(page -> page.index() == 0 || !page.isOverview())
            .toList();
    return IntStream.range(0, pages.size())
        .filter(i -> !pages.get(i).isMask())
        .mapToObj(
            i ->
                new Layer(
                    pages.get(i),
                    pages.subList(i + 1, pages.size()).stream()
                        .findFirst()
                        .filter(TiffPage::isMask)))
        .toList();
  }

  /** Whether it is colours, or greys of a byte that nothing marks as data. */
  static boolean isPicture(TiffPage page) {
    int photometric = page.number(TiffPage.PHOTOMETRIC, 1);
    int bits = page.number(TiffPage.BITS, 1);
    if (page.number(TiffPage.SAMPLE_FORMAT, 1) != 1 || bits > 16 || page.bands() > 4) {
      return false;
    }
    if (photometric == 2 || photometric > 3) {
      return true;
    }
    boolean data =
        IntStream.of(
                TiffPage.TIE_POINTS,
                TiffPage.TRANSFORMATION,
                TiffPage.GDAL_NODATA,
                TiffPage.GDAL_METADATA)
            .anyMatch(page::has);
    return !page.isBig()
        && bits <= Byte.SIZE
        && page.bands() == (hasAlpha(page) ? 2 : 1)
        && !(data && TiffSamples.canUnpack(page));
  }

  private static boolean hasAlpha(TiffPage page) {
    double[] extra = page.numbers(TiffPage.EXTRA_SAMPLES);
    return page.bands() > 1 && extra.length > 0 && extra[extra.length - 1] > 0;
  }

  /** NaN if it declares none. A float's is written with more digits than it has, or fewer. */
  private static double noData(TiffPage page) {
    double stated = Numbers.parse(page.text(TiffPage.GDAL_NODATA));
    return page.number(TiffPage.SAMPLE_FORMAT, 1) == 3
            && page.number(TiffPage.BITS, 1) == Float.SIZE
        ? (float) stated
        : stated;
  }

  /** The bands of values, row by row from the top, with NaN wherever the file hides a pixel. */
  private static double[][] bands(Layer layer, String source, Monitor monitor) throws IOException {
    TiffPage page = layer.page();
    double[][] bands =
        TiffSamples.of(page, page.has(TiffPage.GDAL_NODATA) ? Double.NaN : 0, source, monitor);
    double[] shown =
        hasAlpha(page)
            ? bands[bands.length - 1]
            : layer.mask().isPresent()
                ? TiffSamples.of(layer.mask().get(), 0, source, monitor)[0]
                : new double[0];
    double[][] values = Arrays.copyOf(bands, bands.length - (hasAlpha(page) ? 1 : 0));
    for (double[] band : values) {
      Arrays.setAll(band, i -> shown.length > 0 && shown[i] == 0 ? Double.NaN : band[i]);
    }
    return values;
  }

  /** Empty unless it has red, green and blue of a byte each. Others are left to ImageIO. */
  static Optional<BufferedImage> colours(Layer layer, String source, Monitor monitor)
      throws IOException {
    TiffPage page = layer.page();
    if (page.number(TiffPage.PHOTOMETRIC, 1) != 2
        || page.number(TiffPage.BITS, 1) != Byte.SIZE
        || !TiffSamples.canUnpack(page)) {
      return Optional.empty();
    }
    double[][] bands = bands(layer, source, monitor);
    double none = noData(page);
    BufferedImage picture =
        new BufferedImage(page.width(), page.height(), BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < bands[0].length; i++) {
      if (!Double.isNaN(bands[0][i])
          && !(bands[0][i] == none && bands[1][i] == none && bands[2][i] == none)) {
        picture.setRGB(
            i % page.width(),
            i / page.width(),
            0xff << 24 | (int) bands[0][i] << 16 | (int) bands[1][i] << 8 | (int) bands[2][i]);
      }
    }
    return Optional.of(picture);
  }

  /** The layers are all of one size. With #size, one page's bands may be layers instead. */
  static Grid numbers(List<Layer> layers, GridSize size, Source source, Monitor monitor)
      throws IOException {
    TiffPage first = layers.get(0).page();
    int count = first.bands() - (hasAlpha(first) ? 1 : 0);
    GridValues.requireRoom(size, count, source.name());
    boolean stacked =
        size.nz() == 1
            && count > 1
            && source
                .options()
                .find("size", ValueType.gridSize())
                .equals(Optional.of(new GridSize(size.nx(), size.ny(), count)));
    Map<String, String> named = items(first, source.name());
    List<Property.Builder> columns =
        IntStream.range(0, stacked ? 1 : count)
            .mapToObj(
                band ->
                    new Property.Builder(
                        named.getOrDefault(
                            "description" + band,
                            stacked || count == 1 ? "value" : "band_" + (band + 1))))
            .toList();
    MissingValues missing = new MissingValues();
    for (Layer layer : layers) {
      double[][] bands = bands(layer, source.name(), monitor);
      if (bands.length != count) {
        throw new InputException(
            source.name() + " has layers with different numbers of bands; save them all alike");
      }
      Map<String, String> items = items(layer.page(), source.name());
      double none = noData(layer.page());
      for (int band = 0; band < count; band++) {
        double scale = Numbers.parse(items.getOrDefault("scale" + band, "1"));
        double offset = Numbers.parse(items.getOrDefault("offset" + band, "0"));
        for (int i = 0; i < bands[band].length; i++) {
          double stored = bands[band][(size.ny() - 1 - i / size.nx()) * size.nx() + i % size.nx()];
          columns
              .get(stacked ? 0 : band)
              .add(stored == none ? Double.NaN : missing.filter(stored) * scale + offset);
        }
      }
    }
    missing.warn(source.name(), monitor);
    if (count > 1 && !stacked && size.nz() == 1 && !named.containsKey("description0")) {
      monitor.note(
          "%s: each band is a column; #size=%sx%s after its name makes them layers"
              .formatted(source.name(), size, count));
    }
    return new Grid(
        GridGeometry.of(stacked ? new GridSize(size.nx(), size.ny(), count) : size),
        IntStream.range(0, columns.size())
            .mapToObj(band -> typed(columns.get(band).build(), band, named))
            .toList());
  }

  /** By the items that {@link GeoTiffWriter} writes. Of those, other programs write the unit. */
  private static Property typed(Property column, int band, Map<String, String> items) {
    String kind = items.getOrDefault("KIND " + band, "");
    if (kind.equals("categorical") && PropertySummary.of(column).categorical()) {
      Map<Integer, String> names = new HashMap<>();
      Pattern code = Pattern.compile("CODE_(-?\\d{1,9}) " + band);
      items.forEach(
          (key, name) ->
              code.matcher(key)
                  .results()
                  .filter(found -> found.group().equals(key))
                  .forEach(found -> names.put(Integer.valueOf(found.group(1)), name)));
      return column.as(PropertyType.categorical(names));
    }
    PropertyType type = PropertyType.continuous(items.getOrDefault("unittype" + band, ""));
    return kind.equals("continuous")
        ? column.as(type)
        : type.unit().isEmpty() ? column : column.as(type.asInferred());
  }

  /**
   * GDAL's notes on bands, by their role and the band's number, as in "scale0", or without a role
   * as in "KIND 0".
   */
  private static Map<String, String> items(TiffPage page, String source) {
    Map<String, String> items = new HashMap<>();
    if (page.has(TiffPage.GDAL_METADATA)) {
      SafeXml.scan(
          page.text(TiffPage.GDAL_METADATA),
          source,
          xml -> {
            if (xml.getLocalName().equals("Item")) {
              String role = SafeXml.attribute(xml, "role");
              items.put(
                  (role.isEmpty() ? SafeXml.attribute(xml, "name") + " " : role)
                      + SafeXml.attribute(xml, "sample"),
                  xml.getElementText()
                      .replace("&lt;", "<")
                      .replace("&gt;", ">")
                      .replace("&quot;", "\"")
                      .replace("&amp;", "&"));
            }
          });
    }
    return items;
  }
}
