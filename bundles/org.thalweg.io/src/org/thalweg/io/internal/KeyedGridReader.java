package org.thalweg.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.io.FormatReader;
import org.thalweg.io.Source;

/**
 * Reads text grids whose header is lines of a key and a value: ESRI's ASCII grids, and geone's
 * text.
 */
@Component
public final class KeyedGridReader implements FormatReader {
  private static final Pattern ESRI = Pattern.compile("(?i)\\s*(ncols|nrows)\\s+\\d");
  private static final Pattern GEONE =
      Pattern.compile(
          "(?i)\\s*#[^\\r\\n]*+(?:[\\r\\n]++#[^\\r\\n]*+){0,40}?[\\r\\n]++# *NX +\\d|# *NX +\\d");
  private static final int MOST_HEADER_LINES = 1000;

  @Override
  public String name() {
    return "ESRI ASCII or geone text";
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    return ESRI.matcher(source.head()).lookingAt() || GEONE.matcher(source.head()).lookingAt()
        ? Recognition.CERTAIN
        : Recognition.NO;
  }

  /** The keys of a header, in lower case. */
  private record Header(Map<String, String> values, String source) {
    double number(String key, double absent) {
      double value = values.containsKey(key) ? Numbers.parse(values.getOrDefault(key, "")) : absent;
      if (Double.isNaN(value)) {
        throw new InputException(
            "%s: its header has no number for %s; add it".formatted(source, key));
      }
      return value;
    }

    GridGeometry geometry(double[] counts, Vector3 cell, Vector3 first, boolean corner) {
      return GslibHeader.stated(
          source,
          () ->
              new GridGeometry(
                  GslibHeader.size(counts),
                  corner ? GslibHeader.shift(first, cell, 1) : first,
                  cell));
    }
  }

  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    boolean esri = ESRI.matcher(source.head()).lookingAt();
    Pattern headerLine = Pattern.compile(esri ? "(?i)\\s*((?!nan)[a-z].*)?" : "\\s*(#.*)?");
    Header header = new Header(new HashMap<>(), source.name());
    try (InputStream in = source.openText()) {
      NumberScanner scanner = new NumberScanner(in, source.name());
      for (String line :
          source
              .head()
              .lines()
              .limit(MOST_HEADER_LINES)
              .takeWhile(headerLine.asMatchPredicate())
              .toList()) {
        scanner.nextLine();
        String[] words = line.replaceFirst("^\\s*#?\\s*", "").strip().split("\\s+", 2);
        header.values.put(words[0].toLowerCase(Locale.ROOT), words[words.length - 1]);
      }
      List<String> names =
          esri ? List.of("value") : List.of(String.valueOf(scanner.nextLine()).split("\\s+"));
      GridGeometry grid =
          esri
              ? esriGeometry(header)
              : header.geometry(
                  new double[] {
                    header.number("nx", 1), header.number("ny", 1), header.number("nz", 1)
                  },
                  new Vector3(
                      header.number("sx", 1), header.number("sy", 1), header.number("sz", 1)),
                  new Vector3(
                      header.number("ox", 0), header.number("oy", 0), header.number("oz", 0)),
                  true);
      MissingValues missing =
          new MissingValues(Numbers.parse(header.values.getOrDefault("nodata_value", "")));
      List<Property> stored =
          new GridValues(scanner, names, grid.size(), missing, source.name(), monitor).all();
      missing.warn(source.name(), monitor);
      Layout layout =
          Layout.of(esri ? "+X-Y" : header.values.getOrDefault("sorting", ""), source.name());
      return new Grid(
          grid, stored.stream().map(column -> layout.inGridOrder(column, grid.size())).toList());
    }
  }

  private static GridGeometry esriGeometry(Header header) {
    boolean square = header.values.containsKey("cellsize");
    Vector3 cell =
        new Vector3(
            header.number(square ? "cellsize" : "dx", Double.NaN),
            header.number(square ? "cellsize" : "dy", Double.NaN),
            1);
    boolean corner = !header.values.containsKey("xllcenter");
    String place = corner ? "llcorner" : "llcenter";
    return header.geometry(
        new double[] {header.number("ncols", Double.NaN), header.number("nrows", Double.NaN)},
        cell,
        new Vector3(
            header.number("x" + place, Double.NaN),
            header.number("y" + place, Double.NaN),
            corner ? -0.5 : 0),
        corner);
  }
}
