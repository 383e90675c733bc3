package org.thalweg.field.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Property;
import org.thalweg.core.operation.FileSet;
import org.thalweg.structure.DeckWriter;
import org.thalweg.structure.Rock;

/**
 * Include files for Eclipse and OPM Flow, one to a keyword, since they belong in different
 * sections.
 *
 * @param facies the name of each code
 * @param toMillidarcy the factor on permeabilities
 */
record EclipseFiles(
    Frame frame, SortedMap<Integer, String> facies, double toMillidarcy, List<Double> netToGross)
    implements SimulatorFiles {
  private static final int DIGITS = 7;

  EclipseFiles {
    if (netToGross.size() > 1 && netToGross.size() != facies.size()) {
      throw new InputException(
          Export.NET_TO_GROSS.key(),
          "has %s values for the facies %s; give one, or one for each"
              .formatted(netToGross.size(), facies.keySet()));
    }
  }

  @Override
  public Map<String, FileSet.Content> shared() {
    return Map.of(
        "GRID.GRDECL",
        out -> {
          DeckWriter deck = new DeckWriter(out);
          deck.comment(
              "For the GRID section. RUNSPEC needs DIMENS %s %s %s /"
                  .formatted(frame.size().nx(), frame.size().ny(), frame.size().nz()));
          deck.geometry(frame);
        });
  }

  @Override
  public Map<String, FileSet.Content> of(Rock rock) {
    Map<String, FileSet.Content> files = new LinkedHashMap<>();
    BiConsumer<String, IntToDoubleFunction> add =
        (keyword, values) ->
            files.put(
                keyword + ".INC",
                out -> {
                  DeckWriter deck = new DeckWriter(out);
                  boolean regions = keyword.equals("SATNUM");
                  deck.comment(
                      "For the %s section. Realization %s."
                          .formatted(regions ? "REGIONS" : "GRID", rock.number()));
                  for (int code : regions ? facies.keySet() : Set.<Integer>of()) {
                    deck.comment(
                        (facies.headMap(code).size() + 1) + ": facies " + facies.get(code));
                  }
                  deck.cells(
                      keyword,
                      frame.size(),
                      cell ->
                          rock.frame().isActive(cell)
                              ? Numbers.round(values.applyAsDouble(cell), DIGITS)
                              : regions ? 1 : 0);
                });
    int[] codes = facies.keySet().stream().mapToInt(Integer::intValue).toArray();
    IntUnaryOperator rank =
        cell -> Arrays.binarySearch(codes, (int) rock.facies().orElseThrow().value(cell));
    add.accept("ACTNUM", cell -> 1);
    rock.porosity().ifPresent(porosity -> add.accept("PORO", porosity::value));
    for (int axis = 0; axis < rock.permeability().size(); axis++) {
      Property along = rock.permeability().get(axis);
      add.accept("PERM" + "XYZ".charAt(axis), cell -> toMillidarcy * along.value(cell));
    }
    add.accept("NTG", cell -> netToGross.get(netToGross.size() == 1 ? 0 : rank.applyAsInt(cell)));
    rock.facies().ifPresent(any -> add.accept("SATNUM", cell -> rank.applyAsInt(cell) + 1));
    return files;
  }
}
