package org.thalweg.structure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.DatasetKind;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;

/** The zone of each cell of a frame: by its layers, or by a property. */
public final class Zoning {
  public static final Parameter<Input> ZONES =
      new Parameter<>(
              "zones",
              "Zones",
              ValueType.input(DatasetKind.GRID),
              "A property that gives the zone of each cell.")
          .withDerivedDefault("the grid's own")
          .asAdvanced();

  private final Property codes;

  /** Throws {@link InputException} if nothing gives zones. */
  public Zoning(Arguments arguments, Input grid) {
    if (arguments.find(ZONES).isPresent()) {
      codes = arguments.get(ZONES, given -> Placing.on(given, grid).property("zone"));
    } else if (grid.grid().frame().filter(frame -> !frame.zones().isEmpty()).isPresent()) {
      codes = grid.grid().shape().grid(List.of()).properties().get(0);
    } else {
      codes =
          grid.values().stream()
              .filter(column -> column.name().matches("(?i)zones?"))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          ZONES.key(),
                          grid.source() + " states no zones; give a property of them"));
    }
  }

  public Property codes() {
    return codes;
  }

  /** That of a zone's name or number. Throws {@link InputException} if there is none. */
  public int codeOf(String zone) {
    Set<Integer> present = PropertySummary.of(codes).counts().keySet();
    return codes
        .type()
        .codeOf(zone)
        .or(
            () ->
                Optional.of(zone).filter(text -> text.matches("-?\\d{1,9}")).map(Integer::valueOf))
        .filter(present::contains)
        .orElseThrow(
            () ->
                new InputException(
                    "the grid has no zone '%s'; choose from %s"
                        .formatted(
                            zone,
                            present.stream()
                                .map(code -> Cells.code(codes, code))
                                .collect(Collectors.joining(", ")))));
  }
}
