package org.thalweg.io.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.io.FormatWriter;

/**
 * Writes a corner-point grid for flow simulators. Their depth is minus z, and their first layer is
 * the top one.
 */
@Component
public final class GrdeclWriter implements FormatWriter {
  private static final int LONGEST_KEYWORD = 8;

  /** The simulators' keywords for properties, and the columns' names that mean them. */
  private static final Map<String, String> KNOWN =
      Map.of(
          "PORO",
          "PORO(SITY)?|PHIE?",
          "PERMX",
          "PERM(EABILITY)?X?|KX",
          "PERMY",
          "PERM(EABILITY)?Y|KY",
          "PERMZ",
          "PERM(EABILITY)?Z|K[ZV]",
          "NTG",
          "NTG|NETTOGROSS",
          "FIPNUM",
          "FACIES");

  private static final String ALSO_KNOWN =
      "(SAT|FIP|PVT|EQL|MULT|FLUX|OPER|ROCK|IMB)NUM|MULT([XYZ]|PV)|SWATINIT|SWAT|SGAS|PRESSURE";

  /** Keywords that would steer the reading of the deck, or change its grid. */
  private static final String RESERVED =
      "SPECGRID COORD COORDSYS ZCORN ACTNUM MAPAXES MAPUNITS GRIDUNIT GDORIENT GDFILE DIMENS DX DY"
          + " DZ DXV DYV DZV TOPS DEPTH DEPTHZ PINCH MINPV FAULTS NNC INCLUDE IMPORT PATHS END"
          + " ENDINC SKIP ENDSKIP BOX ENDBOX ECHO NOECHO EQUALS COPY ADD MULTIPLY OPERATE MINVALUE"
          + " MAXVALUE INIT TITLE START RUNSPEC GRID EDIT PROPS REGIONS SOLUTION SUMMARY SCHEDULE"
          + " OIL WATER GAS METRIC FIELD LAB ROCK DENSITY COLUMNS DEBUG";

  @Override
  public List<String> extensions() {
    return List.of("grdecl");
  }

  @Override
  public void write(Dataset dataset, OutputStream out, Monitor monitor) throws IOException {
    if (!(dataset instanceof Grid grid)) {
      throw new InputException(
          "GRDECL holds a grid, and these are scattered points; write them as .csv");
    }
    GridSize size = grid.size();
    Records text =
        new Records(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII)));
    text.out.write(
        "-- Written by Thalweg. I runs east, J north and K down; depth is minus z.\nSPECGRID\n%s %s %s 1 F /\n"
            .formatted(size.nx(), size.ny(), size.nz()));
    text.out.write("\nMAPAXES\n0 1 0 0 1 0 /\n");
    writeCorners(grid.geometry(), text);
    Layout fromTop = Layout.of("+X+Y-Z", "");
    List<Property> columns =
        grid.properties().stream().map(column -> fromTop.inGridOrder(column, size)).toList();
    if (columns.stream().anyMatch(column -> PropertySummary.of(column).missing() > 0)) {
      monitor.warn(
          "GRDECL has no missing values, so a cell that lacks any is inactive, with 0 in its"
              + " place");
      text.start("ACTNUM");
      for (int cell = 0; cell < size.cells(); cell++) {
        int at = cell;
        text.add(columns.stream().anyMatch(column -> Double.isNaN(column.value(at))) ? 0 : 1, 1);
      }
      text.end();
    }
    Set<String> taken = new HashSet<>(List.of(RESERVED.split(" ")));
    List<String> unknown = new ArrayList<>();
    for (Property column : columns) {
      monitor.checkCancelled();
      PropertySummary summary = PropertySummary.of(column);
      String keyword = keyword(known(column, columns, summary.categorical()), taken);
      // Regions are numbered from 1.
      double shift = keyword.equals("FIPNUM") ? Math.max(0, 1 - summary.minimum()) : 0;
      if (shift > 0) {
        monitor.warn(
            "'%s' is written as FIPNUM, with %s added to each code"
                .formatted(column.name(), Numbers.format(shift)));
      }
      if (!KNOWN.containsKey(keyword) && !keyword.matches(ALSO_KNOWN)) {
        unknown.add(keyword);
      }
      text.start(comments(column, shift) + keyword);
      for (int cell = 0; cell < size.cells(); cell++) {
        text.add(
            Double.isNaN(column.value(cell))
                ? keyword.equals("FIPNUM") ? 1 : 0
                : column.value(cell) + shift,
            1);
      }
      text.end();
    }
    if (!unknown.isEmpty()) {
      monitor.warn(
          "simulators know no keyword %s%s; write one realization to a file, and convert it with a keyword for each column, as in FILE#names=SATNUM,PORO"
              .formatted(
                  unknown.get(0),
                  unknown.size() > 1 ? " or " + (unknown.size() - 1) + " more" : ""));
    }
    text.out.flush();
  }

  /** Its name and unit, and the name of each code as it is written. */
  private static String comments(Property column, double shift) {
    String unit = column.type().unit();
    return Stream.concat(
            Stream.of(column.name() + (column.name().contains(unit) ? "" : " (" + unit + ")")),
            column.type().names().entrySet().stream()
                .map(named -> Numbers.format(named.getKey() + shift) + ": " + named.getValue()))
        .map(line -> "-- " + line.replaceAll("[^ -~]|(?<=.{100}).*", "") + "\n")
        .collect(Collectors.joining());
  }

  /**
   * The keyword that a column's name means, if it is the only realization of that; otherwise the
   * name.
   */
  private static String known(Property column, List<Property> all, boolean codes) {
    String stem = column.name().replaceFirst("_\\d+$", "");
    boolean alone =
        all.stream()
                .filter(other -> other.name().matches(Pattern.quote(stem) + "(_\\d+)?"))
                .limit(2)
                .count()
            == 1;
    String plain = stem.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    return KNOWN.entrySet().stream()
        .filter(
            entry ->
                alone
                    && plain.matches(entry.getValue())
                    && (codes || !entry.getKey().equals("FIPNUM")))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(column.name());
  }

  private static void writeCorners(GridGeometry grid, Records text) throws IOException {
    GridSize size = grid.size();
    Faces face =
        (axis, index) ->
            Numbers.round(
                grid.origin().along(axis) + (index - 0.5) * grid.cellSize().along(axis), 14);
    text.start("COORD");
    for (long pillar = 0; pillar < (size.nx() + 1L) * (size.ny() + 1); pillar++) {
      for (int layer : new int[] {size.nz(), 0}) {
        text.add(face.at(0, (int) (pillar % (size.nx() + 1))), 1);
        text.add(face.at(1, (int) (pillar / (size.nx() + 1))), 1);
        text.add(-face.at(2, layer), 1);
      }
    }
    text.end();
    text.start("ZCORN");
    for (int side = 2 * size.nz(); side > 0; side--) {
      text.add(-face.at(2, side / 2), 4L * size.nx() * size.ny());
    }
    text.end();
  }

  private interface Faces {
    double at(int axis, int index);
  }

  /** At most eight capitals and digits, from a letter on. A realization's number is kept. */
  private static String keyword(String name, Set<String> taken) {
    String plain =
        name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "").replaceFirst("^(?![A-Z])", "P");
    String stem = plain.replaceFirst("\\d{1,7}$", "");
    String number = plain.substring(stem.length());
    for (int next = 2; true; number = Integer.toString(next++)) {
      String keyword =
          stem.substring(0, Math.min(stem.length(), LONGEST_KEYWORD - number.length())) + number;
      if (taken.add(keyword)) {
        return keyword;
      }
    }
  }

  /**
   * Joins equal values into repeats such as 12*0, on lines that stay within Eclipse's 132 columns.
   */
  private static final class Records {
    private static final int LINE = 120;

    private final Writer out;
    private double value;
    private long repeats;
    private int column;

    Records(Writer out) {
      this.out = out;
    }

    void start(String keyword) throws IOException {
      out.write("\n" + keyword + "\n");
    }

    void add(double next, long count) throws IOException {
      if (next != value) {
        flush();
      }
      value = next;
      repeats += count;
    }

    private void flush() throws IOException {
      if (repeats > 0) {
        String word = (repeats > 1 ? repeats + "*" : "") + Numbers.format(value);
        if (column + word.length() > LINE) {
          out.write('\n');
          column = 0;
        }
        column += word.length() + 1;
        out.write(word + ' ');
      }
      repeats = 0;
    }

    void end() throws IOException {
      flush();
      column = 0;
      out.write("/\n");
    }
  }
}
