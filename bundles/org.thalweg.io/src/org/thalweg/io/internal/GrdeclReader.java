package org.thalweg.io.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.io.FormatReader;
import org.thalweg.io.Source;
import org.thalweg.structure.DeckWriter;

/** Reads the grid and the properties of an Eclipse deck, or of a file that one includes. */
@Component
public final class GrdeclReader implements FormatReader {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?im)^\\h*+(SPECGRID|COORD|ZCORN|DIMENS|MAPUNITS|MAPAXES|GRIDUNIT|RUNSPEC|ACTNUM|NOECHO|FAULTS|INCLUDE)\\h*+(--.*)?$");

  private static final Pattern GSLIB = Pattern.compile(".*+\\R\\s*+\\d++\\h*+\\R\\s*+[A-Za-z]");

  /** A word by itself and then numbers. GSLIB has one number there, and then a name. */
  private static final Pattern PROPERTY =
      Pattern.compile(
          "\\s*+([A-Za-z][\\w-]{0,31})\\h*+\\R\\s*+([-+.\\d][-+.\\d*EeDd]*+[\\s,]*+){1,40}+(/|(?<=\\s)[-+.\\d])");

  @Override
  public String name() {
    return "GRDECL";
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    String head = source.head();
    String bare = head.contains("--") ? head.replaceAll("--.*", "") : head;
    Matcher property = PROPERTY.matcher(bare);
    // One column under a heading is a table, unless something shows a deck.
    boolean deck =
        !GSLIB.matcher(bare).lookingAt() && KEYWORD.matcher(head).find()
            || property.lookingAt()
                && (bare.length() < head.length()
                    || bare.contains("/")
                    || bare.contains("*")
                    || property.group(1).matches(Deck.PROPERTIES));
    return deck ? Recognition.CERTAIN : Recognition.NO;
  }

  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    Deck deck = new Deck(source, source.options().find("size", ValueType.gridSize()), monitor);
    Map<String, double[]> values = new LinkedHashMap<>(deck.arrays);
    GridSize size = deck.size().orElseGet(() -> asColumn(deck, source, monitor));
    EclipseGrid geometry = new EclipseGrid(size, deck.arrays, deck.texts, source.name());
    values
        .keySet()
        .removeIf(
            keyword ->
                Deck.GEOMETRY.contains(keyword)
                    && (geometry.hasGeometry() || !keyword.equals("ACTNUM")));
    List<Property> columns = new ArrayList<>();
    values.forEach(
        (keyword, stored) -> {
          if (stored.length == size.cells()) {
            Property.Builder column = new Property.Builder(keyword);
            IntStream.range(0, stored.length)
                .forEach(cell -> column.add(stored[DeckWriter.flipped(size, cell)]));
            columns.add(typed(column.build()));
          }
        });
    if (geometry.hasGeometry()) {
      Frame frame =
          geometry
              .frame(monitor)
              .withZones(
                  deck.zones.stream().mapToLong(Frame.Zone::layers).sum() == size.nz()
                      ? deck.zones
                      : List.of());
      return frame.grid(columns.stream().map(frame::masked).toList());
    } else if (columns.isEmpty()) {
      throw new InputException(
          source.name()
              + " has neither a grid nor a property; read the file that has COORD and ZCORN, whose"
              + " corners show any faults");
    }
    return new Grid(GridGeometry.of(size), columns);
  }

  private static Property typed(Property column) {
    String keyword = column.name();
    return keyword.matches("PERM[XYZ]")
        ? column.as(PropertyType.continuous("mD"))
        : keyword.matches("PORO|NTG|MULT[XYZP].*")
            ? column.as(PropertyType.CONTINUOUS)
            : keyword.endsWith("NUM") && PropertySummary.of(column).categorical()
                ? column.as(PropertyType.CATEGORICAL)
                : column;
  }

  /**
   * With no size, the values stand in one column from the top, which keeps their order
   * unmistakable.
   */
  private static GridSize asColumn(Deck deck, Source source, Monitor monitor) {
    if (deck.arrays.containsKey("ZCORN") || deck.arrays.containsKey("COORD")) {
      throw new InputException(
          source.name() + " has no SPECGRID or DIMENS; write #size=NXxNYxNZ after its name");
    }
    int cells = deck.arrays.values().stream().mapToInt(values -> values.length).max().orElse(1);
    if (!deck.arrays.isEmpty() && !source.options().has("grid")) {
      monitor.note(
          source.name()
              + ": it states no size, so its values take the cells of the grid that they are used"
              + " with; #grid=FILE after its name gives one");
    }
    return new GridSize(1, 1, cells);
  }
}
