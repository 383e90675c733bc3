package org.thalweg.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.Source;
import org.thalweg.io.files.FileNames;

/** The grid's keywords of an Eclipse deck, or of a file that one includes. */
final class Deck {
  static final Set<String> GEOMETRY =
      Set.of("COORD", "ZCORN", "ACTNUM", "DX", "DY", "DZ", "DXV", "DYV", "DZV", "TOPS", "MAPAXES");
  static final String PROPERTIES =
      "PORO|PERM[XYZ]|NTG|MULT([XYZ]-?|PV)|SWATINIT|(SAT|FIP|PVT|EQL|MULT|FLUX|OPER|ROCK|IMB)NUM";

  private static final Set<String> TEXTS =
      Set.of("SPECGRID", "DIMENS", "MAPUNITS", "GRIDUNIT", "GDORIENT");
  private static final Set<String> EDITS = Set.of("EQUALS", "COPY", "ADD", "MULTIPLY");
  private static final String NOT_APPLIED =
      "OPERATER?|M(IN|AX)VALUE|(EQUAL|MULTI|COPY|ADD)REG|COPYBOX|CARFIN|GDFILE|IMPORT|RADIAL|MULTFLT|NNC";
  private static final Pattern ZONE = Pattern.compile("-- zone of (\\d{1,6}) layers: (.*)");

  /** In the file's order, with k from the top. */
  final Map<String, double[]> arrays = new LinkedHashMap<>();

  final Map<String, List<String>> texts = new HashMap<>();
  final List<Frame.Zone> zones = new ArrayList<>();
  private final Deque<Path> open = new ArrayDeque<>();
  private final Path folder;
  private final Monitor monitor;
  private Optional<GridSize> size;
  private List<String> box = List.of();
  private boolean ended;

  /** The size is the user's, if they stated one. */
  Deck(Source source, Optional<GridSize> size, Monitor monitor) throws IOException {
    folder = source.path().toAbsolutePath().resolveSibling("").toRealPath();
    this.size = size;
    this.monitor = monitor;
    read(source);
  }

  Optional<GridSize> size() {
    return size;
  }

  private void read(Source source) throws IOException {
    open.push(source.path().toRealPath());
    try (InputStream in = source.openText()) {
      DeckScanner scanner =
          new DeckScanner(
              in,
              source.name(),
              comment ->
                  ZONE.matcher(comment)
                      .results()
                      .forEach(
                          zone ->
                              zones.add(
                                  new Frame.Zone(
                                      zone.group(2).strip(), Integer.parseInt(zone.group(1))))));
      boolean more = scanner.next();
      while (more && !ended) {
        monitor.checkCancelled();
        more =
            scanner.isKeyword()
                ? keyword(scanner.text().toUpperCase(Locale.ROOT), scanner)
                : scanner.next();
      }
    }
    open.pop();
  }

  /** Leaves the scanner on the word after its data, and returns whether there is one. */
  private boolean keyword(String keyword, DeckScanner scanner) throws IOException {
    if (TEXTS.contains(keyword)) {
      texts.put(keyword, scanner.record());
      if (keyword.equals("SPECGRID") || keyword.equals("DIMENS")) {
        dimensions(texts.getOrDefault(keyword, List.of()), scanner);
      }
    } else if (EDITS.contains(keyword)) {
      List<String> within = box;
      for (List<String> edit = scanner.record(); !edit.isEmpty(); edit = scanner.record()) {
        within =
            edit.size() > 2 && !String.join("", edit.subList(2, edit.size())).isEmpty()
                ? edit.subList(2, edit.size())
                : within;
        edit(keyword, edit, cells(within, scanner), scanner);
      }
    } else if (keyword.matches(NOT_APPLIED)) {
      monitor.warn("%s: %s is not applied".formatted(scanner.source, keyword));
    } else {
      switch (keyword) {
        case "INCLUDE" -> include(scanner.record(), scanner);
        case "BOX" -> box = scanner.record();
        case "ENDBOX" -> box = List.of();
        case "FIELD" -> texts.put(keyword, List.of("FEET"));
        case "METRIC" -> texts.put("FIELD", List.of("METRES"));
        case "SCHEDULE", "SUMMARY", "END" -> ended = true;
        case "TITLE" -> {
          scanner.next();
          scanner.restOfLine();
        }
        default -> {
          return array(keyword, scanner);
        }
      }
    }
    return scanner.next();
  }

  private void dimensions(List<String> words, DeckScanner scanner) {
    if (words.size() < 3
        || !words.subList(0, 3).stream().allMatch(word -> word.matches("[1-9]\\d{0,8}"))) {
      throw scanner.error("has no three counts of cells; correct them");
    } else if (words.size() > 4 && words.get(4).toUpperCase(Locale.ROOT).startsWith("T")) {
      throw scanner.error("declares a radial grid, which is not read; export a Cartesian one");
    }
    size =
        Optional.of(
            GslibHeader.stated(
                scanner.source,
                () -> ValueType.gridSize().parse(String.join("x", words.subList(0, 3)))));
  }

  private void include(List<String> words, DeckScanner scanner) throws IOException {
    String name = words.isEmpty() ? "" : words.get(0);
    Path path = FileNames.resolve(folder, name);
    if (!path.startsWith(folder) || Files.exists(path) && !path.toRealPath().startsWith(folder)) {
      throw scanner.error(
          "includes '%s', which lies outside the deck's folder; copy it into that folder, and correct the path"
              .formatted(name));
    } else if (!Files.isRegularFile(path)) {
      throw scanner.error(
          "includes '%s', which does not exist; copy it there, or correct the path"
              .formatted(name));
    } else if (open.contains(path.toRealPath())) {
      throw scanner.error(
          "includes '%s', which is being read already; remove that INCLUDE".formatted(name));
    }
    read(new Source(path));
  }

  /** How many values a keyword takes, if that is known. */
  private long expected(String keyword, GridSize grid) {
    return switch (keyword) {
      case "COORD" -> 6L * (grid.nx() + 1) * (grid.ny() + 1);
      case "ZCORN" -> 8L * grid.cells();
      case "DXV", "DYV", "DZV" -> grid.along(keyword.charAt(1) - 'X');
      case "MAPAXES" -> 6;
      default -> grid.cells();
    };
  }

  /**
   * Any other keyword is a property if it has a number for each cell, and is otherwise passed over.
   */
  private boolean array(String keyword, DeckScanner scanner) throws IOException {
    boolean known = GEOMETRY.contains(keyword) || keyword.matches(PROPERTIES);
    long wanted =
        size.map(grid -> expected(keyword, grid)).orElse(keyword.equals("MAPAXES") ? 6L : -1);
    double[] values = new double[64];
    int count = 0;
    boolean more;
    while ((more = scanner.next()) && scanner.isNumber()) {
      long end = count + scanner.repeats;
      if (wanted >= 0 && end > wanted || end > 8L * Frame.MOST_CELLS) {
        if (!known) {
          return scanner.next();
        }
        throw scanner.error(
            "has more values of %s than the %s that the grid takes; check the grid's size, and the slash after them"
                .formatted(keyword, wanted));
      } else if (end > values.length) {
        long room = known && wanted > 0 ? wanted : Math.min(8L * Frame.MOST_CELLS, 2 * end);
        Memory.require(8.0 * room, keyword + " of " + scanner.source, "use a smaller grid");
        values = Arrays.copyOf(values, (int) room);
      }
      Arrays.fill(values, count, (int) end, scanner.value);
      count = (int) end;
    }
    boolean closed = more && scanner.isSlash();
    if (!closed && (known || count > 64)) {
      throw scanner.error(
          more
              ? "has '%s' among the values of %s; correct it, or add the slash that ends them"
                  .formatted(scanner.text(), keyword)
              : "ends within %s; copy the file again, or add the slash".formatted(keyword));
    } else if (closed && count > 0) {
      keep(keyword, count == values.length ? values : Arrays.copyOf(values, count), known, scanner);
    }
    return closed ? scanner.next() : more;
  }

  private void keep(String keyword, double[] values, boolean known, DeckScanner scanner) {
    if (size.isEmpty()) {
      arrays.put(keyword, values);
      return;
    }
    GridSize grid = size.get();
    long wanted = expected(keyword, grid);
    if (!box.isEmpty() && wanted == grid.cells() && cells(box, scanner).length == values.length) {
      int[] cells = cells(box, scanner);
      double[] all = whole(keyword);
      IntStream.range(0, cells.length).forEach(i -> all[cells[i]] = values[i]);
    } else if (values.length == wanted
        || keyword.matches("TOPS|D[XYZ]") && values.length == grid.nx() * grid.ny()) {
      arrays.put(keyword, values);
    } else if (known) {
      throw scanner.error(
          "ends %s after %s values, and a %s grid takes %s; export both from the same grid"
              .formatted(keyword, values.length, grid, wanted));
    } else if (values.length > 64 && !keyword.matches("S[GWOL].*|PV.*|R[SV]VD|ROCK.*")) {
      monitor.warn(
          "%s: %s has %s values for %s cells, and is left out"
              .formatted(scanner.source, keyword, values.length, wanted));
    }
  }

  private double[] whole(String keyword) {
    int cells = size.orElseThrow().cells();
    Memory.require(8.0 * cells, keyword, "use a smaller grid");
    double[] known = arrays.getOrDefault(keyword, new double[0]);
    double[] all = new double[cells];
    Arrays.setAll(
        all,
        cell ->
            cell < known.length
                ? known[cell]
                : keyword.matches("ACTNUM|NTG|MULT.*") ? 1 : Double.NaN);
    arrays.put(keyword, all);
    return all;
  }

  private int[] cells(List<String> limits, DeckScanner scanner) {
    GridSize grid =
        size.orElseThrow(
            () ->
                scanner.error(
                    "edits cells before the grid's size is known; write #size=NXxNYxNZ after the"
                        + " file's name"));
    int[] ends = new int[6];
    for (int i = 0; i < 6; i++) {
      double end =
          i >= limits.size() || limits.get(i).isEmpty()
              ? i % 2 == 0 ? 1 : grid.along(i / 2)
              : Numbers.parse(limits.get(i));
      if (!(end >= 1 && end <= grid.along(i / 2))) {
        throw scanner.error("has a box that leaves the " + grid + " grid; correct it");
      }
      ends[i] = (int) end - 1;
    }
    return IntStream.range(0, grid.cells())
        .filter(
            cell ->
                IntStream.range(0, 3)
                    .allMatch(
                        axis ->
                            grid.coordinate(cell, axis) >= ends[2 * axis]
                                && grid.coordinate(cell, axis) <= ends[2 * axis + 1]))
        .toArray();
  }

  private void edit(String kind, List<String> words, int[] cells, DeckScanner scanner) {
    String first = words.get(0).toUpperCase(Locale.ROOT);
    String second = words.size() < 2 ? "" : words.get(1).toUpperCase(Locale.ROOT);
    double number = Numbers.parse(second.replace('D', 'E'));
    if (first.matches("TRAN.*|PORV")) {
      monitor.warn("%s: %s of %s is not applied".formatted(scanner.source, kind, first));
      return;
    } else if (kind.equals("COPY") ? second.isEmpty() : Double.isNaN(number)) {
      throw scanner.error("has an incomplete record of " + kind + "; correct it");
    } else if (!kind.equals("EQUALS")
        && !arrays.containsKey(first)
        && !first.matches("NTG|MULT.*")) {
      throw scanner.error(
          "uses %s before it has values; read the deck that includes both".formatted(first));
    }
    double[] from = whole(first);
    double[] to = kind.equals("COPY") ? whole(second) : from;
    for (int cell : cells) {
      to[cell] =
          switch (kind) {
            case "COPY" -> from[cell];
            case "EQUALS" -> number;
            case "ADD" -> from[cell] + number;
            default -> from[cell] * number;
          };
    }
  }
}
