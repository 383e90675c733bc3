package org.thalweg.io.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.io.FormatWriter;
import org.thalweg.structure.DeckWriter;

/**
 * Writes a corner-point grid for flow simulators. Their depth is minus z, and their first layer is
 * the top one.
 */
@Component
public final class GrdeclWriter implements FormatWriter {
  private static final int LONGEST_KEYWORD = 8;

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
  public boolean keepsFrames() {
    return true;
  }

  @Override
  public void write(Dataset dataset, OutputStream out, Monitor monitor) throws IOException {
    if (!(dataset instanceof Grid grid)) {
      throw new InputException(
          "GRDECL holds a grid, and these are scattered points; write them as .csv");
    }
    GridSize size = grid.size();
    Frame frame = grid.shape();
    DeckWriter deck = new DeckWriter(out);
    deck.comment("Written by Thalweg. K runs down, and depth is minus z.");
    deck.geometry(frame);
    List<Property> columns = grid.properties();
    Frame filled =
        frame.where(cell -> columns.stream().noneMatch(column -> Double.isNaN(column.value(cell))));
    if (filled != frame) {
      monitor.warn(
          "GRDECL has no missing values, so a cell that lacks any is inactive, with 0 in its"
              + " place");
    }
    if (filled.activeCells() < size.cells()) {
      deck.cells("ACTNUM", size, cell -> filled.isActive(cell) ? 1 : 0);
    }
    Set<String> taken = new HashSet<>(List.of(RESERVED.split(" ")));
    List<String> unknown = new ArrayList<>();
    // These say no more than ACTNUM and the comments on zones do.
    for (Property column :
        grid.frame().isPresent() && columns.size() == 1 && isTheFramesOwn(columns.get(0), frame)
            ? List.<Property>of()
            : columns) {
      monitor.checkCancelled();
      String keyword = keyword(column.name(), taken);
      if (!keyword.matches(Deck.PROPERTIES + "|SWAT|SGAS|PRESSURE")) {
        unknown.add(keyword);
      }
      String unit = column.type().unit();
      deck.comment(column.name() + (column.name().contains(unit) ? "" : " (" + unit + ")"));
      for (Map.Entry<Integer, String> named : column.type().names().entrySet()) {
        deck.comment(named.getKey() + ": " + named.getValue());
      }
      deck.cells(keyword, size, cell -> Double.isNaN(column.value(cell)) ? 0 : column.value(cell));
    }
    if (!unknown.isEmpty()) {
      monitor.warn(
          "simulators know no keyword %s%s; 'thalweg export' writes what they include"
              .formatted(
                  unknown.get(0),
                  unknown.size() > 1 ? " or " + (unknown.size() - 1) + " more" : ""));
    }
  }

  private static boolean isTheFramesOwn(Property column, Frame frame) {
    Property own = frame.grid(List.of()).properties().get(0);
    return own.name().equals(column.name()) && Arrays.equals(own.toArray(), column.toArray());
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
}
